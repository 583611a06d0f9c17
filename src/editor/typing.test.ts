import { describe, expect, test } from "vitest";
import { EXAMPLE_SCHEMAS, MANUAL_SCHEMAS } from "../../test/written-schemas.ts";
import { type } from "./testing/states.ts";

test.each([
  ['{"a": [(1', '{"a": [(1)]}'],
  ["`a {name", "`a {name}`"],
  ['":( it', '":( it"'],
  ["/\\(", "/\\("],
  ["// (", "// ("],
  ["[1,\n2", "[1,\n    2\n]"],
])("typing %j gives %j", (keys, text) => expect(type(keys)).toBe(text));

test.each([
  ["upper(lower(name¦)", ")", "upper(lower(name))"],
  ["{ a: { b: 1¦\n}", "}", "{ a: { b: 1}\n}"],
  ["upper(name¦)", ")", "upper(name)"],
])("in %j, typing %j gives %j", (start, keys, text) => expect(type(keys, start)).toBe(text));

const AWKWARD = [
  '{"a": [(1,5), {"b": /\\(\\d{3}[\'"]/}], "c": ""}',
  '["say \\"hi\\" ", \'a " b\']',
  '[`it \'s {oneOf("a", `b`)} :(`, ``]',
  '{ "a b\'s (c": 1, d: $"a b\'s (c", e: $x."it \'s" }',
  "{\n    a: 1 // {b} [c]\n}",
  "{ // note\n    a: /x}/,\n\n    b: []\n}",
  "[{\n    a: 1\n},\n    { b: 2 }\n]",
  'oneOf(\n    "a",\n    "b")',
  "{\n    a: `one {{\n        b: 1\n    }}\n(\n)}`\n}",
].map((source) => ({ name: source, source }));

describe.each([...AWKWARD, ...EXAMPLE_SCHEMAS, ...MANUAL_SCHEMAS])("typing $name", ({ source }) => {
  test("with its indentation gives exactly that", () => expect(type(source)).toBe(source));

  test("without it gives the same lines", () => {
    const unindent = (text) => text.replace(/^ +/gm, "");
    expect(unindent(type(unindent(source)))).toBe(unindent(source));
  });
});

test.each(EXAMPLE_SCHEMAS)("$name is indented as it is typed", ({ source }) =>
  expect(type(source.replace(/^ +/gm, ""))).toBe(source),
);

test("indentation of another width is kept", () => {
  const source = "{\n  a: [\n    1\n  ],\n  b: `x\n y\nz`\n}";
  expect(type(source)).toBe(source);
});
