import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parse } from "../../index.ts";
import { failure, text } from "../testing/run.ts";
import { anyData, AWKWARD_TEXTS, awkwardList } from "./testing/awkward.ts";

const csv = (source: string, options = {}) => text(source, { format: "csv", ...options });
const read = (source: string, delimiter = ",") =>
  Papa.parse<string[]>(csv(source, { rawCsv: true, delimiter }), {
    delimiter,
    newline: "\r\n",
    skipEmptyLines: false,
  }).data.slice(0, -1);

test.each([",", ";", "\t", "→", ".", "e", "'"])("awkward values read back with %j", (delimiter) => {
  const { source, texts } = awkwardList((value) => `{"v": ${value}, "n": -1.5, "b": true}`);
  expect(read(source, delimiter)).toEqual([
    ["v", "n", "b"],
    ...texts.map((v) => [v, "-1.5", "true"]),
  ]);
});

test("awkward keys read back", () => {
  const row = Object.fromEntries(AWKWARD_TEXTS.map((key) => [key, key]));
  expect(read(JSON.stringify(row))).toEqual([Object.keys(row), Object.keys(row)]);
});

test("an array is JSON in one cell", () => {
  fc.assert(
    fc.property(anyData(), (data) => {
      expect(JSON.parse(read(JSON.stringify({ a: [data], b: 1 }))[1]![0]!)).toEqual([data]);
    }),
  );
});

test("every row is as wide as the header", () => {
  fc.assert(
    fc.property(fc.array(anyData(fc.constantFrom("a", "b", "a.b", "value"))), (data) => {
      const [header, ...rows] = read(JSON.stringify(data));
      expect(new Set(header).size).toBe(header!.length);
      expect(rows.map((row) => row.length)).toEqual(data.map(() => header!.length));
    }),
  );
});

test.each([
  ['{"a": null, "b": "", "c": optional(1, 1)}', 'a,b,c\r\n,"",\r\n'],
  ["[null]", 'value\r\n""\r\n'],
  ['[{"a": 1, "b": 2}, {"c": 3, "a": 4}]', "a,b,c\r\n1,2,\r\n4,,3\r\n"],
  ['[{"a": {"b": 1}}, {"a": 2}, {"a": null}, 3]', "value,a,a.b\r\n,,1\r\n,2,\r\n,,\r\n3,,\r\n"],
  ['{"a": {"b": 1}, "a.b": 2, "a.b_2": 3}', "a.b,a.b_3,a.b_2\r\n1,2,3\r\n"],
  ['{"a": {}}', 'a\r\n"{}"\r\n'],
  ['[(0), {"a": 1}]', "a\r\n"],
])("columns of %s", (source, expected) => {
  expect(csv(source)).toBe(expected);
});

test("formulas are guarded and counted, and numbers are not", () => {
  const source = String.raw`{"=h": "=1", "b": /\+1/, "c": "-1.5", "d": -2, "e": "-1+1", "f": "\r"}`;
  expect(csv(source)).toBe(`'=h,b,c,d,e,f\r\n'=1,'+1,-1.5,-2,'-1+1,"'\r"\r\n`);
  let guarded = 0;
  Array.from(
    parse(source).render({ format: "csv", onProgress: (p) => (guarded = p.guardedCells) }),
  );
  expect(guarded).toBe(5);
});

test("a byte-order mark comes before the one header", () => {
  expect(csv("1", { bom: true, count: 2 })).toBe("\uFEFFvalue\r\n1\r\n1\r\n");
});

test.each(["", ",,", '"', "\n"])("the delimiter %j is refused", (delimiter) => {
  expect(failure("1", { format: "csv", delimiter })?.[1]).toMatch(/delimiter to be one character/);
});
