import { once } from "node:events";
import { isBinary } from "../lib/sham/formats/options.ts";
import { withCommas } from "../lib/sham/limits.ts";
import type { Flags } from "./arguments.ts";
import { cannotWrite, isTerminal, openDestination } from "./destination.ts";
import { Failure, reasonOf, WRONG_USAGE } from "./failure.ts";
import type { Input } from "./input.ts";
import { extensionNote, renderOptions } from "./render-options.ts";
import { printDiagnostics, printNote } from "./report.ts";
import type { Report, Task } from "./write-run.ts";

const CLEAR_LINE = "\r\x1B[K";

/** Runs a schema, and returns the exit status. */
export async function generate(input: Input, flags: Flags): Promise<number> {
  const { output, locale = input.settings?.locale ?? "en" } = flags;
  const options = renderOptions(input, flags);
  const onFile = <T>(work: () => T): T => {
    try {
      return work();
    } catch (cause) {
      throw cannotWrite(output, reasonOf(cause));
    }
  };
  const { descriptor, finish } = onFile(() => openDestination(output));
  if (isBinary(options.format) && isTerminal(descriptor)) {
    const message = `The format ${options.format} is binary, and would garble the terminal. Add -o data.${options.format}, or redirect the output.`;
    throw new Failure(message, WRONG_USAGE);
  }
  const showsProgress = finish !== undefined && isTerminal(2);
  const note = finish && extensionNote(flags, options);
  if (note) printNote(note);

  let status = 0;
  let failure: Failure | undefined;
  const onReport = (report: Report) => {
    if (showsProgress) process.stderr.write(CLEAR_LINE);
    if ("diagnostics" in report) {
      printDiagnostics(input, report.diagnostics);
      if (report.diagnostics.some(({ severity }) => severity === "error")) status = 1;
    } else if ("notices" in report) {
      for (const notice of report.notices)
        printNote(notice.replace(/The (relational|bom) option/, "--$1"));
    } else if ("progress" in report) {
      const { rows, bytes } = report.progress;
      if (showsProgress)
        process.stderr.write(`${withCommas(rows)} rows, ${withCommas(Math.round(bytes / 1e6))} MB`);
    } else {
      failure =
        "writeFailure" in report
          ? cannotWrite(output, report.writeFailure)
          : new Failure(report.wrongSetting, WRONG_USAGE);
    }
  };
  const task: Task = { source: input.source, locale, options, descriptor };
  await (finish ? writeOnThread : writeHere)(task, onReport);
  if (showsProgress) process.stderr.write(CLEAR_LINE);
  if (failure) throw failure;
  if (status === 0 && finish) onFile(finish);
  return status;
}

async function writeHere(task: Task, onReport: (report: Report) => void): Promise<void> {
  const { writeRun } = await import("./write-run.ts");
  await writeRun(task, onReport);
}

/** Leaves this thread free to remove an unfinished file at Ctrl-C, whatever the schema does. */
async function writeOnThread(task: Task, onReport: (report: Report) => void): Promise<void> {
  const { Worker } = await import("node:worker_threads");
  // The build may put this code in a neighbouring folder.
  const worker = new Worker(new URL("../cli/write-run.worker.js", import.meta.url), {
    workerData: task,
  });
  await once(worker.on("message", onReport), "exit");
}
