import { failure, type Job, type Outcome, type Reply } from "./job.ts";

const RUNAWAY_MS = 4000;
/** A job that a newer one is waiting for gets this long, since a fresh worker is slow to start. */
const SUPERSEDED_MS = 400;
const WATCH_MS = 100;

interface Request {
  readonly job: Job;
  readonly onDone: (outcome: Outcome) => void;
}

/** Runs one job at a time in a worker. Only the newest job is ever answered. */
export class PreviewClient {
  private worker?: Worker;
  private running?: Request;
  private waiting?: Request;
  private watchdog?: ReturnType<typeof setInterval>;

  run(job: Job, onDone: Request["onDone"]): void {
    this.waiting = { job, onDone };
    if (!this.running) this.startNext();
  }

  destroy(): void {
    this.running = this.waiting = undefined;
    this.abort();
  }

  private startNext(): void {
    this.running = this.waiting;
    this.waiting = undefined;
    if (this.running) (this.worker ??= this.spawn()).postMessage(this.running.job);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./preview.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (data === "started") this.watch();
      else this.finish(data);
    };
    worker.onerror = () => this.abort(failure("The generator stopped. Try reloading the page."));
    return worker;
  }

  private watch(): void {
    let elapsed = 0;
    this.watchdog = setInterval(() => {
      elapsed += WATCH_MS;
      if (elapsed < (this.waiting ? SUPERSEDED_MS : RUNAWAY_MS)) return;
      this.abort(
        failure("Stopped: this schema takes too long. Try smaller counts, or download it."),
      );
    }, WATCH_MS);
  }

  private abort(outcome?: Outcome): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome?: Outcome): void {
    clearInterval(this.watchdog);
    const answered = this.waiting ? undefined : this.running;
    this.startNext();
    if (outcome) answered?.onDone(outcome);
  }
}
