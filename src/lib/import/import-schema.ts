import type { Dialect, FormatOptions } from "../sham/formats/options.ts";

/** What the imported text was found to be. */
export type ImportKind = "JSON" | "NDJSON" | "CSV" | "TSV" | "XML" | "JSON Schema" | "OpenAPI";

export interface ImportOptions {
  /** Which of the file's named schemas to import; by default its root, or else the first. */
  readonly name?: string;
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
 * Makes a schema from a sample (JSON, NDJSON, CSV, TSV or XML), a JSON Schema or an OpenAPI file.
 * Every failure is a `ShamError` with its place in `text`. The readers load on the first call.
 */
export async function importSchema(
  text: string,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { importText } = await import("./import-text.ts");
  return importText(text, options);
}
