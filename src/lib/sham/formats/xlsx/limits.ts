// What Excel opens. It offers to repair a workbook that is past one of these, and loses data.

import { withCommas } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";

/** Below the header. */
export const MAX_ROWS = 1_048_575;
export const MAX_COLUMNS = 16_384;
/** In UTF-16 units, as is the length of a sheet's name. */
export const MAX_CELL_LENGTH = 32_767;
export const MAX_SHEET_NAME = 31;

export function tooManyRows(table: string, rows?: number): Fault {
  return new Fault(
    `An Excel sheet holds at most ${withCommas(MAX_ROWS)} rows below its header, and the table ${quoted(table)} has ${rows ? withCommas(rows) : "more"}. CSV and Parquet have no such limit.`,
  );
}

export function tooManyColumns(table: string, columns: number): Fault {
  return new Fault(
    `An Excel sheet holds at most ${withCommas(MAX_COLUMNS)} columns, and the table ${quoted(table)} has ${withCommas(columns)}.`,
  );
}

export function cellTooLong(table: string, column: string, row: number): Fault {
  return new Fault(
    `An Excel cell holds at most ${withCommas(MAX_CELL_LENGTH)} characters, and the column ${quoted(column)} of the table ${quoted(table)} has more in ${row === 1 ? "its header" : `row ${withCommas(row - 1)}`}.`,
  );
}
