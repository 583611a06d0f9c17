// Writes a pattern's tree as a Sham regex, in syntax that Go and JavaScript read alike.

import { complement, has, rangesOf, soleMember, WORD } from "../../sham/regex/char-set.ts";
import type { CharSet } from "../../sham/regex/char-set.ts";
import { DIGITS, JAVASCRIPT_LINE_ENDS, JAVASCRIPT_SPACE } from "../../sham/regex/classes.ts";
import type { Anchor, Term, TermOf } from "../../sham/regex/tree.ts";
import { hasReferences } from "./occurs-in.ts";

const LAST_CODE_POINT = 0x10ffff;
const SHORTHANDS = new Map([
  [String(DIGITS), "\\d"],
  [String(WORD), "\\w"],
  // These two are only met beside look-around or a back-reference, where the flavour is JavaScript's.
  [String(JAVASCRIPT_SPACE), "\\s"],
  [String(complement(JAVASCRIPT_LINE_ENDS)), "."],
]);
const ANCHORS: Record<Anchor, string> = {
  textStart: "^",
  textEnd: "$",
  lineStart: "(?m:^)",
  lineEnd: "(?m:$)",
  boundary: "\\b",
  inside: "\\B",
};

function spellCode(code: number, special: RegExp): string {
  const char = String.fromCodePoint(code);
  if (code >= 0x20 && code < 0x7f) return special.test(char) ? `\\${char}` : char;
  const hex = code.toString(16).toUpperCase();
  return code <= 0xff ? `\\x${hex.padStart(2, "0")}` : `\\u{${hex}}`;
}

function spellMembers(set: CharSet): string {
  const spell = (code: number) => spellCode(code, /[\\\][^/-]/);
  return rangesOf(set)
    .map(([first, last]) =>
      first === last ? spell(first) : `${spell(first)}${last > first + 1 ? "-" : ""}${spell(last)}`,
    )
    .join("");
}

function spellSet(set: CharSet): string {
  const sole = soleMember(set);
  if (sole !== undefined) return spellCode(sole, /[\\^$.*+?()[\]{}|/]/);
  const shorthand = SHORTHANDS.get(String(set));
  if (shorthand) return shorthand;
  if (set.length === 0) return "[^\\s\\S]";
  if (!has(set, LAST_CODE_POINT)) return `[${spellMembers(set)}]`;
  const rest = complement(set);
  return rest.length === 0 ? "[\\s\\S]" : `[^${spellMembers(rest)}]`;
}

function spellCounts({ min, max, open }: TermOf<"repeat">): string {
  if (open) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return min === 1 ? "" : `{${min}}`;
  return min === 0 && max === 1 ? "?" : `{${min},${max}}`;
}

/** What stands between the slashes. */
export function spellPattern(tree: Term): string {
  const opener = hasReferences(tree) ? "(?:" : "(";
  const grouped = (term: Term) => `${opener}${spell(term)})`;

  function spell(term: Term): string {
    switch (term.kind) {
      case "char":
        return spellSet(term.members);
      case "anchor":
        return ANCHORS[term.anchor];
      case "sequence":
        return term.terms.map((part) => (part.kind === "choice" ? grouped : spell)(part)).join("");
      case "choice":
        return term.terms.map(spell).join("|");
      case "repeat": {
        const isAtom = term.term.kind === "char" || term.term.kind === "capture";
        return (isAtom ? spell : grouped)(term.term) + spellCounts(term);
      }
      case "capture":
        return `(${spell(term.term)})`;
      case "look":
        return `${term.opener}${spell(term.term)})`;
      case "reference":
        return `(?:\\${term.group})`;
    }
  }

  return spell(tree) || "(?:)";
}
