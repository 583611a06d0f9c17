// What a schema's examples suggest for its values.

import { spellRegexText } from "../../sham/syntax/spell.ts";
import { call, regex, type Code } from "../build/code.ts";
import type { NumberGuess } from "./guesses.ts";
import { given, type Schema } from "./schema.ts";

const LONGEST_CODE = 40;
/** An example of more words is a sentence. */
const LONGEST_PHRASE = 4;

export function textExamples(schemas: readonly Schema[]): string[] {
  const examples = given(schemas, "examples").flat();
  return [...new Set(examples.filter((example) => typeof example === "string"))];
}

/** `1.3.0` and `10.2.15` have the same layout. */
export function layoutOf(text: string): string {
  return text.replace(/[\p{L}\d]+/gu, "x");
}

/** Code for texts like this one: a code with other digits, or as many words. */
export function codeLike(example: string): Code | undefined {
  const words = example.trim().split(/\s+/).length;
  if (words > 1) return words > LONGEST_PHRASE ? call("sentence") : call("words", words);
  if (example.length > LONGEST_CODE || !/^[!-~]*\d[!-~]*$/.test(example)) return undefined;
  const digits = ({ length }: string) => (length > 1 ? `\\d{${length}}` : "\\d");
  return regex(spellRegexText(example).replace(/\d+/g, digits));
}

/** A range around the examples, unless they are zero, negative or vast. */
export function rangeLikeExamples(schemas: readonly Schema[]): NumberGuess | undefined {
  const examples = given(schemas, "examples")
    .flat()
    .filter((example) => typeof example === "number")
    .sort((a, b) => a - b);
  const [least = 0, most = 0] = [examples[0], examples.at(-1)];
  const isTelling = least >= 0 && most > 0 && most < Number.MAX_SAFE_INTEGER / 2;
  return isTelling ? { min: Math.floor(least / 2), max: Math.ceil(most * 1.5) } : undefined;
}
