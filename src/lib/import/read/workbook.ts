// Excel workbooks. Their cells have types, so text stays text even where it looks like a number.

import readXlsxFile from "read-excel-file/universal";
import { DAY } from "../../sham/data/dates.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { quoted } from "../../sham/syntax/names.ts";
import { missingIn } from "./cells.ts";
import { objectsOf, PREVIEW_ROWS, tableOf, withoutTitleAndFooter } from "./rows.ts";
import { Numeral, type Reading, type Sample } from "./sample.ts";
import { brokenWorkbook, unpackWorkbook } from "./workbook-archive.ts";

type Cell = string | number | boolean | Date | null;

/** A time without a date is on the day from which Excel counts, in either of its two systems. */
const TIME_ONLY = /^(?:1899-12-3[01]|1904-01-01)T/;

/** The rows of the only sheet that has any, or else an object with a table for each. */
export async function readWorkbook(bytes: Uint8Array): Promise<Reading> {
  const sheets = await readXlsxFile(unpackWorkbook(bytes)).catch((cause: Error) => {
    throw brokenWorkbook(cause.message);
  });
  const notes: string[] = [];
  const tables = new Map<string, Sample>();
  for (const { sheet, data } of sheets) {
    const own: string[] = [];
    const rows = readSheet(data as Cell[][], own);
    if (rows.length > 0) tables.set(sheet, rows);
    else if (data.length > 0) own.push("It has no rows under a header, and was left out.");
    notes.push(
      ...own.map((note) => (sheets.length > 1 ? `Sheet ${quoted(sheet)}: ${note}` : note)),
    );
  }
  if (tables.size === 0)
    throw new Fault("This workbook has no table. A sheet needs a header and a row of data.");
  return { sample: tables.size === 1 ? [...tables.values()][0]! : tables, notes };
}

function readSheet(data: readonly Cell[][], notes: string[]): Sample[] {
  const filled = data.filter((values) => values.some((value) => value !== null));
  const margin = filled.reduce(
    (least, values) =>
      Math.min(
        least,
        values.findIndex((value) => value !== null),
      ),
    Infinity,
  );
  const all = filled.map((row) => {
    const values = row.slice(margin, row.findLastIndex((value) => value !== null) + 1);
    return { values, cells: values.map(textOf) };
  });
  const widthOf = (rows: typeof all) =>
    rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  // A remark beside the table must not make its header look short.
  const widths = all
    .slice(0, PREVIEW_ROWS)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b);
  const rows = withoutTitleAndFooter(
    all,
    Math.max(widths[widths.length >> 1] ?? 1, Math.min(widthOf(all), 2)),
  );
  if (rows.length < 2) return [];
  const table = tableOf(rows, widthOf(rows), notes);
  const readers = table.columns.map(({ at }) =>
    readerOf(table.records.map(({ values }) => values[at] ?? null)),
  );
  return objectsOf(table, ({ values }, at, column) => readers[column]!(values[at] ?? null));
}

function readerOf(column: readonly Cell[]): (cell: Cell) => Sample {
  const isMissing = missingIn(
    column.map(textOf),
    column.some((cell) => typeof cell === "number"),
  );
  const dates = column.filter((cell) => cell instanceof Date);
  const areTimes = dates.every((date) => TIME_ONLY.test(isoOf(date)));
  const areDays = dates.every((date) => date.getTime() % DAY === 0);
  return (cell) => {
    if (typeof cell === "string") return isMissing(cell) ? null : cell;
    if (typeof cell === "number") return new Numeral(textOf(cell));
    if (!(cell instanceof Date)) return cell;
    const iso = isoOf(cell);
    return areTimes ? iso.slice(11, 19) : areDays ? iso.slice(0, 10) : iso;
  };
}

function textOf(cell: Cell): string {
  if (cell instanceof Date) return isoOf(cell).replace("T00:00:00Z", "");
  // Excel shows 15 digits, and stores the noise of binary fractions after them.
  return String(typeof cell === "number" ? Number(cell.toPrecision(15)) : (cell ?? ""));
}

/** A time is stored as a fraction of a day, which is a little off. Nothing for a date out of range. */
function isoOf(date: Date): string {
  return new Date(Math.round(date.getTime() / 1000) * 1000).toJSON()?.replace(".000", "") ?? "";
}
