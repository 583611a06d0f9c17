// How often a counted array or object repeats, and the frame and key of each repeat.

import type { Datum } from "../data/datum.ts";
import { Seen } from "../data/seen.ts";
import { LIMITS, withCommas } from "../limits.ts";
import { childHigh, childLow, positionSalt } from "../random/keys.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import { Frame, type Store } from "./frame.ts";
import { markAt } from "./leaves.ts";
import type { Node } from "./node.ts";
import { boundsOf } from "./range.ts";
import type { ArrayScope } from "./scope.ts";
import { Expectation } from "./types.ts";

const LENGTH = new Expectation("the array's length", ["integer"]);

/** A range or a loop. */
export interface Repeat {
  readonly scope: ArrayScope;
  readonly parts: readonly Node[];
  /** The fewest and the most repeats that there can be. */
  readonly shortest: number;
  readonly longest: number;
  /** Whether it may pass over some of them. */
  readonly filters: boolean;
  start(outer: Frame, high: number, low: number): Round;
}

/** The repeats of one instance. Each key comes from a position, so that more repeats keep the earlier ones. */
export class Round {
  /** The key of the repeat that was entered last. */
  high = 0;
  low = 0;
  /** Where anything within needs to know its repeat. */
  store: Store | undefined = undefined;
  /** Whether its elements are the rows that progress is counted in. */
  isTable = false;
  /** How many repeats have been entered, where some are passed over. */
  kept = 0;
  /** In an estimate: how many times more repeats there really are. */
  factor = 1;
  private takenKeys: Seen | undefined = undefined;

  constructor(
    protected readonly repeat: Repeat,
    readonly outer: Frame,
    private readonly outerHigh: number,
    private readonly outerLow: number,
    public length: number,
  ) {}

  /** Whether it may pass over some of its repeats. */
  get filters(): boolean {
    return false;
  }

  /** Those of a counted object so far. */
  get keys(): Seen {
    return (this.takenKeys ??= new Seen());
  }

  /** `undefined` for a repeat that is passed over. */
  enter(position: number): Frame | undefined {
    this.moveTo(position);
    const { outer, store } = this;
    return store ? new Frame(outer.run, outer, this.repeat.scope, 0, 0, position, store) : outer;
  }

  protected moveTo(position: number): void {
    this.high = childHigh(this.outerHigh, this.outerLow, positionSalt(position));
    this.low = childLow(this.high, this.outerLow, 0);
  }
}

export class RangeRepeat implements Repeat {
  readonly parts: readonly Node[];
  readonly shortest: number;
  readonly longest: number;
  readonly filters = false;

  constructor(
    readonly scope: ArrayScope,
    readonly length: Node,
  ) {
    this.parts = [length];
    this.longest = longestOf(length);
    this.shortest = Number(boundsOf(length)?.min ?? 0);
  }

  start(outer: Frame, high: number, low: number): Round {
    try {
      return new Round(this, outer, high, low, toLength(this.length.value(outer, high, low)));
    } catch (cause) {
      throw markAt(this.length.span, cause);
    }
  }
}

function toLength(datum: Datum): number {
  const length =
    typeof datum === "number" && (datum | 0) === datum ? datum : Number(LENGTH.number(datum));
  if (length < 0) throw new Fault(`An array's length cannot be negative, found ${length}.`);
  checkLength(length);
  return length;
}

export function checkLength(length: number, span?: Span): void {
  if (length > LIMITS.length)
    throw new Fault(`An array's length may be at most ${withCommas(LIMITS.length)}.`, span);
}

/** Refuses a length that the schema shows to be wrong, and returns the most that it can be. */
function longestOf(length: Node): number {
  LENGTH.check(length);
  const bounds = boundsOf(length);
  if (!bounds) return Infinity;
  try {
    if (bounds.places > 0 && bounds.min !== bounds.max)
      throw new Fault("An array's length must be a whole number.");
    toLength(bounds.min);
    return toLength(bounds.max);
  } catch (cause) {
    throw markAt(length.span, cause);
  }
}
