import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { parse, ShamError } from "../../index.ts";
import { Seen } from "../data/seen.ts";
import { LIMITS } from "../limits.ts";
import { schemas } from "../testing/arbitrary-schema.ts";
import { failure, one, text } from "../testing/run.ts";

const released = { ...LIMITS };
afterEach(() => Object.assign(LIMITS, released));

function expectSameWhenRemade(source) {
  Object.assign(LIMITS, released);
  const held = text(source, { count: 2 });
  LIMITS.keptValues = 20;
  expect(text(source, { count: 2 })).toBe(held);
}

test.each([
  "[(300), {id: seq, code: unique((1, 700)), n: if(boolean, seq, 0)}]",
  "[(300), {seat: distinct((1, 310)), lines: [(0, 3), {id: seq, k: unique({a: seq % 2, b: (1, 2000)})}]}]",
  "[(300), optional({id: seq, at: index})]",
  "[($n in [(300), (0, 3)] where $n > 0), ...[($n - 1), {id: seq, at: index, of: $n}]]",
  "[($n in [(300), (0, 3)] where $n != 1), {at: index, inner: [(70), unique((1, 99999))]}]",
  "[(300), {id: seq, total: previous($total, 0) + $id}]",
])("the elements of %s are the same when they are made again", (rows) => {
  expectSameWhenRemade(`{early: [(50), pick($rows)], rows: ${rows}, late: reverse($rows)}`);
  expectSameWhenRemade(
    `{rows: ${rows}, picks: [(80), {u: unique(uuid), row: pick($rows)}], last: $picks[-1]}`,
  );
});

test("and so are those of any schema", () => {
  fc.assert(
    fc.property(schemas, (source) => {
      const start = source.indexOf(";") + 1;
      const referenced = `${source.slice(0, start)} {$all: [(64), ${source.slice(start)}], some: [(4), pick($all)]}`;
      fc.pre(!source.includes("(600)") && !failure(referenced, { count: 2 }));
      expectSameWhenRemade(referenced);
    }),
    { numRuns: 25 },
  );
});

test("a referenced array with unique in it may pass the limit on held values", () => {
  Object.assign(LIMITS, { keptValues: 100, heldValues: 1000 });
  const output = text(
    "{users: [(5000), {id: seq, key: unique(uuid)}], orders: [(50), pick($users)]}",
  );
  const { users, orders } = JSON.parse(output);
  expect(orders).toEqual(orders.map(({ id }) => users[id - 1]));
});

test("long texts count by their length", () => {
  LIMITS.heldValues = 1000;
  const long = "pad(uuid, 6400)";
  for (const source of [`[(11), ${long}]`, `[(70), ${long}]`, `count(sort([(70), ${long}]))`])
    expect(() => one(source)).toThrow(/every 64 characters/);
  expect(one(`[(9), ${long}]`)).toHaveLength(9);
  expect(text(`[(70), unique(${long})]`).length).toBeGreaterThan(70 * 6400);
});

test.each([
  ["[(100000001), {id: unique(uuid)}]", {}, "unique(uuid)", /at most 100,000,000/],
  [
    "[(1000), unique(uuid)]",
    { count: 50_000, skip: 50_001 },
    "unique(uuid)",
    /at most 100,000,000/,
  ],
  [
    "def id = distinct(uuid); [(100000001), [id, id]]",
    {},
    "distinct(uuid)",
    /distinct can remember/,
  ],
  ["[(20000000), {id: seq, boss: earlier($id)}]", {}, "id", /earlier can remember/],
  ["{a: {(200000000), [uuid]: 1}}", {}, "{(200000000), [uuid]: 1}", /generated keys/],
  [
    "{$a: [(9000000), {n: previous($n)}], b: pick($a)}",
    {},
    "[(9000000), {n: previous($n)}]",
    /held in memory/,
  ],
  [
    "[1, sum([(1000000000), sum([(1000000000), 1])])]",
    {},
    "sum([(1000000000), sum([(1000000000), 1])])",
    /reads more than/,
  ],
])("%s is refused before it writes", (source, options, marked, message) => {
  const chunks = parse(source).render(options)[Symbol.iterator]();
  expect(() => chunks.next()).toThrow(ShamError);
  expect(failure(source, options)).toEqual([marked, expect.stringMatching(message)]);
});

test.each([
  ["[(900000000), optional(unique(uuid))]", {}],
  ["[(900000000), [(2), distinct(uuid)]]", {}],
  ["{$unused: [(900000000), unique(uuid)], a: 1}", {}],
  [
    "{big: [(900000000), {u: unique(uuid)}], small: [(1), {n: 1}]}",
    { format: "csv", table: "small" },
  ],
])("%s may not meet a limit, so it starts", (source, options) => {
  const [first] = parse(source).render(options);
  expect(first.length).toBeGreaterThan(0);
});

test("work that the schema does not show has the same limit", () => {
  LIMITS.silentWork = 5000;
  expect(failure("{n: (100, 100), s: sum([($n + 0), sum([($n + 0), 1])])}")[1]).toMatch(
    /reads more than 5,000/,
  );
});

test.each([
  ["pick(slice($rows, 1, -1)).id", (id) => id > 1 && id < 1e9],
  ["reverse(slice($rows, 0, 20))[0].id", (id) => id === 20],
  ["shuffle($rows)[3].id", (id) => id > 0],
  ["[0, ...slice($rows.id, 9), ...[7]][-2]", (id) => id === 1e9],
  ["pick([($row in $rows), -$row.id])", (id) => id < 0],
])("%s copies nothing of a billion rows", (use, holds) => {
  expect(one(`{$rows: [(1000000000), {id: seq}], it: ${use}}`).it).toSatisfy(holds);
});

test("a shuffle is the same however much of it is read first", () => {
  const { all, late, first } = one(
    "{late: $s[90], first: $s[0], $s: shuffle([(100), seq]), all: $s}",
  );
  expect([first, late, new Set(all).size]).toEqual([all[0], all[90], 100]);
});

test("a set of many values tells each from all others", () => {
  const seen = new Seen();
  const values = Array.from({ length: 60_000 }, (_, i) => [
    i / 4,
    `${i / 4}`,
    `user${i}@example.com`,
  ]).flat();
  expect(values.filter((value) => !seen.add(value))).toEqual([]);
  expect([...values, -0].filter((value) => seen.add(value) || !seen.has(value))).toEqual([]);
  expect([seen.size, seen.has("new")]).toEqual([values.length, false]);
});
