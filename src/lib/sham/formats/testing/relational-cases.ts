// What every database has to load from relational SQL, with its constraints on.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { many, one, SHOP, text } from "../../testing/run.ts";
import type { Dialect } from "../options.ts";
import { arbitraryDatabase } from "./arbitrary-database.ts";
import { AWKWARD_TEXTS, awkwardList } from "./awkward.ts";
import type { Tables } from "./sql-cases.ts";

/** SQLite is by far the quickest, and proofs are the same for all. */
const RUNS = { sqlite: 200, postgres: 15, mysql: 10 };

const sorted = (rows) =>
  rows.map((row) => JSON.stringify(row.map((c) => (c === null ? c : String(c))))).sort();
const counts = (tables) =>
  Object.fromEntries(Object.entries(tables).map(([k, v]) => [k, v.length]));

/** `load` runs a script in an empty database. */
export function testRelationalCases(dialect: Dialect, load: (script: string) => Promise<Tables>) {
  const sql = (source, options = {}) =>
    text(source, { format: "sql", relational: true, dialect, ...options });
  const inserts = (source, options = {}) => sql(source, { noCreate: true, ...options });
  const only = (...dialects: Dialect[]) => test.runIf(dialects.includes(dialect));

  describe("relational", () => {
    test("child tables hold every nested row, across batches and documents", async () => {
      const { users, orders, orders_lines } = await load(sql(SHOP, { count: 8 }));
      const made = many(SHOP, 8).flatMap((document) => document.orders);
      expect(users).toHaveLength(160);
      expect(sorted(orders.map(([id, user, total]) => [id, user, +total]))).toEqual(
        sorted(made.map(({ userId, total }, i) => [i + 1, userId, total])),
      );
      expect(sorted(orders_lines.map(([order, sku, cost]) => [order, sku, +cost]))).toEqual(
        sorted(made.flatMap(({ lines }, i) => lines.map(({ sku, cost }) => [i + 1, sku, cost]))),
      );
    });

    test("the constraints are really on", async () => {
      for (const wrong of [
        "INSERT INTO orders_lines VALUES (999, 'a', 1)",
        "UPDATE users SET email = 'a'",
        "UPDATE users SET name = NULL",
        "DELETE FROM users",
      ]) {
        await expect(load(`${sql(SHOP)}${wrong};`)).rejects.toThrow();
      }
    });

    test("later documents can be added to the tables of earlier ones", async () => {
      const inTwo = await load(sql(SHOP, { count: 2 }) + inserts(SHOP, { skip: 2, count: 2 }));
      const inOne = await load(sql(SHOP, { count: 4 }));
      for (const name in inOne) expect(sorted(inTwo[name])).toEqual(sorted(inOne[name]));
    });

    test("arrays in several nested objects, and within each other, all find their parents", async () => {
      const source = `[(3), {a: {list: [(300), {n: seq, deep: [(2), {m: $n}]}], x: 1},
        b: nullable({list: [(2), {}], y: 2}, 0), none: optional([(1), {z: 1}], 1), id: uuid}]`;
      const tables = await load(sql(source));
      expect(counts(tables)).toEqual({
        data: 3,
        data_a_list: 900,
        data_a_list_deep: 1800,
        data_b_list: 6,
        data_none: 0,
      });
      expect(sorted(tables.data)).toEqual(sorted(one(source).map(({ id }) => [id, 1, 2])));
    });

    test("a cell that is longer than a statement keeps its place among the tables", async () => {
      const source =
        "[(2), {id: seq, parts: [(2), {list: [(70000), 1234567], bits: [(1), {a: 1}]}]}]";
      const tables = await load(sql(source));
      expect(counts(tables)).toEqual({ data: 2, data_parts: 4, data_parts_bits: 4 });
      expect(JSON.parse(tables.data_parts[3][2])).toHaveLength(70_000);
    });

    test.each([
      ["unique(/[aAáä]/)", 4],
      ["unique(/a {0,3}/)", 4],
      ['unique(oneOf("\\u0000", "\\ufffd", "\\ud800", "\\udc00"))', 4],
      ['unique(oneOf(1, "1", true, "true"))', 4],
      ['unique(addTime(oneOf("2024-01-01T00:00:00Z", "2024-01-01T00:00:00.000Z"), 0, "hours"))', 2],
      ["unique(/[a-z]{9000}/)", 2],
      ["unique(/\\p{Han}{640}/)", 2],
      ["unique(upper(/ﷺ{99}[ab]/))", 2],
      ["unique(slug(/ﷺ{99}[ab]/))", 2],
      ['unique(sqlType((0.1, 0.4), "integer"))', 2],
      ["seq(1, 0)", 2],
      ["seq(100000000000000.1, 0.1)", 3],
      ["`{unique(nullable(word, 0.9))}`", 9],
    ])("%s gets no key that its values break", async (value, rows) => {
      expect((await load(sql(`[(${rows}), {a: ${value}}]`))).data).toHaveLength(rows);
    });

    test("exact numbers keep their digits", async () => {
      const source = `[(40), {a: (-99.99, 99.99), b: $a * (1, 100) - 0.005, c: sum([(9), (9.9, 9.9)]),
        d: round(normal(0, 1000), 3), e: float(0, 1, 9), f: oneOf(1e-7, 1000.50), g: $a / 100, h: 1e23, i: product().price}]`;
      const loaded = (await load(sql(source))).data.map((row) => row.map(Number));
      expect(sorted(loaded)).toEqual(sorted(one(source).map(Object.values)));
    });

    test("awkward values stay data in a JSON column", async () => {
      const { source, texts } = awkwardList();
      const stored = (value) => (dialect === "postgres" ? value.replace("\0", "\uFFFD") : value);
      const [[cell]] = (await load(sql(`{list: ${source}}`))).data;
      expect(JSON.parse(cell).map((value) => value.toWellFormed())).toEqual(texts.map(stored));
    });

    test("JSON that a column would refuse is text", async () => {
      const deep = "[".repeat(40) + "]".repeat(40);
      expect((await load(sql(`{a: ${deep}, b: [1e999999]}`))).data).toEqual([[deep, "[1e999999]"]]);
    });

    test("each awkward key has a table, a child table and a foreign key", async () => {
      const keys = [...AWKWARD_TEXTS.filter((key) => !key.includes(".")), "$$", "x".repeat(64)];
      const source = `{${keys.map((key) => JSON.stringify(key)).map((key) => `${key}: [(1), {${key}: seq, "~": [(1), {a: 1}]}]`)}}`;
      expect(
        Object.values(await load(sql(source, { count: 2 }))).map((rows) => rows.length),
      ).toEqual(Array(2 * keys.length).fill(2));
    });

    test("a key with a dot names a schema", async () => {
      const source =
        '{"app.orders": [(3), {by: pick($"app.users").id}], "app.users": [(2), {id: seq, tags: [(1), {a: 1}]}]}';
      const name = dialect === "sqlite" ? '"app.users_tags"' : "app.users_tags";
      const drop = {
        postgres: "DROP SCHEMA app CASCADE;",
        mysql: "DROP DATABASE app;",
        sqlite: "",
      }[dialect];
      const { seen } = await load(
        `${sql(source)}CREATE TABLE seen AS SELECT count(*) AS n FROM ${name}; ${drop}`,
      );
      expect(seen).toEqual([["2"]]);
    });

    test("an absent field takes its column's default, and null does not", async () => {
      const source =
        '{t: [{n: 1, a: "x"}, {n: 2, a: null}, {n: 3}, {}, {}, {a: "y"}, {a: "z"}], e: [(2), {}]}';
      const { t, e } = await load(`CREATE TABLE t (n int DEFAULT 9, a varchar(5) DEFAULT 'd');
        CREATE TABLE e (n int DEFAULT 7); ${inserts(source)}`);
      expect(t.map(String)).toEqual(["1,x", "2,", "3,d", "9,d", "9,d", "9,y", "9,z"]);
      expect(e).toEqual([["7"], ["7"]]);
    });

    const COUNTERS = {
      postgres: ["int GENERATED ALWAYS AS IDENTITY", "serial", "int DEFAULT nextval('loose')"],
      mysql: ["int AUTO_INCREMENT PRIMARY KEY"],
      sqlite: ["INTEGER PRIMARY KEY AUTOINCREMENT"],
    };
    test.each(COUNTERS[dialect])("a column %s takes our values, and counts on", async (type) => {
      const sequence = dialect === "postgres" ? "CREATE SEQUENCE loose;" : "";
      const { t$$ } = await load(`${sequence} CREATE TABLE t$$ (id ${type}, n int);
        ${inserts('{"t$$": [(3), {id: seq(0, 5)}]}')} INSERT INTO t$$ (n) VALUES (1);`);
      expect(t$$.map(([id]) => id)).toEqual(["0", "5", "10", "11"]);
    });

    only("postgres")("a sequence never goes back", async () => {
      const { t } =
        await load(`CREATE TABLE t (id int GENERATED BY DEFAULT AS IDENTITY (START 50), n serial);
        ${inserts("{t: [(1), {id: seq}]}")} INSERT INTO t DEFAULT VALUES;`);
      expect(t).toEqual([
        ["1", "1"],
        ["50", "2"],
      ]);
    });

    test.each([
      ["can be null", "nullable(pick($staff).id, 0.2)", ""],
      ["cannot be null", "pick($staff).id", "NOT NULL"],
    ])("a circle with a key that %s loads into tables that are there", async (_, lead, notNull) => {
      const source = `{$ids: [(600), seq], staff: [(700), {id: seq, team: pick($ids)}],
        teams: [($id in $ids), {id: $id, head: ${lead}}], desks: [(2), {staff: pick($staff).id}]}`;
      const toStaff = "FOREIGN KEY (head) REFERENCES staff (id)";
      const isLate = dialect !== "sqlite";
      const script = inserts(source, { count: 2 });
      const { teams } = await load(`
        CREATE TABLE teams (id int PRIMARY KEY, head int ${notNull} ${isLate ? "" : `, ${toStaff}`});
        CREATE TABLE staff (id int PRIMARY KEY, team int NOT NULL, FOREIGN KEY (team) REFERENCES teams (id));
        CREATE TABLE desks (staff int, FOREIGN KEY (staff) REFERENCES staff (id));
        ${isLate ? `ALTER TABLE teams ADD ${toStaff};` : ""} ${script}`);
      expect(sorted(teams)).toEqual(
        sorted(many(source, 2).flatMap((d) => d.teams.map(Object.values))),
      );
      expect(/WITH|foreign_key_checks|defer_/.test(script)).toBe(notNull !== "");
    });

    test.each([
      ["nullable($seat.n, 0.2)", false],
      ["$seat.n", true],
    ])("so does a circle through a key of two columns, with %s", async (value, isPutOff) => {
      const source = `{$ids: [(3), seq], guests: [($id in $ids), {$seat: pick($seats), id: $id, r: $seat.r, n: ${value}}],
        seats: [($r in [1, 2]), ...[(2), {r: $r, n: index, guest: pick($ids)}]]}`;
      const toSeat = "FOREIGN KEY (r, n) REFERENCES seats (r, n)";
      const isLate = dialect !== "sqlite";
      const script = inserts(source);
      const { guests } = await load(`
        CREATE TABLE guests (id int PRIMARY KEY, r int, n int ${isLate ? "" : `, ${toSeat}`});
        CREATE TABLE seats (r int, n int, guest int, UNIQUE (r, n), FOREIGN KEY (guest) REFERENCES guests (id));
        ${isLate ? `ALTER TABLE guests ADD ${toSeat};` : ""} ${script}`);
      expect(sorted(guests)).toEqual(sorted(one(source).guests.map(Object.values)));
      expect(/WITH|foreign_key_checks|defer_/.test(script)).toBe(isPutOff);
    });

    test.each([true, false])("sqlType spells values, with relational %s", async (relational) => {
      const source = String.raw`{t: [(1), {
        list: sqlType(["a,b", "it's \"c\" \\", null, "NULL", ""], "text[]"),
        word: sqlType("it's", "jsonb"), rows: sqlType([(1), {a: [1]}], "json"),
        bytes: sqlType("é'", "bytea"), more: sqlType([65, 66], "varbinary(2)"),
        flags: sqlType(["a", "b'"], "set('a', 'b''')"), digits: sqlType(7, "varchar(3)"),
        at: sqlType("2024-03-09T14:05:29Z", "datetime"), none: sqlType(null, "json")}]}`;
      const [[list, ...others]] = (await load(sql(source, { relational }))).t;
      const isPostgres = dialect === "postgres";
      expect(list).toBe(
        isPostgres
          ? String.raw`{"a,b","it's \"c\" \\",NULL,"NULL",""}`
          : JSON.stringify(one(source).t[0].list),
      );
      expect(others).toEqual([
        `"it's"`,
        '[{"a":[1]}]',
        ...(isPostgres ? ["\\xc3a927", "\\x4142"] : ["é'", "AB"]),
        "a,b'",
        "7",
        dialect === "sqlite" ? "2024-03-09T14:05:29Z" : "2024-03-09 14:05:29",
        null,
      ]);
    });

    only("postgres")("arrays hold arrays, JSON and binary data", async () => {
      const source = String.raw`{a: sqlType([[1, 2], [3, null]], "int[][]"),
        b: sqlType([{k: ["\""]}, [1], "x", 2], "jsonb[]"), c: sqlType(["A"], "bytea[]"), d: sqlType([], "uuid[]")}`;
      const { seen } = await load(`${sql(source)}CREATE TABLE seen AS
        SELECT a[2][1], b[1]->'k'->>0 AS k, b[2]->>0 AS i, b[3] AS x, c[1], d FROM data;`);
      expect(seen).toEqual([["3", '"', "1", '"x"', "\\x41", "{}"]]);
    });

    only("mysql")("bits and geometries are not strings", async () => {
      const source = '{a: sqlType("0101", "bit(4)"), b: sqlType("POINT(1 2)", "point")}';
      const { seen } = await load(`${sql(source)}CREATE TABLE seen AS
        SELECT a + 0 AS a, ST_Y(b) AS y FROM data; DROP TABLE data;`);
      expect(seen).toEqual([["5", "2"]]);
    });

    test("no schema's data breaks the constraints that are declared for it", async () => {
      let foreignKeys = 0;
      await fc.assert(
        fc.asyncProperty(arbitraryDatabase, async ({ source, options }) => {
          const script = sql(source, options);
          const tables = await load(script);
          const empty = script.replace(/^INSERT [^]*?\);\n/gm, "");
          const again = await load(empty + inserts(source, options));
          for (const name in tables) expect(sorted(again[name])).toEqual(sorted(tables[name]));
          foreignKeys += script.split("REFERENCES").length - 1;
        }),
        { numRuns: RUNS[dialect] },
      );
      expect(foreignKeys).toBeGreaterThan(RUNS[dialect]);
    });
  });
}
