// The lanes of a run: the first on this thread, and each other on a thread of its own.

import type { MessagePort, Worker } from "node:worker_threads";
import { loadWriter } from "../lib/sham/formats/load-writer.ts";
import { loadLocale } from "../lib/sham/generators/locales.ts";
import type { RenderOptions } from "../lib/sham/options.ts";
import { compileSchema, type CompiledSchema } from "../lib/sham/schema.ts";
import { lanePieces } from "../lib/sham/shares/lane.ts";
import { gather, inOrder, type LaneReader, type Piece } from "../lib/sham/shares/pieces.ts";
import { ShamError, type Diagnostic } from "../lib/sham/syntax/diagnostics.ts";

export interface LaneTask {
  readonly source: string;
  readonly locale: string;
  readonly options: RenderOptions;
  readonly lane: number;
  readonly lanes: number;
}

type Reply = { piece: Piece } | { diagnostics: readonly Diagnostic[] };

export async function* runInLanes(
  schema: CompiledSchema,
  task: Omit<LaneTask, "lane">,
): AsyncGenerator<Piece> {
  const workers: Promise<Worker>[] = [];
  const readHere = await openLane(schema, { ...task, lane: 0 });
  const open = (lane: number): LaneReader => {
    // After a turn of the event loop, in which the others are sent their requests.
    if (lane === 0)
      return () =>
        (workers.length > 0 ? new Promise(setImmediate) : Promise.resolve()).then(readHere);
    workers.push(startWorker({ ...task, lane }));
    return readerOf(workers.at(-1)!);
  };
  try {
    yield* inOrder(task.lanes, open);
  } finally {
    for (const worker of workers) void (await worker).terminate();
  }
}

/** Answers each message with the lane's next piece. */
export async function serveLane(task: LaneTask, port: MessagePort): Promise<void> {
  const read = await openLane(compileSchema(task.source), task);
  port.on("message", () => {
    try {
      const piece = read();
      port.postMessage(
        { piece } satisfies Reply,
        piece.chunks.map(({ buffer }) => buffer),
      );
    } catch (cause) {
      if (!(cause instanceof ShamError)) throw cause;
      port.postMessage({ diagnostics: cause.diagnostics } satisfies Reply);
    }
  });
}

async function openLane(
  schema: CompiledSchema,
  { locale, options, lane, lanes }: LaneTask,
): Promise<() => Piece> {
  await Promise.all([loadWriter(options.format), ...schema.locales.map(loadLocale)]);
  const pieces = lanePieces(schema, { ...options, locale: await loadLocale(locale) }, lane, lanes);
  return () => gather(pieces, lane);
}

async function startWorker(task: LaneTask): Promise<Worker> {
  const { Worker } = await import("node:worker_threads");
  return new Worker(new URL("../cli/write-run.worker.js", import.meta.url), { workerData: task });
}

function readerOf(starting: Promise<Worker>): LaneReader {
  const waiting: { resolve: (piece: Piece) => void; reject: (cause: Error) => void }[] = [];
  let failure: Error | undefined;
  void starting.then((worker) => {
    worker.on("message", (reply: Reply) => {
      const { resolve, reject } = waiting.shift()!;
      if ("piece" in reply) resolve(reply.piece);
      else reject(new ShamError(reply.diagnostics));
    });
    worker.on("error", (cause) => {
      failure = cause;
      for (const { reject } of waiting.splice(0)) reject(cause);
    });
  });
  return async () => {
    const worker = await starting;
    if (failure) throw failure;
    worker.postMessage(undefined);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  };
}
