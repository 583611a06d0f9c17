// What differs between databases: types, names and strings.

import { NUMBER_KINDS, type Kind } from "../data/shape.ts";
import { withCommas } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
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
  readonly json: string;
  readonly uuid: string;
  /** What stands in for other databases' types. */
  readonly likeTypes: readonly (readonly [foreign: RegExp, like: string])[];
  readonly hasArrays?: boolean;
  readonly hasEnums?: boolean;
  /** Any name is a type, with at most two numbers after it. */
  readonly hasLooseTypes?: boolean;
  readonly backslashEscapes?: boolean;
  /** Timestamps are written in UTC without a zone. */
  readonly plainTimestamps?: boolean;
  /** The year 0000 has to be written as 1 BC. */
  readonly noYearZero?: boolean;
  readonly string: (value: string) => string;
  /** Escapes that a JSON column refuses. They become U+FFFD. */
  readonly notInJson?: RegExp;
  /** Comes before hexadecimal digits and an apostrophe. */
  readonly beginBinary: string;
  /** Where a string does not do for bits, or for a geometry's text. */
  readonly bits?: (value: string) => string;
  readonly geometry?: (value: string) => string;
  readonly nameQuote: string;
  /** In UTF-8. */
  readonly maxNameBytes: number;
  /** Characters that become `_` in a name. */
  readonly notInName: RegExp;
  /** Names that differ in case alone are different. */
  readonly keepsCase?: boolean;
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

export const quote = (text: string, mark: string) =>
  mark + text.replaceAll(mark, mark + mark) + mark;

const mysqlString = (value: string) =>
  quote(value, "'").replace(/[\\\p{Cc}]/gu, (c) => MYSQL_ESCAPES[c] ?? c);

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
    json: "JSONB",
    uuid: "UUID",
    likeTypes: [
      [/^((tiny|medium|long)?blob|(var)?binary)$/, "BYTEA"],
      [/^(tiny|medium|long)text$/, "TEXT"],
      [/^datetime$/, "TIMESTAMP"],
      [/^(tiny|medium)int$|int(eger)? (un)?signed/, "BIGINT"],
    ],
    hasArrays: true,
    noYearZero: true,
    // Its text cannot hold NUL.
    string: (value) => quote(value.replaceAll("\0", "\uFFFD"), "'"),
    notInJson: /^\\u(0000|d[89a-f])/,
    beginBinary: "'\\x",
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
    json: "JSON",
    uuid: "CHAR(36)",
    likeTypes: [
      [/^bytea$/, "LONGBLOB"],
      [/^jsonb$/, "JSON"],
      [/^uuid$/, "CHAR(36)"],
      [/^timestamp(tz| with.*)$/, "DATETIME(3)"],
    ],
    hasEnums: true,
    backslashEscapes: true,
    plainTimestamps: true,
    string: mysqlString,
    notInJson: /^\\ud[89a-f]/,
    beginBinary: "X'",
    bits: (value) => (/^[01]+$/.test(value) ? `b'${value}'` : mysqlString(value)),
    geometry: (value) => `ST_GeomFromText(${mysqlString(value)})`,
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
    // Under any other name, SQLite would turn text that looks like a number into one.
    json: "TEXT",
    uuid: "TEXT",
    likeTypes: [
      [/^bytea$|binary$/, "BLOB"],
      [/^(jsonb?|uuid|(var)?bit|bit varying)$/, "TEXT"],
    ],
    hasLooseTypes: true,
    // NUL would end the script, and the shell drops a carriage return at the end of a line.
    string: (value) =>
      /\0|\r\n/.test(value) ? `CAST(X'${hex(value)}' AS TEXT)` : quote(value, "'"),
    beginBinary: "X'",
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

export function checkWidth(table: string, columns: number, dialect: SqlDialect): void {
  if (columns <= dialect.maxColumns) return;
  throw new Fault(
    `The table ${quoted(table)} has ${withCommas(columns)} columns, and ${dialect.title} takes at most ${withCommas(dialect.maxColumns)}.`,
  );
}

export function quotedTableNames(names: readonly string[], dialect: SqlDialect): string[] {
  return quotedNames(
    names.map((name) => ownTableName(name, dialect)),
    dialect,
  );
}

/** The nearest name that a new table can have. */
export function ownTableName(name: string, dialect: SqlDialect): string {
  const allowed = dialect.systemTable.test(name) ? `_${name}` : name;
  if (!dialect.tablesAreFiles) return allowed;
  return prefixWithin(allowed, MAX_FILE_NAME, (char) => (/\w/.test(char) ? 1 : 5));
}

export function quotedColumnNames(names: readonly string[], dialect: SqlDialect): string[] {
  return quotedNames(names, dialect, dialect.systemColumns);
}

export function quotedNames(
  names: readonly string[],
  dialect: SqlDialect,
  reserved?: readonly string[],
): string[] {
  const fit = (name: string, suffix: string) => {
    const room = dialect.maxNameBytes - suffix.length;
    const short = prefixWithin(name, room, (char) => encoder.encode(char).length);
    return (short + suffix).replace(dialect.notInName, "_") || "_";
  };
  // MySQL takes a dotted capital I for an i.
  const identity = (name: string) =>
    dialect.keepsCase ? name : name.replaceAll("\u0130", "i").toUpperCase().toLowerCase();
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

export function hex(text: string): string {
  return Array.from(encoder.encode(text), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
