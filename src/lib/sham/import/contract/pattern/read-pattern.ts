import { parsePattern } from "../../../regex/parse.ts";
import { contains, type Term } from "../../../regex/tree.ts";
import { Fault } from "../../../syntax/diagnostics.ts";
import { occursIn } from "./occurs-in.ts";

/** A contract's `pattern`, which may match anywhere in a text. */
export interface ContractPattern {
  readonly text: string;
  readonly tree: Term;
  /** Whether `test` is exact. It takes a back-reference to match any text. */
  readonly isExact: boolean;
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

/** The pattern, or why it cannot be read. */
export function readPattern(text: string): ContractPattern | string {
  if (text.length > LONGEST_PATTERN) return "It is too long.";
  let tree = parse(AS_JAVASCRIPT + text);
  // Contracts written for other languages have `\A` and `[[:alpha:]]`, which Go's flavour reads.
  if (typeof tree === "string") tree = parse(text);
  if (typeof tree === "string") return tree;
  const isExact = !contains(tree, ({ kind }) => kind === "reference");
  return { text, tree, isExact, test: (subject) => occursIn(tree, subject) };
}
