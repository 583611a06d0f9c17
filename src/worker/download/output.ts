import type { Link } from "../../lib/permalink/codec.ts";
import type { Size } from "../../lib/sham/options.ts";
import { inOrder, MOST_LANES_BY_DEFAULT, type LaneReader } from "../../lib/sham/shares/pieces.ts";
import { TaskRunner } from "../task-runner.ts";
import type { InputOf, ResultOf } from "../tasks.ts";
import type { LaneJob, Plan } from "./batches.ts";

export interface Batch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Up to its end. */
  readonly progress: Size;
}

/** A whole run, made in a worker of its own, or a long one in several. Each gets only a little ahead of the reader. */
export class Output {
  private runners: TaskRunner[] = [];
  private job?: LaneJob;
  private readonly stopped = new AbortController();

  get isStopped(): boolean {
    return this.stopped.signal.aborted;
  }

  start({ source, settings }: Link): Promise<Plan> {
    this.stopRunners();
    const lanes = Math.min(navigator.hardwareConcurrency || 1, MOST_LANES_BY_DEFAULT);
    this.runners = Array.from({ length: lanes }, () => new TaskRunner());
    this.job = { source, settings, lane: 0, lanes };
    return this.ask(this.runners[0]!, "startDownload", this.job);
  }

  async *batches(): AsyncGenerator<Batch> {
    let progress = { bytes: 0, rows: 0 };
    for await (const { chunks, size, rows } of inOrder(this.runners.length, (lane) =>
      this.open(lane),
    )) {
      this.stopped.signal.throwIfAborted();
      progress = { bytes: progress.bytes + size, rows: progress.rows + rows };
      yield { bytes: inOne(chunks), progress };
    }
    this.stopped.signal.throwIfAborted();
  }

  /** Whoever is reading gets an `AbortError`, even after the last batch. */
  stop(): void {
    this.stopped.abort();
    this.stopRunners();
  }

  private stopRunners(): void {
    for (const runner of this.runners) runner.stop();
  }

  /** A runner takes one task at a time, so each request waits for the one before. */
  private open(lane: number): LaneReader {
    const runner = this.runners[lane]!;
    let last: Promise<unknown> =
      lane === 0 ? Promise.resolve() : this.ask(runner, "startDownload", { ...this.job!, lane });
    return () => {
      const piece = last.then(() => this.ask(runner, "nextPiece", undefined));
      last = piece;
      return piece;
    };
  }

  private async ask<Name extends "startDownload" | "nextPiece">(
    runner: TaskRunner,
    name: Name,
    input: InputOf<Name>,
  ): Promise<ResultOf<Name>> {
    const { signal } = this.stopped;
    signal.throwIfAborted();
    const result = await runner.run(name, input);
    signal.throwIfAborted();
    if (!result) throw new Error("The run was started again.");
    return result;
  }
}

/** A file takes one large write sooner than many small ones. */
function inOne(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
