// What differs between databases: types, names and strings.

import { NUMBER_KINDS, type Kind } from "../data/shape.ts";
import { distinctNames } from "./distinct-names.ts";
import type { Dialect } from "./options.ts";

/** `mixed` holds both 64-bit integers and doubles, and `wide` any number at all. */
type ExactType = "mixed" | "wide";
type BasicType = "integer" | "decimal" | "boolean" | "date" | "timestamp" | "text";
export type ColumnType = BasicType | ExactType;

export interface SqlDialect {
  readonly title: string;
  /** Makes the connection read strings as they are written. */
  readonly settings: string;
  readonly begin: string;
  /** `CREATE TABLE` would end a transaction, so it has to come first. */
  readonly createsCommit?: boolean;
  readonly tableOptions?: string;
  readonly maxColumns: number;
  /** Without a type for them, exact numbers are text. */
  readonly types: Readonly<Record<BasicType, string> & Partial<Record<ExactType, string>>>;
  readonly backslashEscapes?: boolean;
  /** Timestamps are written in UTC without a zone. */
  readonly plainTimestamps?: boolean;
  /** The year 0000 has to be written as 1 BC. */
  readonly noYearZero?: boolean;
  string(value: string): string;
  readonly nameQuote: string;
  /** In UTF-8. */
  readonly maxNameBytes: number;
  /** Characters that become `_` in a name. */
  readonly notInName: RegExp;
  /** A table is kept in a file of its name. */
  readonly tablesAreFiles?: boolean;
  /** A table's name gets `_` before it if it matches. */
  readonly systemTable: RegExp;
  readonly systemColumns: readonly string[];
}

const MYSQL_ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\0": "\\0",
  "\r": "\\r",
  "\x1a": "\\Z",
};
/** In MySQL, the name of a table's file has five bytes for each character but `\w`. */
const MAX_FILE_NAME = 240;
const encoder = new TextEncoder();

const quote = (text: string, mark: string) => mark + text.replaceAll(mark, mark + mark) + mark;

export const SQL_DIALECTS: Readonly<Record<Dialect, SqlDialect>> = {
  postgres: {
    title: "PostgreSQL",
    settings: "SET client_encoding = 'UTF8';\nSET standard_conforming_strings = on;\n",
    begin: "BEGIN;\n",
    maxColumns: 1600,
    types: {
      integer: "BIGINT",
      decimal: "DOUBLE PRECISION",
      mixed: "NUMERIC",
      wide: "NUMERIC",
      boolean: "BOOLEAN",
      date: "DATE",
      timestamp: "TIMESTAMPTZ",
      text: "TEXT",
    },
    noYearZero: true,
    // Its text cannot hold NUL.
    string: (value) => quote(value.replaceAll("\0", "\uFFFD"), "'"),
    nameQuote: '"',
    maxNameBytes: 63,
    notInName: /[\0\uD800-\uDFFF]/gu,
    systemTable: /^pg_/,
    systemColumns: ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"],
  },
  mysql: {
    title: "MySQL",
    settings:
      "SET NAMES utf8mb4;\nSET sql_mode = REPLACE(@@sql_mode, 'NO_BACKSLASH_ESCAPES', '');\n",
    begin: "START TRANSACTION;\n",
    createsCommit: true,
    tableOptions: " DEFAULT CHARSET = utf8mb4",
    maxColumns: 1017,
    types: {
      integer: "BIGINT",
      decimal: "DOUBLE",
      boolean: "BOOLEAN",
      date: "DATE",
      timestamp: "DATETIME(3)",
      text: "LONGTEXT",
    },
    backslashEscapes: true,
    plainTimestamps: true,
    string: (value) => quote(value, "'").replace(/[\\\p{Cc}]/gu, (c) => MYSQL_ESCAPES[c] ?? c),
    nameQuote: "`",
    maxNameBytes: 64,
    notInName: /[\0\r\uD800-\uDFFF\u{10000}-\u{10FFFF}]|\s$/gu,
    tablesAreFiles: true,
    systemTable: /^#mysql50#/,
    systemColumns: ["db_row_id", "db_trx_id", "db_roll_ptr", "fts_doc_id"],
  },
  sqlite: {
    title: "SQLite",
    settings: "",
    begin: "BEGIN;\n",
    maxColumns: 2000,
    types: {
      integer: "INTEGER",
      decimal: "REAL",
      mixed: "NUMERIC",
      boolean: "BOOLEAN",
      date: "DATE",
      timestamp: "TIMESTAMP",
      text: "TEXT",
    },
    // NUL would end the script, and the shell drops a carriage return at the end of a line.
    string: (value) =>
      /\0|\r\n/.test(value) ? `CAST(X'${hex(value)}' AS TEXT)` : quote(value, "'"),
    nameQuote: '"',
    maxNameBytes: Infinity,
    notInName: /[\0\r\uD800-\uDFFF]/gu,
    systemTable: /^sqlite_/i,
    systemColumns: [],
  },
};

/** The narrowest type that holds all of these kinds. */
export function columnType(kinds: readonly Kind[], { types }: SqlDialect): ColumnType {
  const within = (...allowed: readonly Kind[]) =>
    kinds.length > 0 && kinds.every((kind) => allowed.includes(kind));
  if (within("integer", "long")) return "integer";
  if (within("integer", "decimal")) return "decimal";
  if (within("integer", "long", "decimal") && types.mixed) return "mixed";
  if (within(...NUMBER_KINDS) && types.wide) return "wide";
  return (["boolean", "date", "timestamp"] as const).find((kind) => within(kind)) ?? "text";
}

export function quotedTableNames(names: readonly string[], dialect: SqlDialect): string[] {
  const allowed = names.map((name) => (dialect.systemTable.test(name) ? `_${name}` : name));
  const inFile = (name: string) =>
    prefixWithin(name, MAX_FILE_NAME, (char) => (/\w/.test(char) ? 1 : 5));
  return quotedNames(dialect.tablesAreFiles ? allowed.map(inFile) : allowed, dialect, []);
}

export function quotedColumnNames(names: readonly string[], dialect: SqlDialect): string[] {
  return quotedNames(names, dialect, dialect.systemColumns);
}

function quotedNames(names: readonly string[], dialect: SqlDialect, reserved: readonly string[]) {
  const fit = (name: string, suffix: string) => {
    const room = dialect.maxNameBytes - suffix.length;
    const short = prefixWithin(name, room, (char) => encoder.encode(char).length);
    return (short + suffix).replace(dialect.notInName, "_") || "_";
  };
  // MySQL takes a dotted capital I for an i.
  const identity = (name: string) => name.replaceAll("\u0130", "i").toUpperCase().toLowerCase();
  return distinctNames(names, { fit, identity, reserved }).map((name) =>
    quote(name, dialect.nameQuote),
  );
}

function prefixWithin(text: string, room: number, sizeOf: (char: string) => number): string {
  if (room === Infinity) return text;
  let end = 0;
  for (const char of text) {
    if ((room -= sizeOf(char)) < 0) break;
    end += char.length;
  }
  return text.slice(0, end);
}

function hex(text: string): string {
  return Array.from(encoder.encode(text), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
