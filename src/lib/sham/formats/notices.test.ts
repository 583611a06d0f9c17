import { expect, test } from "vitest";
import { parse } from "../../index.ts";

test.each([
  ["{ID: 1}", {}, 1],
  ["{IDs: {a: 1}}", { delimiter: ";" }, 1],
  ["{a: [(1), {n: 1}], b: [(1), {ID: 1}]}", {}, 1],
  ["{a: [(1), {n: 1}], b: [(1), {ID: 1}]}", { table: "a" }, 0],
  ["{ID: 1}", { bom: true }, 0],
  ["{ID: 1}", { format: "json" }, 0],
  ["{id: 1, ID: 2}", {}, 0],
  ['{"ID,2": 1}', {}, 0],
])("%s as CSV with %j has %i notices of SYLK", (source, options, count) => {
  expect(parse(source).notices({ format: "csv", ...options })).toEqual(
    Array(count).fill(expect.stringContaining("SYLK")),
  );
});
