// CSV and TSV, as spreadsheets and people save them.

import Papa from "papaparse";
import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { cellReaders, isNumber } from "./cells.ts";
import { columnNames, isHeader, isUnitsRow } from "./header.ts";
import { restOfLine, type Reading } from "./sample.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Enough rows to see past a title and tell the delimiter. */
const PREVIEW_ROWS = 60;
/** Excel's way to name the delimiter. */
const DELIMITER_LINE = /^"?sep=([^\r\n"])"?(?:\r\n?|\n)/i;

/** A cell that no sentence would set between commas. */
const DATUM = /^\S?\d[\d.:/-]*$|^[^\s@]+@\S+$/;
/** ASCII as an East Asian keyboard may type it. */
const FULL_WIDTH_ONLY = /^[ -~\uFF01-\uFF5E]*$/;
const TOTAL = /^(?:grand )?(?:totals?|sum|summe|gesamt):?$/i;

interface Row {
  readonly cells: string[];
  /** Its offset in the text. */
  readonly from: number;
  readonly hasBrokenQuote: boolean;
}

/** The rows of a table, or nothing where the text is not one. */
export function readTable(
  text: string,
  start: number,
): (Reading & { kind: "CSV" | "TSV" }) | undefined {
  const declared = DELIMITER_LINE.exec(text.slice(start));
  const from = start + (declared?.[0].length ?? 0);
  // One kind of line end, at the same offsets. A CRLF becomes a space, which is trimmed, and a LF.
  const body = text.slice(from).replace(/\r\n?/g, (end) => (end === "\r" ? "\n" : " \n"));
  const delimiter = declared?.[1] ?? likeliestDelimiter(body);
  const all = splitRows(body, delimiter ?? "\t", from);
  const width = delimiter ? usualWidth(all.slice(0, PREVIEW_ROWS)) : 1;
  const rows = withoutTitleAndFooter(all, width);
  if (!(delimiter ? looksLikeTable(rows, delimiter, text) : looksLikeList(rows))) return undefined;

  const notes: string[] = [];
  const [first, ...rest] = rows.map(({ cells }) => cells);
  const hasHeader = isHeader(first!, rest.slice(0, PREVIEW_ROWS));
  const hasUnits = hasHeader && isUnitsRow(rest[0]!, rest.slice(1, PREVIEW_ROWS));
  const records = hasHeader ? rest.slice(hasUnits ? 1 : 0) : [first!, ...rest];
  const columnCount = Math.max(first!.length, width);
  refuseBrokenRows(text, rows, columnCount);
  // Short rows are filled up, which a small file could use to ask for any amount of memory.
  if (records.length * columnCount > LIMITS.importLength)
    throw new Fault(
      `A table may have at most ${withCommas(LIMITS.importLength)} cells.`,
      restOfLine(text, rows[0]!.from),
    );
  if (hasUnits) notes.push("The row under the header looks like units, and was left out.");
  if (!hasHeader)
    notes.push("The first row looks like data, so the columns got numbers for names.");

  const columns = columnNames(hasHeader ? first! : [], columnCount)
    .map((name, at) => ({ name, cells: records.map((cells) => cells[at] ?? "") }))
    .filter(({ cells }, at) => (hasHeader && first![at]) || cells.some(Boolean));
  const readers = cellReaders(columns, notes);
  const sample = records.map(
    (_, row) => new Map(columns.map(({ name, cells }, at) => [name, readers[at]!(cells[row]!)])),
  );
  return { kind: delimiter === "\t" ? "TSV" : "CSV", sample, notes };
}

/** The rows that have anything in them, up to `limit`. */
function splitRows(body: string, delimiter: string, offset: number, limit = Infinity): Row[] {
  const rows: Row[] = [];
  let from = offset;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const cells = data.map(cleanCell);
      if (cells.some(Boolean)) rows.push({ cells, from, hasBrokenQuote: errors.length > 0 });
      from = offset + meta.cursor;
      if (rows.length >= limit) parser.abort();
    },
  });
  return rows;
}

/** Without the marks that keep a cell as text in a spreadsheet: `="007"` and `'+1`. */
function cleanCell(raw: string): string {
  const cell = (FULL_WIDTH_ONLY.test(raw) ? raw.normalize("NFKC") : raw).trim();
  if (cell.startsWith('="') && cell.endsWith('"')) return cell.slice(2, -1);
  return /^'[-=+@0]/.test(cell) && !cell.endsWith("'") ? cell.slice(1) : cell;
}

/** The delimiter that splits most rows evenly. Decimal commas split the rows but not the header. */
function likeliestDelimiter(body: string): string | undefined {
  const [name = "", ...lines] = body.slice(0, 2000).trim().split(/\s*\n/).slice(0, 20);
  const isColumnOfNumbers = !/[,;\t|]/.test(name) && lines.every((line) => isNumber(line.trim()));
  if (isColumnOfNumbers) return undefined;
  let best: { delimiter?: string; evenRows: number; width: number } = { evenRows: 0, width: 0 };
  for (const delimiter of DELIMITERS) {
    const rows = splitRows(body.slice(0, 1_000_000), delimiter, 0, PREVIEW_ROWS);
    const width = usualWidth(rows);
    const evenRows = rows.filter(
      ({ cells, hasBrokenQuote }) => cells.length === width && !hasBrokenQuote,
    ).length;
    const isBetter =
      evenRows > best.evenRows || (evenRows === best.evenRows && width > 2 * best.width);
    if (width > 1 && isBetter) best = { delimiter, evenRows, width };
  }
  return best.delimiter;
}

/** The commonest number of cells; of equals, the first to have more than one. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 1, count = 0] =
    [...counts].filter(([cells]) => cells > 1).sort((a, b) => b[1] - a[1])[0] ?? [];
  // A few lines with a comma among many without are one column.
  return count * 4 >= (counts.get(1) ?? 0) ? width : 1;
}

/** A title fills few cells, even where a spreadsheet has padded it with delimiters. */
function withoutTitleAndFooter(rows: Row[], width: number): Row[] {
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

/** Prose and code have commas and semicolons too. */
function looksLikeTable(rows: readonly Row[], delimiter: string, text: string): boolean {
  if (rows.length < 2) return false;
  const preview = rows.slice(0, PREVIEW_ROWS);
  const header = preview[0]!.cells;
  const { from, to } = restOfLine(text, preview[0]!.from);
  const line = text.slice(from, to);
  const isSpacedLikeProse = line
    .split(delimiter)
    .slice(1)
    .every((part) => /^(?: |$)/.test(part));
  const readsLikeProse = header.some((cell) => /[.!?]$|(?:\S+ ){4}/.test(cell.slice(-200)));
  const endsLikeProse = preview.every(({ cells }) => /\p{L}[.!?]$/u.test(cells.at(-1)!));
  const hasData = preview.some(({ cells }) => cells.some((cell) => DATUM.test(cell)));
  const isAllPhrases = !hasData && header.some((cell) => cell.includes(" "));
  if (isSpacedLikeProse && (readsLikeProse || endsLikeProse || isAllPhrases)) return false;
  if (header.filter(Boolean).length < 2 && header[0] !== "") return false;
  const evenRows = preview.filter(
    ({ cells }) => Math.abs(cells.length - header.length) <= header.length / 3,
  );
  return evenRows.length > preview.length / 2 || preview.some((row) => row.hasBrokenQuote);
}

/** One column: a short name above short values. */
function looksLikeList(rows: readonly Row[]): boolean {
  const [header, ...values] = rows.map(({ cells }) => cells.join(" "));
  const isShort = (value: string) =>
    value.split(" ", 6).length < 6 && !/[.!?;:{}]$|^[#*] /.test(value);
  const arePhrases = values.some((value) => /^\D*\p{Ll} \p{Ll}\D*$/u.test(value.slice(0, 100)));
  if (arePhrases && header!.includes(" ")) return false;
  return (
    values.length > 1 &&
    /^[\p{L}_][\p{L}\d_.-]*(?: [\p{L}\d()]+)?$/u.test(header!.slice(0, 100)) &&
    values.every(isShort)
  );
}

function refuseBrokenRows(text: string, rows: readonly Row[], width: number): void {
  for (const { cells, from, hasBrokenQuote } of rows) {
    const used = cells.findLastIndex(Boolean) + 1;
    const cause = hasBrokenQuote
      ? "a quoted cell in this row is not closed, or has a quote that is not doubled"
      : used > width
        ? `this row has ${used} cells, and the others have ${width}. Put a cell that holds the delimiter in double quotes`
        : undefined;
    if (cause) throw new Fault(`This table is broken: ${cause}.`, restOfLine(text, from));
  }
}
