// Whether a JavaScript pattern matches a text. `RegExp` could take for ever, and its Unicode data varies.

import { anchorHolds } from "./anchors.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { Backtracker, MATCHED, type Step } from "./backtracker.ts";
import { SURROGATES, WORD, has, range, soleMember, subtract, type CharSet } from "./char-set.ts";
import { remember } from "../data/memo.ts";
import { childrenOf, contains, type Term, type TermOf } from "./tree.ts";
import { foldCase, withAllCases } from "./unicode.ts";

/** The long s and the Kelvin sign: letters to `\b` only with both the flags `i` and `u`. */
const FOLDS_TO_ASCII = /[\u017f\u212a]/;
/** With back-references, few states come up twice, so remembering them is a last resort. */
const PATIENCE_WITH_REFERENCES = 200_000;

/** Whether a term is half of a surrogate pair, which matches only if text is read by code unit. */
export function isSurrogate(term: Term): boolean {
  return (
    term.kind === "char" &&
    term.members.length > 0 &&
    subtract(term.members, SURROGATES).length === 0
  );
}

/** The registers of a group that is referred to: where its text is, and where it was entered. */
interface Group {
  readonly from: number;
  readonly to: number;
  readonly entry: number;
}

/** Look-behind reads backwards. */
type Direction = 1 | -1;

/** Tests texts against one pattern, with ECMAScript's meaning and a bound on the steps. */
export class Confirmer {
  private readonly machine = new Backtracker();
  private readonly groups = new Map<number, Group>();
  private readonly byUnit: boolean;
  private readonly folds: boolean;
  private readonly start: Step;
  /** What is a word's character to `\b` where case is ignored. */
  private caselessWord = WORD;

  constructor(tree: Term) {
    const { machine } = this;
    this.byUnit = contains(tree, isSurrogate);
    this.folds = needsFolding(tree);
    for (const term of termsOf(tree)) {
      if (term.kind !== "reference") continue;
      machine.patience = PATIENCE_WITH_REFERENCES;
      remember(this.groups, term.group, () => ({
        from: machine.register(),
        to: machine.register(),
        entry: machine.register(),
      }));
    }
    this.start = this.step(tree, 1, () =>
      machine.at === machine.codes.length ? MATCHED : undefined,
    );
  }

  /** Begins the tries at one string, which share the bound. */
  refill(): void {
    this.machine.refill();
  }

  /** Whether the pattern matches all of a text. Throws a `Fault` at the bound. */
  matches(text: string): boolean {
    const codes = codesOf(this.folds ? foldCase(text) : text, this.byUnit);
    const readings = FOLDS_TO_ASCII.test(text) ? [WORD, withAllCases(WORD)] : [WORD];
    return readings.every((word) => {
      this.caselessWord = word;
      return this.machine.matches(codes, this.start);
    });
  }

  private step(term: Term, direction: Direction, next: Step): Step {
    const { machine } = this;
    switch (term.kind) {
      case "char": {
        const sole = soleMember(term.members) ?? 0;
        if (!this.byUnit || sole <= 0xffff) return this.char(term.members, direction, next);
        const units = codesOf(String.fromCodePoint(sole), true);
        return chain(units, direction, next, (unit, rest) =>
          this.char(range(unit), direction, rest),
        );
      }
      case "anchor":
        return () => (this.holds(term) ? next : undefined);
      case "sequence":
        return chain(term.terms, direction, next, (part, rest) => this.step(part, direction, rest));
      case "choice":
        return term.terms
          .map((option) => this.step(option, direction, next))
          .reduceRight((others, option) => machine.fork(option, others));
      case "repeat":
        return this.repeat(term, direction, next);
      case "capture":
        return this.capture(term, direction, next);
      case "look": {
        const body = this.step(term.term, term.opener.includes("<") ? -1 : 1, MATCHED);
        const isWanted = term.opener.endsWith("=");
        return () => (machine.look(body) === isWanted ? next : undefined);
      }
      case "reference":
        return this.reference(this.groups.get(term.group)!, direction, next);
    }
  }

  private char(members: CharSet, direction: Direction, next: Step): Step {
    const { machine } = this;
    return () => {
      const code = machine.codes[direction > 0 ? machine.at : machine.at - 1];
      machine.at += direction;
      return code !== undefined && has(members, code) ? next : undefined;
    };
  }

  private holds({ anchor, ignoreCase }: TermOf<"anchor">): boolean {
    const { codes, at } = this.machine;
    const [before = -1, after = -1] = [codes[at - 1], codes[at]];
    const word = ignoreCase ? this.caselessWord : WORD;
    return anchorHolds(anchor, before, after, word);
  }

  private repeat(
    { term, min, max, open, lazy }: TermOf<"repeat">,
    direction: Direction,
    next: Step,
  ): Step {
    const { machine } = this;
    const { registers } = machine;
    /** The rounds that have ended, less one; and where this one began, unless it is required. */
    const [count, began] = [machine.register(), machine.register({ isMark: true })];
    const groups = this.groupsIn(term);
    const body = this.step(term, direction, () => {
      if (registers[began] === machine.at) return undefined;
      // Past the minimum, the count of an open repeat makes no difference.
      if (!open || registers[count]! + 1 < min) machine.set(count, registers[count]! + 1);
      return decide;
    });
    const round: Step = () => {
      machine.set(began, registers[count]! + 1 < min ? -1 : machine.at);
      machine.spend(groups.length);
      for (const { from, to } of groups) {
        machine.set(from, -1);
        machine.set(to, -1);
      }
      return body;
    };
    const end: Step = () => {
      machine.set(count, -1);
      machine.set(began, -1);
      return next;
    };
    const either = lazy ? machine.fork(end, round) : machine.fork(round, end);
    const decide: Step = () => {
      const rounds = registers[count]! + 1;
      return rounds < min ? round : open || rounds < max ? either : end;
    };
    return decide;
  }

  private capture(term: TermOf<"capture">, direction: Direction, next: Step): Step {
    const { machine } = this;
    const group = this.groups.get(term.group);
    if (!group) return this.step(term.term, direction, next);
    const body = this.step(term.term, direction, () => {
      const entry = machine.registers[group.entry]!;
      machine.set(group.from, Math.min(entry, machine.at));
      machine.set(group.to, Math.max(entry, machine.at));
      machine.set(group.entry, -1);
      return next;
    });
    return () => {
      machine.set(group.entry, machine.at);
      return body;
    };
  }

  private reference(group: Group, direction: Direction, next: Step): Step {
    const { machine } = this;
    return () => {
      const { codes, registers } = machine;
      const from = registers[group.from]!;
      const length = registers[group.to]! - from;
      const start = direction > 0 ? machine.at : machine.at - length;
      let same = 0;
      while (same < length && codes[from + same] === codes[start + same]) same++;
      machine.spend(same);
      machine.at += direction * length;
      return same === length ? next : undefined;
    };
  }

  private groupsIn(term: Term): Group[] {
    if (this.groups.size === 0) return [];
    return termsOf(term).flatMap(
      (part) => (part.kind === "capture" && this.groups.get(part.group)) || [],
    );
  }
}

/** A test for texts that have nothing to do with each other, so that each has the bound to itself. */
export function confirmer(tree: Term): (text: string) => boolean {
  const tester = new Confirmer(tree);
  return (text) => {
    tester.refill();
    return tester.matches(text);
  };
}

/** Joins steps so that they are taken in the direction of reading. */
function chain<T>(
  parts: readonly T[],
  direction: Direction,
  next: Step,
  step: (part: T, rest: Step) => Step,
): Step {
  return (direction > 0 ? parts.toReversed() : parts).reduce(
    (rest, part) => step(part, rest),
    next,
  );
}

function termsOf(term: Term, terms: Term[] = []): Term[] {
  terms.push(term);
  for (const child of childrenOf(term)) termsOf(child, terms);
  return terms;
}

function codesOf(text: string, byUnit: boolean): number[] {
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const code = byUnit ? text.charCodeAt(i) : text.codePointAt(i)!;
    if (code > 0xffff) i++;
    codes.push(code);
  }
  return codes;
}

/**
 * Whether samples are to be folded before they are tested. A back-reference here minds case.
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
