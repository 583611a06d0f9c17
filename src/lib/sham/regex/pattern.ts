import type { TextSource } from "../data/bytes.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { anchoredSource } from "./anchored-source.ts";
import { isSurrogate } from "./confirm.ts";
import { confirmedSampler } from "./confirmed-sampler.ts";
import { parsePattern } from "./parse.ts";
import { plainSource } from "./plain-source.ts";
import { simplify } from "./simplify.ts";
import { contains, type Term } from "./tree.ts";

/** Gives strings that a pattern matches: by `sample` if they need confirming or are not UTF-8. */
export type Pattern =
  | { readonly source: TextSource; readonly maxLength: number }
  | { readonly sample: (random: Random) => string; readonly maxLength: number };

/** Terms visited for one string: room for the longest, but not for endless work that writes nothing. */
const MAX_STEPS = 5 * LIMITS.stringLength;
/** An editor compiles the same patterns on every keystroke. Long ones are not worth their memory. */
const CACHE_SIZE = 256;
const MAX_CACHED_LENGTH = 2000;

const cache = new Map<string, Pattern | Fault>();

function checkSize({ maxLength, steps }: Term): void {
  if (maxLength > LIMITS.stringLength) {
    throw new Fault(
      `This pattern can give a string of more than ${withCommas(LIMITS.stringLength)} characters, which is the limit. Lower its repeat counts.`,
    );
  }
  if (steps > MAX_STEPS) {
    throw new Fault(
      `This pattern can take more than ${withCommas(MAX_STEPS)} steps for one string, which is the limit. Lower its repeat counts.`,
    );
  }
}

function needsConfirming(term: Term): boolean {
  return term.kind === "look" || term.kind === "reference" || isSurrogate(term);
}

function compile(pattern: string, flags: string): Pattern {
  const { tree, isJavaScript } = parsePattern(pattern, flags);
  if (isJavaScript && contains(tree, needsConfirming)) {
    checkSize(tree);
    return { sample: confirmedSampler(tree), maxLength: tree.maxLength };
  }
  const simple = simplify(tree);
  if (!simple)
    throw new Fault("No string matches this pattern: it needs a class that has no characters.");
  checkSize(simple);
  const anchored = contains(simple, ({ kind }) => kind === "anchor");
  const source = anchored ? anchoredSource(simple) : plainSource(simple);
  if (!source) {
    throw new Fault(
      "No string matches this pattern: a `^`, `$`, `\\b` or other anchor in it can never hold.",
    );
  }
  return { source, maxLength: simple.maxLength };
}

function compileOrFault(pattern: string, flags: string): Pattern | Fault {
  try {
    return compile(pattern, flags);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return error.span ? error : new Fault(error.message, { from: 0, to: pattern.length });
  }
}

/** Compiles the text between a literal's slashes. A `Fault` has a span within that text. */
export function compilePattern(pattern: string, flags: string): Pattern {
  const key = `${flags}/${pattern}`;
  const result = cache.get(key) ?? compileOrFault(pattern, flags);
  cache.delete(key);
  if (pattern.length <= MAX_CACHED_LENGTH) cache.set(key, result);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value!);
  if (result instanceof Fault) throw result;
  return result;
}
