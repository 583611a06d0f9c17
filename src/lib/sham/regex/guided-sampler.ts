// Samples patterns with assertions, without ever having to back up.
//
// An assertion sees only the kinds of the characters on either side of it, so a place in the text
// is in one of 16 states. Each term's moves between states are worked out first. Then every draw
// is limited to those from which the rest of the pattern can still match.

import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import {
  complement,
  firstNonEmpty,
  intersect,
  memberAt,
  sizeOf,
  union,
  type CharSet,
} from "./char-set.ts";
import { NEWLINE, WORD } from "./classes.ts";
import { encodable } from "./plain-sampler.ts";
import { mostDrawn, type Assertion, type Term } from "./terms.ts";

const [EDGE, LINE_BREAK, WORD_CHAR] = [0, 1, 2];
/** The characters of each kind. The first kind is the edge of the text. */
const KINDS: readonly CharSet[] = [
  [],
  NEWLINE,
  WORD,
  encodable(complement(union([NEWLINE, WORD]))),
];

/** One bit for each pair of the kind before a place and the kind after it. */
type States = number;
/** For each state before a term, the states that can follow it. */
type Moves = readonly States[];

const ALL_STATES = Array.from({ length: 16 }, (_, state) => state);
const STAY: Moves = ALL_STATES.map((state) => 1 << state);
const STUCK: Moves = ALL_STATES.map(() => 0);

const after = (kind: number): States => 0xf << (4 * kind);
const before = (kind: number): States => 0x1111 << kind;

const HOLDS: Readonly<Record<Assertion, States>> = {
  textStart: after(EDGE),
  textEnd: before(EDGE),
  lineStart: after(EDGE) | after(LINE_BREAK),
  lineEnd: before(EDGE) | before(LINE_BREAK),
  boundary: after(WORD_CHAR) ^ before(WORD_CHAR),
  notBoundary: 0xffff ^ after(WORD_CHAR) ^ before(WORD_CHAR),
};

interface Guide {
  readonly moves: Moves;
  /** Writes text that leads from one of `states` into `goal`, and returns the states that it reached. */
  draw(states: States, goal: States, random: Random, out: ByteBuffer): States;
}

export function guidedSampler(term: Term): TextSource | undefined {
  const [start, goal] = [HOLDS.textStart, HOLDS.textEnd];
  for (const readableOnly of [true, false]) {
    const guide = guideFor(term, readableOnly);
    if (forward(guide.moves, start) & goal)
      return (random, out) => void guide.draw(start, goal, random, out);
  }
  return undefined;
}

function guideFor(term: Term, readableOnly: boolean): Guide {
  const inner = (part: Term) => guideFor(part, readableOnly);
  switch (term.kind) {
    case "class":
      return classGuide(term.preferred, readableOnly ? term.preferred : term.members);
    case "sequence":
      return sequenceGuide(term.terms.map(inner));
    case "choice":
      return choiceGuide(term.terms.map(inner));
    case "repeat":
      return repeatGuide(inner(term.term), term.min, mostDrawn(term));
    default: {
      const holds = term.kind === "assertion" ? HOLDS[term.assertion] : 0;
      return {
        moves: STAY.map((state) => state & holds),
        draw: (states, goal) => states & holds & goal,
      };
    }
  }
}

function classGuide(preferred: CharSet, members: CharSet): Guide {
  const present = KINDS.map((kind) => intersect(members, kind).length > 0);
  return {
    moves: ALL_STATES.map((state) => (present[state % 4] ? after(state % 4) : 0)),
    draw(states, goal, random, out) {
      const fitting = union(KINDS.filter((_, kind) => states & before(kind) && goal & after(kind)));
      const set = firstNonEmpty(intersect(preferred, fitting), intersect(members, fitting));
      const code = memberAt(set, random.below(sizeOf(set)));
      out.text(String.fromCodePoint(code));
      return goal & after(KINDS.findIndex((kind) => intersect(kind, [code, code + 1]).length > 0));
    },
  };
}

function sequenceGuide(parts: readonly Guide[]): Guide {
  return {
    moves: parts.reduce((moves, part) => then(moves, part.moves), STAY),
    draw(states, goal, random, out) {
      const goals = [goal];
      for (let i = parts.length - 1; i > 0; i--)
        goals.push(backward(parts[i]!.moves, goals.at(-1)!));
      for (const part of parts) states = part.draw(states, goals.pop()!, random, out);
      return states & goal;
    },
  };
}

function choiceGuide(options: readonly Guide[]): Guide {
  return {
    moves: options.reduce((moves, option) => either(moves, option.moves), STUCK),
    draw(states, goal, random, out) {
      const fitting = options.filter(({ moves }) => forward(moves, states) & goal);
      return random.pick(fitting).draw(states, goal, random, out);
    },
  };
}

function repeatGuide(part: Guide, min: number, max: number): Guide {
  return {
    moves: then(power(part.moves, min), power(either(STAY, part.moves), max - min)),
    draw(states, goal, random, out) {
      // `goals[n]` holds the states from which exactly n more repeats reach the goal.
      const goals = [goal];
      while (goals.length <= max) goals.push(backward(part.moves, goals.at(-1)!));
      const counts = goals.flatMap((from, count) => (count >= min && from & states ? [count] : []));
      for (let left = random.pick(counts); left > 0; left--)
        states = part.draw(states, goals[left - 1]!, random, out);
      return states & goal;
    },
  };
}

function forward(moves: Moves, states: States): States {
  return moves.reduce(
    (reached, next, state) => (states & (1 << state) ? reached | next : reached),
    0,
  );
}

function backward(moves: Moves, goal: States): States {
  return moves.reduce((starts, next, state) => (next & goal ? starts | (1 << state) : starts), 0);
}

function then(first: Moves, second: Moves): Moves {
  return first.map((states) => forward(second, states));
}

function either(a: Moves, b: Moves): Moves {
  return a.map((states, state) => states | b[state]!);
}

function power(moves: Moves, count: number): Moves {
  if (count === 0) return STAY;
  const rest = power(then(moves, moves), count >> 1);
  return count % 2 === 1 ? then(moves, rest) : rest;
}
