import type { Size } from "../../lib/sham/options.ts";
import type { Link } from "../../lib/permalink/codec.ts";

export interface Plan {
  readonly fileName: string;
  readonly estimate: Size;
}

export interface Batch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly progress: Size;
  readonly isLast: boolean;
}

export type Reply = { value: Plan | Batch } | { failure: string };

/** A whole run, made in a worker of its own. It gets ahead of its reader by one batch at most. */
export class Output {
  private readonly worker = new Worker(new URL("./download.worker.ts", import.meta.url), {
    type: "module",
  });
  private readonly stopped = new AbortController();

  start(job: Link): Promise<Plan> {
    return this.ask(job);
  }

  async *batches(): AsyncGenerator<Batch> {
    for (let pending = this.ask<Batch>("next"); ;) {
      const batch = await pending;
      if (batch.isLast) return yield batch;
      pending = this.ask<Batch>("next");
      // A failure is met at the next turn, or not at all if the reader has stopped.
      pending.catch(() => {});
      yield batch;
    }
  }

  /** Whoever is waiting for an answer gets an `AbortError`. */
  stop(): void {
    this.worker.terminate();
    this.stopped.abort();
  }

  private ask<T>(message: Link | "next"): Promise<T> {
    const { worker } = this;
    const { signal } = this.stopped;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.onabort = () => reject(signal.reason);
      worker.onerror = () => reject(new Error("The generator could not be loaded."));
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "value" in data ? resolve(data.value as T) : reject(new Error(data.failure));
      worker.postMessage(message);
    });
  }
}
