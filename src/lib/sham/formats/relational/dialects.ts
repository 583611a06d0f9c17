// What else differs between databases, once tables have keys or are there already.

import type { Dialect } from "../options.ts";
import { SQL_DIALECTS, type SqlDialect } from "../sql-dialects.ts";

export interface RelationalDialect extends SqlDialect {
  /** Without it, there are no schemas to make. */
  readonly createSchema?: string;
  readonly systemSchema?: RegExp;
  /** Where a key's text needs a length: a collation under which only equal texts are equal. */
  readonly keyText?: (mayHaveSpaces: boolean) => string;
  readonly maxJsonDepth?: number;
  /** Follows a foreign key that is checked at the commit. Without it, one is added after the rows. */
  readonly lateConstraint?: string;
  /** Come around rows whose parents follow them. Without these, such rows share one statement. */
  readonly lateChecks?: { readonly begin: string; readonly end: string };
  /** Whether `DEFAULT` may stand among a row's values. */
  readonly hasDefaultValue?: boolean;
  /** The values of a row without columns. */
  readonly emptyRow?: string;
  readonly overrideIdentity?: string;
  /** Counters that inserted values do not move. */
  readonly hasSequences?: boolean;
}

const { postgres, mysql, sqlite } = SQL_DIALECTS;

export const RELATIONAL_DIALECTS: Readonly<Record<Dialect, RelationalDialect>> = {
  postgres: {
    ...postgres,
    keepsCase: true,
    createSchema: "CREATE SCHEMA IF NOT EXISTS",
    systemSchema: /^information_schema$/,
    hasDefaultValue: true,
    emptyRow: "DEFAULT",
    overrideIdentity: " OVERRIDING SYSTEM VALUE",
    hasSequences: true,
  },
  mysql: {
    ...mysql,
    settings: `${mysql.settings}SET sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'NO_AUTO_VALUE_ON_ZERO');\nSET time_zone = '+00:00';\n`,
    createSchema: "CREATE DATABASE IF NOT EXISTS",
    systemSchema: /^(mysql|sys|(information|performance)_schema)$/i,
    // The usual one ignores spaces at the end. MySQL and MariaDB each have their own that does not.
    keyText: (mayHaveSpaces) =>
      mayHaveSpaces
        ? " /*!80017 COLLATE utf8mb4_0900_bin */ /*M! COLLATE utf8mb4_nopad_bin */"
        : " COLLATE utf8mb4_bin",
    // MariaDB's limit.
    maxJsonDepth: 31,
    lateChecks: { begin: "SET foreign_key_checks = 0;\n", end: "SET foreign_key_checks = 1;\n" },
    hasDefaultValue: true,
  },
  sqlite: {
    ...sqlite,
    settings: "PRAGMA foreign_keys = ON;\n",
    lateConstraint: " DEFERRABLE INITIALLY DEFERRED",
    // The commit ends it, and checks them.
    lateChecks: { begin: "PRAGMA defer_foreign_keys = ON;\n", end: "" },
  },
};
