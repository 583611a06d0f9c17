import { lazy, Suspense } from "react";
import type { Previewer } from "../state/previewer.ts";
import { useStore } from "../state/store.ts";
import { Preview } from "./Preview.tsx";

const TableView = lazy(() => import("./TableView.tsx"));

interface Props {
  previewer: Previewer;
  /** Turns on the option that the notices name. */
  onAdvice: () => void;
}

/** The text or the table, and notes on it. */
export function Result({ previewer, onAdvice }: Props) {
  const state = useStore(previewer, (state) => state);
  const { output, cells, cellsOf, followed, opening, notices = [], isStale } = state;
  const isText = cellsOf === undefined;
  const isShown = (isText ? output : cells) !== undefined;
  const file = previewer.file;
  return (
    <>
      <div
        key={opening}
        className={isStale ? "result stale" : "result"}
        role="tabpanel"
        aria-label={isText ? "Text" : "Table"}
        onWheel={previewer.holdStill}
        onTouchMove={previewer.holdStill}
        // Keys and scroll bars take the focus, and following the cursor does not.
        onScrollCapture={({ currentTarget }) =>
          currentTarget.contains(document.activeElement) && previewer.holdStill()
        }
      >
        {isText && <Preview output={output} followed={followed} onOpen={previewer.open} />}
        <Suspense>
          {!isText && cells && <TableView sample={cells} onPick={previewer.show} />}
        </Suspense>
      </div>
      {notices.length > 0 && (
        <div className="offer">
          <span role="status">{notices.join(" ")}</span>
          <button className="button" onClick={onAdvice}>
            Turn it on
          </button>
        </div>
      )}
      <div className="notes" role="status">
        {isStale && (
          <span className="warning">
            {isShown ? "Out of date: this is the last good output." : "No output."}
          </span>
        )}
        {!isStale && !isShown && <span>Generating…</span>}
        {!isStale && isText && output && (
          <>
            {output.cut ? (
              <span>The preview is cut short. Download gives all of it.</span>
            ) : (
              file === undefined &&
              output.marks.some(({ type }) => type === "fold") && (
                <span>Copy and Download give every row.</span>
              )
            )}
            {file !== undefined && (
              <span>Copy takes all of {file}; Download zips every table.</span>
            )}
            {output.guardedCells > 0 && (
              <span>
                Cells that a spreadsheet would run as formulas were guarded with a leading &apos;.
              </span>
            )}
          </>
        )}
      </div>
    </>
  );
}
