// What every database has to load and give back.

import { expect, test } from "vitest";
import { many, one, SHOP, text } from "../../testing/run.ts";
import type { Dialect } from "../options.ts";
import { AWKWARD_TEXTS, awkwardList } from "./awkward.ts";
import { testRelationalCases } from "./relational-cases.ts";

/** Each table's rows, with every cell as the database prints it. */
export type Tables = Record<string, (string | null)[][]>;

/** `load` runs a script in an empty database. */
export function testSqlCases(dialect: Dialect, load: (script: string) => Promise<Tables>): void {
  const sql = (source: string, options = {}) =>
    text(source, { format: "sql", dialect, ...options });
  const tables = (source: string, options = {}) => load(sql(source, options));
  const rows = async (source: string, options = {}) => (await tables(source, options)).data!;
  const column = async (source: string) => (await rows(source)).map(([cell]) => cell);

  test("awkward values stay data", async () => {
    const { source, texts } = awkwardList();
    const stored = (value: string) =>
      dialect === "postgres" ? value.replace("\0", "\uFFFD") : value;
    expect(await column(source)).toEqual(texts.map(stored));
  });

  test("awkward values stay data inside JSON", async () => {
    const { source, texts } = awkwardList();
    expect(JSON.parse((await column(`{"list": ${source}}`))[0]!)).toEqual(texts);
  });

  test("each awkward key has a column", async () => {
    const row = Object.fromEntries(AWKWARD_TEXTS.map((key, i) => [key, i]));
    expect(await rows(JSON.stringify(row))).toEqual([Object.values(row).map(String)]);
  });

  test("each awkward key has a table", async () => {
    const keys = [...AWKWARD_TEXTS, "sqlite_master", "pg_class", "#mysql50#a", "-".repeat(64)];
    const source = `{${keys.map((key, i) => `${JSON.stringify(key)}: [(1), {"n": ${i}}]`).join()}}`;
    const numbers = Object.values(await tables(source))
      .flat(2)
      .map(Number);
    expect(numbers.sort((a, b) => a - b)).toEqual([...keys.keys()]);
  });

  test.each([
    ["64-bit integers", ["9223372036854775807", "-9223372036854775808", "1"]],
    ["64-bit integers among decimals", ["9223372036854775807", "0.5"]],
    ["numbers beyond both", ["123456789012345678901234567890", "0.12345678901234567890123"]],
  ])("%s keep their digits", async (_, numbers) => {
    expect(await column(`[${numbers.join()}]`)).toEqual(numbers);
  });

  test("doubles keep their value", async () => {
    const numbers = [1, 0.1, -2.5e-7, 1.5e300];
    expect((await column(JSON.stringify(numbers))).map(Number)).toEqual(numbers);
  });

  test("mixed types share a text column", async () => {
    const cells = ["1.50", "a", "true", null, "[1]", "{}"];
    expect(await column('[1.50, "a", true, null, [1], {}]')).toEqual(cells);
  });

  test("booleans, dates and timestamps have their own types", async () => {
    const source = `{"b": true, "d": date("2024-03-09", "2024-03-09"),
      "t": timestamp("2024-03-09T14:05:29Z", "2024-03-09T14:05:29Z")}`;
    const printed = {
      postgres: ["t", "2024-03-09", "2024-03-09 14:05:29+00"],
      mysql: ["1", "2024-03-09", "2024-03-09 14:05:29.000"],
      sqlite: ["1", "2024-03-09", "2024-03-09T14:05:29Z"],
    };
    expect(await rows(source)).toEqual([printed[dialect]]);
  });

  test("the first and last years load", async () => {
    const years = (generator: string) =>
      `[${generator}("0000-01-02", "0000-01-02"), ${generator}("9999-12-30", "9999-12-30")]`;
    for (const generator of ["date", "timestamp"]) {
      const [first, last] = await column(years(generator));
      expect(first).toMatch(dialect === "postgres" ? /^0001-01-02.* BC$/ : /^0000-01-02/);
      expect(last).toMatch(/^9999-12-30/);
    }
  });

  test("related tables load across batches and documents", async () => {
    const { users, orders } = await tables(SHOP, { count: 8 });
    const documents = many(SHOP, 8);
    const sorted = (list: unknown[]) => list.map((row) => JSON.stringify(row)).sort();
    expect(sorted(users!)).toEqual(
      sorted(documents.flatMap((d) => d.users).map((u) => Object.values(u).map(String))),
    );
    expect(
      sorted(orders!.map(([id, lines, total, note]) => [+id!, JSON.parse(lines!), +total!, note])),
    ).toEqual(
      sorted(
        documents.flatMap((d) => d.orders).map((o) => [o.userId, o.lines, o.total, o.note ?? null]),
      ),
    );
  });

  test("long cells and many batches load", async () => {
    const source = '[(1100), {"id": seq, "list": [(300), 12345]}]';
    const loaded = (await rows(source)).sort(([a], [b]) => +a! - +b!);
    expect(loaded).toEqual(one(source).map((r) => [String(r.id), JSON.stringify(r.list)]));
    expect(await column('{"a": [(30000), 123]}')).toEqual([JSON.stringify(Array(30000).fill(123))]);
  });

  test("the other fields make a table, and a table may be empty", async () => {
    const source = '{"a": [(1), {"x": 1}], "v": {"w": 2}, "b": [(0), {"y": 3}]}';
    expect(await tables(source, { root: "meta" })).toEqual({ a: [["1"]], b: [], meta: [["2"]] });
  });

  test("inserts alone add to a table", async () => {
    const script = sql("[1]") + sql("[2]", { noCreate: true });
    expect(await load(script)).toEqual({ data: [["1"], ["2"]] });
  });

  testRelationalCases(dialect, load);
}
