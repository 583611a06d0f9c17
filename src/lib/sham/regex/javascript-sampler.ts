// Samples patterns that only JavaScript has: randexp proposes, and `RegExp` confirms. Both get the
// pattern with its classes spelt out, so that neither draws on the runtime's Unicode tables.

import RandExp from "randexp";
import { types, type Group, type Token } from "ret";
import { withCommas } from "../limits.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { between, intersect, rangesOf } from "./char-set.ts";
import { mostDrawn, type Assertion, type Term } from "./terms.ts";

const TRIES = 20_000;
/** Patterns for long texts get fewer tries, but never fewer than this. */
const FEWEST_TRIES = 1000;
const CHARACTERS_TO_TRY = 2_000_000;

const ASSERTIONS: Readonly<Record<Assertion, string>> = {
  textStart: "^",
  textEnd: "$",
  lineStart: "(?<!.)",
  lineEnd: "(?!.)",
  boundary: "\\b",
  notBoundary: "\\B",
};

export function javaScriptSampler(
  term: Term,
  pattern: string,
  flags: string,
): (random: Random) => string {
  // A pattern that names halves of surrogate pairs is written for UTF-16 units.
  const unicode = !/\\u[dD][89a-fA-F]/.test(pattern);
  const source = `^(?:${print(term, unicode)})$`;
  const matcher = runEngine(
    () => new RegExp(source, (unicode ? "u" : "") + (flags.includes("i") ? "i" : "")),
  );
  const proposer = new RandExp("");
  Object.assign(proposer, { tokens: { type: types.ROOT, stack: [toToken(term)] } });
  proposer.defaultRange.add(0, 0x10ffff);
  return (random) => {
    proposer.randInt = (min, max) => random.int(min, max);
    let tries = 0;
    for (
      let tried = 0;
      tries < FEWEST_TRIES || (tries < TRIES && tried < CHARACTERS_TO_TRY);
      tries++
    ) {
      const text = proposer.gen();
      if (runEngine(() => matcher.test(text))) return text;
      tried += text.length;
    }
    throw new Fault(`No string that matches this pattern was found in ${withCommas(tries)} tries.`);
  };
}

function runEngine<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Fault("This pattern is too large for JavaScript's regular expressions.", undefined, {
      cause,
    });
  }
}

function print(term: Term, unicode: boolean): string {
  const inner = (part: Term) => print(part, unicode);
  const char = (code: number) =>
    unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`;
  switch (term.kind) {
    case "class": {
      const members = unicode ? term.members : intersect(term.members, between(0, 0xffff));
      return `[${rangesOf(members)
        .map(([start, stop]) => `${char(start)}-${char(stop - 1)}`)
        .join("")}]`;
    }
    case "sequence":
      return term.terms.map(inner).join("");
    case "choice":
      return `(?:${term.terms.map(inner).join("|")})`;
    case "repeat":
      return `(?:${inner(term.term)}){${term.min},${term.max === Infinity ? "" : term.max}}${term.lazy ? "?" : ""}`;
    case "assertion":
      return ASSERTIONS[term.assertion];
    case "capture":
      return `(${inner(term.term)})`;
    case "look":
      return `(${term.opener}${inner(term.term)})`;
    case "backReference":
      return `\\${term.number}`;
  }
}

/** The term in the form that randexp walks, without assertions and look-around. */
function toToken(term: Term): Token {
  const group = (content: Partial<Group> & { groupNumber?: number }): Token => ({
    type: types.GROUP,
    remember: false,
    ...content,
  });
  switch (term.kind) {
    case "class": {
      const set = rangesOf(term.preferred).map(([from, stop]) => ({
        type: types.RANGE as const,
        from,
        to: stop - 1,
      }));
      return { type: types.SET, set, not: false };
    }
    case "sequence":
      return group({ stack: term.terms.map(toToken) });
    case "choice":
      return group({ options: term.terms.map((option) => [toToken(option)]) });
    case "repeat":
      return {
        type: types.REPETITION,
        min: term.min,
        max: mostDrawn(term),
        value: toToken(term.term),
      };
    case "capture":
      return group({ stack: [toToken(term.term)], remember: true, groupNumber: term.number - 1 });
    case "backReference":
      return { type: types.REFERENCE, value: term.number };
    default:
      return group({ stack: [] });
  }
}
