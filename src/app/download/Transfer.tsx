import { formatBytes, formatDuration, formatRows } from "./amounts.ts";
import type { Download, DownloadState } from "./use-download.ts";
import "./download.css";

export function Transfer({
  download: { state, isBusy, confirm, dismiss },
}: {
  download: Download;
}) {
  if (state.step === "idle") return null;
  return (
    <section className={`transfer ${state.step}`} aria-label="Saving">
      <Status state={state} />
      <div className="actions">
        <button className="button" disabled={state.step === "finishing"} onClick={dismiss}>
          {isBusy ? "Cancel" : "Close"}
        </button>
        {state.step === "confirming" && (
          <button className="button primary" autoFocus onClick={() => confirm(state.plan)}>
            Save file
          </button>
        )}
      </div>
    </section>
  );
}

function Status({ state }: { state: DownloadState }) {
  switch (state.step) {
    case "confirming": {
      const { fileName, estimate, warning } = state.plan;
      return (
        <p role="status">
          <strong>{fileName}</strong> will hold about {formatRows(estimate.rows)} and{" "}
          {formatBytes(estimate.bytes)} of data.{" "}
          {warning ? (
            <span className="warning">{warning}</span>
          ) : (
            "You can keep editing while it is written."
          )}
        </p>
      );
    }
    case "saving": {
      const { plan, progress, seconds } = state;
      const share = Math.min(progress.bytes / Math.max(plan.estimate.bytes, 1), 0.99);
      return (
        <>
          <strong>{plan.fileName}</strong>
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
      return <p role={state.step === "failed" ? "alert" : "status"}>{state.message}</p>;
    case "finishing":
      return <p>Finishing the file…</p>;
    default:
      return <p>Estimating the size…</p>;
  }
}
