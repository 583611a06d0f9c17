// Generated keys, spreads, loops and looking back.

import { expect, test } from "vitest";
import { check, parse } from "../../index.ts";
import { shapeOfSchema } from "../generators/testing/shapes.ts";
import { failure, many, marks, one, text } from "../testing/run.ts";

test.each([
  ["{a: 0, [1.50]: 1, [`k{$a}`]: 2, z: 3}", '{"a":0,"1.50":1,"k0":2,"z":3}'],
  ['{[oneOf("a", "b")]: 1, a: 2}', '{"b":1,"a":2}'],
  ["{(2), [seq(10, -1)]: index, [`x{index}`]: optional(1, 1)}", '{"10":0,"9":1}'],
  ["{($n in [3, 4] where $n > 3), [$n]: index}", '{"4":0}'],
  ["{a: 0, ...{a: 1, b: 2}, b: $b * 10, c: $a}", '{"a":1,"b":20,"c":1}'],
  ["{a: 0, ...{a: optional(1, 1)}, ...nullable({b: 1}, 1)}", '{"a":0}'],
  ["{...{a: 1, secret: 2}, $secret: null}", '{"a":1}'],
  ['{a: 0, ...{["a"]: 1, ["b"]: 2}, b: 3}', '{"a":1,"b":3}'],
  ["{$p: {x: 1}, ...$p, in: {y: $x}}", '{"x":1,"in":{"y":1}}'],
  ["[0, ...[(2), ...[seq, 0]], ...null, ...reverse([1, 2])]", "[0,1,0,2,0,2,1]"],
  ["[($x in null), $x]", "[]"],
  ["{id: 0, a: [($x in [1]), {id: $x, up: $^id}]}.a", '[{"id":1,"up":0}]'],
  ["[(2), [($x in [0, 1, 1] where $x == index), seq]]", "[[1],[2,3]]"],
  ["{n: (0, 0), a: [($x in [1] where $n > 0 && $x == 1 / $n), 1]}.a", "[]"],
  ["[(3), {open: previous($close, 10), close: $open + 1}].close", "[11,12,13]"],
  ["[(3), {n: seq, all: [(70), previous($n, 0)], last: $all[69]}].last", "[0,1,2]"],
  ["[(3), {o: {n: previous($o, {n: 0}).n + 2}}].o.n", "[2,4,6]"],
  ["{(3), $n: previous($n, 1) * 2, [$n]: 0}", '{"2":0,"4":0,"8":0}'],
])("%s is %s", (source, json) => {
  expect(check(source)).toEqual([]);
  expect(text(source)).toBe(`${json}\n`);
});

test.each([
  ["{(2), a: 1}", "a", /only generated keys/],
  ["{(2)}", "(2)", /Add the entry to repeat/],
  ["{[true]: 1}", "true", /text or a number as a key/],
  ["{...[1], b: $a}", "[1]", /an object as what is spread/],
  ["{...nothing, b: $a}", "nothing", /Unknown generator/],
  ["[...{a: 1}]", "{a: 1}", /an array as what is spread/],
  ["[($x in 1), $x.id]", "1", /an array as the value after "in"/],
  ["[($x in [1] where $x), 1]", "$x", /true or false as the test/],
  ["[($x in [1])]", "($x in [1])", /Add the value/],
  ["[($x in [1]), previous($x)]", "$x", /\$x is a variable/],
  ["{a: {b: 1}, c: earlier($a.b)}", "$a.b", /earlier\(\$a\).b/],
])("%s has one diagnostic", (source, marked, message) => {
  expect(marks(source)).toEqual([[marked, expect.stringMatching(message)]]);
});

test.each([
  ["{(3), [(1, 2)]: 0}", "(1, 2)", /Found only 2 different keys/],
  ["{[nullable(1, 1)]: 0}", "nullable(1, 1)", /as a key, found null/],
  ["{...oneOf(1: 1, {a: 1}: 0)}", "oneOf(1: 1, {a: 1}: 0)", /an object as what is spread/],
  ["[(300), {x: [previous($x)]}]", "x", /grows past 256 levels/],
])("%s fails at its expression", (source, marked, message) => {
  expect(failure(source)).toEqual([marked, expect.stringMatching(message)]);
});

test("a repeat whose key is taken is drawn again with its hidden fields", () => {
  for (const map of many("{(4), $id: (1, 4), [$id]: $id}", 30))
    expect(map).toEqual({ 1: 1, 2: 2, 3: 3, 4: 4 });
});

test("generated keys stay text", () => {
  const source = `{"@id": 1, ["@a"]: 2, m: {($k in ["#text", "<b>", "no"]), [$k]: 3}}`;
  expect(text(source, { format: "xml" })).toContain(
    '<data id="1"><_a>2</_a><m><_text>3</_text><_b_>3</_b_><no>3</no></m></data>',
  );
  expect(text(source, { format: "yaml" })).toBe(
    '"@id": 1\n"@a": 2\nm:\n  "#text": 3\n  "<b>": 3\n  "no": 3\n',
  );
  expect(text(`[(1), {m: {(1), ["'); --"]: 1}}]`, { format: "sql" })).toContain(
    `('{"''); --":1}')`,
  );
});

test("two spreads of one shape differ, and another before them changes neither", () => {
  const defined = "def a = {$n: uuid, x: $n}; def b = {$n: uuid, y: $n}; def c = {z: 1};";
  const { x, y } = one(`${defined} {...a, ...b}`);
  expect(x).not.toBe(y);
  expect(one(`${defined} {...c, ...a, ...b}`)).toEqual({ z: 1, x, y });
});

test("a join looks its rows up, and finds what a scan does", () => {
  let reads = 0;
  const generators = { seen: () => ++reads > 0 };
  const join = (test) => `{
    $orders: [(2000), {id: seq, by: (1, 500), paid: boolean}],
    users: [(500), {id: seq, own: [($o in $orders where ${test}), [$o.id, uuid]]}]
  }`;
  const found = parse(join("seen && $o.paid == true && $id == $o.by"), { generators }).generate({
    seed: 1,
  });
  expect(reads).toBeLessThanOrEqual(2000);
  expect(found).toEqual(one(join("$o.paid && $o.by - $id == 0")));
});

test.each([
  "[($n in [(900000000), seq] where $n % 2 == 0), {n: $n}]",
  "[($n in [(900000000), seq] where $n == 1 || true), ...[(900000000), $n]]",
  "{(90000000), [uuid]: name}",
  "{[uuid]: [1, ...[(900000000), {n: previous($n, 0) + 1}]]}",
  "def rows(n) = [($n), {id: seq}]; {a: rows(900000000), b: rows(1)}",
])("%s streams from the start", (source) => {
  const [first] = parse(source).render({ seed: 1 });
  expect(first.length).toBeGreaterThan(60_000);
  expect(first.length).toBeLessThan(200_000);
});

test.each([
  "{$users: [(5000), {id: seq}], orders: [($u in $users), ...[(1, 3), {by: $u.id, key: uuid}]]}",
  "{users: {(5000), [uuid]: {name: name}}}",
  "[($n in [(9000), (1, 9)] where $n > 3), {n: uuid}]",
  "[1, ...[(9000), {total: previous($total, 100000) + 1}]]",
])("%s is estimated within a sixth", (source) => {
  let progress;
  Array.from(parse(source).render({ seed: 1, onProgress: (latest) => (progress = latest) }));
  const { bytes, rows } = parse(source).estimate({ seed: 1 });
  expect(progress.rows).toBeGreaterThan(4000);
  for (const ratio of [bytes / progress.bytes, rows / progress.rows])
    expect(Math.abs(ratio - 1)).toBeLessThan(1 / 6);
});

test.each([
  ["{x: previous($x, 0) + 1}", ["long"]],
  ["{x: previous($x, 0) + (0.01, 9.99)}", ["decimal"]],
  ['{x: if(boolean, "on", previous($x, "off"))}', ["text"]],
  ["{x: earlier($id), id: uuid}", ["null", "text"]],
])("the column of %s has its type", (source, kinds) => {
  expect([...shapeOfSchema(source).fields.get("x").kinds]).toEqual(kinds);
});
