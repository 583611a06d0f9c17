import fc from "fast-check";
import { expect, test } from "vitest";
import { SHOP } from "../testing/run.ts";
import { formatSchema } from "./format.ts";
import { tokenize } from "./lexer.ts";
import { parseTree } from "./parser.ts";

test.each([
  ["{a:1,'b' :[ 1,2, ],}", "{ a: 1, 'b': [1, 2] }"],
  ["{\na:1}", "{\n    a: 1\n}"],
  ["[(1,5),{\na:1}]", "[(1, 5), {\n    a: 1\n}]"],
  ["optional({\na:1},0.2)", "optional({\n    a: 1\n}, 0.2)"],
  ["-$a*-1+ - 1.0>=!b . c [0]", "-$a * -1 + - 1.0 >= !b.c[0]"],
  ["`a{ (1,2) }\r\n b`", "`a{ (1,2) }\n b`"],
  ["\uFEFF// top\r\n\r\n\r\n1 // end", "// top\n\n1 // end"],
  [
    "{a:1,// one\n\n\n// two\nb:2\n// end\n}",
    "{\n    a: 1, // one\n\n    // two\n    b: 2\n    // end\n}",
  ],
  ["[1/* a */,/* b */2]", "[\n    1, /* a */\n    /* b */\n    2\n]"],
  ["{ /* none */ }", "{\n    /* none */\n}"],
  [
    "def f(a,b=-1)={...$a,[`k{$b}`]:1}; // why\nf(1)",
    "def f(a, b = -1) = { ...$a, [`k{$b}`]: 1 } // why\nf(1)",
  ],
  ["def a=1;def in=2;\n\n/x/", "def a = 1\ndef in = 2;\n\n/x/"],
  ["[($n in[1]where-1<$n.in),...[where]]", "[($n in [1] where -1 < $n.in), ...[where]]"],
  ["unknownName( )", "unknownName()"],
])("%j", (source, formatted) => expect(formatSchema(source)).toBe(`${formatted}\n`));

test("a long list of plain values fills its lines", () => {
  const lines = formatSchema(`oneOf(${Array(60).fill('"abc": 1')})`).split("\n");
  expect(lines).toHaveLength(10);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
});

test("a call within a call stays whole where it can", () => {
  const inner = `date("${"1".repeat(40)}", "${"2".repeat(40)}")`;
  expect(formatSchema(`formatDate(${inner}, "yyyy")`)).toBe(
    `formatDate(\n    ${inner},\n    "yyyy"\n)\n`,
  );
});

test("a syntax error is reported, with its place", () => {
  expect(() => formatSchema("[1 2]")).toThrow('Expected "," or "]", found "2". (line 1, column 4)');
});

test("a result beyond the schema's limit is refused", () => {
  const source = `${"[".repeat(200)}${"[1],".repeat(5000)}${"]".repeat(200)}`;
  expect(() => formatSchema(source)).toThrow("more than 2,000,000 characters");
});

const list = (open, item, close) =>
  fc
    .tuple(fc.array(item, { maxLength: 9, size: "medium" }), fc.boolean())
    .map(([items, comma]) => [
      open,
      ...items.flatMap((tokens, i) => (comma || i < items.length - 1 ? [...tokens, ","] : tokens)),
      close,
    ]);
const joined = (...parts) => fc.tuple(...parts).map((tokens) => tokens.flat());
const token = (...texts) => fc.constantFrom(...texts).map((text) => [text]);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    token("1", "-2.50", "'a'", `"${"long ".repeat(9)}"`, "/[/]+/i", "`a{ 1 }\nb`", "$^a", "name"),
    list("{", joined(token("a", '"b"', "$c"), token(":"), tie("value")), "}"),
    list("[", tie("value"), "]"),
    joined(token("["), token("(1,2)"), token(","), tie("value"), token("]")),
    list("oneOf(", fc.oneof(tie("value"), joined(tie("value"), token(":"), tie("value"))), ")"),
    joined(tie("value"), token("+ ", " / ", "- ", "&&"), tie("value")),
    list("[", joined(token("..."), tie("value")), "]"),
    list("{", joined(token("..."), tie("value")), "}"),
    joined(token("{", "{(2),"), token("["), tie("value"), token("]:"), tie("value"), token("}")),
    joined(token("[($x in "), tie("value"), token(" where "), tie("value"), token("),1]")),
    joined(token("-", "!"), tie("value")),
    joined(tie("value"), token(" ."), token("b", '"c"')),
  ),
}));
const gap = fc.oneof(
  { weight: 30, arbitrary: fc.constantFrom("", "", " ") },
  fc.constantFrom("\n", "\r\n\r\n", " // a\n", " /* b */", "\n/* c\n d */\n", " /* e */ // f\n"),
);
const definition = joined(
  token("def "),
  token("a", "in", "f(x,y=1)"),
  token("="),
  value,
  token(";", "\n"),
);
const sources = fc
  .tuple(
    fc.oneof(value, joined(definition, definition, value), fc.constant([SHOP])),
    fc.infiniteStream(gap),
  )
  .map(([tokens, gaps]) => ["", ...tokens].map((text) => text + gaps.next().value).join(""));

const meaning = (source) =>
  JSON.stringify(parseTree(source), (key, part) => (/^(from|to)$/.test(key) ? 0 : part));
const comments = (source) =>
  tokenize(source).flatMap(({ type, text }) => (type === "comment" ? text : []));

test("formatting keeps meaning and comments, and is idempotent", () => {
  fc.assert(
    fc.property(sources, (source) => {
      fc.pre(parseTree(source).problems.length === 0);
      const formatted = formatSchema(source);
      expect(meaning(formatted)).toBe(meaning(source));
      expect(comments(formatted)).toEqual(comments(source));
      expect(formatSchema(formatted)).toBe(formatted);
    }),
    { numRuns: 1000 },
  );
});
