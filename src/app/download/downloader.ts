import type { Size } from "../../lib/sham/options.ts";
import type { Plan } from "../../worker/download/batches.ts";
import { Output } from "../../worker/download/output.ts";
import type { Draft } from "../state/storage.ts";
import { Store } from "../state/store.ts";
import { formatBytes, formatRows } from "./amounts.ts";
import { fileNameFor } from "./hand-over.ts";
import { LAST_RESORT, Refusal, SMALL_BYTES, WAYS, waysFor, type Sink, type Way } from "./sinks.ts";

/** One try at saving a run. */
export interface Attempt extends Plan {
  readonly draft: Draft;
  readonly fileName: string;
  readonly way: Way;
  readonly laterWays: readonly Way[];
  /** Whether the user was asked first, and so expects to hear how it ended. */
  readonly isAnnounced: boolean;
}

export type Stage =
  | { step: "idle" | "estimating" | "finishing" }
  | { step: "confirming"; attempt: Attempt }
  | { step: "saving"; attempt: Attempt; progress: Size; seconds: number }
  | { step: "ended" | "failed"; message: string };

export function isBusy({ step }: Stage): boolean {
  return step !== "idle" && step !== "ended" && step !== "failed";
}

export function isSaving({ step }: Stage): boolean {
  return step === "saving" || step === "finishing";
}

/** Saves one run at a time, in the first way that works. */
export class Downloader extends Store<{ stage: Stage }> {
  private output = new Output();

  constructor() {
    super({ stage: { step: "idle" } });
  }

  async start(draft: Draft): Promise<void> {
    this.enter({ step: "estimating" });
    const output = (this.output = new Output());
    try {
      const plan = await output.start(draft);
      const [way = LAST_RESORT, ...laterWays] = await waysFor(plan.estimate.bytes, WAYS);
      if (output.isStopped) return;
      const fileName = fileNameFor(draft.name, plan.extension);
      const isAnnounced = plan.estimate.bytes >= SMALL_BYTES;
      const attempt = { ...plan, draft, fileName, way, laterWays, isAnnounced };
      if (isAnnounced) this.enter({ step: "confirming", attempt });
      else await this.save(attempt);
    } catch (cause) {
      if (!output.isStopped) this.giveUp(cause);
    }
  }

  async save(attempt: Attempt): Promise<void> {
    let sink: Sink | undefined;
    let progress = { bytes: 0, rows: 0 };
    try {
      this.enter({ step: "saving", attempt, progress, seconds: 0 });
      sink = await attempt.way.open(attempt.fileName);
      const start = performance.now();
      for await (const batch of this.output.batches()) {
        ({ progress } = batch);
        await sink.write(batch.bytes);
        const seconds = (performance.now() - start) / 1000;
        this.enter({ step: "saving", attempt, progress, seconds });
      }
      this.enter({ step: "finishing" });
      await sink.close();
      this.output.stop();
      const message = `Saved ${formatRows(progress.rows)}, ${formatBytes(progress.bytes)}.`;
      const isQuiet = !attempt.isAnnounced && progress.bytes < SMALL_BYTES;
      this.enter(isQuiet ? { step: "idle" } : { step: "ended", message });
    } catch (cause) {
      await sink?.abort().catch(() => {});
      if (cause instanceof Refusal)
        await this.retry(attempt, progress, cause).catch((last) => this.giveUp(last));
      else this.giveUp(cause, sink?.aftermath);
    }
  }

  dismiss(): void {
    this.output.stop();
    // A download under way says itself that it was cancelled, once it has cleaned up.
    if (!isSaving(this.state.stage)) this.enter({ step: "idle" });
  }

  /** A run gives the same bytes each time, so the next way can start it again. */
  private async retry(failed: Attempt, reached: Size, refusal: Refusal): Promise<void> {
    const estimate = reached.bytes > failed.estimate.bytes ? reached : failed.estimate;
    const [way, ...laterWays] = await waysFor(estimate.bytes, failed.laterWays);
    if (!way) throw refusal;
    await this.output.start(failed.draft);
    const attempt = { ...failed, estimate, way, laterWays };
    if (way.warning) this.enter({ step: "confirming", attempt });
    else await this.save(attempt);
  }

  private giveUp(cause: unknown, aftermath = "Nothing was saved."): void {
    this.output.stop();
    const { name, message } = cause as Error;
    if (name === "AbortError")
      return this.enter({ step: "ended", message: `Cancelled. ${aftermath}` });
    const reason = name === "QuotaExceededError" ? "There is not enough storage space." : message;
    this.enter({ step: "failed", message: `${aftermath} ${reason}` });
  }

  private enter(stage: Stage): void {
    this.update({ stage });
  }
}
