import { NEWLINE, WORD, complement, has, union, type CharSet } from "./char-set.ts";
import type { Anchor } from "./tree.ts";

// An anchor sees only what kind of thing lies on each side of it. Four kinds make 16 contexts,
// few enough to work out exactly where each part of a pattern can start and end.
export const EDGE = 0;
const WORD_CHAR = 1;
const LINE_BREAK = 2;
const KIND_COUNT = 4;

/** The characters of each kind. An edge of the text has none. */
export const KINDS: readonly CharSet[] = [[], WORD, NEWLINE, complement(union([WORD, NEWLINE]))];

export function kindOf(code: number): number {
  return KINDS.findIndex((kind) => has(kind, code));
}

/** A set of contexts, with one bit for each. */
export type Contexts = number;

/** For each context in which a term starts, those in which it can end. */
export type Moves = readonly Contexts[];

const ALL = Array.from({ length: KIND_COUNT * KIND_COUNT }, (_, context) => context);

function where(test: (before: number, after: number) => boolean): Contexts {
  const passes = (context: number) => test(Math.floor(context / KIND_COUNT), context % KIND_COUNT);
  return ALL.filter(passes).reduce((set, context) => set | (1 << context), 0);
}

/** By kind, the contexts that follow such a character, and those that come before one. */
export const FOLLOWING = KINDS.map((_, kind) => where((before) => before === kind));
export const PRECEDING = KINDS.map((_, kind) => where((_, after) => after === kind));

export const HOLDS: Record<Anchor, Contexts> = {
  textStart: FOLLOWING[EDGE]!,
  textEnd: PRECEDING[EDGE]!,
  lineStart: FOLLOWING[EDGE]! | FOLLOWING[LINE_BREAK]!,
  lineEnd: PRECEDING[EDGE]! | PRECEDING[LINE_BREAK]!,
  boundary: where((before, after) => (before === WORD_CHAR) !== (after === WORD_CHAR)),
  inside: where((before, after) => (before === WORD_CHAR) === (after === WORD_CHAR)),
};

export const STAY: Moves = ALL.map((context) => 1 << context);

export function anchorMoves(anchor: Anchor): Moves {
  return STAY.map((context) => context & HOLDS[anchor]);
}

/** The moves of one character, given for each kind whether it can be of that kind. */
export function charMoves(canBe: readonly boolean[]): Moves {
  return ALL.map((context) => (canBe[context % KIND_COUNT] ? FOLLOWING[context % KIND_COUNT]! : 0));
}

export function either(a: Moves, b: Moves): Moves {
  return a.map((ends, context) => ends | b[context]!);
}

export function chain(first: Moves, second: Moves): Moves {
  return first.map((middles) => {
    let ends = 0;
    for (let context = 0; middles >> context !== 0; context++) {
      if ((middles >> context) & 1) ends |= second[context]!;
    }
    return ends;
  });
}

export function times(moves: Moves, count: number): Moves {
  if (count === 0) return STAY;
  const doubled = times(chain(moves, moves), Math.floor(count / 2));
  return count % 2 === 1 ? chain(moves, doubled) : doubled;
}

/** The contexts from which the moves can reach `goal`. */
export function startsFor(moves: Moves, goal: Contexts): Contexts {
  return moves.reduce(
    (starts, ends, context) => (ends & goal ? starts | (1 << context) : starts),
    0,
  );
}
