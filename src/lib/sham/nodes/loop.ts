// Going through an array: `($x in source where test)`.

import { Budget, identityOf } from "../data/convert.ts";
import { elementAt, LONG_LIST, type Datum, type List } from "../data/datum.ts";
import { LOOP_PART, LOOP_TEST } from "../random/keys.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { Frame } from "./frame.ts";
import { markAt, partValue } from "./leaves.ts";
import type { Node } from "./node.ts";
import { Round, type Repeat } from "./repeat.ts";
import type { ArrayScope } from "./scope.ts";
import { Expectation } from "./types.ts";

export const SOURCE = new Expectation('the value after "in"', ["array", "null"]);
export const TEST = new Expectation('the test after "where"', ["boolean"]);

/** `$x.field == value`, where the value is the same for all elements. */
export interface Match {
  readonly field: Node;
  readonly value: Node;
}

/** The positions of the elements that have each key. */
interface Index {
  readonly first: Map<unknown, number>;
  /** For each position, the next with the same key, or -1. */
  readonly next: Int32Array;
  /** The long lists of positions that have been asked for. */
  readonly found: Map<unknown, readonly number[]>;
}

export class Loop implements Repeat {
  readonly parts: readonly Node[];
  readonly shortest = 0;
  readonly longest = Infinity;
  readonly filters: boolean;
  /** `null` for an array that has been gone through once, since most are not gone through again. */
  private readonly indexes = new WeakMap<List, Index | null>();

  constructor(
    readonly scope: ArrayScope,
    readonly source: Node,
    readonly matches: readonly Match[],
    /** The other conditions that `&&` joins. */
    readonly tests: readonly Node[],
  ) {
    this.parts = [source, ...matches.flatMap(({ field, value }) => [field, value]), ...tests];
    this.filters = this.parts.length > 1;
  }

  start(outer: Frame, high: number, low: number): Round {
    const { budget, estimate } = outer.run;
    const held = budget.used;
    budget.used = 0;
    const list = this.listOf(outer, high, low);
    const wanted =
      this.matches.length > 0 && list.length > 0 ? this.wantedKey(outer, high, low) : undefined;
    const positions = wanted && "key" in wanted ? this.lookUp(list, wanted.key, outer) : undefined;
    budget.used = held;
    const round = new LoopRound(
      this,
      outer,
      high,
      low,
      list,
      positions,
      positions ? undefined : wanted,
    );
    if (this.matches.length === 0) round.factor = estimate?.factors.get(list) ?? 1;
    return round;
  }

  frameAt(outer: Frame, element: Datum, position = 0, store = outer.store): Frame {
    const frame = new Frame(outer.run, outer, this.scope, 0, 0, position, store);
    frame.fields = [element];
    return frame;
  }

  keyOf(frame: Frame): unknown {
    return keyOf(this.matches.map(({ field }) => field.value(frame, 0, 0)));
  }

  private listOf(outer: Frame, high: number, low: number): List {
    try {
      return (SOURCE.accept(partValue(this.source, -1, outer, high, low, LOOP_PART)) as List) ?? [];
    } catch (cause) {
      throw markAt(this.source.span, cause);
    }
  }

  private wantedKey(outer: Frame, high: number, low: number): Wanted {
    try {
      return {
        key: keyOf(
          this.matches.map(({ value }, i) => partValue(value, i, outer, high, low, LOOP_PART)),
        ),
      };
    } catch (fault) {
      if (fault instanceof Fault) return { fault };
      throw fault;
    }
  }

  private lookUp(list: List, key: unknown, outer: Frame): readonly number[] | undefined {
    if (list.length < LONG_LIST) return undefined;
    let index = this.indexes.get(list);
    if (index === undefined) return void this.indexes.set(list, null);
    if (index === null) this.indexes.set(list, (index = this.indexOf(list, outer)));
    if (index.found.has(key)) return index.found.get(key);
    const positions: number[] = [];
    for (let at = index.first.get(key) ?? -1; at >= 0; at = index.next[at]!) positions.push(at);
    if (positions.length >= LONG_LIST) index.found.set(key, positions);
    return positions;
  }

  private indexOf(list: List, outer: Frame): Index {
    new Budget().spend(list.length, this.source.span);
    const index: Index = { first: new Map(), next: new Int32Array(list.length), found: new Map() };
    for (let at = list.length - 1; at >= 0; at--) {
      const key = this.keyOf(this.frameAt(outer, elementAt(list, at)));
      index.next[at] = index.first.get(key) ?? -1;
      index.first.set(key, at);
    }
    return index;
  }
}

/** A failure counts only if an element passes the other conditions, which may be there to prevent it. */
type Wanted = { readonly key: unknown } | { readonly fault: Fault };

class LoopRound extends Round {
  constructor(
    private readonly loop: Loop,
    outer: Frame,
    high: number,
    low: number,
    private readonly list: List,
    /** Those that a look-up found. */
    private readonly positions: readonly number[] | undefined,
    /** What elements have still to be compared with. */
    private readonly wanted: Wanted | undefined,
  ) {
    super(loop, outer, high, low, (positions ?? list).length);
  }

  override get filters(): boolean {
    return this.wanted !== undefined || this.loop.tests.length > 0;
  }

  override enter(candidate: number): Frame | undefined {
    const { loop, wanted } = this;
    const at = this.positions?.[candidate] ?? candidate;
    const frame = loop.frameAt(
      this.outer,
      elementAt(this.list, at),
      this.filters ? this.kept : candidate,
      this.store,
    );
    if (wanted && "key" in wanted && loop.keyOf(frame) !== wanted.key) return undefined;
    this.moveTo(at);
    for (let i = 0; i < loop.tests.length; i++) if (!this.passes(i, frame)) return undefined;
    if (wanted && "fault" in wanted) throw wanted.fault;
    this.kept++;
    return frame;
  }

  private passes(number: number, frame: Frame): boolean {
    const test = this.loop.tests[number]!;
    try {
      return TEST.accept(partValue(test, number, frame, this.high, this.low, LOOP_TEST)) === true;
    } catch (cause) {
      throw markAt(test.span, cause);
    }
  }
}

function keyOf(values: readonly Datum[]): unknown {
  return identityOf(values.length === 1 ? values[0]! : values);
}
