import { DuckDBInstance } from "@duckdb/node-api";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../../../test/support.ts";
import { parse } from "../../../index.ts";

const duck = await (await DuckDBInstance.create()).connect();

const bytesOf = (source, options = {}) =>
  Buffer.concat([...parse(source).render({ seed: 1, format: "parquet", ...options })]);

/** Gives a function that runs a query, in which `FILE` is the run. */
function load(source, options = {}) {
  const path = join(temporaryFolder(), "data.parquet");
  writeFileSync(path, bytesOf(source, options));
  return async (query) =>
    (await duck.runAndReadAll(query.replaceAll("FILE", `'${path}'`))).getRowsJson();
}

test.each([
  ["7", "BIGINT", "7"],
  ["-9223372036854775808", "BIGINT", "-9223372036854775808"],
  ["1.50", "DOUBLE", "1.5"],
  ["(2, 2) * (3, 3) / 4", "DOUBLE", "1.5"],
  ["123456789012345678901234567890", "VARCHAR", "123456789012345678901234567890"],
  ["true", "BOOLEAN", "true"],
  ['"2024-03-09"', "VARCHAR", "2024-03-09"],
  [String.raw`"é🚀\u0000\ud800"`, "VARCHAR", "é🚀\0\uFFFD"],
  ['date("1969-07-20", "1969-07-20")', "DATE", "1969-07-20"],
  ['[1, "a", {b: 9007199254740993}]', "JSON", '[1,"a",{"b":9007199254740993}]'],
  ['if((1, 1) == 1, "a", [1])', "JSON", '"a"'],
  ['if((1, 1) == 1, 5, "a")', "VARCHAR", "5"],
  ["null", "VARCHAR", null],
])("%s is a %s", async (value, type, text) => {
  const query = load(`{a: ${value}}`);
  expect(await query("SELECT typeof(a), a::text FROM FILE")).toEqual([[type, text]]);
});

test("a timestamp is an instant", async () => {
  const query = load("{at: now}", { now: "1969-07-20T20:17:40Z" });
  expect(await query('SELECT typeof("at"), epoch_ms("at")::text FROM FILE')).toEqual([
    ["TIMESTAMP WITH TIME ZONE", String(Date.parse("1969-07-20T20:17:40Z"))],
  ]);
});

test("a column is required unless a value can be missing, and names stay apart", async () => {
  const query = load('{a: 1, A: nullable(1), b: optional({c: 1}), "b.c": 1, __proto__: 1}');
  expect(await query("SELECT name, repetition_type FROM parquet_schema(FILE) OFFSET 1")).toEqual([
    ["a", "REQUIRED"],
    ["A_2", "OPTIONAL"],
    ["b.c", "OPTIONAL"],
    ["b.c_2", "REQUIRED"],
    ["__proto__", "REQUIRED"],
  ]);
});

test("many rows come in compressed groups, with the values of any other format", async () => {
  const source = `[(70000), {
    id: seq, key: /[a-z]{8}/, plan: nullable(oneOf("free", "pro")), paid: nullable(boolean), price: (0.99, 9.99)
  }]`;
  const query = load(source);
  const rows = parse(source).generate({ seed: 1 }).map(Object.values);
  const read = await query("SELECT * REPLACE (id::int AS id) FROM FILE");
  expect(JSON.stringify(read) === JSON.stringify(rows)).toBe(true);
  expect(
    await query(
      "SELECT DISTINCT row_group_id::int, compression FROM parquet_metadata(FILE) ORDER BY 1",
    ),
  ).toEqual([
    [0, "SNAPPY"],
    [1, "SNAPPY"],
    [2, "SNAPPY"],
  ]);
});

test("long values make shorter groups", async () => {
  const query = load('[(30), pad("", 1000000)]');
  expect(await query("SELECT num_row_groups::int FROM parquet_file_metadata(FILE)")).toEqual([[8]]);
});

test("a table without rows has its columns", async () => {
  const query = load("{a: [(0), {n: 1}], b: [(1), {m: 1}]}", { table: "a" });
  expect(await query("SELECT count(n)::int FROM FILE")).toEqual([[0]]);
});

test.each([
  [
    "{a: [(1), {n: 1}], b: [(1), {m: 1}]}",
    "A Parquet file holds one table, and this schema has 2.",
  ],
  ["[9007199254740993, 0.5]", "9007199254740993 would lose digits"],
  ['{a: 1, b: [(1000000000), "some text"]}', 'one in the column "b" has more'],
])("%s is refused", (source, message) => expect(() => bytesOf(source)).toThrow(message));

// Seeded output is a promise to users: this never changes.
test("seeded bytes stay the same", () => {
  const bytes = bytesOf("[(3000), {id: seq, key: uuid, day: date, n: nullable((1, 9)), l: [1]}]");
  expect(createHash("sha256").update(bytes).digest("hex")).toMatchInlineSnapshot(
    `"25f202dae70eb0aed7d6c0fbe926313774f9db01f092339275977f23d8c35bfc"`,
  );
});
