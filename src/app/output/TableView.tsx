import { memo, useDeferredValue, useLayoutEffect, useRef, useState } from "react";
import type { Cell } from "../../lib/help/summary.ts";
import type { TableSample } from "../../lib/help/table.ts";
import { Tabs } from "../controls/Tabs.tsx";
import { formatRows } from "../download/amounts.ts";
import { hasMoreValues, Spread } from "./Spread.tsx";
import "./table.css";

/** More cells than this make typing slow, so they are shown only on request. */
const MOST_CELLS = 600;
const MOST_ROWS = 50;
const MOST_COLUMNS = 100;
const SHOWN_CHARACTERS = 80;
/** In characters. A column shrinks to make room for others, but still shows a date or its name. */
const NARROWEST = { empty: 8, text: 10, name: 16, number: 20 };

type Column = TableSample["columns"][number];
type Target = NonNullable<Column["references"]>;

interface Props {
  sample: TableSample;
  onPick: (name: string) => void;
}

export default function TableView({ sample, onPick }: Props) {
  const { names, name } = sample;
  const shown = useDeferredValue(sample);
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    bar.current?.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }, [name]);
  return (
    <>
      {names.length > 1 && (
        <div className="toolbar" ref={bar}>
          <Tabs
            label="Tables"
            tabs={names.map((table) => [table, table])}
            value={name}
            onChange={onPick}
          />
        </div>
      )}
      <Table key={shown.name} sample={shown} onPick={onPick} />
    </>
  );
}

const Table = memo(function Table({ sample, onPick }: Props) {
  const { rows, cut } = sample;
  const [pages, setPages] = useState(1);
  const [isDetailed, setDetailed] = useState(false);
  const columns = sample.columns.slice(0, MOST_COLUMNS);
  const shown = rows.slice(0, pages * Math.min(MOST_ROWS, Math.floor(MOST_CELLS / columns.length)));
  const widths = columns.map((column, i) => `minmax(${narrowest(column, shown, i) + 3}ch, auto)`);
  const coverage = [
    rows.length > 1
      ? `Summaries cover ${cut ? "the first" : "all"} ${formatRows(rows.length)}.`
      : cut
        ? "There is too much to show here."
        : `${formatRows(rows.length)}.`,
    columns.length < sample.columns.length &&
      `These are ${columns.length} of ${sample.columns.length} columns.`,
    rows.length === 1 && !cut && "Raise Count to see how values are spread.",
  ];
  return (
    <>
      <p className="coverage">
        {coverage.filter(Boolean).join(" ")}
        {columns.some(({ summary }) => hasMoreValues(summary)) && (
          <button className="link" onClick={() => setDetailed(!isDetailed)}>
            {isDetailed ? "Fewer values" : "More values"}
          </button>
        )}
      </p>
      <div className="grid" role="region" aria-label="Rows" tabIndex={0}>
        <table style={{ gridTemplateColumns: widths.join(" ") }}>
          <thead>
            <tr>
              {columns.map(({ name, key, references }, i) => (
                <th key={i} scope="col" title={name}>
                  {name || '""'}
                  {key && <small>{key === "primary" ? "primary key" : "unique"}</small>}
                  {references && <Pointer to={references} names={sample.names} onPick={onPick} />}
                </th>
              ))}
            </tr>
            {rows.length > 1 && (
              <tr className="summaries">
                {columns.map(({ summary }, i) => (
                  <td key={i}>
                    <Spread summary={summary} isDetailed={isDetailed} />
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
        {shown.length < rows.length && (
          <button className="fold" onClick={() => setPages(2 * pages + 1)}>
            <span>
              {cut ? "more rows" : `${(rows.length - shown.length).toLocaleString("en")} more`}
            </span>
          </button>
        )}
      </div>
    </>
  );
});

/** Where a foreign key points. */
function Pointer({
  to,
  names,
  onPick,
}: Pick<Props, "onPick"> & { to: Target; names: readonly string[] }) {
  return (
    <small>
      <button
        className="link"
        title={`Refers to ${to.column} in ${to.table}`}
        disabled={!names.includes(to.table)}
        onClick={() => onPick(to.table)}
      >
        {pointerText(to)}
      </button>
    </small>
  );
}

function pointerText({ table, column }: Target): string {
  return `→ ${table}.${column}`;
}

function narrowest(
  { name, key, references }: Column,
  rows: TableSample["rows"],
  column: number,
): number {
  const widths = rows.map((row) => {
    const { type, text } = row[column] ?? { text: "" };
    return Math.min(text.length, type === "number" ? NARROWEST.number : NARROWEST.text);
  });
  const heading = Math.max(
    name.length,
    key ? NARROWEST.text : 0,
    references ? pointerText(references).length : 0,
  );
  return Math.max(NARROWEST.empty, Math.min(heading, NARROWEST.name), ...widths);
}

function CellView({ cell }: { cell: Cell }) {
  const text = cell?.text ?? "null";
  const title = text.length > NARROWEST.text ? text.slice(0, 500) : undefined;
  return (
    <td className={cell?.type ?? "null"} title={title}>
      {text.slice(0, SHOWN_CHARACTERS)}
    </td>
  );
}
