import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, parse } from "../../index.ts";
import { failure, many, marks, one, SHOP, text } from "../testing/run.ts";

const kinds = (values) => [...new Set(values)].sort();

test.each([
  ["(-1, 1)", [-1, 0, 1]],
  ["(0.9, 1.1)", [0.9, 1, 1.1]],
  ["(9007199254740991, 9007199254740992)", [9007199254740991, 9007199254740992n]],
  ["{a: 2, b: ($a, $a + 0.2)}.b", [2, 2.1, 2.2]],
  ["count([(0, 2), 1, 2])", [0, 1, 2]],
  ["oneOf(1: 1, 2: 0, 3: 2)", [1, 3]],
  ["nullable(oneOf(1, 2))", [1, 2, null]],
])("%s gives each of its values and no other", (source, values) => {
  expect(kinds(many(source))).toEqual(kinds(values));
});

test.each([
  [
    "[0.7 + 0.1, 1.1 * 1.1, 1 / 3, 5.5 % 2, -(2 - 5), null * 2]",
    "[0.8,1.21,0.333333333333333,1.5,3,null]",
  ],
  ["9007199254740991 + 2", "9007199254740993"],
  [
    "[{a: 1, b: 2.0} == {b: 2, a: 1}, 1 != '1', 'b' >= 'a', null <= 1, true || pick([])]",
    "[true,true,true,false,true]",
  ],
  ["{$a: 1.50, b: $a, c: `{$a}{null}{[$a]}`}", '{"b":1.50,"c":"1.50[1.50]"}'],
  [
    "{n: 1, in: {n: $n, deeper: {n: 3, out: $^n}}}",
    '{"n":1,"in":{"n":1,"deeper":{"n":3,"out":1}}}',
  ],
  ["[[1, 2][-1], [1][1], {a: null}.a.b, [{a: [1, 2]}, {a: [3]}].a]", "[2,null,null,[1,2,3]]"],
  [
    "{a: oneOf(optional(1, 1), optional(2, 1)), b: $a, c: nullable(optional(1, 1), 0)}",
    '{"b":null,"c":null}',
  ],
  [
    "[(2), [(2), [seq, index, if(index == 1, seq(10), 0)]]]",
    "[[[1,0,0],[2,1,10]],[[3,0,0],[4,1,11]]]",
  ],
])("%s is %s", (source, json) => expect(text(source)).toBe(`${json}\n`));

test.each([
  ["{a: $b, b: [$a]}", "$a", "These fields depend on each other in a circle: a → b → a."],
  ["{a: {b: 1}, c: $a.bb}", "bb", 'There is no field "bb" here. Did you mean b?'],
  ["{a: 1, $a: 2, b: $a}", "$a", '"a" names both a hidden and a visible field here.'],
  [
    "name * 2",
    "name",
    'Expected a number as an operand of "*", found text. To join text, use a template: `{$a} {$b}`.',
  ],
  ["if(1, 2, 3)", "1", "Expected true or false as the test of if, found 1."],
  ["nullable(1, 20)", "20", "Expected a chance from 0 to 1, found 20."],
  ["oneOf(1: 2, 3)", "oneOf(1: 2, 3)", "Give a weight to every choice of oneOf, or to none."],
  ["name(1)", "name(1)", "name takes no arguments."],
  ["[(-1, 2), 0]", "(-1, 2)", "An array's length cannot be negative, found -1."],
  [
    "9223372036854775807 + 1",
    "9223372036854775807 + 1",
    "The result is a whole number beyond the signed 64-bit integers.",
  ],
])("%s is refused before any run", (source, marked, message) => {
  expect(marks(source)).toEqual([[marked, message]]);
});

test.each([
  ["{a: (0, 0), b: 1 / $a}", "1 / $a", "Division by zero."],
  ["{n: (-2, -2), l: [($n + 0), 1]}", "$n + 0", "An array's length cannot be negative, found -2."],
  [
    "[(3), unique(boolean)]",
    "unique(boolean)",
    "unique found only 2 different values. Allow more, or ask for fewer.",
  ],
])("%s fails at its expression", (source, marked, message) => {
  expect(failure(source)).toEqual([marked, message]);
});

test.each(["{a: 1, a: 2}", "{$a: 1}", "[(0,9), (0, 9)]"])("%s gets a warning", (source) => {
  expect(check(source).map(({ severity }) => severity)).toEqual(["warning"]);
});

describe("values hold still", () => {
  const value = fc.constantFrom(
    "name",
    "(1,999999)",
    "/[a-z]{8}/",
    "seq",
    "unique((1,9999))",
    "[(0,3), {n: seq, u: uuid}]",
    "[(70), {n: seq, c: city}]",
    "[(70), unique(uuid)]",
    "optional(seq)",
    "oneOf(word, [timestamp])",
  );
  const fields = fc.uniqueArray(fc.tuple(fc.stringMatching(/^k[a-z]{0,3}$/), value), {
    selector: ([key]) => key,
    minLength: 2,
    maxLength: 5,
  });
  const object = (pairs) => `{${pairs.map(([key, source]) => `${key}: ${source}`).join()}}`;

  test("when another field is added, moved or edited", () => {
    fc.assert(
      fc.property(fields, value, fc.integer(), (pairs, other, seed) => {
        const [[edited], ...kept] = pairs;
        const changed = [["added", `$${kept[0][0]}`], ...kept.toReversed(), [edited, other]];
        const [before, after] = [pairs, changed].map((list) =>
          many(object(list), 3, { seed }).map((document) => kept.map(([key]) => document[key])),
        );
        expect(after).toEqual(before);
      }),
    );
  });

  test("a reference equals its field, written or built", () => {
    fc.assert(
      fc.property(value, fc.integer(), (source, seed) => {
        const schema = `{early: $it, it: ${source}, late: [(2), $it]}`;
        const documents = many(schema, 3, { seed });
        for (const { early, it = null, late } of documents)
          expect([early, ...late]).toEqual([it, it, it]);
        expect(JSON.parse(text(schema, { seed, count: 3 }))).toEqual(documents);
      }),
    );
  });

  test("when an array grows, a value becomes nullable, or documents are skipped", () => {
    expect(one("[(5000), name]").slice(0, 3)).toEqual(one("[(3), name]"));
    expect(one("nullable(uuid, 0)")).toBe(one("uuid"));
    expect(many(SHOP, 2, { skip: 3 })).toEqual(many(SHOP, 5).slice(3));
    expect(many("index", 1, { skip: 999_999_999 })).toEqual([999_999_999]);
  });

  test("from one release to the next", async () => {
    await expect(text(SHOP, { seed: "golden", pretty: true })).toMatchFileSnapshot(
      "testing/shop.golden",
    );
  });
});

describe("large runs", () => {
  test("stream from the start, at any depth", () => {
    const [first] = parse("{a: [[(900000000), {b: [(900000000), name]}]]}").render({ seed: 1 });
    expect(first.length).toBeLessThan(200_000);
  });

  test("pick reads one element of an array that could never be held", () => {
    const { user } = one("{$users: [(1000000000), {id: seq, twice: $id * 2}], user: pick($users)}");
    expect(user.twice).toBe(user.id * 2);
  });

  test("a total in every row reads its array once", () => {
    let reads = 0;
    const generators = { counted: () => (reads++, 1) };
    const source = "{$all: [(30000), {n: counted}], rows: [(5), sum($all.n)]}";
    expect(parse(source, { generators }).generate()).toEqual({ rows: Array(5).fill(30_000) });
    expect(reads).toBe(30_000);
  });

  test("a document that cannot be held names the limit", () => {
    expect(() => one("[(20000000), 1]")).toThrow(/10,000,000 values/);
  });

  test.each([
    [SHOP.replace("(20)", "(2000)").replace("(80)", "(9000)"), 1, 11_000],
    ["{a: name, b: [(1,5), uuid]}", 20_000, 20_000],
  ])("are estimated within a tenth", (source, count, rows) => {
    const schema = parse(source);
    let progress;
    const chunks = [
      ...schema.render({ seed: 1, count, onProgress: (latest) => (progress = latest) }),
    ];
    expect(progress).toEqual({ rows, bytes: Buffer.concat(chunks).length, guardedCells: 0 });
    const estimate = schema.estimate({ seed: 1, count });
    expect(estimate.rows).toBe(rows);
    expect(Math.abs(estimate.bytes / progress.bytes - 1)).toBeLessThan(0.1);
  });
});

test.each([
  ["{ users: [(3), { id: seq }], by: users.id }", "Did you mean pick($users).id?"],
  ["faker.person.firstName", "Did you mean person?"],
  ["None", "Did you mean null?"],
  ['["a" | "b"]', 'write oneOf("a", "b").'],
])("a first guess such as %s gets advice", (source, advice) => {
  expect(marks(source)[0][1]).toContain(advice);
});
