import { phraseOf } from "../meaning/words.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import { holdsPrivateDetail, isKnownFullName, mayBeFullName } from "../meaning/private-values.ts";
import { roleOf } from "../meaning/roles.ts";
import { isNumber } from "./cells.ts";

const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b/;
const YEAR = /^(?:19|20)\d\d$/;

/** Whether a table's first row names its columns. Taking data for names would copy it into the schema. */
export function isHeader(first: readonly string[], rows: readonly (readonly string[])[]): boolean {
  // A pivot table has years or dates for names.
  const hasPeriods = first.filter((cell) => YEAR.test(cell)).length > 1;
  // Only a header has words above numbers, and its words may be in any language.
  const hasFigures = rows.some((row) => row.some((cell) => isNumber(cell) || DATE.test(cell)));
  const isData = (cell: string, at: number) => {
    const below = rows.map((row) => row[at] ?? "").filter(Boolean);
    if (DATE.test(cell)) return below.some((value) => DATE.test(value));
    if (isNumber(cell)) return !(hasPeriods && YEAR.test(cell)) && below.some(isNumber);
    if (holdsPrivateDetail(cell)) return below.some(holdsPrivateDetail);
    if (isKnownFullName(cell) && below.some(isKnownFullName)) return true;
    return !hasFigures && isUnknownName(cell) && below.length > 0 && below.every(mayBeFullName);
  };
  return !first.some(isData);
}

function isUnknownName(cell: string): boolean {
  return mayBeFullName(cell) && !isOrdinary(cell) && roleOf(phraseOf(cell), "") === "unknown";
}

/** Whether a row has only short words, such as `kg` or `(EUR)`, and only above numbers. */
export function isUnitsRow(row: readonly string[], rows: readonly (readonly string[])[]): boolean {
  const isUnit = (cell: string, at: number) =>
    /^\D{1,10}\d?\)?$/.test(cell) &&
    !isNumber(cell) &&
    rows.every((below) => isNumber(below[at] || "0")) &&
    rows.some((below) => below[at]);
  return row.length > 1 && row.every((cell, at) => cell === "" || isUnit(cell, at));
}

/** A different name for each column, also where the header repeats one or has a gap. */
export function columnNames(header: readonly string[], count: number): string[] {
  const uses = new Map<string, number>();
  return Array.from({ length: count }, (_, at) => {
    const base = header[at]?.replace(/\s*\n/g, "\n") || `column${at + 1}`;
    let name = base;
    while (uses.has(name)) {
      uses.set(base, uses.get(base)! + 1);
      name = `${base}_${uses.get(base)}`;
    }
    uses.set(name, 1);
    return name;
  });
}
