import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ENGLISH, loadLocale } from "../sham/generators/locales.ts";
import { check } from "../sham/schema.ts";
import { SHOP } from "../sham/testing/run.ts";
import { parseTree } from "../sham/syntax/parser.ts";
import { schemas } from "../sham/testing/arbitrary-schema.ts";
import { completeAt } from "./complete.ts";
import { findDeclaration } from "./declarations.ts";
import { generatorEntries } from "./entries.ts";
import { explainAt } from "./explain.ts";
import { applyEdits, placeValue } from "./insert.ts";
import { isPlainData } from "./offers.ts";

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
    "def na¦",
    "def f(a, na¦",
    "{ (2), na¦",
  ])("is not offered in %s", (marked) => expect(complete(marked)).toBeUndefined());

  test.each([
    ["¦", ""],
    ["{ a: ¦", ""],
    ["[finance.ib¦an]", "finance.iban"],
    ["[finance.¦", "finance."],
    ["`a {na¦", "na"],
    ["[/* c */¦]", ""],
    ["1 + tr¦", "tr"],
    ["def a = na¦", "na"],
    ["def a(b = na¦", "na"],
    ["def a = 1\nna¦", "na"],
    ["{ ...pe¦", "pe"],
    ["{ (2), [uu¦", "uu"],
    ["[($x in sh¦", "sh"],
    ["[($x in $a where bo¦", "bo"],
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
    ["def f(a, b = 1) = $¦\n{ c: f(1), d: 2 }", ["$a", "$b"]],
    ["def f(u) = $u.¦;\nf({ id: 1 })", ["id"]],
    ["def f = { id: 1 }; f().¦", ["id"]],
    ["{ a: [1], b: [($x in $¦)] }", ["$a"]],
    ["{ a: [{ id: 1 }], b: [($x in $a where $x.¦)] }", ["id"]],
    ["{ a: [1], b: [($x in $a), $¦] }", ["$x", "$a"]],
    ["{ ...{ id: 1 }, b: $¦ }", ["$id"]],
    ["[(2), { a: 1, b: previous($¦) }]", ["$a", "$b"]],
  ])("in %s offers the fields %j", (marked, expected) => expect(fields(marked)).toEqual(expected));

  test.each([
    ["d¦", "def"],
    ["def a = 1\n¦\n[a]", "def"],
    ["[($x i¦)]", "in"],
    ["{ ($x in sort($a) w¦), ", "where"],
    ["[d¦]", undefined],
  ])("in %j offers the keyword %s", (marked, word) => expect(complete(marked).keyword).toBe(word));

  test("offers definitions, with their comments", () => {
    const source = "// Old.\n\n// A price,\n// in euros.\ndef money(low, high = 9) = 1\n[mo¦]";
    expect(complete(source).definitions).toEqual([
      {
        name: "money",
        signature: "money(low, high = 9)",
        summary: "A price, in euros.",
        places: ["low"],
      },
    ]);
  });

  test.each([
    ['{ "email": ¦', "email"],
    ['{ "phone": ¦', "phone"],
    ['{ "city": ¦', "address().city"],
    ['{ "products": [(2), { "name": p¦ }] }', "product().name"],
    ['def review = { "text": ¦ }', "text.review"],
  ])("in %s suggests %s", (marked, value) => expect(complete(marked).likely[0]).toBe(value));
});

test.each([
  ["def ‹f› = 1; [f¦]"],
  ["def f(‹a›) = ¦$a; f(1)"],
  ["[(‹$x› in [1]), $x¦]"],
  ["{ ‹a›: 1, b: { a: 2, c: $^¦a } }"],
  ["{ ‹...person›, b: ¦$age }"],
  ["[(2), { ‹n›: previous(¦$n) }]"],
  ["[¦name]"],
])("finds the declaration in %s", (marked) => {
  const bare = marked.replace("¦", "");
  const span = bare.includes("‹")
    ? { from: bare.indexOf("‹"), to: bare.indexOf("›") - 1 }
    : undefined;
  expect(findDeclaration(...split(marked.replace(/[‹›]/g, "")))).toEqual(span);
});

test.each([
  ['{ "a": [1, null] }', true],
  ["{ a: 1, ...person }", false],
  ["{ (2), [uuid]: 1 }", false],
  ["[($x in [1]), 1]", false],
])("%s is plain data: %s", (source, isPlain) =>
  expect(isPlainData(parseTree(source).tree)).toBe(isPlain),
);

describe("explanations", () => {
  const explain = (marked) => explainAt(...split(marked), environment);

  test.each([
    ["¦(1, 6)", "A whole number from 1 to 6, both included, all equally likely."],
    ["(0.5¦0, 2)", "A number from 0.5 to 2 in steps of 0.01, both included, all equally likely."],
    ["[(¦3), 1]", "The array's length: 3. Each element is made afresh."],
    ["/a¦b/", "Text that this regular expression matches in full."],
    ["{\n$a: 1, b: ¦$a }", 'Reads the hidden field "a" on line 2.'],
    ["{ a: { b: 1 }, c: $a.¦b }", 'Reads the field "b", which gives a number.'],
    ["{ ¦a: (1, 2) }", 'The field "a" gives a number.'],
    ["def f = 1; ¦f", "Defined in this schema. Each use makes a new value."],
    ["// One.\ndef ¦f = 1; f", "One."],
    ["{ ¦(2), [uuid]: 1 }", "How often the entries repeat: 2. No key occurs twice."],
    ["[¦...[1]]", "Puts this value's elements into this array."],
    ["{ ...person, a: ¦$age }", 'Reads the field "age", which is spread in on line 1.'],
  ])("%s", (marked, summary) => {
    expect(explain(marked)).toMatchObject({ summary, samples: { length: 3 } });
  });

  test("samples follow references and counters, however long the array", () => {
    const around = (value) => `{ p: "x", rows: [(1000000000), { n: seq, v: ${value} }] }`;
    expect(explain(around("¦upper(`{$p}{$n}`)")).samples).toEqual(['"X1"', '"X2"', '"X3"']);
    expect(explain("{ a: [(1000000000), 1], b: ¦$a }").samples[0]).toMatch(/^\[1,1,.*…$/);
  });

  test.each([
    ["def f(a, b = 2) = ¦pad($a, $b); f(7)", ['"07"', '"07"', '"07"']],
    ["def f(a) = ¦$a; [($x in [4, 5, 6]), [f($x), f($x)]]", ["4", "5", "6"]],
    ["def f(a) = ¦$a; 1", []],
    ['def f(a) = ¦upper("x"); 1', ['"X"', '"X"', '"X"']],
    ["def f = ¦index; [(9), [f, f]]", ["0", "1", "2"]],
    ["def t(n) = [(1 - depth), t($n + 1), ¦$n]; t(5)", ["5", "5", "5"]],
    ["[($x ¦in [1, 2, 3, 4] where $x > 2), 0]", ["3", "4", "4"]],
    ["[($x in [(1000000000), seq]), ¦index]", ["0", "1", "2"]],
    ["{ (9), $k: seq, [$k]: ¦$k }", ["1", "2", "3"]],
    ["[(9), { ¦n: previous($n, 1) * 2 }]", ["2", "4", "8"]],
    ["{ ¦...{ a: 1 } }", ['{"a":1}', '{"a":1}', '{"a":1}']],
  ])("%s has the samples %j", (marked, samples) =>
    expect(explain(marked).samples).toEqual(samples),
  );

  test.each([
    '¦inLocale("ja", lastName)',
    'inLocale("ja", ¦lastName)',
    'inLocale("ja", { a: lastName, b: [(2), ¦$a] })',
    'def f = ¦lastName; inLocale("ja", f)',
    'def f = ¦lastName; inLocale(oneOf("ja", "ko"), [f, f])',
  ])("the samples of %s are in its locale", async (marked) => {
    await Promise.all(["ja", "ko"].map(loadLocale));
    expect(explain(marked).samples.join("")).toMatch(/^("[^ -~]+"){3}$/);
  });

  test("a key offers to move its value only where that works", () => {
    expect(explain("{ ¦a: { b: name } }").canMove).toBe(true);
    expect(explain("{ a: { ¦b: 1 } }").canMove).toBe(false);
    expect(explain("[(2), { ¦a: earlier($a) }]").canMove).toBe(false);
  });

  test("a faulty call has no samples, and an unknown name no explanation", () => {
    expect(explain("¦pad()")).toMatchObject({ code: expect.stringMatching(/^pad\(/), samples: [] });
    expect(explain("¦nmae")).toBeUndefined();
  });
});

test("no cut of a schema and no cursor makes the help throw", () => {
  fc.assert(
    fc.property(fc.oneof(schemas, fc.constant(SHOP)), fc.nat(), fc.nat(9), (whole, at, removed) => {
      const cursor = at % whole.length;
      const source = whole.slice(0, cursor) + whole.slice(cursor + Math.max(removed - 4, 0));
      expect(completeAt(source, cursor)?.from ?? 0).toBeLessThanOrEqual(cursor);
      expect(explainAt(source, cursor, environment)?.from ?? 0).toBeLessThanOrEqual(cursor);
    }),
    { numRuns: 200 },
  );
});

test("every generator has a sample, and works with its starting arguments", () => {
  for (const { name, sample, inserted } of generatorEntries(environment)) {
    expect(sample, name).toBeTruthy();
    expect(
      check(`{ age: 1, total: 1, id: 1, value: ${inserted} }`).filter(() => name !== "depth"),
      inserted,
    ).toEqual([]);
  }
});

test.each([
  ["¦", "city"],
  ["{ a: ¦ }", "{ a: city }"],
  ["{ a: per¦ }", "{ a: city }"],
  ["{ a: person¦ }", '{ a: person, "city": city }'],
  ["{ a: 1¦, city: 2 }", '{ a: 1, "city2": city, city: 2 }'],
  ["¦{\n  a: 1\n}", '{\n  a: 1,\n  "city": city\n}'],
  ["¦[(2), {}]", '[(2), {"city": city}]'],
  ["{\n  a: 1 // n¦ote\n}", '{\n  a: 1, // note\n  "city": city\n}'],
  ['{\n  a: "¦", // note\n  b: 2\n}', '{\n  a: "", // note\n  "city": city,\n  b: 2\n}'],
  ["¦[1]", "[1, city]"],
  ["def a = { b: 1¦ }; { c: a }", 'def a = { b: 1, "city": city }; { c: a }'],
  ["{ ...person¦ }", '{ ...person, "city": city }'],
  ["¦{ (2), [uuid]: {} }", '{ (2), [uuid]: {"city": city} }'],
])("a generator is inserted at %j", (marked, expected) => {
  const [source, cursor] = split(marked);
  const edits = placeValue(source, { from: cursor, to: cursor }, "city", "city", ["person"]);
  expect(applyEdits(source, edits)).toBe(expected);
});
