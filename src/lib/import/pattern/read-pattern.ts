import { EVERYTHING } from "../../sham/regex/char-set.ts";
import { named } from "../../sham/regex/classes.ts";
import { confirmer } from "../../sham/regex/confirm.ts";
import { lazy } from "../../sham/data/memo.ts";
import { parsePattern } from "../../sham/regex/parse.ts";
import { char, repeat, sequence, type Term } from "../../sham/regex/tree.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { hasReferences, occursIn } from "./occurs-in.ts";

/** A contract's `pattern`, which may match anywhere in a text. */
export interface ContractPattern {
  readonly text: string;
  readonly tree: Term;

  test(text: string): boolean;
}

/** Matches nothing but the empty string, and makes the parser read JavaScript's flavour. */
const AS_JAVASCRIPT = "\\u0000{0}";
const LONGEST_PATTERN = 20_000;

function parse(text: string): Term | string {
  try {
    return parsePattern(text, "").tree;
  } catch (fault) {
    if (fault instanceof Fault) return fault.message;
    throw fault;
  }
}

/** Only RegExp can follow a back-reference. Most texts are ruled out before it is asked. */
function byBacktracking(tree: Term): ContractPattern["test"] {
  const anything = repeat(char(named(EVERYTHING)), { min: 0, max: 1, open: true, lazy: true });
  const matches = lazy(() => confirmer(sequence([anything, tree, anything])));
  return (subject) => occursIn(tree, subject) && matches()(subject);
}

/** The pattern, or why it cannot be read. */
export function readPattern(text: string): ContractPattern | string {
  if (text.length > LONGEST_PATTERN) return "It is too long.";
  const asJavaScript = parse(AS_JAVASCRIPT + text);
  // Contracts written for other languages have `\A` and `[[:alpha:]]`, which Go's flavour reads.
  const tree = typeof asJavaScript === "string" ? parse(text) : asJavaScript;
  if (typeof tree === "string") return tree;
  const test = hasReferences(tree)
    ? byBacktracking(tree)
    : (subject: string) => occursIn(tree, subject);
  return { text, tree, test };
}
