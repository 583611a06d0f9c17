import { useEffect, useRef, useState } from "react";
import type { Size } from "../../lib/sham/options.ts";
import type { Plan } from "../../worker/download/batches.ts";
import { Output } from "../../worker/download/output.ts";
import type { Link } from "../../lib/permalink/codec.ts";
import { formatBytes, formatRows } from "./amounts.ts";
import {
  downloadSink,
  largeFileSink,
  limitFor,
  SMALL_BYTES,
  sweepStagedFiles,
  type Sink,
} from "./sinks.ts";

export type DownloadState =
  | { step: "idle" | "estimating" | "finishing" }
  | { step: "confirming"; plan: Plan }
  | { step: "saving"; plan: Plan; progress: Size; seconds: number }
  | { step: "ended" | "failed"; message: string };

export type Download = ReturnType<typeof useDownload>;

export function useDownload() {
  const [state, setState] = useState<DownloadState>({ step: "idle" });
  const current = useRef<Output>(undefined);

  // Without a private file system there is nothing to sweep.
  useEffect(() => void sweepStagedFiles().catch(() => {}), []);

  const isSaving = state.step === "saving" || state.step === "finishing";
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
      setState({ step: "finishing" });
      await sink.close();
      output.stop();
      const message = `Saved ${formatRows(progress.rows)}, ${formatBytes(progress.bytes)}.`;
      setState(
        progress.bytes < SMALL_BYTES && openSink === downloadSink
          ? { step: "idle" }
          : { step: "ended", message },
      );
    } catch (cause) {
      await sink?.abort().catch(() => {});
      giveUp(cause);
    }
  }

  return {
    state,
    isBusy: state.step !== "idle" && state.step !== "ended" && state.step !== "failed",
    start(job: Link): void {
      const output = (current.current = new Output());
      setState({ step: "estimating" });
      output.start(job).then(async (plan) => {
        if (plan.estimate.bytes < SMALL_BYTES) return save(plan, downloadSink);
        const warning = plan.warning ?? (await limitFor(plan.estimate.bytes));
        if (!output.isStopped) setState({ step: "confirming", plan: { ...plan, warning } });
      }, giveUp);
    },
    confirm: (plan: Plan) => void save(plan, largeFileSink),
    dismiss(): void {
      current.current?.stop();
      // A download under way says itself that it was cancelled, once it has cleaned up.
      if (!isSaving) setState({ step: "idle" });
    },
  };
}
