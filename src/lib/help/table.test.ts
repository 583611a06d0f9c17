import { expect, test } from "vitest";
import { compileSchema } from "../sham/schema.ts";
import { sampleTable } from "./table.ts";

const sample = (source, name = "", isLate = () => false) =>
  sampleTable(compileSchema(source), { seed: 1 }, name, isLate);

const SHOP = "{ users: [(9), { id: seq }], orders: [(80), { by: pick($users).id }], page: 1 }";

test("each table can be sampled, by its name or by a field in it", () => {
  expect(sample(SHOP, "orders")).toMatchObject({
    names: ["users", "orders", "data"],
    rows: { length: 80 },
    cut: undefined,
  });
  expect(sample(SHOP, "page").name).toBe("data");
  expect(sample("{ page: 1, data: [(3), { a: 1 }] }").names).toEqual(["data", "whole document"]);
});

test("weights, nulls and spreads show", () => {
  const { columns, rows, cut } = sample(
    '[(5000), { a: oneOf("x": 9, "y": 1), b: nullable((1, 9), 0.25), c: { d: uuid }, e: [1] }]',
  );
  const [a, b, d, e] = columns.map(({ summary }) => summary);
  expect([rows.length, cut, columns[2].name]).toEqual([1000, "room", "c.d"]);
  expect(a.common[0]).toEqual({ text: "x", share: expect.closeTo(0.9, 1) });
  expect(b.nullShare).toBeCloseTo(0.25, 1);
  expect(b.histogram).toMatchObject({ min: "1", max: "9", bars: { length: 9 } });
  expect([d, e]).toEqual([{ nullShare: 0, distinct: 1000 }, { nullShare: 0 }]);
});

test.each(["[(100), seq]", "[(23), seq]", '[(7), addTime("2024-01-01", index, "days")]'])(
  "the even spread of %s looks even",
  (source) =>
    expect(new Set(sample(source).columns[0].summary.histogram.bars)).toEqual(new Set([1])),
);

test("a failure has its place", () => {
  expect(() => sample("[(3), unique(boolean)]")).toThrow("(line 1, column 7)");
});

test("an endless cell is given up on", () => {
  expect(sample("{ a: [(1000000000), 1] }", "", () => true).cut).toBe("time");
});

test("joins are tables, and maps and trees are JSON cells", () => {
  const source = `def tree = { kids: [(0, 1 - depth), tree] }
    { $a: [(3), seq], b: [($x in $a), ...[(2), { ...tree, x: $x, map: { (1), ["k"]: 1 } }]] }`;
  const { columns, rows } = sample(source, "b");
  expect(columns.map(({ name }) => name)).toEqual(["kids", "x", "map"]);
  expect(rows.map(([, x]) => x.text).join("")).toBe("112233");
  expect(rows[0][2]).toEqual({ type: "json", text: '{"k":1}' });
});

test("a binary format shows the tables that it saves", () => {
  const schema = compileSchema("{ page: 1, items: [(3), { a: 1 }] }");
  const namesOf = (options) => sampleTable(schema, options, "", () => false).names;
  expect(namesOf({ format: "xlsx" })).toEqual(["data"]);
  expect(namesOf({ format: "xlsx", table: "items" })).toEqual(["items"]);
});
