import { memo, useDeferredValue } from "react";
import type { Cell, Summary } from "../../lib/help/summary.ts";
import type { TableSample } from "../../lib/help/table.ts";
import { Tabs } from "../controls/Tabs.tsx";
import { formatRows } from "../download/amounts.ts";
import "./table.css";

/** More cells than this make typing slow. */
const MOST_CELLS = 600;
const MOST_ROWS = 50;
const MOST_COLUMNS = 100;
const SHOWN_CHARACTERS = 80;

export default function TableView({
  sample,
  onPick,
}: {
  sample: TableSample;
  onPick: (name: string) => void;
}) {
  const { names, name } = sample;
  return (
    <>
      {names.length > 1 && (
        <div className="toolbar">
          <Tabs
            label="Tables"
            tabs={names.map((table) => [table, table])}
            value={name}
            onChange={onPick}
          />
        </div>
      )}
      <Table sample={useDeferredValue(sample)} />
    </>
  );
}

const Table = memo(function Table({ sample }: { sample: TableSample }) {
  const { rows, isCut } = sample;
  const columns = sample.columns.slice(0, MOST_COLUMNS);
  const shown = rows.slice(0, Math.min(MOST_ROWS, MOST_CELLS / columns.length));
  const coverage = [
    rows.length > 1
      ? `Summaries cover ${isCut ? "the first" : "all"} ${formatRows(rows.length)}.`
      : isCut
        ? "There is too much to show here."
        : `${formatRows(rows.length)}.`,
    shown.length < rows.length && `The first ${shown.length} are shown.`,
    columns.length < sample.columns.length &&
      `These are ${columns.length} of ${sample.columns.length} columns.`,
    rows.length === 1 && !isCut && "Raise Count to see how values are spread.",
  ];
  return (
    <>
      <p className="coverage">{coverage.filter(Boolean).join(" ")}</p>
      <div className="grid" role="region" aria-label="Rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(({ name }, i) => (
                <th key={i} scope="col">
                  {name || '""'}
                </th>
              ))}
            </tr>
            {rows.length > 1 && (
              <tr className="summaries">
                {columns.map(({ summary }, i) => (
                  <td key={i}>
                    <Spread {...summary} />
                  </td>
                ))}
              </tr>
            )}
          </thead>
          <tbody>
            {shown.map((row, i) => (
              <tr key={i}>
                {columns.map((_, column) => (
                  <CellView key={column} cell={row[column] ?? null} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
});

function CellView({ cell }: { cell: Cell }) {
  const text = cell?.text ?? "null";
  return (
    <td className={cell?.type ?? "null"} title={text.length > 30 ? text.slice(0, 500) : undefined}>
      {text.slice(0, SHOWN_CHARACTERS)}
    </td>
  );
}

function Spread({ histogram, common, distinct, nullShare }: Summary) {
  return (
    <>
      {histogram && (
        <>
          <div
            className="histogram"
            role="img"
            aria-label={`Histogram with bars of ${histogram.bars.map((bar) => Math.round(100 * bar)).join(", ")}`}
          >
            {histogram.bars.map((bar, i) => (
              <i key={i} style={{ height: `${100 * bar}%` }} />
            ))}
          </div>
          <div className="pair">
            <span>{histogram.min}</span> <span>{histogram.max}</span>
          </div>
        </>
      )}
      {common?.map(({ text, share }, i) => (
        <div key={i} className="pair share" style={{ backgroundSize: `${100 * share}% 100%` }}>
          <span>{text.slice(0, SHOWN_CHARACTERS) || '""'}</span> <span>{percent(share)}</span>
        </div>
      ))}
      {!histogram && !!distinct && distinct > (common?.length ?? 0) && (
        <div>{common ? `${distinct.toLocaleString("en")} different` : "All different"}</div>
      )}
      {nullShare > 0 && <div className="warning">{percent(nullShare)} null</div>}
    </>
  );
}

/** Rounding never turns a few into none, or most into all. */
function percent(share: number): string {
  const isExtreme = share < 0.01 || (share > 0.99 && share < 1);
  return `${(100 * share).toFixed(isExtreme ? 1 : 0)}%`;
}
