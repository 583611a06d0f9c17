import { once } from "node:events";
import { extname } from "node:path";
import { isatty } from "node:tty";
import { Worker } from "node:worker_threads";
import { toRenderOptions } from "../lib/settings.ts";
import { FORMATS } from "../lib/sham/formats/options.ts";
import { withCommas } from "../lib/sham/limits.ts";
import { resolveOptions, type RenderOptions } from "../lib/sham/options.ts";
import type { Flags } from "./arguments.ts";
import { openDestination, STANDARD_OUTPUT } from "./destination.ts";
import { Failure, reasonOf, WRONG_USAGE } from "./failure.ts";
import type { Report, Task } from "./generate.worker.ts";
import type { Input } from "./input.ts";
import { formatDiagnostic, printable } from "./report.ts";

const CLEAR_LINE = "\r\x1B[K";
const EXTENSIONS: Readonly<Record<string, string>> = { yml: "yaml", jsonl: "ndjson" };

/** Runs a schema, and returns the exit status. */
export async function generate(input: Input, flags: Flags): Promise<number> {
  const { output, locale = input.settings?.locale ?? "en" } = flags;
  const options = renderOptions(input, flags);
  const cannotWrite = (reason: string) =>
    new Failure(`Cannot write ${output ?? "to standard output"}: ${reason}`);
  const onFile = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      throw cannotWrite(reasonOf(cause));
    }
  };
  const { descriptor, finish } =
    output === undefined ? STANDARD_OUTPUT : onFile(() => openDestination(output));
  const showsProgress = output !== undefined && isatty(2);
  const task: Task = { source: input.source, locale, options, descriptor };
  // With streams of its own, the worker leaves standard output in blocking mode.
  const worker = new Worker(new URL("./generate.worker.js", import.meta.url), {
    workerData: task,
    stdout: true,
    stderr: true,
  });

  let status = 0;
  let failure: Failure | undefined;
  worker.on("message", (report: Report) => {
    if (showsProgress) process.stderr.write(CLEAR_LINE);
    if ("diagnostics" in report) {
      for (const diagnostic of report.diagnostics)
        process.stderr.write(formatDiagnostic(input, diagnostic));
      if (report.diagnostics.some(({ severity }) => severity === "error")) status = 1;
    } else if ("notices" in report) {
      for (const notice of report.notices) {
        const inFlags = notice.replace(/The (\w+) option(?= makes \w+ (a )?tables?\.$)/, "--$1");
        process.stderr.write(printable(`sham: note: ${inFlags}\n`));
      }
    } else if ("progress" in report) {
      const { rows, bytes } = report.progress;
      if (showsProgress)
        process.stderr.write(`${withCommas(rows)} rows, ${withCommas(Math.round(bytes / 1e6))} MB`);
    } else {
      failure =
        "writeFailure" in report
          ? cannotWrite(report.writeFailure)
          : new Failure(report.wrongSetting, WRONG_USAGE);
    }
  });
  await once(worker, "exit");
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  if (failure) throw failure;
  if (status === 0) onFile(finish);
  return status;
}

/** Flags come first, then a link's settings, and then the file's extension. */
function renderOptions({ settings }: Input, flags: Flags): RenderOptions {
  const extension = extname(flags.output ?? "")
    .slice(1)
    .toLowerCase();
  const options = {
    format: FORMATS.find((format) => format === (EXTENSIONS[extension] ?? extension)),
    wrap: flags.output !== undefined,
    ...(settings && toRenderOptions(settings)),
    ...flags,
    locale: undefined,
  };
  try {
    resolveOptions(options);
  } catch (cause) {
    throw new Failure(reasonOf(cause), WRONG_USAGE);
  }
  return options;
}
