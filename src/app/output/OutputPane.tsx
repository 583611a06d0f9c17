import { lazy, Suspense, useState } from "react";
import { copyOutput } from "../clipboard.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import type { Previewer } from "../state/previewer.ts";
import { useStore } from "../state/store.ts";
import { notify } from "../state/toast.ts";
import type { Workspace } from "../state/workspace.ts";
import "./output.css";
import { Preview } from "./Preview.tsx";
import { FormatSettings, MainSettings, MoreSettings } from "./settings.tsx";

const TableView = lazy(() => import("./TableView.tsx"));

const VIEWS = [
  ["text", "Text"],
  ["table", "Table"],
] as const;

interface Props {
  workspace: Workspace;
  previewer: Previewer;
  onReseed: () => void;
}

export function OutputPane({ workspace, previewer, onReseed }: Props) {
  const settings = useStore(workspace, ({ draft }) => draft.settings);
  const tables = useStore(previewer, (state) => state.tableChoices) ?? [];
  const isStale = useStore(previewer, (state) => state.isStale);
  const view = useStore(previewer, ({ cellsOf }) => (cellsOf === undefined ? "text" : "table"));
  const [hasOptions, setHasOptions] = useState(false);
  const bound = { settings, onChange: workspace.configure };
  return (
    <div className="pane output">
      <div className="toolbar">
        <Tabs
          label="View"
          tabs={VIEWS}
          value={view}
          onChange={(to) => previewer.show(to === "table" ? "" : undefined)}
        />
        <MainSettings {...bound} />
        <span className="actions">
          <IconButton icon="refresh" label="New random data" onClick={onReseed} />
          <button
            className="button"
            aria-expanded={hasOptions}
            onClick={() => setHasOptions(!hasOptions)}
          >
            Options
          </button>
          <button
            className="button"
            disabled={isStale}
            onClick={() => copyOutput(workspace.state.draft).then(notify)}
          >
            Copy
          </button>
        </span>
      </div>
      {hasOptions && <MoreSettings {...bound} />}
      {view === "text" && <FormatSettings {...bound} tables={tables} />}
      <Result previewer={previewer} />
    </div>
  );
}

function Result({ previewer }: { previewer: Previewer }) {
  const { output, cells, cellsOf, isStale, errors } = useStore(previewer, (state) => state);
  const isText = cellsOf === undefined;
  const isShown = (isText ? output : cells) !== undefined;
  return (
    <>
      <div
        className={isStale ? "result stale" : "result"}
        role="tabpanel"
        aria-label={isText ? "Text" : "Table"}
      >
        {isText && <Preview output={output} />}
        <Suspense>
          {!isText && cells && <TableView sample={cells} onPick={(name) => previewer.show(name)} />}
        </Suspense>
      </div>
      <div className="notes" role="status">
        {isStale && (
          <span className="warning">
            {isShown ? "Out of date: this is the last good output." : "No output."}{" "}
            <span className="narrow-only">{errors[0]?.message ?? "See the Schema tab."}</span>
          </span>
        )}
        {!isStale && !isShown && <span>Generating…</span>}
        {isText && output?.isCut && (
          <span>The preview is cut short. Download gives all of it.</span>
        )}
        {isText && output?.firstTable !== undefined && (
          <span>This is {output.firstTable}. Download gives a zip of all tables.</span>
        )}
        {isText && !!output?.guardedCells && (
          <span>
            Cells that a spreadsheet would run as formulas were guarded with a leading &apos;.
          </span>
        )}
      </div>
    </>
  );
}
