import { LIMITS, withCommas } from "../sham/limits.ts";
import { isZip } from "./binary.ts";
import { decodeText } from "./decode.ts";

const PURPOSES = {
  schema: { noun: "A schema", most: LIMITS.schemaLength },
  import: { noun: "Text to import", most: LIMITS.importLength },
};

export type Purpose = keyof typeof PURPOSES;

/** Refuses a file that must hold more characters than the limit, before all of it is read. */
export function checkFileSize(bytes: number, purpose: Purpose): void {
  const { noun, most } = PURPOSES[purpose];
  // No encoding that we read spends more than three bytes on a UTF-16 unit, or on its mark.
  if (bytes > 3 * most + 3)
    throw new Error(`${noun} may have at most ${withCommas(most)} characters.`);
}

/** A file to import as its text; or as it is, where it may be a workbook. */
export function decodeImport(bytes: Uint8Array): string | Uint8Array {
  checkFileSize(bytes.length, "import");
  return isZip(bytes) ? bytes : decodeText(bytes);
}

/** The text of a chosen or dropped file. Throws an `Error` that names the file and the cause. */
export function readTextFile(file: File, purpose: Purpose): Promise<string> {
  return readFile(file, purpose, decodeText);
}

export function readImportFile(file: File): Promise<string | Uint8Array> {
  return readFile(file, "import", decodeImport);
}

async function readFile<T>(
  file: File,
  purpose: Purpose,
  decode: (bytes: Uint8Array) => T,
): Promise<T> {
  try {
    checkFileSize(file.size, purpose);
    return decode(new Uint8Array(await file.arrayBuffer()));
  } catch (cause) {
    throw new Error(`Cannot read ${file.name}. ${(cause as Error).message}`, { cause });
  }
}
