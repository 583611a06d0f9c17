import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, parse, ShamError, tokenize } from "../../index.ts";
import { marks, one, SHOP, text } from "../testing/run.ts";

describe("JSON", () => {
  test("any JSON generates itself", () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.boolean(), (value, pretty) => {
        const json = JSON.stringify(value, null, pretty ? 4 : 0);
        expect(text(json, { pretty })).toBe(`${json}\n`);
        // Whole numbers beyond 2^53 come back as bigints.
        const built = JSON.stringify(one(json), (_, part) =>
          typeof part === "bigint" ? Number(part) : part,
        );
        expect(built).toBe(JSON.stringify(value));
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    "-0",
    "2.50",
    "1E+999",
    "98765432109876543210",
    '{"9":0,"1":0}',
    '{"__proto__":1}',
    '"\\ud800"',
  ])("%s keeps its spelling", (json) => expect(text(json)).toBe(`${json}\n`));

  test("what people type is accepted", () => {
    expect(one("\uFEFF{ // a\r\n b: 'c\\'\t', /* d */ true: [1,], }")).toEqual({
      b: "c'\t",
      true: [1],
    });
  });
});

describe("one mistake gives one diagnostic", () => {
  test.each([
    ['{"a": 1 "b": 2}', '"b"', 'Expected "," or "}", found the string "b".'],
    ['{"a" 1, "b": 2}', "1", 'Expected ":" after the key, found "1".'],
    ['{"a": , "b": 2}', ",", 'Expected a value, found ",".'],
    [
      '{"a": [1, 2, "b": 3}',
      '"b"',
      'Expected "]" to close the "[" on line 1, found the string "b".',
    ],
    ['{"a": [1, 2}, "b": 3}', "}", 'Expected "]" to close the "[" on line 1, found "}".'],
    ['[{"a": 1, {"a": 2}]', "{", 'Expected "}" to close the "{" on line 1, found "{".'],
    [
      '{"a": {"b": "x},\n"c": 1}',
      '"x},',
      'Expected " to close the string, found the end of the line.',
    ],
    ['{"a": some words}', "words", 'Expected "," or "}", found "words". Text needs quotes.'],
    ['{"a": 2024-10-15}', "2024-10-15", 'A date needs quotes: "2024-10-15".'],
    ['{"a": “b”}', "“b”", 'Expected straight quotes ("), found curly ones.'],
    [
      '{"a": `b, "c": {"d": 1}}',
      "`",
      'Expected "`" to close this template, found the end of the schema.',
    ],
    ['["a" /b/]', "/b/", 'Expected "," or "]", found a regular expression.'],
    ["[1 /* open", "/*", 'Expected "*/" to close the comment, found the end of the schema.'],
    ["[lastNmae]", "lastNmae", 'Unknown generator "lastNmae". Did you mean lastName?'],
    ["(9, 1)", "(9, 1)", "Expected the smaller bound first, found 9 before 1."],
  ])("%s", (source, marked, message) => expect(marks(source)).toEqual([[marked, message]]));

  test.each([
    '{"a": "x, "b": 2}',
    "{a: 'it's', b: 2}",
    '{"a": "C:\\Users\\me"}',
    "{a: `x {name`, b: 1}",
    "{a: `x {}`, b: 1}",
    "{a: 1; b: 2}",
    "{a:\n b: 2}",
    "{a: (1, 5, b: 2}",
    "[1,, 2]",
    "[1, 2]]",
    "1 < 2 < 3",
  ])("%s", (source) => expect(check(source)).toHaveLength(1));
});

test.each([
  ['{"a": 1\n"b": 2}', '{"a": 1,\n"b": 2}'],
  ["[1 -2]", "[1, -2]"],
  ["{a = 1}", "{a: 1}"],
  ["[.5]", "[0.5]"],
  ['{"a": "b”}', '{"a": "b"}'],
  ["[(1,5)]", "[int(1,5)]"],
  ["oneOf([1, 2])", "pick([1, 2])"],
  ["{age: 1, b: age}", "{age: 1, b: $age}"],
  ["{price: 1, b: $prize}", "{price: 1, b: $price}"],
])("the fix for %s gives %s", (source, mended) => {
  const { from, to, insert } = check(source)[0].fix;
  expect(source.slice(0, from) + insert + source.slice(to)).toBe(mended);
});

test("any line end in a template is a line feed", () => {
  expect(one("`a\r\nb\rc\nd`")).toBe("a\nb\nc\nd");
});

test("lines and columns count from 1, with any line ends", () => {
  const found = check("{\r\n a: xxxxxx,\r b: (2,1),\n c: 01}");
  expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual(["2:5", "3:5", "4:5"]);
});

test.each([
  ["arrays", (levels) => "[".repeat(levels) + "]".repeat(levels)],
  ["templates", (levels) => "`{".repeat(levels) + "1" + "}`".repeat(levels)],
  ["operators", (levels) => "1" + " + index".repeat(levels)],
  [
    "references",
    (levels) =>
      `{${Array.from({ length: levels / 2 }, (_, i) => `a${i}: $a${i + 1} + 1,`).join("")} a${levels / 2}: index}`,
  ],
])("%s nest up to the limit", (_, nest) => {
  expect(text(nest(250))).not.toBe("");
  expect(marks(nest(20_000)).map(([, message]) => message)).toEqual([
    expect.stringContaining("256 levels"),
  ]);
});

describe("no input causes another exception", () => {
  const piece = fc.constantFrom(
    ..."{}[](),:.`\"'/\\$^-*!<\n 0a“",
    "seq",
    "1e999",
    "null",
    "//",
    "/*",
    "pick(",
  );
  const edit = fc.tuple(fc.nat(SHOP.length), fc.nat(6), fc.oneof(piece, fc.constant("")));
  const mutate = (edits) =>
    edits.reduce(
      (source, [at, cut, insert]) => source.slice(0, at) + insert + source.slice(at + cut),
      SHOP,
    );

  test.each([
    ["arbitrary text", fc.string({ unit: "binary" })],
    ["pieces of syntax", fc.string({ unit: piece, maxLength: 30 })],
    ["a mutated schema", fc.array(edit, { maxLength: 3 }).map(mutate)],
  ])("%s", (_, sources) => {
    fc.assert(
      fc.property(sources, (source) => {
        for (const token of tokenize(source))
          expect(source.slice(token.from, token.to)).toBe(token.text);
        for (const { from, to } of check(source))
          expect(from >= 0 && from <= to && to <= source.length).toBe(true);
        try {
          parse(source).render({ seed: 1 })[Symbol.iterator]().next();
        } catch (error) {
          expect(error).toBeInstanceOf(ShamError);
        }
      }),
      { numRuns: 400 },
    );
  });
});
