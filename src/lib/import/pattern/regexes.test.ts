import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { honoured, imported } from "../contract/testing/judge.ts";
import { readPattern } from "./read-pattern.ts";

const PATTERNS = [
  "",
  "abc",
  "^a|b$",
  "^x-",
  "\\.json$",
  "^[^/]+/[^/]+$",
  "^(\\w+\\s?)*$",
  "^\\d+(\\.\\d+){2}$",
  "^(?:[a-z]{2,3}|x-\\w+)(-[A-Z]{2})?$",
  "^[\\^\\]\\\\/-]+`\\{$",
  "^[^]\\S\\s\\W.$",
  "^\\p{Lu}\\p{Ll}+$",
  "^\\u00e9+\\u{1F680}$",
  "\\bcat\\b",
  "^(?!admin)[a-z]+$",
  "^(?!\\s)",
  "^(?=.*\\d)(?=.*[A-Z])(?=.*[!#]).{8,}$",
  "(?<=a)b",
  "^(['\"])[a-z]+\\1$",
  "^(?<part>\\d)-\\k<part>$",
];

describe("a pattern's strings match it", () => {
  test.each(PATTERNS)("%s", (pattern) => void honoured({ type: "string", pattern }));

  test.each([
    ["^[a-z]+$", 30, 32],
    ["^[a-z]*$", 0, 2],
    ["^\\d+(\\.\\d+){2}$", 5, 6],
    ["^\\w+( \\w+)*$", 50, 50],
    ["^(ab)+(xyz)*$", 9, 9],
    ["^(a|bbb)+$", 7, 7],
    ["^(\\d{3}|\\d{10})$", 4, 20],
    ["^abc", 20, 25],
    ["abc$", 20, 25],
    ["\\d", 12, 12],
    ["^(?=.*\\d)\\w+$", 20, 24],
    ["^\\u{1F680}+$", 3, 3],
  ])("%s with %i to %i characters", (pattern, minLength, maxLength) => {
    honoured({ type: "string", pattern, minLength, maxLength });
  });
});

test("a catch-all class gives letters, and a prefix is followed by text", () => {
  expect(imported({ pattern: "^did:.+$" }).source).toBe("/did:[a-z]+/\n");
  expect(imported({ pattern: "^x-" }).source).toBe("/x-[a-z]{3,}/\n");
});

test("a length that the pattern cannot have is noted", () => {
  const { notes } = imported({ pattern: "^(ab)+$", minLength: 3, maxLength: 3 });
  expect(notes).toEqual([expect.stringContaining("No text was found")]);
});

test("a pattern that cannot be read is noted", () => {
  expect(imported({ pattern: "a(" }).notes).toEqual([expect.stringContaining('"a(" is ignored')]);
});

describe("testing a text", () => {
  test("agrees with RegExp", () => {
    const text = fc.string({ unit: fc.constantFrom(..."abcx-/. 1A'é\n"), maxLength: 8 });
    fc.assert(
      fc.property(fc.constantFrom(...PATTERNS), text, (pattern, subject) => {
        expect(readPattern(pattern).test(subject)).toBe(new RegExp(pattern, "u").test(subject));
      }),
      { numRuns: 2000 },
    );
  });

  test("does not backtrack", () => {
    expect(readPattern("^(a+)+$").test(`${"a".repeat(200)}!`)).toBe(false);
  });
});
