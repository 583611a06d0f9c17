// Sham regexes, which match in full, for a contract's patterns, which match anywhere.

import { intersect, orElse, spans, subtract, type CharSet } from "../../sham/regex/char-set.ts";
import { compilePattern } from "../../sham/regex/pattern.ts";
import { anchor, capture, char, choice, contains, EMPTY } from "../../sham/regex/tree.ts";
import { look, repeat, sequence, type Anchor, type Term } from "../../sham/regex/tree.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { regex, type Code } from "../build/code.ts";
import { fitLength } from "./fit-length.ts";
import { hasReferences, occursIn } from "./occurs-in.ts";
import type { ContractPattern } from "./read-pattern.ts";
import { spellPattern } from "./spell-pattern.ts";

export interface Regex {
  readonly code: Code;
  /** The patterns that its strings are sure to match. */
  readonly honours: readonly ContractPattern[];
  /** Whether it can give this text. */
  gives(text: string): boolean;
}

export interface RegexNeeds {
  readonly min: number;
  readonly max: number;
  /** Texts that must not be given. */
  readonly banned: readonly string[];
}

const LOWER_CASE = spans("az");
const ALPHANUMERIC = spans("09AZaz");
/** A class with more punctuation than this was written to exclude something, as `[^/]` is. */
const MOST_PUNCTUATION = 12;

/** A pattern that is met by trial and can give more than the first is held to about the second. */
const LONG_TEXT = 300;
const TRIAL_LENGTH = 64;

const only = (set: CharSet) => char({ members: set, preferred: set });
const run = (set: CharSet, min: number) =>
  repeat(only(set), { min, max: min + 8, open: true, lazy: false });

function isCatchAll(set: CharSet): boolean {
  const punctuation = subtract(intersect(set, spans(" ~")), ALPHANUMERIC);
  const count = punctuation.reduce((total, bound, i) => total + (i % 2 ? bound : -bound), 0);
  return count > MOST_PUNCTUATION;
}

/**
 * The tree with only the characters that read well, and without needless groups. Look-around sees
 * what others drew, so it stays whole, and may need any character of a catch-all class.
 */
function tidy(tree: Term): Term {
  const keepsGroups = hasReferences(tree);
  const isDemanding = contains(tree, (term) => term.kind === "look" && term.opener.endsWith("="));

  function visit(term: Term): Term {
    switch (term.kind) {
      case "char": {
        const { preferred } = term;
        if (isDemanding || !isCatchAll(preferred)) return only(preferred);
        const plain = orElse(intersect(preferred, LOWER_CASE), intersect(preferred, ALPHANUMERIC));
        return only(orElse(plain, preferred));
      }
      case "sequence":
        return sequence(
          term.terms.map(visit).flatMap((part) => (part.kind === "sequence" ? part.terms : part)),
        );
      case "choice":
        return choice(term.terms.map(visit));
      case "repeat":
        if (term.max === 0 && term.term.kind === "char") return EMPTY;
        return term.max === 1 && term.min === 1 && !term.open
          ? visit(term.term)
          : repeat(visit(term.term), term);
      case "capture":
        return keepsGroups ? capture(visit(term.term), term.group) : visit(term.term);
      default:
        return term;
    }
  }

  return visit(tree);
}

/** The tree without the anchors at one end, where a full match makes them needless. */
function unanchored(term: Term, side: Anchor): Term {
  if (term.kind === "anchor") return term.anchor === side ? EMPTY : term;
  if (term.kind === "choice") return choice(term.terms.map((part) => unanchored(part, side)));
  if (term.kind !== "sequence" || term.terms.length === 0) return term;
  const at = side === "textStart" ? 0 : term.terms.length - 1;
  const edge = unanchored(term.terms[at]!, side);
  return sequence(term.terms.with(at, edge).filter((part) => part !== EMPTY));
}

const bare = (tree: Term) => unanchored(unanchored(tree, "textStart"), "textEnd");

function hasAnchor(tree: Term, side: Anchor): boolean {
  return contains(tree, (term) => term.kind === "anchor" && term.anchor === side);
}

/** The pattern alone, and with text before or after it. `^x-` and `\.json$` mean more text. */
function framings(tree: Term): Term[] {
  const [starts, ends] = [hasAnchor(tree, "textStart"), hasAnchor(tree, "textEnd")];
  const framed = [run(LOWER_CASE, 3), run(LOWER_CASE, 1), run(spans("!~"), 1)].flatMap((filler) => [
    sequence([tree, filler]),
    sequence([filler, tree]),
  ]);
  const isOpenEnded = contains(tree, (term) => term.kind === "repeat" && term.open);
  const isAffix = (starts !== ends && !isOpenEnded) || tree.maxLength === 0;
  return isAffix ? framed.toSpliced(2, 0, tree) : [tree, ...framed];
}

function compiles(pattern: string): boolean {
  try {
    compilePattern(pattern, "");
    return true;
  } catch (fault) {
    if (fault instanceof Fault) return false;
    throw fault;
  }
}

const inFull = (tree: Term) => sequence([anchor("textStart"), tree, anchor("textEnd")]);

function literal(text: string): Term {
  return sequence(Array.from(text, (letter) => only(spans(letter + letter))));
}

function toRegex(tree: Term, needs: RegexNeeds, honours: Regex["honours"]): Regex | undefined {
  // An empty string makes dull data.
  const min = Math.max(needs.min, tree.kind === "repeat" ? 1 : 0);
  // RegExp confirms these, and may backtrack for hours through the long texts of nested repeats.
  const isByTrial = needs.banned.length > 0 || contains(tree, ({ kind }) => kind === "look");
  const max =
    isByTrial && tree.maxLength > LONG_TEXT ? Math.min(needs.max, min + TRIAL_LENGTH) : needs.max;
  const fitted = fitLength(tree, min, max) ?? fitLength(tree, needs.min, needs.max);
  if (!fitted) return undefined;
  let result = bare(fitted);
  const banned = needs.banned.filter((text) => occursIn(inFull(fitted), text));
  if (banned.length > 0) {
    const ban = sequence([choice(banned.map(literal)), anchor("textEnd")]);
    result = sequence([look(ban, "(?!"), result]);
  }
  const pattern = spellPattern(result);
  if (!compiles(pattern)) return undefined;
  return { code: regex(pattern), honours, gives: (text) => occursIn(inFull(result), text) };
}

/** Regexes of the right length for one or more of the patterns, best first. */
export function* regexesFor(
  patterns: readonly ContractPattern[],
  needs: RegexNeeds,
): Generator<Regex> {
  const trees = patterns.map(({ tree }) => tidy(tree));
  for (const [i, tree] of trees.entries()) {
    const isClosed = hasAnchor(tree, "textStart") && hasAnchor(tree, "textEnd");
    const [whole, ...others] = framings(tree);
    const first = isClosed && whole === tree ? bare(tree) : whole!;
    for (const framed of [first, ...others]) {
      const fitting = toRegex(framed, needs, [patterns[i]!]);
      if (fitting) yield fitting;
    }
  }
  if (trees.length < 2 || trees.some(hasReferences)) return;
  const rank = (tree: Term) => +hasAnchor(tree, "textEnd") - +hasAnchor(tree, "textStart");
  const [head, ...tail] = trees.toSorted((a, b) => rank(a) - rank(b));
  const joined = toRegex(sequence([head!, run(LOWER_CASE, 0), ...tail]), needs, patterns);
  if (joined) yield joined;
}
