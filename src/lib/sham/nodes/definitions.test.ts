import { expect, test } from "vitest";
import { check, parse } from "../../index.ts";
import { shapeOfSchema } from "../generators/testing/shapes.ts";
import { failure, many, marks, one, text } from "../testing/run.ts";

const upTo = (length) => Array.from({ length }, (_, i) => i + 1);

test.each([
  ["def area(w, h = $w) = $w * $h; [area(2), area(2, 3)]", [4, 6]],
  ["def b = a + 1\ndef a = 1\nb", 2],
  ['def name = "mine"; {def: name, in: 1, where: 2}', { def: "mine", in: 1, where: 2 }],
  [
    "def at = index; [(2), [at, [(2), at]]]",
    [
      [0, [0, 1]],
      [1, [0, 1]],
    ],
  ],
  ["def gone = optional(1, 1); {a: gone, b: [gone], c: json(gone)}", { b: [], c: "null" }],
  ["def id = seq; {early: $b[0], a: [(2), id], b: [(2), id]}", { early: 3, a: [1, 2], b: [3, 4] }],
  ["def id = seq; {a: [id, $b], b: id}", { a: [2, 1], b: 1 }],
  [
    "def rows(x) = [(2), seq]; [rows(1), rows(true)]",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ["def f(n) = if($n < 2, 1, pow($n, 1) * f($n - 1)); f(5)", 120],
  ["def f(n) = if($n == 0, 0, max($n, f($n - 1), -$n)); f(4)", 4],
  [
    "def a = if(depth < 2, [depth, b], depth); def b = a; def c = if(depth < 1, [c], a); c",
    [[0, 2]],
  ],
  ["def f(x = null) = if($x == null, 0, int($x, $x)); [f, f(null), f(2)]", [0, 0, 2]],
  ["def n = {n: previous($n, 0) + 1}; [(2), [n, n]].n", [1, 1, 2, 2]],
])("%s", (source, value) => {
  expect(check(source)).toEqual([]);
  expect(one(source)).toEqual(value);
});

test.each([
  "def f(a, b) = [$a, $b]; f(uuid, uuid)",
  "def g(a, b) = [$a, $b]; def f(a) = g(uuid, $a); f(uuid)",
  "def f(a) = [uuid, $a]; f(uuid)",
  "def d = distinct((1, 2)); [(1), [d, d]][0]",
])("%s gives two different values", (source) => {
  expect(many(source).filter(([a, b]) => a === b)).toEqual([]);
});

test("a choice in a recursion is made afresh", () => {
  expect(new Set(many("def f = oneOf(f, depth); f")).size).toBeGreaterThan(4);
});

test("a tree's ids are the same in XML, which asks for attributes first", () => {
  const source = 'def n = {kids: [(2 - depth), n], "@id": seq}; n';
  const ids = (output, pattern) => [...output.matchAll(pattern)].map(([, id]) => Number(id));
  expect(ids(text(source), /"@id":(\d+)/g)).toEqual([1, 2, 3, 4, 5]);
  expect(ids(text(source, { format: "xml" }), /id="(\d+)/g)).toEqual([5, 2, 1, 4, 3]);
});

test("arguments keep their types, and a recursive part is one cell", () => {
  const source = "def ref(rows) = {id: pick($rows).id}; {a: ref([{id: 1}]), b: ref([{id: date}])}";
  const kinds = (key) => [...shapeOfSchema(source).fields.get(key).fields.get("id").kinds];
  expect([kinds("a"), kinds("b")]).toEqual([["integer"], ["date"]]);
  const chain = "def n = {id: seq, up: if(depth < 1, n, null)}; [(1), n]";
  expect(text(chain, { format: "csv" })).toBe('id,up\r\n1,"{""id"":2,""up"":null}"\r\n');
});

test("a definition that is used once leaves a billion rows free to be picked from", () => {
  const source =
    "def user = {id: seq}; def of(all) = pick($all); {$all: [(1000000000), user], u: of($all)}";
  expect(one(source).u.id).toBeGreaterThan(0);
});

test.each([
  ["def a = {b: b}; def b = [(1, 2), a]; a", "a", /a always calls itself again/],
  ["def name = upper(name); name", "name", /hides the generator name/],
  ["def f = $n; {n: 1, m: f}", "$n", /does not see its caller's fields/],
  ["def a = 1; {x: $a}", "$a", /Did you mean a\?/],
  ["def a = 1; def a = 2; a", "a", /already a definition named "a"/],
  ["def f(x, x) = $x; f(1, 2)", "x", /already a parameter/],
  ["def f(x = 1, y) = [$x, $y]; f(1, 2)", "y", /has to come before/],
  ["def f(x, y = 1) = $x + $y; f", "f", /Expected 1 to 2 arguments for f\(x, y\?\)/],
  ["def f(x) = nme; [f(1), f(true)]", "nme", /Did you mean name/],
  ["def f(x) = x; f(1)", "x", /Did you mean \$x/],
  ["def user = {id: 1}; user.id", "user.id", /Did you mean user\(\).id/],
  ["def f = depth; f", "depth", /calls itself/],
  ["def spare = 1; 2", "spare", /never used/],
  ["{$node: {kids: [(2), $node]}}", "$node", /def node =/],
  ["{name: name, mail: email(name)}", "name", /write \$name/],
])("%s has one diagnostic", (source, marked, message) => {
  expect(marks(source)).toEqual([[marked, expect.stringMatching(message)]]);
});

test.each(["def f = if(true, [f], 1); f", "def f(a = f) = 1; f"])(
  "%s fails at the call",
  (source) => {
    expect(failure(source)).toEqual(["f", expect.stringMatching(/256 levels deep.*depth < 3/)]);
  },
);

test("checking stays in proportion to the text", () => {
  const levels = upTo(40).map((n) => `def d${n}(x) = [d${n - 1}([$x]), d${n - 1}({x: $x})];`);
  expect(parse(`def d0(x) = $x; ${levels.join("")} d40(1)`).warnings).toEqual([]);
  const chain = upTo(20_000).map((n) => `def d${n} = d${n - 1};`);
  expect(marks(`def d0 = 1; ${chain.join("")} d20000`)).toEqual([
    [expect.any(String), expect.stringMatching(/256 levels/)],
  ]);
});

test("a short way round a long circle is not charged for the long one", () => {
  const steps = Array.from({ length: 30 }, (_, i) => `def d${i} = [[[d${i + 1}]]]`).join("\n");
  const source = `${steps}\ndef d30 = a\ndef a = if(depth < 5, oneOf([a]: 1, d0: 0), 1)\na`;
  expect(one(source)).toEqual([[[[[1]]]]]);
});
