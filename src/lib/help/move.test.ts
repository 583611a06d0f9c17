import fc from "fast-check";
import { expect, test } from "vitest";
import { schemas } from "../sham/testing/arbitrary-schema.ts";
import { failure, SHOP, text } from "../sham/testing/run.ts";
import { applyEdits } from "./insert.ts";
import { inspect } from "./inspect.ts";
import { planMove } from "./move.ts";

function moveAt(source, from) {
  const move = planMove(inspect(source), { from, to: from });
  return move.refusal ? move : { ...move, moved: applyEdits(source, move.edits) };
}
const move = (marked) => moveAt(marked.replace("¦", ""), marked.indexOf("¦"));

test.each([
  ["{ ¦home: { a: city } }", "def home = { a: city }\n\n{ home: home }"],
  ["{ users: [(2), ¦{ id: seq }] }", "def user = { id: seq }\n\n{ users: [(2), user] }"],
  ["{ n: 2, name: $n * ¦(1, 9) }", "def myName(n) = $n * (1, 9)\n\n{ n: 2, name: myName($n) }"],
  [
    '{ id: 1, "a b": 2, ¦c: { id: 3, d: [$^id, $id, $"a b"] } }',
    'def c(outerId, outerAB) = { id: 3, d: [$outerId, $id, $outerAB] }\n\n{ id: 1, "a b": 2, c: c($id, $"a b") }',
  ],
  ["[($x in [1]), ¦-$x]", "def item(x) = -$x\n\n[($x in [1]), item($x)]"],
  ["{\n  ¦a: {\n    b: `x\n    y`\n  }\n}", "def a = {\n  b: `x\n    y`\n}\n\n{\n  a: a\n}"],
  ["def a = { ¦a: /x/ } // one\n[a, a]", "def a = { a: a2 } // one\n\ndef a2 = /x/\n[a, a]"],
  ["-sum([¦seq])", "def item = seq;\n\n-sum([item])"],
  ["{ lo: 0.50, ¦n: [($lo * 4), ($lo, 9.99)] }"],
  ["{ lo: 0.5, hi: 2.5, ¦n: [(9), float($lo, $hi)] }"],
  ["{ w: 3, p: 0.3, ¦n: [(30), [oneOf(1: $w, 2: 1), nullable(1, $p), (1, $w), int(1, $w)]] }"],
  ["[(3), ¦{ n: previous($n, 0) + (1, 9) }]"],
])("%j", (marked, expected) => {
  const { moved, names } = move(marked);
  if (expected) expect(moved).toBe(expected);
  expect(text(moved)).toBe(text(marked.replace("¦", "")));
  const [heading, call] = names.map(({ from, to }) => moved.slice(from, to));
  expect(moved).toContain(`def ${heading}`);
  expect(call).toBe(heading);
});

test.each([
  ["{ ¦a: 1 }", /Put the cursor/],
  ["{ ¦a: nmae }", /errors first/],
  ["[(3), { ¦n: previous($n, 0) + 1 }]", /looks back/],
  ["def t = { ¦k: [(1 - depth), t] }; t", /recursion/],
  ["{ a: [(0), 1], $p: pick($a), ¦b: if(count($a) > 0, $p, 0) }", /not needed/],
])("%s stays", (marked, reason) => expect(move(marked).refusal).toMatch(reason));

test("no move changes any data", () => {
  let moves = 0;
  fc.assert(
    fc.property(fc.oneof(schemas, schemas, fc.constant(SHOP)), fc.nat(), (source, place) => {
      const { moved } = moveAt(source, source.length - (place % Math.min(source.length, 600)));
      if (!moved || failure(source, { count: 2 })) return;
      moves++;
      expect(text(moved, { count: 2 })).toBe(text(source, { count: 2 }));
    }),
    { numRuns: 60 },
  );
  expect(moves).toBeGreaterThan(20);
});
