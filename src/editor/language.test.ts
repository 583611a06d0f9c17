import { foldable, getIndentation, matchBrackets } from "@codemirror/language";
import { TreeFragment } from "@lezer/common";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tokenize } from "../lib/sham/syntax/lexer.ts";
import { sham } from "./language.ts";
import { shamTags } from "./node-types.ts";
import { stateOf } from "./testing/states.ts";

describe("colours", () => {
  const { propertyName: key, variableName: reference, regexp: regex } = tags;
  const { string, number, keyword, comment, operator } = tags;
  const kinds = { key, reference, regex, string, number, keyword, comment, operator, ...shamTags };
  const highlighter = tagHighlighter(
    Object.entries(kinds).map(([name, tag]) => ({ tag, class: name })),
  );

  test.each([
    ['{"a": "b", c: 1, true: null}', 'key "a"|string "b"|key c|number 1|key true|keyword null'],
    ['{"a": 1 "b" /* c */ : 2}', 'key "a"|number 1|key "b"|comment /* c */|number 2'],
    ["{ unfinished", "key unfinished"],
    ["[(-1,5), int(1)]", "range (-1,5)|generator int|number 1"],
    ['oneOf("a": 2)', 'generator oneOf|string "a"|number 2'],
    ["[/a/i, $a / 2]", "regex /a/i|reference $a|operator /|number 2"],
    ["`a {name}`", "string `a |hole {|generator name|hole }|string `"],
    ["{ $u: person.bio, a: $u.id }", "reference $u|generator person.bio|key a|reference $u.id"],
    ["pick($a).id", "generator pick|reference $a|reference .id"],
    [
      "def f(a, b = c) = $a; f",
      "keyword def|generator f|reference a|reference b|operator =|generator c|operator =|reference $a|generator f",
    ],
    [
      "def def = 1 def g = def",
      "keyword def|generator def|operator =|number 1|keyword def|generator g|operator =|generator def",
    ],
    [
      "[($x in $a where (1) > 2), in]",
      "range (|reference $x|keyword in|reference $a|keyword where|range (1)|operator >|number 2|range )|generator in",
    ],
    [
      "{ def: where, [uuid]: 1, ...person }",
      "key def|generator where|generator uuid|number 1|operator ...|generator person",
    ],
  ])("%s", (source, expected) => {
    const found = [];
    let last = { to: -1, kind: "" };
    highlightTree(sham.language.parser.parse(source), highlighter, (from, to, kind) => {
      // Neighbours of one colour read as one stretch.
      const start = last.to === from && last.kind === kind ? found.pop() : `${kind} `;
      found.push(start + source.slice(from, to));
      last = { to, kind };
    });
    expect(found.join("|")).toBe(expected);
  });
});

test.each([
  ["{\n¦a: 1\n}", 4],
  ["{\n    a: [(100), {\n¦b: 1\n    }]\n}", 8],
  ["{\n    a: [(100), {\n        b: 1\n¦}]\n}", 4],
  ["{\n    a: oneOf(\n¦", 8],
  ["def a = // note\n¦1", 4],
  ["def a =\n    1\n¦a", 0],
  ["def a(\n¦b\n) = 1", 4],
  ["[($x in $a\n¦where true), 1]", 4],
  ["{\n    a: { (3),\n¦[uuid]: 1\n    }\n}", 8],
  ["{ a: `one\n¦two` }", null],
])("indents %j by %s", (text, columns) => {
  const state = stateOf(text);
  expect(getIndentation(state, state.selection.main.head)).toBe(columns);
});

test.each([
  ['{\n"}": 1\n}', '\n"}": 1\n'],
  ["[(3), {\na: 1\n}]", "(3), {\na: 1\n}"],
  ["def a(b) = {\nc: 1\n}", "\nc: 1\n"],
  ["/* a\nb */ 1", " a\nb "],
  ["// a\n1", undefined],
])("folds the first line of %j", (text, hidden) => {
  const state = stateOf(text);
  const range = foldable(state, 0, state.doc.line(1).to);
  expect(range ? state.sliceDoc(range.from, range.to) : undefined).toBe(hidden);
});

test.each(['["]", /]/, `]{1]}` /* ] */]', "{ a: [1 }"])("matches the ends of %s", (text) => {
  expect(matchBrackets(stateOf(text), 0, 1)).toMatchObject({
    matched: true,
    end: { to: text.length },
  });
});

test("the leaves of any text's tree are the lexer's tokens", () => {
  const unit = fc.constantFrom(..."{}[]()`\"'/*:,.$a1- \n");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 80, size: "max" }), (source) => {
      const leaves = [];
      sham.language.parser.parse(source).iterate({
        enter({ node, from, to, type }) {
          if (!node.firstChild && !type.isTop && !type.isError) leaves.push([from, to]);
        },
      });
      expect(leaves).toEqual(tokenize(source).map(({ from, to }) => [from, to]));
    }),
  );
});

test("nesting far past the limit does not overflow the stack", () => {
  const tree = sham.language.parser.parse("[".repeat(100_000));
  expect(tree.resolveInner(100_000, -1).name).toBe("[");
});

describe("reading again after an edit", () => {
  const { parser } = sham.language;
  const fields = Array.from({ length: 150 }, (_, i) => `  k${i}: [(2), \`a{$b.c}\`, /x/], // c\n`);
  const LONG = `{ a: 1,\n${fields.join("")} b: [0, {${fields.join("")}}, 1], c: 2 }`;

  function edit({ text, tree }, [at, removed, insert]) {
    const from = at % text.length;
    const to = Math.min(from + removed, text.length);
    const changes = [{ fromA: from, toA: to, fromB: from, toB: from + insert.length }];
    const edited = text.slice(0, from) + insert + text.slice(to);
    const unchanged = TreeFragment.applyChanges(TreeFragment.addTree(tree), changes);
    return { text: edited, tree: parser.parse(edited, unchanged) };
  }

  function nodesOf(tree, isWanted) {
    const nodes = [];
    tree.iterate({ enter: (node) => void (isWanted(node.name) && nodes.push(node.node)) });
    return nodes;
  }

  test("gives the tree that a fresh reading does", () => {
    const outline = (tree) =>
      nodesOf(tree, (name) => name !== "Stretch")
        .map(({ name, from, to }) => `${name} ${from} ${to}`)
        .join();
    const inserts = fc.constantFrom("", "x", "/*", "*/", ...'{}[]()`",:\n');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), inserts), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(edits, (steps) => {
        const { text, tree } = steps.reduce(edit, { text: LONG, tree: parser.parse(LONG) });
        expect(outline(tree)).toBe(outline(parser.parse(text)));
      }),
      { numRuns: 200 },
    );
  });

  test("keeps the stretches that were not touched", () => {
    const stretches = (tree) =>
      nodesOf(tree, (name) => name === "Stretch").map((node) => node.tree);
    const tree = parser.parse(LONG);
    const before = stretches(tree);
    const after = stretches(edit({ text: LONG, tree }, [500, 0, " "]).tree);
    expect(before.length).toBeGreaterThan(6);
    expect(before.filter((stretch) => !after.includes(stretch))).toHaveLength(1);
  });
});
