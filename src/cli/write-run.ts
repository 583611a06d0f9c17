import { availableParallelism } from "node:os";
import { loadLocale } from "../lib/sham/generators/locales.ts";
import { defaultNow, randomSeed, type RenderOptions, type Size } from "../lib/sham/options.ts";
import { compileSchema, schemaOf } from "../lib/sham/schema.ts";
import { MOST_LANES_BY_DEFAULT } from "../lib/sham/shares/pieces.ts";
import { ShamError, type Diagnostic } from "../lib/sham/syntax/diagnostics.ts";
import { hasLostReader, writeAll } from "./destination.ts";
import { reasonOf } from "./failure.ts";
import { runInLanes } from "./threads.ts";

export interface Task {
  readonly source: string;
  readonly locale: string;
  readonly options: RenderOptions & { threads?: number };
  readonly descriptor: number;
}

export type Report =
  | { diagnostics: readonly Diagnostic[] }
  | { notices: readonly string[] }
  | { progress: Size }
  | { wrongSetting: string }
  | { writeFailure: string };

const PROGRESS_MS = 200;

/** Writes a run to its descriptor, and reports whatever the user should hear. */
export async function writeRun(task: Task, report: (report: Report) => void): Promise<void> {
  await run(task, report).catch((cause: NodeJS.ErrnoException) => {
    if (cause instanceof ShamError) report({ diagnostics: cause.diagnostics });
    else if (!cause.syscall) throw cause;
    else if (!hasLostReader(cause)) report({ writeFailure: reasonOf(cause) });
  });
}

async function run(
  { source, locale: code, options, descriptor }: Task,
  report: (report: Report) => void,
): Promise<void> {
  const locale = await loadLocale(code).catch((cause: Error) =>
    report({ wrongSetting: cause.message }),
  );
  if (!locale) return;
  const compiled = compileSchema(source);
  const schema = schemaOf(compiled);
  const diagnostics = schema.check({ locale });
  report({ diagnostics });
  if (diagnostics.some(({ severity }) => severity === "error")) return;
  report({ notices: schema.notices({ ...options, locale }) });
  const { seed = randomSeed(), now = defaultNow(options.seed !== undefined), threads } = options;
  const lanes = threads ?? Math.min(availableParallelism(), MOST_LANES_BY_DEFAULT);
  const progress = { bytes: 0, rows: 0 };
  let reportedAt = performance.now();
  for await (const { chunks, size, rows } of runInLanes(compiled, {
    source,
    locale: code,
    options: { ...options, seed, now },
    lanes,
  })) {
    writeAll(descriptor, chunks);
    progress.bytes += size;
    progress.rows += rows;
    if (performance.now() - reportedAt < PROGRESS_MS) continue;
    reportedAt = performance.now();
    report({ progress });
  }
}
