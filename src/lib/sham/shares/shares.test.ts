import { afterEach, describe, expect, test } from "vitest";
import { parse } from "../../index.ts";
import { compileSchema } from "../schema.ts";
import { failure, text } from "../testing/run.ts";
import { lanePieces, SPLITTING } from "./lane.ts";
import { gather, inOrder } from "./pieces.ts";

const ROW = "{id: seq, name: name, note: optional(/=[a-z]{3}/), tags: [(0, 2), index]}";
const SHOP = `{
  users: [(1300), {id: seq, email: unique(email)}],
  version: 1,
  orders: [(2701), {id: seq, by: pick($users).id}],
  few: [(5), {id: seq}],
  lines: [($user in $users), ...[(0, 2), {id: seq, by: $user.id}]],
  sorted: reverse($few)
}`;

describe("threads", () => {
  const released = { ...SPLITTING };
  afterEach(() => Object.assign(SPLITTING, released));

  async function inLanes(source, options, lanes, tuning = { least: 1, block: 1, headStart: 1 }) {
    Object.assign(SPLITTING, tuning);
    const used = new Set();
    const open = (lane) => {
      const pieces = lanePieces(compileSchema(source), { seed: 1, ...options }, lane, lanes);
      used.add(lane);
      return async () => gather(pieces, lane);
    };
    const all = [];
    for await (const piece of inOrder(lanes, open)) all.push(piece);
    const sum = (key) => all.reduce((total, piece) => total + piece[key], 0);
    const output = Buffer.concat(all.flatMap(({ chunks }) => chunks)).toString();
    const turns = all.filter(
      ({ next }, i) => next !== undefined && next !== (all[i - 1]?.next ?? 0),
    ).length;
    return { output, rows: sum("rows"), used: used.size, turns };
  }

  function alone(source, options) {
    let progress;
    const output = text(source, { ...options, onProgress: (latest) => (progress = latest) });
    return { output, rows: progress.rows };
  }

  const RUNS = [
    [ROW, { count: 2300, skip: 7 }],
    [`[(2300), ${ROW}]`, {}],
    [`[(4100), ${ROW}]`, { part: "2/2" }],
    [`{a: [(1600), ${ROW}], b: [(2000), {of: pick($a).id}]}`, { table: "b" }],
  ];
  const FORMATS = ["json", "xml", "yaml", "ndjson", "csv", "sql"];

  test.each(FORMATS)("give the same %s", async (format) => {
    for (const [source, own] of RUNS) {
      const options = { format, pretty: true, ...own };
      const { used, turns, ...together } = await inLanes(source, options, 3);
      expect(together).toEqual(alone(source, options));
      expect([used, turns >= 3]).toEqual([3, true]);
    }
  });

  test.each([
    [SHOP, { format: "json", count: 2 }],
    [SHOP, { format: "sql" }],
    ["{deep: {lists: [(2), [(1500), uuid]]}}", { format: "xml" }],
    ["[(3000), {text: pad(1, if(index == 1200, 600000, 1))}]", { format: "sql" }],
  ])("give the same bytes for %s", async (source, options) => {
    const { output, turns } = await inLanes(source, options, 2);
    expect(output).toBe(text(source, options));
    expect(turns).toBeGreaterThan(0);
  });

  test.each([
    ["[(3000), {n: previous($n, 0) + 1}]", {}],
    ["{n: unique(uuid)}", { count: 3000 }],
    ["{cell: [(3000), uuid]}", { format: "csv" }],
    [`[(3000), ${ROW}]`, { format: "sql", relational: true }],
  ])("leave %s to one", async (source, options) => {
    expect(await inLanes(source, options, 2)).toMatchObject({
      output: text(source, options),
      used: 1,
    });
  });

  test("are not started for a small run", async () => {
    expect((await inLanes(`[(20000), ${ROW}]`, {}, 4, {})).used).toBe(1);
  });

  test("fail at the first failure, with its place", async () => {
    const source = "[(3000), 1 / (index - 700) + 1 % (index - 1200)]";
    await expect(inLanes(source, {}, 3)).rejects.toThrow("Division by zero. (line 1, column 10)");
  });
});

describe("parts", () => {
  const parts = (source, options, of = 3) =>
    Array.from({ length: of }, (_, i) => text(source, { ...options, part: `${i + 1}/${of}` }));

  test.each([
    ...parse(SHOP).tables.map((table) => [SHOP, { table }]),
    [SHOP, { table: "lines", count: 4, skip: 1 }],
    [ROW, { count: 2 }],
    [ROW, {}],
    ["[{a: 1}, ...[(3), {a: seq}]]", {}],
    ["[(7), optional({n: unique((1, 9))})]", {}],
  ])("of NDJSON join into the whole: %#", (source, own) => {
    const options = { format: "ndjson", ...own };
    expect(parts(source, options).join("")).toBe(text(source, options));
  });

  test("are even", () => {
    const rows = parts(SHOP, { format: "ndjson", table: "orders" }).map(
      (part) => part.split("\n").length - 1,
    );
    expect(rows).toEqual([900, 900, 901]);
  });

  test("of CSV, SQL and JSON are complete files", () => {
    const source = "{a: [(3), {n: seq}], b: [(2), {n: seq}], note: 1}";
    expect(parts(source, { format: "csv", table: "a" }, 2)).toEqual([
      "n\r\n1\r\n",
      "n\r\n2\r\n3\r\n",
    ]);
    expect(parts(source, {}, 2).map(JSON.parse)).toEqual([
      { a: [{ n: 1 }], b: [{ n: 1 }], note: 1 },
      { a: [{ n: 2 }, { n: 3 }], b: [{ n: 2 }], note: 1 },
    ]);
    const inserts = (script) =>
      Array.from(script.matchAll(/INSERT INTO "(\w+)"/g), ([, table]) => table);
    const scripts = parts(source, { format: "sql" }, 2);
    expect(scripts.map(inserts)).toEqual([
      ["data", "a", "b"],
      ["a", "b"],
    ]);
    for (const script of scripts) expect(script).toMatch(/CREATE TABLE "a"[^]*COMMIT;\n$/);
    expect(parts("seq", { count: 3 }, 2)).toEqual(["[1]\n", "[2,3]\n"]);
  });

  test("start at once, however far in", () => {
    const last = text("[(1000000000), {id: seq}]", { format: "ndjson", part: "999999/999999" });
    expect(last.endsWith('{"id":1000000000}\n')).toBe(true);
  });

  test.each([
    [{ part: "0/3" }, /Expected part to be such as "2\/3"/],
    [{ part: "4/3" }, /found "4\/3"/],
    [{ part: "1/2", format: "ndjson" }, /Choose one with --table/],
    [{ part: "1/2", format: "sql", relational: true }, /rows in other parts/],
  ])("%j is refused", (options, message) => expect(failure(SHOP, options)[1]).toMatch(message));
});
