import { describe, expect, test } from "vitest";
import { refusal, samples } from "./testing/samples.ts";

const r = String.raw;
const distinct = (values) => [...new Set(values)].sort();
const nested = (levels, close = ")") => "(".repeat(levels) + "a" + close.repeat(levels);

test.each([
  ["", [""]],
  ["a|b|", ["a", "b", ""]],
  [r`\/\.\x41\x{1F680}\101\0\t`, ["/.A🚀A\0\t"]],
  [r`\Qa.[\E{2}`, ["a.[["]],
  ["a{,2}b{01}", ["a{,2}b{01}"]],
  ["(?P<x>a)(?<y>b)c??", ["ab", "abc"]],
  ["[]a-c-]", [..."]abc-"]],
  ["é[01]🚀[α-β]", ["é0🚀α", "é0🚀β", "é1🚀α", "é1🚀β"]],
  [r`\s[\t ][[:blank:]]`, ["   "]],
  [r`[\t\n]`, ["\t", "\n"]],
  [r`[\x{377}-\x{37A}\x{E000}]`, ["\u0377", "\u037a"]],
  [r`[^\D1-8]`, ["0", "9"]],
  [r`[\sé]`, [" ", "é"]],
  [r`\p{Zl}|\p{^Any}`, ["\u2028"]],
  ["(?i)k", ["k", "K"]],
  ["(?i:σ)a", ["σa", "ςa", "Σa"]],
  ["(a(?i)b|c)d", ["abd", "aBd", "cd", "Cd"]],
  ["(?i)a(?-i)b", ["ab", "Ab"]],
  [r`^a$|\Ab\z|c^d`, ["a", "b"]],
  ["(^a|b){2}", ["ab", "bb"]],
  [r`a\b[b-]`, ["a-"]],
  [r`a\B[b-]`, ["ab"]],
  [r`(\b[a-]){1,4}\b`, ["a", "a-a"]],
  ["(^a){0,5000}", ["", "a"]],
  [r`(?m)a$\s^b`, ["a\nb"]],
  [r`(?m)a$\s*`, ["a"]],
  [r`a\b(?i:k)`, ["a\u212a"]],
  [r`a[^\s\S]*`, ["a"]],
  [r`((((\b){1000}){1000}){1000}){1000}a`, ["a"]],
  [r`\u00e9\u{1F680}\uD83D\uDE80\cJ[\b]`, ["é🚀🚀\n\b"]],
  [r`\uD800`, ["\ud800"]],
  [r`(?:(a)|(b))\2\1`, ["aa", "bb"]],
  [r`(?<q>['"])x\k<q>`, ["'x'", '"x"']],
  [r`(a\1\1){40}`, ["a".repeat(40)]],
  ["(?!b)[a-c][x-z](?<![xy])", ["az", "cz"]],
  [r`(?i)(a)(?!\1)[ab]`, ["ab", "aB", "Ab", "AB"]],
])("/%s/ gives exactly its strings", (pattern, strings) => {
  expect(distinct(samples(pattern))).toEqual(distinct(strings));
});

test.each([
  [r`.\W[^a]\PL[[:^alpha:]]`, /^[ -~]{5}$/],
  [r`\pL\p{Lu}\pN`, /^[A-Za-z][A-Z]\d$/],
  [r`\p{Greek}\p{Script=Han}`, /^\p{sc=Greek}\P{ASCII}$/u],
  [r`(?m)a$\s^.`, /^a\n[ -~]$/],
  [r`(\w\b.){500}`, /^(\w\W){500}$/],
  ["[ab]{1001}", /^[ab]{1001}$/],
  [r`[+-\d]`, /^[-+\d]$/],
  [r`(?=.*\d)(?=.*[A-Z])\w{8}`, /^(?=.*\d)(?=.*[A-Z])\w{8}$/],
  [r`(?=.{20})\d+`, /^\d{20,}$/],
  [r`(?=INV-)[\w-]+`, /^INV-[\w-]+$/],
  ["^([a-z0-9]+-?)+(?<!-)$", /^[a-z0-9]+(-[a-z0-9]+)*$/],
  [r`(?!.*-$)((\w*)*-?)+(?<!-)`, /^[\w-]*(?<!-)$/],
  [r`(\d)(\w+-?)+(?<!-)\1`, /^(\d)[\w-]*\w\1$/],
  ["(?!c)(a|b){100000}", /^[ab]+$/],
  [r`(?! )\s`, /^[^\S ]$/],
  [r`[\uD800-\uDBFF][\uDC00-\uDFFF]`, /^[\u{10000}-\u{10ffff}]$/u],
])("/%s/ always fits %s", (pattern, expected) => {
  for (const text of samples(pattern, 20)) expect(text).toMatch(expected);
});

test.each([
  ["a", "i", ["A", "a"]],
  [r`a$\n^b`, "m", ["a\nb"]],
  ["(?m)a$.^b", "s", ["a\nb"]],
  ["a", "gu", ["a"]],
])("/%s/%s obeys its flags", (pattern, flags, strings) => {
  expect(distinct(samples(pattern, 50, flags))).toEqual(strings);
});

test.each([
  ["a(b", "(", "Expected `)`"],
  ["a)b", ")", "closes no group"],
  ["a[b", "[", "Expected `]`"],
  ["a|*", "*", "something to repeat"],
  ["a{2}+", "+", "another repeat"],
  ["a{3,2}", "{3,2}", "backwards"],
  ["[az-a]", "z-a", "backwards"],
  [r`a\hb`, r`\h`, "Unknown escape"],
  ["a\\", "\\", "Expected a character"],
  [r`\xZ`, r`\x`, "two hex digits"],
  [r`\x{110000}`, r`\x{110000}`, "U+10FFFF"],
  [r`a\p{Greak}`, r`\p{Greak}`, "`Greek`"],
  [r`(?=a)\p{Print}`, r`\p{Print}`, "Unknown Unicode class"],
  ["[[:alpah:]]", "[:alpah:]", "`alpha`"],
  ["(?x)a", "(?x", "Unknown group"],
  ["(?<a>x)(?<a>y)", "(?<a>", "earlier group"],
  ["(?P<>x)", "(?P<", "Expected a name"],
  [r`(a)\2`, r`\2`, "does not have"],
  [r`\1(a)`, r`\1`, "before its group"],
  [r`\A(?=a)a`, r`\A`, "`(?=` makes this a JavaScript pattern"],
])("/%s/ is marked at %s", (pattern, marked, message) => {
  expect(refusal(pattern)).toEqual({ marked, message: expect.stringContaining(message) });
});

test.each([
  ["a^b", "can never hold"],
  [r`a\bb`, "can never hold"],
  [r`[^\s\S]`, "no characters"],
  [r`\x{D800}`, "no characters"],
  ["(?!a)a", "tries"],
  [r`(?i)s\B\W(?=)`, "tries"],
  [r`(?=(a*)(a*)(a*)(a*)(a*)(a*)\1\2\3\4\5\6b)a{200}`, "200,000,000 steps"],
  ["(?=(a?){999999999999}b)a", "200,000,000 steps"],
  ["(?=a{999999999999})b", "tries"],
  [r`(a)(?!(?i:\1))[Ab]`, "whole pattern"],
  ["a{10000001}", "10,000,000 characters"],
  ["((a{1000}){1000}){11}", "10,000,000 characters"],
  [r`(a{6000000})\1`, "10,000,000 characters"],
  [`a{${"9".repeat(400)}}`, "10,000,000 characters"],
  [r`(\B\B\B\B\B\B-){9000000}`, "50,000,000 steps"],
])("/%s/ is refused whole", (pattern, message) => {
  expect(refusal(pattern)).toEqual({ marked: pattern, message: expect.stringContaining(message) });
});

test("the limits themselves are allowed", () => {
  expect(samples("[ab]{10000000}", 1)[0]).toHaveLength(10_000_000);
  expect(samples(nested(256), 1)).toEqual(["a"]);
  expect(samples(nested(256, r`\b|b){1,1}`), 1)[0]).toMatch(/^[ab]$/);
  expect(samples("(?!c)" + nested(256, "x?|b){1,1}"), 1)[0]).toMatch(/^[ab]x*$/);
  expect(refusal(nested(257)).message).toContain("256 levels");
});

describe("outcomes are equally likely", () => {
  const whole = (text) => text;
  const length = (text) => text.length;
  test.each([
    ["a|bb|[c-z]{3}", length, 3],
    ["a*", length, 10],
    ["[ab]+", length, 9],
    ["(ab){3,}", length, 9],
    [r`\b(a|-){2,5}\b`, length, 4],
    [r`\d\d`, whole, 100],
    [r`\d{12}`, (text) => text.slice(7, 9), 100],
    [r`\d{40}`, (text) => text.slice(6, 8), 100],
    ["[aα-γ🚀]", whole, 5],
  ])("/%s/", (pattern, outcomeOf, outcomes) => {
    const expected = 200;
    const counts = new Map();
    for (const outcome of samples(pattern, outcomes * expected).map(outcomeOf)) {
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    }
    const chiSquared = [...counts.values()].reduce(
      (sum, n) => sum + (n - expected) ** 2 / expected,
      0,
    );
    expect(counts.size).toBe(outcomes);
    expect(chiSquared).toBeLessThan(outcomes + 4 * Math.sqrt(2 * outcomes));
  });
});

test("seeded strings never change", async () => {
  const patterns = [
    r`\(\d{3}\) \d{3}-\d{4}`,
    "programmer|accountant|lawyer",
    r`[a-z]{3,12}(\.\w+)?@.*`,
    r`(?i)straße \p{Greek}{4} [\x{1F680}-\x{1F6A0}]`,
    r`(?m)(\b.{1,3}$\s){2}`,
    r`(?=.*\d)(\w{4})-\1`,
    r`(?=.{15})\d+`,
  ];
  const lines = patterns.map((pattern) => `/${pattern}/ ${JSON.stringify(samples(pattern, 4))}\n`);
  await expect(lines.join("")).toMatchFileSnapshot("testing/golden.txt");
});
