import { locate, warning, type Diagnostic } from "../../lib/sham/syntax/diagnostics.ts";

/** What the worker sends: that it has loaded, and then an answer to each text. */
export type CheckerMessage = "ready" | readonly Diagnostic[];

/** Several times what the longest schema takes. Loading the worker is not counted. */
export const CHECK_TIMEOUT_MS = 10_000;

/**
 * Checks schemas in a worker, which keeps faker off the main thread and a runaway preview from
 * holding up errors. One text is out at a time, and only the newest is reported on.
 */
export class Checker {
  private worker?: Worker;
  private state: "loading" | "idle" | "busy" = "loading";
  private waiting?: string;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly report: (diagnostics: readonly Diagnostic[]) => void) {}

  check(source: string): void {
    this.waiting = source;
    this.worker ??= this.start();
    if (this.state === "idle") this.sendWaiting();
  }

  destroy(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const worker = new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<CheckerMessage>) => this.receive(data);
    worker.onerror = ({ message }) => this.fail(message || "the checker did not load");
    this.state = "loading";
    return worker;
  }

  private receive(message: CheckerMessage): void {
    clearTimeout(this.timer);
    this.state = "idle";
    if (this.waiting !== undefined) this.sendWaiting();
    else if (message !== "ready") this.report(message);
  }

  private sendWaiting(): void {
    this.worker?.postMessage(this.waiting);
    this.waiting = undefined;
    this.state = "busy";
    this.timer = setTimeout(() => this.fail("it took too long"), CHECK_TIMEOUT_MS);
  }

  /** Drops the worker. The next text gets a new one. */
  private fail(cause: string): void {
    this.destroy();
    // A newer text may do better than the one that failed, but loading again at once would loop.
    if (this.state === "busy" && this.waiting !== undefined) return this.check(this.waiting);
    const message = `The schema could not be checked for mistakes: ${cause}.`;
    this.report(locate("", [warning({ from: 0, to: 0 }, message)]));
  }
}
