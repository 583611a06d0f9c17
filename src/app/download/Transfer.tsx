import { useEffect } from "react";
import { useStore } from "../state/store.ts";
import { formatBytes, formatDuration, formatRows } from "./amounts.ts";
import { isBusy, isSaving, type Downloader, type Stage } from "./downloader.ts";
import { sweepStagedFiles } from "./staging.ts";
import "./download.css";

export function Transfer({ downloader }: { downloader: Downloader }) {
  const stage = useStore(downloader, (state) => state.stage);

  // Without a private file system there is nothing to sweep.
  useEffect(() => void sweepStagedFiles().catch(() => {}), []);
  useEffect(() => {
    const askFirst = (event: Event) => isSaving(downloader.state.stage) && event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [downloader]);

  if (stage.step === "idle") return null;
  return (
    <section className={`transfer ${stage.step}`} aria-label="Saving">
      <Status stage={stage} />
      <div className="actions">
        <button
          className="button"
          disabled={stage.step === "finishing"}
          onClick={() => downloader.dismiss()}
        >
          {isBusy(stage) ? "Cancel" : "Close"}
        </button>
        {stage.step === "confirming" && (
          <button
            className="button primary"
            autoFocus
            onClick={() => downloader.save(stage.attempt)}
          >
            Save file
          </button>
        )}
      </div>
    </section>
  );
}

function Status({ stage }: { stage: Stage }) {
  switch (stage.step) {
    case "confirming": {
      const { fileName, estimate, warning, way } = stage.attempt;
      const warnings = [warning, way.warning].join(" ").trim();
      return (
        <p role="status">
          <strong>{fileName}</strong> will hold about {formatRows(estimate.rows)} and{" "}
          {formatBytes(estimate.bytes)} of data.{" "}
          {warnings ? (
            <span className="warning">{warnings}</span>
          ) : (
            "You can keep editing while it is written."
          )}
        </p>
      );
    }
    case "saving": {
      const { attempt, progress, seconds } = stage;
      const share = Math.min(progress.bytes / Math.max(attempt.estimate.bytes, 1), 0.99);
      return (
        <>
          <strong>{attempt.fileName}</strong>
          <progress aria-label="Progress" value={share} />
          <p>
            {formatRows(progress.rows)} · {formatBytes(progress.bytes)}
            {share > 0 && ` · ${formatDuration(seconds / share - seconds)} left`}
          </p>
        </>
      );
    }
    case "ended":
    case "failed":
      return <p role={stage.step === "failed" ? "alert" : "status"}>{stage.message}</p>;
    case "finishing":
      return <p>Finishing the file…</p>;
    default:
      return <p>Estimating the size…</p>;
  }
}
