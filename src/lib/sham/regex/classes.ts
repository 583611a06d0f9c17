import {
  ASCII,
  PRINTABLE_ASCII,
  SURROGATES,
  WORD,
  complement,
  intersect,
  orElse,
  spans,
  subtract,
  union,
  type CharSet,
} from "./char-set.ts";
import { legible, withAllCases } from "./unicode.ts";

/** What one character may be, and the part of that which is drawn whenever the pattern allows. */
export interface CharClass {
  readonly members: CharSet;
  readonly preferred: CharSet;
}

export const DIGITS = spans("09");
export const GO_SPACE = spans("\t\n\f\r  ");
export const JAVASCRIPT_SPACE = spans(
  "\t\r  \xa0\xa0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff",
);
export const JAVASCRIPT_LINE_ENDS = spans("\n\n\r\r\u2028\u2029");

export const POSIX_CLASSES: ReadonlyMap<string, CharSet> = new Map([
  ["alnum", spans("09AZaz")],
  ["alpha", spans("AZaz")],
  ["ascii", ASCII],
  ["blank", spans("\t\t  ")],
  ["cntrl", spans("\0\x1f\x7f\x7f")],
  ["digit", DIGITS],
  ["graph", spans("!~")],
  ["lower", spans("az")],
  ["print", PRINTABLE_ASCII],
  ["punct", spans("!/:@[`{~")],
  ["space", spans("\t\r  ")],
  ["upper", spans("AZ")],
  ["word", WORD],
  ["xdigit", spans("09AFaf")],
]);

function mostLegible(set: CharSet): CharSet {
  if (set.length === 2 && set[0]! >= PRINTABLE_ASCII[0]! && set[1]! <= PRINTABLE_ASCII[1]!)
    return set;
  return orElse(intersect(set, legible()), orElse(subtract(set, SURROGATES), set));
}

/** The members that read best: printable ASCII where there is any. */
export function readable(set: CharSet): CharSet {
  const printable = intersect(set, PRINTABLE_ASCII);
  return printable.length > 0 ? printable : mostLegible(set);
}

/** A class that the pattern names without listing its members, such as `.` or `\pL`. */
export function named(members: CharSet): CharClass {
  return { members, preferred: readable(members) };
}

export function negated({ members }: CharClass): CharClass {
  return named(complement(members));
}

/** Characters that the pattern spells out. */
export function listed(set: CharSet, ignoreCase: boolean): CharClass {
  if (!ignoreCase) return { members: set, preferred: mostLegible(set) };
  // Otherwise `k` would sometimes be the Kelvin sign.
  const ascii = intersect(withAllCases(intersect(set, ASCII)), ASCII);
  const preferred = mostLegible(union([ascii, withAllCases(subtract(set, ASCII))]));
  return { members: withAllCases(set), preferred };
}

export function combined(parts: readonly CharClass[]): CharClass {
  return {
    members: union(parts.map(({ members }) => members)),
    preferred: mostLegible(union(parts.map(({ preferred }) => preferred))),
  };
}
