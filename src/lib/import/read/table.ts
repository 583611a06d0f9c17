// CSV and TSV, as spreadsheets and people save them.

import Papa from "papaparse";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { cellReaders, isNumber } from "./cells.ts";
import { objectsOf, PREVIEW_ROWS, tableOf, withoutTitleAndFooter } from "./rows.ts";
import { restOfLine, type Reading } from "./sample.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's way to name the delimiter. */
const DELIMITER_LINE = /^"?sep=([^\r\n"])"?(?:\r\n?|\n)/i;

/** A cell that no sentence would set between commas. */
const DATUM = /^\S?\d[\d.:/-]*$|^[^\s@]+@\S+$/;
const NAME = /^(?:[\p{L}_#][^=<>{};"]*)?$/u;
/** ASCII as an East Asian keyboard may type it. */
const FULL_WIDTH_ONLY = /^[ -~\uFF01-\uFF5E]*$/;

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
  const columnCount = Math.max(rows[0]!.cells.length, width);
  refuseBrokenRows(text, rows, columnCount);
  const table = tableOf(rows, columnCount, notes, restOfLine(text, rows[0]!.from));
  const columns = table.columns.map(({ name, at }) => ({
    name,
    cells: table.records.map(({ cells }) => cells[at] ?? ""),
  }));
  const readers = cellReaders(columns, notes);
  const sample = objectsOf(table, ({ cells }, at, column) => readers[column]!(cells[at] ?? ""));
  return { kind: delimiter === "\t" ? "TSV" : "CSV", sample, notes };
}

/** The rows that have anything in them, up to `limit`. */
function splitRows(body: string, delimiter: string, offset: number, limit = Infinity): Row[] {
  const rows = parseRows(body, delimiter, offset, limit, true);
  // Most programs that write tabs quote nothing, so a cell may just start with a quoted word.
  const isUnquoted = delimiter === "\t" && rows.some(({ hasBrokenQuote }) => hasBrokenQuote);
  return isUnquoted ? parseRows(body, delimiter, offset, limit, false) : rows;
}

function parseRows(
  body: string,
  delimiter: string,
  offset: number,
  limit: number,
  hasQuoting: boolean,
): Row[] {
  const rows: Row[] = [];
  let from = offset;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: "\n",
    fastMode: false,
    quoteChar: hasQuoting ? '"' : "\0",
    step({ data, errors, meta }, parser) {
      const cells = data.map((cell) =>
        cleanCell(hasQuoting ? cell : cell.replace(/^"([^"]*)" ?$/, "$1")),
      );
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
  // Under a row of names, a row may leave out any number of its last cells.
  const hasNames = !isSpacedLikeProse && !readsLikeProse && header.every((cell) => NAME.test(cell));
  const fewest = hasNames ? 1 : (2 * header.length) / 3;
  const evenRows = preview.filter(
    ({ cells }) => cells.length >= fewest && cells.length <= (4 * header.length) / 3,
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
