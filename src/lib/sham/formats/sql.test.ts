import { PGlite } from "@electric-sql/pglite";
import initSqlJs from "sql.js";
import { afterAll, describe, expect, test } from "vitest";
import { failure, text } from "../testing/run.ts";
import { testSqlCases, type Tables } from "./testing/sql-cases.ts";

const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;

describe("SQLite", () => {
  const sqlite = initSqlJs();
  testSqlCases("sqlite", async (script) => {
    const database = new (await sqlite).Database();
    // Cells are selected as bytes, since the driver ends text at NUL and rounds 64-bit integers.
    const query = (sql: string, ...parameters: string[]) =>
      (database.exec(sql, parameters)[0]?.values ?? []).map((row) =>
        row.map((cell) => cell && Buffer.from(cell as Uint8Array).toString()),
      );
    database.exec(script);
    const tables: Tables = {};
    for (const [name] of query(
      "SELECT CAST(name AS BLOB) FROM sqlite_master WHERE type = 'table'",
    )) {
      const columns = query("SELECT CAST(name AS BLOB) FROM pragma_table_info(?)", name!);
      const cells = columns.map(([column]) => `CAST(${quote(column!)} AS BLOB)`);
      tables[name!] = query(`SELECT ${cells.join()} FROM ${quote(name!)}`);
    }
    database.close();
    return tables;
  });
});

describe("PostgreSQL", () => {
  const database = new PGlite();
  afterAll(() => database.close());
  // The driver's decoder would drop a byte-order mark at the start of a cell.
  const printed = (column: string) =>
    `CASE WHEN t.${quote(column)} IS NOT NULL THEN concat('>', t.${quote(column)}) END`;

  testSqlCases("postgres", async (script) => {
    await database.exec("ROLLBACK");
    await database.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public; SET TIME ZONE 'UTC'");
    await database.exec(script);
    const query = async (sql: string) =>
      (await database.query<(string | null)[]>(sql, [], { rowMode: "array" })).rows.map((row) =>
        row.map((cell) => cell && cell.slice(1)),
      );
    const columns = await query(`SELECT '>' || table_name, '>' || column_name
      FROM information_schema.columns WHERE table_schema = 'public' ORDER BY ordinal_position`);
    const tables: Tables = {};
    for (const name of new Set(columns.map(([table]) => table!))) {
      const cells = columns.filter(([table]) => table === name).map(([, key]) => printed(key!));
      tables[name] = await query(`SELECT ${cells.join()} FROM ${quote(name)} t`);
    }
    return tables;
  });
});

test("a statement ends after 500 rows, or sooner where rows are long", () => {
  const statements = (source: string) => text(source, { format: "sql" }).split("INSERT").length - 1;
  expect(statements("[(1001), 1]")).toBe(3);
  expect(statements("[(4), [(150000), 1]]")).toBe(2);
});

test("more columns than the database takes is an error", () => {
  const source = `{${Array.from({ length: 1601 }, (_, i) => `"k${i}": 1`).join()}}`;
  expect(failure(source, { format: "sql" })?.[1]).toMatch(/1,601 columns.*PostgreSQL.*1,600/);
});
