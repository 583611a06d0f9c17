export const TEXT_FORMATS = ["json", "xml", "ndjson", "csv", "sql", "yaml"] as const;
export const BINARY_FORMATS = ["xlsx", "parquet"] as const;
export const FORMATS = [...TEXT_FORMATS, ...BINARY_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

export function isBinary(format: Format | undefined): boolean {
  return BINARY_FORMATS.some((binary) => binary === format);
}

/** Whether a file holds one table, so that several take a run each. */
export function isOneTableEach(format: Format): boolean {
  return format === "csv" || format === "parquet";
}

export const DIALECTS = ["postgres", "mysql", "sqlite"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** How a run is written. A format ignores the options that are not its own. */
export interface FormatOptions {
  /** Default `"json"`. */
  format?: Format;
  /** Indent JSON and XML. Default `false`. */
  pretty?: boolean;
  /** Spaces for each level, from 0 to 10. Default 4. */
  indent?: number;
  /** Make the run one well-formed file, rather than one document after another. Default `true`. */
  wrap?: boolean;
  /** The name of the XML root element, or of an unnamed SQL table or sheet. Default `"data"`. */
  root?: string;
  /** Formats of rows: write only the rows of this array in the root object. */
  table?: string;
  /** CSV: the character between cells. Default `","`. */
  delimiter?: string;
  /** CSV: start with a byte-order mark, for Excel. */
  bom?: boolean;
  /** CSV: don't put `'` before text that a spreadsheet would run as a formula. */
  rawCsv?: boolean;
  /** SQL: default `"postgres"`. */
  dialect?: Dialect;
  /** SQL: leave out `CREATE TABLE`. */
  noCreate?: boolean;
  /** SQL: write keys, constraints and child tables, with parents first. Default `false`. */
  relational?: boolean;
}
