import fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { SURROGATES, complement, rangesOf, subtract } from "./char-set.ts";
import { Confirmer } from "./confirm.ts";
import { parsePattern } from "./parse.ts";
import { refusal, samples } from "./testing/samples.ts";
import { CLASSES } from "./unicode-tables.ts";

const words = (text) => text.raw[0].trim().split(/\s+/);

function patternsOf(atoms, openers) {
  const counts = fc.constantFrom("", "", "", "", ...words`? * + *? {2} {0} {0,3} {2,}`);
  return fc.letrec((tie) => ({
    pattern: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((all) => all.join("|")),
    sequence: fc.array(tie("term"), { minLength: 1, maxLength: 4 }).map((all) => all.join("")),
    group: fc
      .tuple(fc.constantFrom(...openers), tie("pattern"))
      .map(([open, body]) => `${open}${body})`),
    term: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          { arbitrary: fc.constantFrom(...atoms), weight: 4 },
          { arbitrary: tie("group"), weight: 1 },
        ),
        counts,
      )
      .map((parts) => parts.join("")),
  })).pattern;
}

const goPatterns = patternsOf(
  words`a k - é \n . \s \S \w \W [a-] [^a] [^\W] [^\s\S] [[:^alpha:]] \p{Greek} \P{Lu} ^ $ \A \z \b \B \b \B`,
  words`( (?: (?i: (?m: (?s: (?ms:`,
);
const LETTERS = ["", "a", "k", "-", "\n", "é", "\u212a"];
const SHORT = new Set(
  LETTERS.flatMap((a) => LETTERS.flatMap((b) => LETTERS.map((c) => a + b + c))),
);

test("samples match in full under re2js, and refused patterns match no short string", () => {
  fc.assert(
    fc.property(goPatterns, (pattern) => {
      const oracle = RE2JS.compile(pattern);
      const wrong = refusal(pattern)
        ? [...SHORT].filter((text) => oracle.matches(text))
        : samples(pattern, 10).filter((text) => !oracle.matches(text));
      expect(wrong).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

test("samples of JavaScript patterns match in full under RegExp", () => {
  const tails = patternsOf(
    words`a é \u00e9 . \S \w [^a] \P{Lu} \1 (?:\b) (?=a)a (?!a). (?:.(?<!b))`,
    ["(?:"],
  );
  fc.assert(
    fc.property(tails, fc.constantFrom("", "i", "ms"), (tail, flags) => {
      const pattern = `(?!z)([a-c])(?:${tail})`;
      fc.pre(pattern.length < 50 && !refusal(pattern));
      const oracle = new RegExp(`^${pattern}$`, `${flags}u`);
      for (const text of samples(pattern, 3, flags)) expect(text).toMatch(oracle);
    }),
  );
});

test.each([
  ["at first", 1000],
  ["once it remembers states", -Infinity],
])("confirming agrees with RegExp %s", (_, patience) => {
  const parts = patternsOf(words`a a b - . \w [ab] \1 \2 (?:\b) (?:\B) (?:^) (?:$)`, ["(", "(?:"]);
  const look = fc
    .tuple(fc.constantFrom(...words`(?= (?! (?<= (?<!`), parts)
    .map((all) => `(?:${all.join("")}))`);
  const patterns = fc.tuple(
    fc.constantFrom("", "()"),
    look,
    parts,
    look,
    fc.constantFrom("", ".*"),
  );
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aab-\n"), maxLength: 4 }), {
    minLength: 20,
  });
  let matched = 0;
  fc.assert(
    fc.property(patterns, texts, ([second, ahead, middle, behind, end], strings) => {
      const pattern = `(a*|b)${second || "(?=(.?))"}(?:${ahead}|b)(?:${middle})${behind}${end}`;
      fc.pre(pattern.length < 120);
      const confirmer = new Confirmer(parsePattern(pattern, "m").tree);
      confirmer.machine.patience = patience;
      const oracle = new RegExp(`(?<![^])(?:${pattern})(?![^])`, "mu");
      const expected = strings.filter((text) => oracle.test(text));
      expect(strings.filter((text) => confirmer.matches(text))).toEqual(expected);
      matched += expected.length;
    }),
    { numRuns: 500 },
  );
  expect(matched).toBeGreaterThan(500);
});

test("any text that re2js takes is read the same way, and the rest gives a marked error at worst", () => {
  const pieces = words`a b 1 0 7 - , : ^ $ . | ( ) (? (?i) (?P<n> [ [^ ] { } {2} * + ? \ \d \b \x \Q \E \p L [:word:]`;
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 }), (pattern) => {
      const refused = refusal(pattern);
      const strings = refused ? [] : samples(pattern, 5);
      let oracle;
      try {
        oracle = RE2JS.compile(pattern);
      } catch {
        if (refused) expect(refused.marked).not.toBe("");
        else expect(parsePattern(pattern, "").isJavaScript).toBe(true);
        return;
      }
      if (refused) expect(refused.message).toMatch(/^No string matches/);
      expect(strings.filter((text) => !oracle.matches(text))).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

// re2js spells ASCII differently, and lacks the script of unassigned characters.
const names = [...CLASSES.keys()]
  .filter((name) => name !== "Unknown")
  .map((name) => name.replace(/^ASCII$/, "Ascii"));

test.each(["", "(?i)"])("every %s\\p class starts and ends where that of re2js does", (flags) => {
  const textOf = (set) => String.fromCodePoint(...rangesOf(subtract(set, SURROGATES)).flat());
  const differing = names.filter((name) => {
    const { members } = parsePattern(`${flags}\\p{${name}}`, "").tree;
    return !(
      RE2JS.compile(`${flags}\\p{${name}}*`).matches(textOf(members)) &&
      RE2JS.compile(`${flags}\\P{${name}}*`).matches(textOf(complement(members)))
    );
  });
  expect(differing).toEqual([]);
});
