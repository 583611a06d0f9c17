import type { Link } from "../../lib/permalink/codec.ts";
import { TaskRunner } from "../task-runner.ts";
import type { InputOf, ResultOf } from "../tasks.ts";
import type { Batch, Plan } from "./batches.ts";

/** A whole run, made in a worker of its own. It gets ahead of its reader by one batch at most. */
export class Output {
  private readonly runner = new TaskRunner();
  private readonly stopped = new AbortController();

  get isStopped(): boolean {
    return this.stopped.signal.aborted;
  }

  start(job: Link): Promise<Plan> {
    return this.ask("startDownload", job);
  }

  async *batches(): AsyncGenerator<Batch> {
    let batch = await this.ask("nextBatch", undefined);
    while (!batch.isLast) {
      const pending = this.ask("nextBatch", undefined);
      // A failure is met at the next turn, or not at all if the reader has stopped.
      pending.catch(() => {});
      yield batch;
      batch = await pending;
    }
    yield batch;
    this.stopped.signal.throwIfAborted();
  }

  /** Whoever is reading gets an `AbortError`, even after the last batch. */
  stop(): void {
    this.stopped.abort();
    this.runner.stop();
  }

  private async ask<Name extends "startDownload" | "nextBatch">(
    name: Name,
    input: InputOf<Name>,
  ): Promise<ResultOf<Name>> {
    const { signal } = this.stopped;
    signal.throwIfAborted();
    const result = await this.runner.run(name, input);
    signal.throwIfAborted();
    return result as ResultOf<Name>;
  }
}
