import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, ShamError } from "../../index.ts";
import { TEXT_FORMATS } from "../../sham/formats/options.ts";
import { compileSchema } from "../../sham/schema.ts";
import { schemas } from "../../sham/testing/arbitrary-schema.ts";
import { anchoredParts } from "./parts.ts";
import { renderText } from "./render.ts";

const ROOMY = { characters: 1_000_000, isLate: () => false };
const SHOP = `{
  users: [(2000), { id: seq, name: name, email: unique(email($name)) }],
  orders: [(5000), { id: seq, user: pick($users).id, lines: [(1, 3), { n: seq }] }],
}`;

const fold = (source, options = {}, opened = {}, budget = ROOMY) =>
  renderText(compileSchema(source), { seed: 1, ...options }, budget, { opened });
const whole = (source, options = {}) =>
  Buffer.concat([...parse(source).render({ seed: 1, ...options })]).toString();
const foldsOf = ({ marks }) => marks.filter(({ type }) => type === "fold");
/** The text, with each fold as `‹more›`. */
const spelled = (rendered) =>
  foldsOf(rendered).reduceRight(
    (text, { at, more }) => `${text.slice(0, at)}‹${more}›${text.slice(at)}`,
    rendered.text,
  );

/** The whole value, cut wherever the shown one is, and how much each cut leaves out. */
function cutLike(shown, all, more) {
  if (typeof all !== "object" || all === null) return all;
  const entries = Object.entries(all).slice(0, Object.keys(shown).length);
  const kept = entries.map(([key, value]) => [key, cutLike(shown[key], value, more)]);
  if (kept.length < Object.keys(all).length) more.push(Object.keys(all).length - kept.length);
  return Array.isArray(all) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
}

test.each([
  [SHOP, 1],
  [SHOP.replace("5000", "50").replace("2000", "20"), 30],
  ["[(40), [(40), { a: seq, b: [(30), unique((1, 900000))] }]]", 1],
  ["{ a: [(200), optional(seq)], b: [(20), distinct((1, 99))], c: sum($a) }", 3],
  ["{ $all: [(300), { n: seq }], a: $all.n, b: shuffle($all), c: [$all, $all] }", 1],
  ["{ a: [(90), oneOf([(0, 30), seq], { b: [(14), seq] })] }", 2],
  ["{ a: { (500), [uuid]: { n: seq } }, b: { (20), [`k{index}`]: [(20), seq] } }", 2],
  ["{ a: { (40), $k: uuid, [$k]: 1 }, b: $a, c: [(30), { [uuid]: 1, x: seq }] }", 1],
  ["{ $p: [(60), { id: seq }], a: [($x in $p), ...[(1, 3), { by: $x.id, n: seq }]] }", 1],
  ["{ $p: [(300), { id: seq }], a: [($x in $p where $x.id % 2 == 0), { ...$x, i: index }] }", 1],
  ["{ $p: [(900), seq], a: [0, ...$p, -1], b: { ($x in $p), [`k{$x}`]: $x } }", 1],
  ["def t = { id: seq, kids: [(0, 16 - 8 * depth), t] }; { a: [(30), t], b: t }", 1],
  ["{ a: [(900), { n: previous($n, 0) + 1, e: earlier($n) }], b: $a[899] }", 2],
  ["{ a: [(2000), { n: previous($n, 0) + 1 }] }", 3],
])("shows what the whole run has there, and counts the rest: %s", (source, count) => {
  const rendered = fold(source, { count });
  const shown = JSON.parse(rendered.text);
  const more = [];
  expect(shown).toEqual(cutLike(shown, JSON.parse(whole(source, { count })), more));
  expect(foldsOf(rendered).map(({ more }) => more)).toEqual(more);
  expect(more).not.toEqual([]);
});

test("in any schema and format, the text between folds is the whole run's, in order", () => {
  const formats = fc.constantFrom(...TEXT_FORMATS);
  const showsTheRun = (source, format) => {
    const options = {
      format,
      count: 2,
      table: format === "csv" ? parse(source).tables[0] : undefined,
    };
    const { text, marks } = fold(source, options);
    const ends = [...foldsOf({ marks }).map(({ at }) => at), text.length];
    // A statement ends where its rows are folded.
    const unended = (part) => (format === "sql" ? part.replaceAll(");\n", "),\n") : part);
    const all = unended(whole(source, options));
    let found = 0;
    ends.forEach((end, i) => {
      const part = unended(text.slice(ends[i - 1] ?? 0, end));
      found = all.indexOf(part, found) + part.length;
      expect(found, part).toBeGreaterThanOrEqual(part.length);
    });
  };
  const property = fc.property(schemas, formats, (source, format) => {
    try {
      showsTheRun(source, format);
    } catch (cause) {
      if (!(cause instanceof ShamError)) throw cause;
      fc.pre(false);
    }
  });
  fc.assert(property, { numRuns: 40 });
}, 60_000);

test("a join within a row finds its elements anywhere in a long table", () => {
  const source = "{ $a: [(5000), seq], b: [(2), [($x in $a where $x == 4000 + index), $x]] }";
  expect(fold(source).text).toBe('{"b":[[4000],[4001]]}\n');
});

test("a list that is spelled out is whole, unless a long one is spread into it", () => {
  const spelledOut = `[${Array.from({ length: 30 }, () => "name").join()}]`;
  expect(foldsOf(fold(spelledOut))).toEqual([]);
  expect(spelled(fold("[0, ...[(5000), 1]]"))).toContain("1‹4989›]");
});

test.each(TEXT_FORMATS)("%s that is short is whole", (format) => {
  const source = "[(12), { a: name, b: [(0, 3), word], c: [1, 2, 3] }]";
  const rendered = fold(source, { format, pretty: true });
  expect([rendered.text, foldsOf(rendered)]).toEqual([whole(source, { format, pretty: true }), []]);
});

describe("a fold stands where its elements would", () => {
  const source = '{ a: [(20), { n: "é" }], b: [(30), { m: 2 }] }';
  test.each([
    ["json", '"é"\n        }\n‹12›    ],'],
    ["xml", "é</n>\n    </a>\n‹12›    <b>"],
    ["yaml", '"n": "é"\n‹12›b:'],
    ["ndjson", '{"n":"é"}‹10›],"b":['],
    ["sql", "('é');\n‹10›INSERT"],
  ])("in %s", (format, place) =>
    expect(spelled(fold(source, { format, pretty: true }))).toContain(place),
  );

  test.each([
    ["csv", '1‹10›]",'],
    ["sql", "1‹10›]', "],
    ["xml", '1‹10›]">'],
  ])("in JSON within %s", (format, place) =>
    expect(spelled(fold('{ "@a": [(20), 1], b: 2 }', { format }))).toContain(place),
  );

  test("after the documents", () => {
    const rendered = fold("{ n: seq }", { format: "csv", count: 1e9 });
    expect(spelled(rendered)).toMatch(/\n100\r\n‹999999900›$/);
  });
});

test("a billion rows are passed over, and their counters with them", () => {
  const rendered = fold("[(2), [(500000000), seq]]");
  expect(JSON.parse(rendered.text)[1][0]).toBe(500_000_001);
  expect(rendered.cut).toBeUndefined();
});

test("where rows cannot be counted without making them, their number is estimated", () => {
  const [{ more, isEstimate }] = foldsOf(fold("[(1000000000), optional(1, 0.5)]"));
  expect([isEstimate, Math.round(more / 2.5e8)]).toEqual([true, 2]);
});

test("opening a fold shows more of that list, and no less of any other", () => {
  const source = "{ a: [(50), [(900), 1]], b: [(50), 1] }";
  const lengths = ({ text }) => {
    const { a, b } = JSON.parse(text);
    return [...a.map(({ length }) => length), b.length];
  };
  const before = fold(source, { pretty: true });
  const [{ id, wider }] = foldsOf(before);
  const after = fold(source, { pretty: true }, { [id]: wider });
  expect(lengths(after)).toEqual([wider, ...lengths(before).slice(1)]);
});

test("a run that is late says how much of its list is missing", () => {
  const late = { ...ROOMY, isLate: () => true };
  const rendered = fold("{ a: [(5000000), unique(uuid)], b: pick($a) }", {}, {}, late);
  expect([rendered.cut, spelled(rendered)]).toEqual(["time", expect.stringMatching(/‹4999990›$/)]);
});

test("each part of the schema has an anchor at its output", () => {
  const source = "{ $hidden: 1, data: { a: [(99), { x: 1 }], b: 2 } }";
  const { text, marks } = fold(source, { format: "yaml" });
  const anchors = marks.filter(({ type }) => type === "anchor");
  expect([...new Set(anchors.map(({ path }) => path.join()))]).toEqual(
    anchoredParts(compileSchema(source)).map(({ path }) => path.join()),
  );
  expect(anchors.map(({ at }) => /\w+/.exec(text.slice(at))[0])).toEqual(["data", "a", "x", "b"]);
});

test("a definition belongs to the first part that uses it", () => {
  const source = "def a = 1; def b = [a]; def c = b; { x: 1, y: { z: [(9), c] }, w: a }";
  const atStart = anchoredParts(compileSchema(source)).find(({ from }) => from === 0);
  expect(atStart.path).toEqual(["y", "z"]);
});

describe("relational SQL", () => {
  const relational = { format: "sql", relational: true };

  test("a table and its child table each end in a fold", () => {
    const source = "{ a: [(500), { id: seq, b: [(2), { n: 7 }] }], c: [(30), { n: 8 }] }";
    expect(spelled(fold(source, relational))).toMatch(
      /10\);\n‹490›INSERT INTO "a_b"[^‹]+\(10, 7\);\n‹980›INSERT INTO "c"[^‹]+;\n‹20›COMMIT/,
    );
  });

  test("added row numbers are those of the whole run", () => {
    const source = "{ a: [(40), { b: [(30), { n: uuid, c: [(2), { n: uuid }] }] }] }";
    const rowsOf = (text) => text.match(/^\(.*\)/gm);
    expect(rowsOf(whole(source, relational))).toEqual(
      expect.arrayContaining(rowsOf(fold(source, relational).text)),
    );
  });
});
