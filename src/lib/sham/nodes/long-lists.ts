// Long arrays as values. Their first elements are held, and the others made when they are read.

import { lastNotAbove, LazyList, LONG_LIST, type Datum, type List } from "../data/datum.ts";
import { LIMITS } from "../limits.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Run } from "./frame.ts";
import { tooMuchWork } from "./limit-faults.ts";
import type { Node } from "./node.ts";
import type { Round } from "./repeat.ts";
import { Tape } from "./tape.ts";

/** A longer lazy array keeps none of its elements, since few would be read twice. */
const LONGEST_CACHED = 2 ** 20;

/** For elements that depend on nothing but their position. */
export function lazyList(round: Round, item: Node, span: Span): LazyList {
  const { length } = round;
  const { run } = round.outer;
  const { budget } = run;
  let cache: (Datum | undefined)[] | undefined;
  let reads = 0;
  let room: number = LIMITS.heldValues;
  return new LazyList(length, (position) => {
    const known = cache?.[position];
    if (known !== undefined) return known;
    countWork(run, span);
    // Not at once, since an array that is made for one pick would pay for its whole length.
    if (++reads === LONG_LIST && length <= LONGEST_CACHED) cache = new Array(length);
    const held = budget.used;
    const element = item.value(round.enter(position)!, round.high, round.low);
    if (cache && (room -= budget.used - held) >= 0) cache[position] = element;
    budget.used = held;
    return element;
  });
}

/** Adds the elements of one repeat to a list. */
type AddRepeat = (repeat: number, elements: Datum[]) => void;

/** Builds an array whose repeats have to be made in order, once, to know what they are. */
export class ListBuilder {
  private readonly held: Datum[] = [];
  private length = 0;
  private readonly spentBefore: number;
  /** Present from the first repeat that is not held. */
  private tape: Tape | undefined = undefined;
  /** For each such repeat that added elements: its number, its `index`, and its first element's position. */
  private readonly repeats: number[] = [];
  private readonly indexes: number[] = [];
  private readonly starts: number[] = [];

  constructor(
    private readonly round: Round,
    private readonly addRepeat: AddRepeat,
    /** Whether each repeat adds one element, so that nothing has to be noted of it. */
    private readonly isExact: boolean,
    private readonly canRemake: boolean,
    private readonly span: Span,
  ) {
    this.spentBefore = round.outer.run.budget.used;
  }

  /** Makes the next repeat, and gives its elements. */
  add(repeat: number): readonly Datum[] {
    const { run } = this.round.outer;
    const index = this.round.kept;
    if (!this.tape && this.canRemake && run.budget.used - this.spentBefore > LIMITS.keptValues) {
      // Within an element that is not held, the same tape has to serve.
      this.tape = run.tape ?? new Tape();
    }
    const elements = this.make(repeat, this.tape);
    if (!this.tape) {
      if (elements.length > 0) run.budget.spend(1, this.span);
      for (const element of elements) this.held.push(element);
    } else if (!this.isExact && elements.length > 0) {
      if (this.starts.length >= LIMITS.uniqueValues) run.budget.spend(Infinity, this.span);
      this.repeats.push(repeat);
      this.indexes.push(index);
      this.starts.push(this.length);
    }
    this.length += elements.length;
    return elements;
  }

  finish(): List {
    const { held, round, starts } = this;
    const tape = this.tape?.replaying();
    if (!tape) return held;
    let last = { start: 0, elements: [] as readonly Datum[] };
    return new LazyList(this.length, (position) => {
      if (position < held.length) return held[position]!;
      if (this.isExact) return this.make(position, tape)[0]!;
      if (position < last.start || position >= last.start + last.elements.length) {
        const at = lastNotAbove(starts, position);
        round.kept = this.indexes[at]!;
        last = { start: starts[at]!, elements: this.make(this.repeats[at]!, tape) };
      }
      return last.elements[position - last.start]!;
    });
  }

  /** With a tape, the elements are not held. */
  private make(repeat: number, tape: Tape | undefined): Datum[] {
    const { run } = this.round.outer;
    const elements: Datum[] = [];
    countWork(run, this.span);
    if (!tape) {
      this.addRepeat(repeat, elements);
      return elements;
    }
    const [outer, spent] = [run.tape, run.budget.used];
    run.tape = tape;
    try {
      this.addRepeat(repeat, elements);
      return elements;
    } finally {
      run.tape = outer;
      run.budget.used = spent;
    }
  }
}

function countWork(run: Run, span: Span): void {
  if (++run.silentWork > LIMITS.silentWork) throw tooMuchWork(span);
}
