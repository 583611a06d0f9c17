// Loads what an import generates into the database that its DDL makes.

import { PGlite } from "@electric-sql/pglite";
import initSqlJs from "sql.js";
import { afterAll, expect } from "vitest";
import { text } from "../../../sham/testing/run.ts";
import { importSchema } from "../../import-schema.ts";

let postgres: PGlite | undefined;
let sqlite: Awaited<ReturnType<typeof initSqlJs>> | undefined;
afterAll(() => postgres?.close());

const quote = (name) => `"${name.replaceAll('"', '""')}"`;

/** Each runs the DDL and the script, and gives a way to query the result and the tables' names. */
const ENGINES = {
  async postgres(ddl, script) {
    const database = (postgres ??= new PGlite());
    await database.exec("ROLLBACK");
    await database.exec(
      "RESET ALL; DROP SCHEMA IF EXISTS public, app CASCADE; CREATE SCHEMA public",
    );
    await database.exec(ddl);
    await database.exec(`RESET ALL; ${script}`);
    const query = async (sql) =>
      (await database.query<unknown[]>(sql, [], { rowMode: "array" })).rows;
    const names = await query(`SELECT oid::regclass::text FROM pg_class WHERE relkind IN ('r', 'p')
      AND NOT relispartition AND relnamespace::regnamespace::text IN ('public', 'app')`);
    return { query, names: names.flat() };
  },
  async sqlite(ddl, script) {
    const database = new (sqlite ??= await initSqlJs()).Database();
    database.exec(ddl);
    database.exec(`PRAGMA foreign_keys = ON; ${script}`);
    const query = async (sql) => database.exec(sql)[0]?.values ?? [];
    expect(await query("PRAGMA foreign_key_check")).toEqual([]);
    const names = await query(
      "SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    );
    return { query, names: names.flat().map(quote) };
  },
};

/** The import's result, with each table's count of rows and the first cell of any query. */
export async function filled(dialect: keyof typeof ENGINES, ddl: string, seed = 1) {
  const result = await importSchema(ddl, { dialect });
  const { query, names } = await ENGINES[dialect](
    ddl,
    text(result.source, { ...result.options, seed }),
  );
  const ask = async (sql) => (await query(sql))[0]?.[0];
  const rows: Record<string, number> = {};
  for (const name of names)
    rows[String(name).replaceAll('"', "")] = Number(await ask(`SELECT count(*) FROM ${name}`));
  return { ...result, rows, ask };
}

/** Every table gets rows, and nothing was left in doubt. */
export async function expectFilled(dialect: keyof typeof ENGINES, ddl: string, seed = 1) {
  const result = await filled(dialect, ddl, seed);
  expect(Object.keys(result.rows).filter((name) => result.rows[name] === 0)).toEqual([]);
  expect(
    result.notes.filter((note) =>
      /not understood|refuse some|was found|were found|passed over/.test(note),
    ),
  ).toEqual([]);
  return result;
}
