import { expect, test } from "vitest";
import { parse } from "../../index.ts";
import { failure, many, one, SHOP, text } from "../testing/run.ts";

const WITH_REST = '{"a": [(2), {"x": 1}], "v": 2, "b": [(1), {"y": 3}], "list": [4, 5]}';
const lines = (source: string, options = {}) =>
  text(source, { format: "ndjson", ...options })
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

test.each([
  ["[(2), {}]", []],
  ['{"a": [(2), {"x": 1}], "v": 2}', []],
  ['{"a": [{"x": 1}], "b": [(2), 1]}', []],
  ['{"a": [(2), {"x": 1}], $hidden: 2}', ["a"]],
  [WITH_REST, ["a", "b", "data"]],
  ['{"data": [(2), {}], "b": nullable([(2), {}]), "v": 2}', ["data", "b", "data_2"]],
])("the tables of %s", (source, names) => {
  expect(parse(source).tables).toEqual(names);
});

test("rows are elements, or else documents", () => {
  expect(lines("[1, [2], null]", { count: 2 })).toEqual([1, [2], null, 1, [2], null]);
  expect(lines('{"a": [(2), {"x": seq}]}')).toEqual([{ x: 1 }, { x: 2 }]);
  expect(lines(SHOP, { count: 2 })).toEqual(many(SHOP, 2));
  expect(lines("oneOf([1], 2)", { count: 20 })).toEqual(many("oneOf([1], 2)", 20));
});

test("picking a table changes no value", () => {
  expect(lines(SHOP, { table: "orders" })).toEqual(one(SHOP).orders);
  expect(lines(WITH_REST, { table: "list" })).toEqual([4, 5]);
  expect(lines('{"a": null, "b": optional([1], 1)}', { table: "b" })).toEqual([]);
});

test.each([{ table: "data" }, { table: "r", root: "r" }, { table: "data", root: "r" }])(
  "%j picks the other fields",
  (options) => {
    const row = { v: 2, list: [4, 5] };
    expect(lines(WITH_REST, { ...options, count: 2 })).toEqual([row, row]);
  },
);

test.each([
  [WITH_REST, undefined, /one table.*"a", "b" or "data"/],
  [WITH_REST, "v", /no table "v".*"a", "b", "list" or "data"/],
  ["[1]", "a", /this schema has none/],
  ['{"a": [(50), oneOf([1], 2)], "b": oneOf([1]: 1, 2: 9999)}', "b", /"b" has to be an array/],
])("CSV of %s with the table %s is an error", (source, table, message) => {
  expect(failure(source, { format: "csv", table })?.[1]).toMatch(message);
});

test("objects that share parts are spread over a bounded number of columns", () => {
  const levels = Array.from({ length: 40 }, (_, i) => `$n${i + 1}: {"a": $n${i}, "b": $n${i}}`);
  const source = `{$n0: 1, ${levels.join()}, "x": optional($n40, 1)}`;
  expect(text(source, { format: "csv", count: 0 }).split(",")).toHaveLength(512);
});
