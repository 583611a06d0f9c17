import { useEffect, useRef, useState } from "react";
import type { Size } from "../../lib/sham/options.ts";
import { Output, type Plan } from "../../worker/download/output.ts";
import type { Link } from "../../lib/permalink/codec.ts";
import { formatBytes, formatRows } from "./amounts.ts";
import { diskSink, memorySink, sweepStagedFiles, type Sink } from "./sinks.ts";

/** A run that is expected to be smaller is saved at once, with no questions. */
const SMALL_BYTES = 20_000_000;

export type DownloadState =
  | { step: "idle" | "estimating" }
  | { step: "confirming"; plan: Plan }
  | { step: "saving"; plan: Plan; progress: Size; seconds: number }
  | { step: "ended" | "failed"; message: string };

export function useDownload() {
  const [state, setState] = useState<DownloadState>({ step: "idle" });
  const current = useRef<Output>(undefined);

  // Without a private file system there is nothing to sweep.
  useEffect(() => void sweepStagedFiles().catch(() => {}), []);

  const isSaving = state.step === "saving";
  useEffect(() => {
    if (!isSaving) return;
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [isSaving]);

  function giveUp(cause: unknown): void {
    current.current?.stop();
    const { name, message } = cause as Error;
    if (name === "AbortError")
      return setState({ step: "ended", message: "Cancelled. Nothing was saved." });
    const reason = name === "QuotaExceededError" ? "There is not enough storage space." : message;
    setState({ step: "failed", message: `Nothing was saved. ${reason}` });
  }

  async function save(
    plan: Plan,
    openSink: (fileName: string) => Sink | Promise<Sink>,
  ): Promise<void> {
    const output = current.current!;
    let sink: Sink | undefined;
    let progress = { bytes: 0, rows: 0 };
    try {
      setState({ step: "saving", plan, progress, seconds: 0 });
      sink = await openSink(plan.fileName);
      const start = performance.now();
      for await (const batch of output.batches()) {
        await sink.write(batch.bytes);
        ({ progress } = batch);
        setState({ step: "saving", plan, progress, seconds: (performance.now() - start) / 1000 });
      }
      await sink.close();
      output.stop();
      const message = `Saved ${formatRows(progress.rows)}, ${formatBytes(progress.bytes)}.`;
      setState(openSink === memorySink ? { step: "idle" } : { step: "ended", message });
    } catch (cause) {
      await sink?.abort().catch(() => {});
      giveUp(cause);
    }
  }

  return {
    state,
    start(job: Link): void {
      current.current = new Output();
      setState({ step: "estimating" });
      current.current.start(job).then((plan) => {
        if (plan.estimate.bytes < SMALL_BYTES) void save(plan, memorySink);
        else setState({ step: "confirming", plan });
      }, giveUp);
    },
    confirm: (plan: Plan) => void save(plan, diskSink),
    dismiss(): void {
      current.current?.stop();
      // A download under way says itself that it was cancelled, once it has cleaned up.
      if (!isSaving) setState({ step: "idle" });
    },
  };
}
