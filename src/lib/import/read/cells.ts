// CSV and XML have only text. A column's type is one that all of its cells agree on.

import { keyWords } from "../meaning/words.ts";
import { quoted } from "../../sham/syntax/names.ts";
import { Numeral, type Sample } from "./sample.ts";

interface Notation {
  readonly pattern: RegExp;
  readonly toJson: (cell: string) => string;
}

const DECIMAL_POINT: Notation = {
  pattern:
    /^[-−]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\u00A0\u202F]\d{3})+)(?:\.\d+)?|\.\d+)(?:[eE][-+]\d{1,3})?$/,
  toJson: (cell) => cell.replace(/[,'’\s]/g, ""),
};

const DECIMAL_COMMA: Notation = {
  pattern:
    /^[-−]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.\u00A0\u202F]\d{3})+)(?:,\d+)?|[1-9]\d{0,2}(?: \d{3})+,\d+)(?:[eE][-+]\d{1,3})?$/,
  toJson: (cell) => cell.replace(/[.\s]/g, "").replace(",", "."),
};

/** What R, spreadsheets and database dumps write for a missing value. */
const MISSING = /^(?:NA|#?N\/A|n\/a|NULL|null|NaN|nan|\\N)$/;
/** These can be words too, so they mean a missing value only among numbers. */
const MISSING_NUMBER = /^(?:None|none|[-–—?.]|--|-?[Ii]nf(?:inity)?|#[A-Z/0]+[!?])$/;
/** Even a short column of numbers may have one such as `about 12`. */
const REMARKED_NUMBER = /^\p{Ll}{2,12}\.? -?\d[\d.,]*$/u;
const BOOLEAN = /^(?:true|false)$/i;
/** Digits that name something and count nothing. */
const DIGIT_LABEL =
  /\b(?:zip|zipcode|postcode|postal|plz|phone|telephone|tel|mobile|fax|ssn|isbn|ean|upc|gtin|barcode|version)\b/;

const MOST_STRAYS = 0.05;

export interface Column {
  readonly name: string;
  /** Trimmed. */
  readonly cells: readonly string[];
}

export type CellReader = (cell: string) => Sample;

/** How to read each column's cells. A cell without a value is `null`. */
export function cellReaders(columns: readonly Column[], notes: string[]): CellReader[] {
  const notations = columns.map(notationsOf);
  const proves = (notation: Notation) =>
    notations.some((fitting) => fitting.length === 1 && fitting[0] === notation);
  const preferred = proves(DECIMAL_COMMA) && !proves(DECIMAL_POINT) ? DECIMAL_COMMA : DECIMAL_POINT;
  const isSettled = proves(DECIMAL_COMMA) !== proves(DECIMAL_POINT);

  return columns.map(({ name, cells }, at) => {
    const fitting = notations[at]!;
    if (fitting.length === 0) return textReader(cells);
    const notation = fitting.includes(preferred) ? preferred : fitting[0]!;
    if (!isSettled && fitting.length > 1 && cells.some((cell) => /\d,\d/.test(cell)))
      notes.push(`In ${quoted(name)}, a comma was taken to separate thousands, not decimals.`);
    if (cells.some((cell) => !notation.pattern.test(cell) && !isMissingNumber(cell)))
      notes.push(`A few values in ${quoted(name)} are not numbers, and were taken as missing.`);
    return (cell) =>
      notation.pattern.test(cell)
        ? new Numeral(
            notation
              .toJson(cell)
              .replace(/^[-−]?\./, (start) => `${start.slice(0, -1)}0.`)
              .replace("−", "-"),
          )
        : null;
  });
}

export function isNumber(cell: string): boolean {
  return DECIMAL_POINT.pattern.test(cell) || DECIMAL_COMMA.pattern.test(cell);
}

function notationsOf({ name, cells }: Column): Notation[] {
  if (cells.every(isMissingNumber) || DIGIT_LABEL.test(keyWords(name).join(" "))) return [];
  return [DECIMAL_POINT, DECIMAL_COMMA].filter(({ pattern }) => areNumbers(cells, pattern));
}

/** A stray remark does not make a column text, but digits in another form, such as `007`, do. */
function areNumbers(cells: readonly string[], pattern: RegExp): boolean {
  let numbers = 0;
  let strays = 0;
  let remarked = 0;
  for (const cell of cells) {
    if (pattern.test(cell)) numbers++;
    else if (isMissingNumber(cell)) continue;
    else if (remarked === 0 && REMARKED_NUMBER.test(cell)) remarked++;
    else if (!/\p{L}{2}/u.test(cell) || ++strays > cells.length * MOST_STRAYS) return false;
  }
  return strays <= numbers * MOST_STRAYS && numbers >= 3 * remarked;
}

function textReader(cells: readonly string[]): CellReader {
  if (cells.every((cell) => BOOLEAN.test(cell) || isMissing(cell)))
    return (cell) => (isMissing(cell) ? null : cell.toLowerCase() === "true");
  const isNull = missingIn(cells, false);
  return (cell) => (isNull(cell) ? null : cell);
}

/** A test for the texts that stand for no value in a column. */
export function missingIn(
  cells: readonly string[],
  hasNumbers: boolean,
): (cell: string) => boolean {
  if (hasNumbers) return isMissingNumber;
  // Among other two-letter codes, NA is Namibia or North America.
  const hasCodes = cells.some((cell) => cell !== "NA" && /^[A-Z]{2}$/.test(cell));
  return (cell) => isMissing(cell) && !(hasCodes && cell === "NA");
}

function isMissing(cell: string): boolean {
  return cell === "" || MISSING.test(cell);
}

function isMissingNumber(cell: string): boolean {
  return isMissing(cell) || MISSING_NUMBER.test(cell);
}
