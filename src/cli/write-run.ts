import {
  loadLocale,
  parse,
  ShamError,
  type Diagnostic,
  type Progress,
  type RenderOptions,
} from "../lib/index.ts";
import { hasLostReader, writeAll } from "./destination.ts";
import { reasonOf } from "./failure.ts";

export interface Task {
  readonly source: string;
  readonly locale: string;
  readonly options: RenderOptions;
  readonly descriptor: number;
}

export type Report =
  | { diagnostics: readonly Diagnostic[] }
  | { notices: readonly string[] }
  | { progress: Progress }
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
  const schema = parse(source);
  const diagnostics = schema.check({ locale });
  report({ diagnostics });
  if (diagnostics.some(({ severity }) => severity === "error")) return;
  await Promise.all(schema.locales.map(loadLocale));
  report({ notices: schema.notices({ ...options, locale }) });
  let reportedAt = performance.now();
  const onProgress = (progress: Progress) => {
    if (performance.now() - reportedAt < PROGRESS_MS) return;
    reportedAt = performance.now();
    report({ progress });
  };
  for (const chunk of schema.render({ ...options, locale, onProgress }))
    writeAll(descriptor, chunk);
}
