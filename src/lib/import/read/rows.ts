// Finds the table in the rows of a file or a sheet: its header, and the records under it.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault, type Span } from "../../sham/syntax/diagnostics.ts";
import { columnNames, isHeader, isUnitsRow } from "./header.ts";
import type { Sample, SampleObject } from "./sample.ts";

/** Enough rows to see past a title and tell the delimiter. */
export const PREVIEW_ROWS = 60;
const TOTAL = /^(?:grand )?(?:totals?|sum|summe|gesamt):?$/i;

export interface Row {
  /** Trimmed. Empty ones at the end may be missing. */
  readonly cells: readonly string[];
  readonly hasBrokenQuote?: boolean;
}

export interface Table<R extends Row> {
  readonly columns: readonly { readonly name: string; readonly at: number }[];
  readonly records: readonly R[];
}

/** A title fills few cells, even where a spreadsheet has padded it with delimiters. */
export function withoutTitleAndFooter<R extends Row>(rows: R[], width: number): R[] {
  if (width === 1) return rows;
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const fullest = Math.min(width, Math.max(...rows.slice(0, PREVIEW_ROWS).map(filled)));
  const isIndexedHeader = (row: Row) => fullest === 2 && row.cells[0] === "";
  const first = rows.findIndex(
    (row) =>
      row.cells.length >= width - 1 &&
      !/^# /.test(row.cells[0]!) &&
      (filled(row) > fullest / 2 || isIndexedHeader(row)) &&
      (row.cells.length >= width || filled(row) > 2),
  );
  const last = rows.findLastIndex(
    ({ cells, hasBrokenQuote }) => cells.length > 1 || hasBrokenQuote,
  );
  const hasTotal = last > first + 1 && TOTAL.test(rows[last]!.cells.find(Boolean)!);
  return first < 0 ? [] : rows.slice(first, hasTotal ? last : last + 1);
}

/** Tells the header from the records, and leaves out columns with neither a name nor a value. */
export function tableOf<R extends Row>(
  rows: readonly R[],
  width: number,
  notes: string[],
  span?: Span,
): Table<R> {
  const [first = [], ...rest] = rows.slice(0, PREVIEW_ROWS + 1).map(({ cells }) => cells);
  const hasHeader = isHeader(first, rest);
  const hasUnits = hasHeader && rest.length > 0 && isUnitsRow(rest[0]!, rest.slice(1));
  const records = rows.slice(Number(hasHeader) + Number(hasUnits));
  // Short rows are filled up, which a small file could use to ask for any amount of memory.
  if (records.length * width > LIMITS.importLength) throw tooManyCells(span);
  if (hasUnits) notes.push("The row under the header looks like units, and was left out.");
  if (!hasHeader)
    notes.push("The first row looks like data, so the columns got numbers for names.");
  const columns = columnNames(hasHeader ? first : [], width)
    .map((name, at) => ({ name, at }))
    .filter(({ at }) => (hasHeader && first[at]) || records.some(({ cells }) => cells[at]));
  return { columns, records };
}

export function tooManyCells(span?: Span, advice = ""): Fault {
  const limit = `A table may have at most ${withCommas(LIMITS.importLength)} cells.`;
  return new Fault(`${limit} ${advice}`.trim(), span);
}

/** An object for each record. `read` is given the column's position among `columns`. */
export function objectsOf<R extends Row>(
  { columns, records }: Table<R>,
  read: (record: R, at: number, column: number) => Sample,
): SampleObject[] {
  return records.map(
    (record) => new Map(columns.map(({ name, at }, column) => [name, read(record, at, column)])),
  );
}
