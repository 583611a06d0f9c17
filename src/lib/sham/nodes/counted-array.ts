import { LazyList, type Datum, type List } from "../data/datum.ts";
import { arrayShape, without } from "../data/shape.ts";
import { streamDatum, writeDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import { LIMITS, withCommas } from "../limits.ts";
import { childHigh, childLow, positionSalt } from "../random/keys.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import { Frame, Store } from "./frame.ts";
import { markAt } from "./leaves.ts";
import { chosen, LIGHT, Memory, Node } from "./node.ts";
import { boundsOf } from "./range.ts";
import type { ArrayScope } from "./scope.ts";
import { Expectation } from "./types.ts";

/** Shorter arrays are always built whole. */
const LAZY_LENGTH = 64;
/** A lazy array up to this weight keeps the elements that have been read. */
const CACHED_WEIGHT = 2 ** 28;

const LENGTH = new Expectation("the array's length", ["integer"]);

export interface Counter {
  count: number;
}

export const newCounter = (): Counter => ({ count: 0 });

/** Each element's key comes from its position, so that a longer array keeps the earlier elements. */
export class CountedArray extends Node {
  /** Whether its elements are the rows that progress is counted in. */
  isTable = false;
  /** Whether any one element can be generated without the others. */
  private readonly isRandomAccess: boolean;

  constructor(
    span: Span,
    private readonly length: Node,
    private readonly item: Node,
    private readonly scope: ArrayScope,
  ) {
    const longest = checkLength(length);
    const shape = arrayShape(without(item.shape, "absent"), true);
    super(span, shape, longest && longest * (item.weight + 1), [length, item]);
    const counts = scope.counters.length > 0 || item.memory === Memory.run;
    this.memory = counts ? Memory.run : length.memory;
    this.isRandomAccess = item.memory === Memory.none && !item.shape.kinds.has("absent");
  }

  value(frame: Frame, high: number, low: number): List {
    const fullLength = this.drawLength(frame, high, low);
    const length = this.shortened(frame, fullLength);
    const store = this.open(frame, length);
    const elementAt = (position: number) => this.elementValue(frame, high, low, position, store);
    let list: List;
    if (this.isRandomAccess && length >= LAZY_LENGTH) {
      list = this.lazyList(frame, length, elementAt);
    } else {
      frame.run.budget.spend(length, this.span);
      const elements: Datum[] = (list = []);
      for (let i = 0; i < length; i++) {
        const element = elementAt(i);
        if (element !== undefined) elements.push(element);
      }
    }
    if (length < fullLength) frame.run.estimate?.factors.set(list, fullLength / length);
    return list;
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const length = this.drawLength(outer, high, low);
    writer.beginArray();
    this.writeElements(outer, high, low, writer, this.open(outer, length), 0, length);
    writer.endArray();
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(outer, high, low, writer);
    const { run } = outer;
    const fullLength = this.drawLength(outer, high, low);
    const length = this.shortened(outer, fullLength);
    const store = this.open(outer, length);
    const batch = Math.floor(LIGHT / (this.item.weight + 1));
    writer.beginArray();
    const before = run.estimate?.total;
    for (let i = 0; i < length; i += batch || 1) {
      if (batch > 0) {
        this.writeElements(outer, high, low, writer, store, i, Math.min(i + batch, length));
      } else {
        const itemHigh = childHigh(high, low, positionSalt(i));
        const itemLow = childLow(itemHigh, low, 0);
        const frame = this.enter(outer, i, store);
        const item = chosen(this.item, frame, itemHigh, itemLow);
        if (item) {
          if (this.isTable) run.rows++;
          writer.element();
          yield* item.stream(frame, itemHigh, itemLow, writer);
        }
      }
      yield LIGHT;
    }
    if (before && length > 0) run.estimate?.scale(before, fullLength / length);
    writer.endArray();
  }

  /** Writes an array that is referred to, and returns it. Output starts before the last element is made. */
  *streamAndKeep(
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    known?: List,
  ): Generator<number, Datum> {
    const { run } = frame;
    const countRow = this.isTable ? () => run.rows++ : undefined;
    run.budget.used = 0;
    if (known !== undefined || this.isRandomAccess || run.estimate) {
      const list = known ?? this.value(frame, high, low);
      const before = run.estimate?.total;
      yield* streamDatum(list, writer, countRow);
      if (before) run.estimate?.scale(before, run.estimate.factors.get(list) ?? 1);
      return list;
    }
    const length = this.drawLength(frame, high, low);
    const store = this.open(frame, length);
    const elements: Datum[] = [];
    writer.beginArray();
    for (let i = 0; i < length; i++) {
      run.budget.spend(1, this.span);
      const element = this.elementValue(frame, high, low, i, store);
      if (element === undefined) continue;
      elements.push(element);
      countRow?.();
      writer.element();
      if (this.item.weight > LIGHT) yield* streamDatum(element, writer);
      else writeDatum(element, writer);
      yield this.item.weight;
    }
    writer.endArray();
    return elements;
  }

  private writeElements(
    outer: Frame,
    high: number,
    low: number,
    writer: Writer,
    store: Store | undefined,
    from: number,
    to: number,
  ): void {
    for (let i = from; i < to; i++) {
      const itemHigh = childHigh(high, low, positionSalt(i));
      const itemLow = childLow(itemHigh, low, 0);
      const frame = this.enter(outer, i, store);
      const item = chosen(this.item, frame, itemHigh, itemLow);
      if (!item) continue;
      if (this.isTable) outer.run.rows++;
      writer.element();
      item.write(frame, itemHigh, itemLow, writer);
    }
  }

  private elementValue(
    outer: Frame,
    high: number,
    low: number,
    position: number,
    store?: Store,
  ): Datum | undefined {
    const itemHigh = childHigh(high, low, positionSalt(position));
    const itemLow = childLow(itemHigh, low, 0);
    const frame = this.enter(outer, position, store);
    return chosen(this.item, frame, itemHigh, itemLow)?.value(frame, itemHigh, itemLow);
  }

  private lazyList(
    { run }: Frame,
    length: number,
    elementAt: (position: number) => Datum | undefined,
  ): LazyList {
    // An element's weight is infinite where it is merely unknown.
    const weight = Number.isFinite(this.item.weight) ? this.item.weight : LIGHT;
    const cache =
      length * Math.max(weight, 256) <= CACHED_WEIGHT
        ? new Array<Datum | undefined>(length)
        : undefined;
    return new LazyList(length, (position) => {
      const held = run.budget.used;
      const element = cache?.[position] ?? elementAt(position)!;
      run.budget.used = held;
      if (cache) cache[position] = element;
      return element;
    });
  }

  private drawLength(frame: Frame, high: number, low: number): number {
    try {
      return toLength(this.length.value(frame, high, low));
    } catch (cause) {
      throw markAt(this.length.span, cause);
    }
  }

  private shortened({ run }: Frame, length: number): number {
    return run.estimate && this.weight > LIGHT ? run.estimate.shorten(length) : length;
  }

  /** The store of one instance of the array, in which each counter has reserved its numbers. */
  private open({ run }: Frame, length: number): Store | undefined {
    if (!this.scope.needsFrames) return undefined;
    const store = new Store();
    for (const owner of this.scope.counters) {
      const counter = run.store.get(owner, newCounter);
      store.get(owner, newCounter).count = counter.count;
      counter.count += length;
    }
    return store;
  }

  private enter(outer: Frame, position: number, store?: Store): Frame {
    return store ? new Frame(outer.run, outer, this.scope, 0, 0, position, store) : outer;
  }
}

function toLength(datum: Datum): number {
  const length =
    typeof datum === "number" && (datum | 0) === datum ? datum : Number(LENGTH.number(datum));
  if (length < 0) throw new Fault(`An array's length cannot be negative, found ${length}.`);
  if (length > LIMITS.length)
    throw new Fault(`An array's length may be at most ${withCommas(LIMITS.length)}.`);
  return length;
}

/** Refuses a length that the schema shows to be wrong, and returns the most that it can be. */
function checkLength(length: Node): number {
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
