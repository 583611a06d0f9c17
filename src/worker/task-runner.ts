import type { InputOf, Reply, Request, ResultOf, TaskName } from "./tasks.ts";

/** In milliseconds. The default is several times what checking the longest schema takes. */
const TIME_LIMITS: Partial<Record<TaskName, number>> = {
  preview: 4000,
  explain: 1500,
  import: 120_000,
};
export const DEFAULT_TIME_LIMIT = 10_000;
/** Tasks that can run so long that a fresh worker is quicker for a newer one than waiting. */
const OVERTAKEABLE: readonly TaskName[] = ["preview", "import"];
/** How long they get while a newer one waits. */
export const OVERTAKEN_LIMIT = 400;
const WATCH_MS = 100;

/** A task that was stopped at its time limit. */
export class TimeoutError extends Error {}

interface Pending extends Request {
  readonly resolve: (result?: never) => void;
  readonly reject: (cause: Error) => void;
}

/** Runs tasks one at a time in a worker of its own, which it replaces if one runs away. */
export class TaskRunner {
  private worker?: Worker;
  private running?: Pending;
  private readonly waiting = new Map<TaskName, Pending>();
  private watchdog?: ReturnType<typeof setInterval>;

  /** Gives `undefined` if the runner is stopped, or a newer task of this name comes meanwhile. */
  run<Name extends TaskName>(
    name: Name,
    input: InputOf<Name>,
  ): Promise<ResultOf<Name> | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.get(name)?.resolve();
      this.waiting.set(name, { name, input, resolve: resolve as Pending["resolve"], reject });
      if (!this.running) this.startNext();
    });
  }

  stop(): void {
    for (const { resolve } of this.waiting.values()) resolve();
    this.waiting.clear();
    this.dropWorker();
    this.finish(({ resolve }) => resolve());
  }

  private startNext(): void {
    [this.running] = this.waiting.values();
    if (!this.running) return;
    const { name, input } = this.running;
    this.waiting.delete(name);
    (this.worker ??= this.spawn()).postMessage({ name, input } satisfies Request);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./sham.worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data === "started") this.watch(this.running!.name);
      else if ("result" in data) this.finish(({ resolve }) => resolve(data.result as never));
      else this.finish(({ reject }) => reject(new Error(data.failure)));
    };
    worker.onerror = () => this.abort(new Error("The generator stopped. Try reloading the page."));
    return worker;
  }

  private watch(name: TaskName): void {
    let elapsed = 0;
    this.watchdog = setInterval(() => {
      const isOvertaken = OVERTAKEABLE.includes(name) && this.waiting.has(name);
      const limit = isOvertaken ? OVERTAKEN_LIMIT : TIME_LIMITS[name];
      if ((elapsed += WATCH_MS) >= (limit ?? DEFAULT_TIME_LIMIT))
        this.abort(new TimeoutError("It took too long."));
    }, WATCH_MS);
  }

  private abort(cause: Error): void {
    this.dropWorker();
    this.finish(({ reject }) => reject(cause));
  }

  private dropWorker(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
  }

  private finish(settle: (task: Pending) => void): void {
    clearInterval(this.watchdog);
    const { running } = this;
    if (running && this.waiting.has(running.name)) running.resolve();
    else if (running) settle(running);
    this.startNext();
  }
}

/** Checks and explains schemas, apart from the preview so that a slow one holds up neither. */
export const languageTasks = new TaskRunner();
