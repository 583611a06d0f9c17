import { Fault } from "../syntax/diagnostics.ts";
import {
  SURROGATES,
  intersect,
  range,
  rangesOf,
  soleMember,
  subtract,
  type CharSet,
} from "./char-set.ts";
import { JAVASCRIPT_LINE_ENDS } from "./classes.ts";
import { contains, type Anchor, type Term } from "./tree.ts";
import { foldCase, withAllCases } from "./unicode.ts";

const CODE_UNITS = range(0, 0xffff);
/** Ranges in a spelt-out pattern. Runtimes refuse far larger ones, each at a size of its own. */
const MAX_RANGES = 30_000;
const TOO_LARGE =
  "This pattern, or a string for it, is too large for JavaScript's RegExp to confirm.";

/** Whether a term is half of a surrogate pair, which matches only if text is read by code unit. */
export function isSurrogate(term: Term): boolean {
  return (
    term.kind === "char" &&
    term.members.length > 0 &&
    subtract(term.members, SURROGATES).length === 0
  );
}

function escape(code: number): string {
  const hex = code.toString(16);
  return code > 0xffff ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

function spellSet(set: CharSet): string {
  // Highest first, so that two neighbouring escapes never read as a surrogate pair.
  const ranges = rangesOf(set).reverse();
  return `[${ranges.map(([first, last]) => `${escape(first)}-${escape(last)}`).join("")}]`;
}

function spellUnits(set: CharSet): string {
  const sole = soleMember(set);
  return sole !== undefined && sole > 0xffff
    ? String.fromCodePoint(sole)
    : spellSet(intersect(set, CODE_UNITS));
}

const LINE_END = spellSet(JAVASCRIPT_LINE_ENDS);
const ANCHORS: Record<Anchor, string> = {
  textStart: "^",
  textEnd: "$",
  lineStart: `(?<=^|${LINE_END})`,
  lineEnd: `(?=$|${LINE_END})`,
  boundary: "\\b",
  inside: "\\B",
};

/** The pattern with its classes and flags spelt out, so that no runtime's Unicode data has a say. */
function toRegExp(tree: Term): RegExp {
  const byUnit = contains(tree, isSurrogate);
  let ranges = 0;

  function spell(term: Term): string {
    switch (term.kind) {
      case "char":
        if ((ranges += term.members.length / 2) > MAX_RANGES) throw new Fault(TOO_LARGE);
        return byUnit ? spellUnits(term.members) : spellSet(term.members);
      case "anchor":
        return ANCHORS[term.anchor];
      case "sequence":
        return term.terms.map(spell).join("");
      case "choice":
        return `(?:${term.terms.map(spell).join("|")})`;
      case "repeat":
        return `(?:${spell(term.term)}){${term.min},${term.open ? "" : term.max}}${term.lazy ? "?" : ""}`;
      case "capture":
        return `(${spell(term.term)})`;
      case "look":
        return `${term.opener}${spell(term.term)})`;
      case "reference":
        return `\\${term.group}`;
    }
  }

  return new RegExp(`^${spell(tree)}$`, byUnit ? "" : "u");
}

/**
 * Whether samples are to be folded before they are tested. A spelt-out back-reference minds case.
 * That is merely strict, except in negative look-around, where it would let wrong strings through.
 */
function needsFolding(tree: Term): boolean {
  const ignoresCase = (term: Term) => term.kind === "reference" && term.ignoreCase;
  const forbids = (term: Term) =>
    term.kind === "look" && term.opener.endsWith("!") && contains(term, ignoresCase);
  if (!contains(tree, forbids)) return false;
  const mindsCase = (term: Term) =>
    term.kind === "char"
      ? withAllCases(term.members) !== term.members
      : term.kind === "reference" && !term.ignoreCase;
  if (!contains(tree, mindsCase)) return true;
  throw new Fault(
    "A back-reference in negative look-around can ignore case only if the whole pattern does.",
  );
}

/** Runtimes report a pattern or a text that is too much for them with errors of several types. */
function guarded<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new Fault(TOO_LARGE, undefined, { cause });
  }
}

/** A test of whether a JavaScript pattern matches a text in full. */
export function confirmer(tree: Term): (text: string) => boolean {
  const expression = guarded(() => toRegExp(tree));
  const fold = needsFolding(tree);
  return (text) => guarded(() => expression.test(fold ? foldCase(text) : text));
}
