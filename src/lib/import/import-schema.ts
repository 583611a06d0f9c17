import type { Dialect, FormatOptions } from "../sham/formats/options.ts";
import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import { decodeImport } from "../text/read-file.ts";

/** What the imported text was found to be. */
export type ImportKind =
  | "JSON"
  | "NDJSON"
  | "CSV"
  | "TSV"
  | "XML"
  | "Excel"
  | "Lines"
  | "JSON Schema"
  | "OpenAPI"
  | "TypeScript"
  | "SQL";

export interface ImportOptions {
  /** Which of the file's named schemas to import; by default its root, or else the first. */
  readonly name?: string;
  /** For a contract: the texts of its other files, by their paths from the main one. */
  readonly files?: Readonly<Record<string, string>>;
  /** For a sample: put its own rows in the schema, to pick from. Default `false`. */
  readonly keepValues?: boolean;
  /** For SQL: its dialect, which is otherwise detected. */
  readonly dialect?: Dialect;
}

export interface ImportResult {
  /** A formatted schema without errors or warnings. */
  source: string;
  /** What was assumed, or could not be honoured. */
  notes: string[];
  /** The named schemas that the file offers; none for a sample. */
  names: string[];
  /** The one that was imported. None for a sample, or for the root of a JSON Schema. */
  name?: string;
  kind: ImportKind;
  /** For SQL: the options of `render` with which the data loads into that database. */
  options?: FormatOptions;
}

/**
 * Makes a schema from a sample (JSON, NDJSON, CSV, TSV, XML or an Excel workbook), a JSON Schema, an
 * OpenAPI file, TypeScript types or SQL DDL, given as text or as a file's bytes. Every failure is a `ShamError`
 * with its place in the text. The readers load on the first call.
 */
export async function importSchema(
  input: string | Uint8Array | ArrayBuffer,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const content = contentOf(input);
  if (ArrayBuffer.isView(content)) {
    const { importWorkbook } = await import("./import-workbook.ts");
    return importWorkbook(content, options ?? {});
  }
  const { importText } = await import("./import-text.ts");
  return importText(content, options);
}

function contentOf(input: string | Uint8Array | ArrayBuffer): string | Uint8Array {
  // Under Jest, `instanceof` does not know the bytes that Node reads.
  if (typeof input === "string" || input?.byteLength === undefined) return input as string;
  try {
    return decodeImport(ArrayBuffer.isView(input) ? input : new Uint8Array(input));
  } catch (cause) {
    throw toShamError("", new Fault(`This file cannot be read. ${(cause as Error).message}`));
  }
}
