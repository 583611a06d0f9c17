import { expect, test } from "vitest";
import { check } from "../../index.ts";
import { marks } from "../testing/run.ts";

test.each([
  ["let a = name\n[a]", /def a = …/, "def a = name\n[a]"],
  ["const a = name;\n[a]", /hidden field \$a/, "def a = name;\n[a]"],
  ["a = name\n[a]", /def a = …/, "def a = name\n[a]"],
  ["{let a = 1, b: $a}", /hidden field: \$a:/, "{$a: 1, b: $a}"],
  ["{`k{seq}`: 1}", /goes in brackets/, "{[`k{seq}`]: 1}"],
  ["{(2), /[a-z]/: 1}", /goes in brackets/, "{(2), [/[a-z]/]: 1}"],
  ["[(x in [1]), $x]", /\$x in/, "[($x in [1]), $x]"],
  ["[($x of [1]), $x]", /\$x in/, "[($x in [1]), $x]"],
  ["[($x in [1] if $x > 0), $x]", /"where"/, "[($x in [1] where $x > 0), $x]"],
  ["[($x in [1] where $x = 1), $x]", /Compare with ==/, "[($x in [1] where $x == 1), $x]"],
  ["def f($x) = $x\nf(1)", /as x here/, "def f(x) = $x\nf(1)"],
  ["def a: 1\na", /"="/, "def a = 1\na"],
  ["def a = 1,\na", /end of the definition/, "def a = 1;\na"],
  ["def a = 1\n-a", /would continue/, "def a = 1;\n-a"],
  ["def a = {b: 1\ndef c = a\nc", /to close/, "def a = {b: 1}\ndef c = a\nc"],
])("%j is mended", (source, message, mended) => {
  const [{ fix, ...problem }, ...others] = check(source);
  expect([problem.message, others]).toEqual([expect.stringMatching(message), []]);
  expect(source.slice(0, fix.from) + fix.insert + source.slice(fix.to)).toBe(mended);
  expect(check(mended)).toEqual([]);
});

test.each([
  ["def a = name\n/[a-z]+/", "/", /would continue the definition/],
  ["def a = 1", "1", /ends with the value to generate, such as a/],
  ["def a =\ndef b = 1\n[a, b]", "def", /Expected a value/],
  ["[a]\ndef a = 1", "def", /Definitions go before/],
  ["{a: 1, def b = 2}", "def", /at the start of the schema/],
  ["{u: [1], b: [for x in $u: x]}", "for", /\(\$user in \$users\)/],
  ["{u: [1], b: [$x.id for $x in $u]}", "for", /There is no "for"/],
  ["for (let i = 0; i < 3; i++) { name }", "for", /There is no "for"/],
  ["{u: [1], b: map($u, 1)}", "map", /To go through an array/],
  ["{a: ($x in [1])}", "($x in [1])", /has to stand first/],
  ["{a: 1, (2), [uuid]: 1}", "(", /has to stand first/],
  ["{a: ...[1]}", "...", /can be spread/],
  ["{[]: 1}", "[]", /one value/],
])("%j has one diagnostic", (source, marked, message) => {
  expect(marks(source)).toEqual([[marked, expect.stringMatching(message)]]);
});
