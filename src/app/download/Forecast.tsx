import { useEffect, useState } from "react";
import type { Link } from "../../lib/permalink/codec.ts";
import type { Plan } from "../../worker/download/batches.ts";
import { TaskRunner } from "../../worker/task-runner.ts";
import type { Previewer } from "../state/previewer.ts";
import type { Workspace } from "../state/workspace.ts";
import { formatBytes, formatRows } from "./amounts.ts";

/** An estimate waits for a pause, so that it never competes with typing. */
const PAUSE_MS = 600;

interface Props {
  id: string;
  workspace: Workspace;
  previewer: Previewer;
}

/** Says what Download would save. */
export function Forecast({ id, workspace, previewer }: Props) {
  const [text, setText] = useState("");
  useEffect(() => {
    const runner = new TaskRunner();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let estimated: Link | undefined;

    async function estimate(): Promise<void> {
      const { draft } = workspace.state;
      if (previewer.state.isStale) {
        estimated = undefined;
        return setText("");
      }
      if (draft.source === estimated?.source && draft.settings === estimated.settings) return;
      estimated = draft;
      const plan = await runner.run("planDownload", draft).catch(() => undefined);
      if (estimated === draft) setText(plan ? describe(plan, draft) : "");
    }

    function postpone(): void {
      clearTimeout(timer);
      timer = setTimeout(estimate, PAUSE_MS);
    }

    postpone();
    const subscriptions = [workspace.subscribe(postpone), previewer.subscribe(postpone)];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      clearTimeout(timer);
      runner.stop();
    };
  }, [workspace, previewer]);
  return (
    <small className="forecast" id={id}>
      {text}
    </small>
  );
}

function describe({ extension, estimate }: Plan, { settings }: Link): string {
  const format = settings.format.toUpperCase() + (extension === "zip" ? " in a zip" : "");
  return `${formatRows(estimate.rows)} · ${format} · ~${formatBytes(estimate.bytes, 2)}`;
}
