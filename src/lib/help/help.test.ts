import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ENGLISH } from "../sham/generators/locales.ts";
import { check } from "../sham/schema.ts";
import { SHOP } from "../sham/testing/run.ts";
import { completeAt } from "./complete.ts";
import { generatorEntries } from "./entries.ts";
import { explainAt } from "./explain.ts";
import { placeValue } from "./insert.ts";

const environment = { now: Date.UTC(2026, 0), locale: ENGLISH };
/** `¦` is the cursor. */
const split = (marked) => [marked.replace("¦", ""), marked.indexOf("¦")];

describe("completion", () => {
  const complete = (marked) => completeAt(...split(marked));
  const fields = (marked) => complete(marked).fields.map(({ text }) => text);

  test.each([
    '"na¦me"',
    '{ a: "na¦',
    "// na¦",
    "[1, /* na¦ */]",
    "/na¦/",
    "`na¦`",
    "`{1}¦`",
    "{ na¦",
    "{ a: 1, na¦ }",
    "[1 na¦]",
    "1¦",
    '$"a¦"',
  ])("is not offered in %s", (marked) => expect(complete(marked)).toBeUndefined());

  test.each([
    ["¦", ""],
    ["{ a: ¦", ""],
    ["[finance.ib¦an]", "finance.iban"],
    ["[finance.¦", "finance."],
    ["`a {na¦", "na"],
    ["[/* c */¦]", ""],
    ["1 + tr¦", "tr"],
  ])("in %s replaces %j with any value", (marked, typed) => {
    const { from, to, takesValue } = complete(marked);
    expect([split(marked)[0].slice(from, to), takesValue]).toEqual([typed, true]);
  });

  test.each([
    ['{ a: 1, b: $¦, "c d": 2 }', ["$a", '$"c d"']],
    ["{ id: 1, x: { id: 2, y: 3, z: $^¦ } }", ["$^id"]],
    ["{ $a: 1, b: pick($¦", ["$a"]],
    ["{ a: 1, b: upper(lower($¦\n c: 2 }", ["$a", "$c"]],
    ["{ a: 1, b: `x {$¦", ["$a"]],
    ["{ a: [(2), { id: 1, n: 2 }], b: $a.¦ }", ["id", "n"]],
    ["{ a: [(2), { id: 1, $h: 2 }], $u: pick($a), b: `{$u.i¦}` }", ["id"]],
    ["airline.airport.¦", ["name", "iataCode"]],
    ["{ a: 1, b: $a.¦ }", []],
  ])("in %s offers the fields %j", (marked, expected) => expect(fields(marked)).toEqual(expected));

  test("ranks by the key", () => {
    expect(complete('{ "email": ¦').likely[0]).toBe("email");
    expect(complete('{ "products": [(2), { "name": p¦ }] }').likely[0]).toBe(
      "commerce.productName",
    );
  });
});

describe("explanations", () => {
  const explain = (marked) => explainAt(...split(marked), environment);

  test.each([
    ["¦(1, 6)", "A whole number from 1 to 6, both included, all equally likely."],
    ["(0.5¦0, 2)", "A number from 0.5 to 2 in steps of 0.01, both included, all equally likely."],
    ["[(¦3), 1]", "The array's length: 3. Each element is made afresh."],
    ["/a¦b/", "Text that this regular expression matches in full."],
    ["{\n$a: 1, b: ¦$a }", 'Reads the hidden field "a" on line 2.'],
    ["{ a: { b: 1 }, c: $a.¦b }", 'Reads the field "b", which gives a number.'],
  ])("%s", (marked, summary) => {
    expect(explain(marked)).toMatchObject({ summary, samples: { length: 3 } });
  });

  test("samples follow references and counters, however long the array", () => {
    const around = (value) => `{ p: "x", rows: [(1000000000), { n: seq, v: ${value} }] }`;
    expect(explain(around("¦upper(`{$p}{$n}`)")).samples).toEqual(['"X1"', '"X2"', '"X3"']);
    expect(explain("{ a: [(1000000000), 1], b: ¦$a }").samples[0]).toMatch(/^\[1,1,.*…$/);
  });

  test("a faulty call has no samples, and an unknown name no explanation", () => {
    expect(explain("¦pad()")).toMatchObject({ code: expect.stringMatching(/^pad\(/), samples: [] });
    expect(explain("¦nmae")).toBeUndefined();
  });
});

test("no cut of a schema and no cursor makes the help throw", () => {
  fc.assert(
    fc.property(fc.nat(SHOP.length), fc.nat(20), (cursor, removed) => {
      const source = SHOP.slice(0, cursor) + SHOP.slice(cursor + removed);
      expect(completeAt(source, cursor)?.from ?? 0).toBeLessThanOrEqual(cursor);
      expect(explainAt(source, cursor, environment)?.from ?? 0).toBeLessThanOrEqual(cursor);
    }),
    { numRuns: 300 },
  );
});

test("every generator has a sample, and works with its starting arguments", () => {
  for (const { name, sample, inserted } of generatorEntries(environment)) {
    expect(sample, name).toBeTruthy();
    expect(check(`{ age: 1, value: ${inserted} }`), inserted).toEqual([]);
  }
});

test.each([
  ["¦", "city"],
  ["{ a: ¦ }", "{ a: city }"],
  ["{ a: na¦me }", "{ a: city }"],
  ["{ a: 1¦, city: 2 }", '{ a: 1, "city2": city, city: 2 }'],
  ["¦{\n  a: 1\n}", '{\n  a: 1,\n  "city": city\n}'],
  ["¦[(2), {}]", '[(2), {"city": city}]'],
  ["{\n  a: 1 // n¦ote\n}", '{\n  a: 1, // note\n  "city": city\n}'],
  ['{\n  a: "¦", // note\n  b: 2\n}', '{\n  a: "", // note\n  "city": city,\n  b: 2\n}'],
  ["¦[1]", "[1, city]"],
])("a generator is inserted at %j", (marked, expected) => {
  const [source, cursor] = split(marked);
  const edits = placeValue(source, { from: cursor, to: cursor }, "city", "city");
  const apply = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
  expect(edits.reduceRight(apply, source)).toBe(expected);
});
