import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import type { ImportOptions, ImportResult } from "./import-schema.ts";
import { checkOptions, importReading } from "./import-text.ts";
import { readWorkbook } from "./read/workbook.ts";

/** A workbook has no lines and columns of text, so its errors are all at the start. */
export async function importWorkbook(
  bytes: Uint8Array,
  options: ImportOptions,
): Promise<ImportResult> {
  try {
    checkOptions(options);
    return importReading({ kind: "Excel", ...(await readWorkbook(bytes)) }, options);
  } catch (cause) {
    throw cause instanceof Fault ? toShamError("", cause) : cause;
  }
}
