import { useRef, useState } from "react";
import { isBinary } from "../../lib/sham/formats/options.ts";
import { copyOutput } from "../clipboard.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Tabs } from "../controls/Tabs.tsx";
import { useIsNarrow } from "../controls/use-is-narrow.ts";
import type { Previewer } from "../state/previewer.ts";
import { useStore } from "../state/store.ts";
import { notify } from "../state/toast.ts";
import type { Workspace } from "../state/workspace.ts";
import { wrongSetting } from "./wrong-setting.ts";
import "./output.css";
import { Result } from "./Result.tsx";
import { CountSetting, FormatChoice, FormatSettings, MoreSettings } from "./settings.tsx";

const VIEWS = [
  ["text", "Text"],
  ["table", "Table"],
] as const;

/** In pixels. Up to this width the buttons are icons. */
const TIGHT = 600;
/** Up to this width every setting but the format is under Options. */
const NARROW = 500;

interface Props {
  workspace: Workspace;
  previewer: Previewer;
  onReseed: () => void;
}

export function OutputPane({ workspace, previewer, onReseed }: Props) {
  const pane = useRef<HTMLDivElement>(null);
  const isTight = useIsNarrow(pane, TIGHT);
  const isNarrow = useIsNarrow(pane, NARROW);
  const settings = useStore(workspace, ({ draft }) => draft.settings);
  const tables = useStore(previewer, (state) => state.tableChoices) ?? [];
  const isStale = useStore(previewer, (state) => state.isStale);
  const view = useStore(previewer, ({ cellsOf }) => (cellsOf === undefined ? "text" : "table"));
  const [hasOptions, setHasOptions] = useState(false);
  const wrong = wrongSetting(settings);
  // A link may bring a wrong setting, which has to be in view to be put right.
  if (wrong && !hasOptions && (isNarrow || wrong.name !== "count")) setHasOptions(true);
  const bound = { settings, wrong, onChange: workspace.configure };
  const hasText = !isBinary(settings.format);
  const formatSettings = (view === "text" || !hasText) && (
    <FormatSettings {...bound} tables={tables} />
  );
  return (
    <div className="pane output" ref={pane}>
      <div className="toolbar">
        <h2>Data</h2>
        <Tabs
          label="View"
          tabs={hasText ? VIEWS : VIEWS.slice(1)}
          value={view}
          onChange={(to) => previewer.showAs(to)}
        />
        <FormatChoice {...bound} />
        {!isNarrow && <CountSetting {...bound} />}
        <span className="actions">
          <IconButton icon="refresh" label="New random data" onClick={onReseed} />
          <IconButton
            icon="options"
            label="Options"
            isSpelled={!isTight}
            aria-expanded={hasOptions}
            onClick={() => setHasOptions(!hasOptions)}
          />
          <IconButton
            icon="copy"
            label="Copy"
            isSpelled={!isTight}
            disabled={isStale || !hasText}
            onClick={() => copyOutput(previewer.shownRun).then(notify)}
          />
        </span>
      </div>
      {!isNarrow && <div className="toolbar">{formatSettings}</div>}
      {hasOptions && (
        <div className="toolbar options" role="group" aria-label="More options">
          {isNarrow && <CountSetting {...bound} />}
          {isNarrow && formatSettings}
          <MoreSettings {...bound} tables={tables} />
        </div>
      )}
      <div className="wrong-setting" id="wrong-setting" role="status">
        {wrong?.message}
      </div>
      <Result
        previewer={previewer}
        onAdvice={() =>
          workspace.configure(settings.format === "csv" ? { bom: true } : { relational: true })
        }
      />
    </div>
  );
}
