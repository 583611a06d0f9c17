import { describe, expect, test } from "vitest";
import * as b from "./code.ts";
import { identifiers } from "./identifiers.ts";
import { contains, whenPresent } from "./inspect.ts";
import { printSchema } from "./print.ts";
import { snippet } from "./snippet.ts";
import { spell, spellSchema } from "./spell.ts";

const x = b.reference("x");

describe("spell", () => {
  test.each([
    [b.binary(b.binary(x, "+", 1), "*", 2), "($x + 1) * 2"],
    [b.binary(x, "-", b.binary(1, "-", 2)), "$x - (1 - 2)"],
    [b.binary(b.binary(x, "<", 1), "==", true), "($x < 1) == true"],
    [b.member(b.call("address"), "city"), "address().city"],
    [b.reference("first name", "a b"), '$"first name"."a b"'],
    [b.template("`{", x, "\n"), '`{"`{"}{$x}{"\\n"}`'],
    [b.tuple([b.range(1, 5), b.range(b.numeral("0.50"), 2)]), "[int(1, 5), float(0.5, 2, 2)]"],
    [b.tuple([b.range(x, 5)]), "[oneOf(($x, 5))]"],
    [b.counted(b.loop("y", x, x), b.spread(x)), "[($y in $x where $x), ...$x]"],
    [b.oneOf(["a", null], [3, 1]), 'oneOf("a": 3, null: 1)'],
    [b.object([b.generated(x, 1)], { repeat: b.literal(3) }), "{\n(3),\n[$x]: 1,\n}"],
  ])("case %#", (code, source) => expect(spell(code)).toBe(source));

  test.each(["int(18, 80)", "`{name} <{email}>`", "oneOf(/a/i: 2, -1.50: 1)", "!($^a.b[0] || x)"])(
    "gives back the snippet %s",
    (source) => expect(spell(snippet(source))).toBe(source),
  );

  test("ends a definition that the value would continue", () => {
    const definitions = [{ name: "one", value: b.literal(1) }];
    expect(spellSchema(b.regex("a"), definitions)).toBe("def one = 1;\n\n/a/\n");
  });
});

test("comments go above the nearest entry, once and on one line", () => {
  const noted = b.commented(b.call("word"), "Two\nlines");
  const inner = b.object([b.field("b", b.tuple([noted, noted]))], { isInline: true });
  const code = b.object([b.field("a", inner)], { footnotes: ["Last"] });
  expect(printSchema(b.commented(code, "First"))).toBe(
    '// First\n{\n    "a": {\n        // Two lines\n        "b": [word, word]\n    }\n    // Last\n}\n',
  );
});

test("whenPresent reaches through optional and nullable", () => {
  const { value, replacedBy } = whenPresent(snippet("optional(nullable(word, 0.1))"));
  expect(spell(value)).toBe("word");
  expect(spell(replacedBy(x))).toBe("optional(nullable($x, 0.1))");
  expect(contains(replacedBy(x), ({ type }) => type === "reference")).toBe(true);
});

test("identifiers are valid, distinct, and hide no generator", () => {
  const names = ["Pet", "Pet", "email", "null", "première-ligne", "3d", "名"].map(identifiers());
  expect(names).toEqual(["Pet", "Pet2", "email2", "null2", "premiereLigne", "_3d", "value"]);
});
