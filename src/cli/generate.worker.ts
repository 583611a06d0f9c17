// Generates on a thread of its own, so that the main one can answer Ctrl-C whatever the schema does.

import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import {
  loadLocale,
  parse,
  ShamError,
  type Diagnostic,
  type Progress,
  type RenderOptions,
} from "../lib/index.ts";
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
const report = (message: Report) => parentPort!.postMessage(message);
const pause = new Int32Array(new SharedArrayBuffer(4));

/** Blocks until the reader has taken the chunk, so that a slow reader costs no memory. */
function writeAll(descriptor: number, chunk: Uint8Array): void {
  for (let written = 0; written < chunk.length;) {
    try {
      written += writeSync(descriptor, chunk, written);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== "EAGAIN") throw cause;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

async function run({ source, locale: code, options, descriptor }: Task): Promise<void> {
  const locale = await loadLocale(code).catch((cause: Error) =>
    report({ wrongSetting: cause.message }),
  );
  if (!locale) return;
  const schema = parse(source);
  report({ diagnostics: schema.warnings });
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

await run(workerData as Task).catch((cause: NodeJS.ErrnoException) => {
  if (cause instanceof ShamError) report({ diagnostics: cause.diagnostics });
  else if (!cause.syscall) throw cause;
  else if (cause.code !== "EPIPE") report({ writeFailure: reasonOf(cause) });
});
