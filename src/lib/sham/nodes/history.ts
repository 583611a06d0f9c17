// The earlier values of a field that is looked back at.

import { Budget } from "../data/convert.ts";
import { elementAt, isList, Struct, type Datum } from "../data/datum.ts";
import { LIMITS } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { frameOf, type Frame } from "./frame.ts";
import { markAt } from "./leaves.ts";
import { tooManyToRemember } from "./limit-faults.ts";
import type { Slot } from "./scope.ts";

/** What came before one element. It stays true when later ones are made. */
export interface Past {
  readonly history: History;
  readonly count: number;
  readonly last: Datum;
}

class History {
  /** Filled only if all of them are asked for. */
  readonly values: Datum[] = [];
  private past: Past = { history: this, count: 0, last: null };
  private position = -1;
  private readonly budget = new Budget();
  /** Not yet past, since `unique` may draw the element again. */
  private latest?: Datum;

  constructor(private readonly slot: Slot) {}

  before(position: number): Past {
    const { latest } = this;
    if (position !== this.position && latest !== undefined) {
      if (this.slot.recalled === "all") this.keep(latest);
      this.past = { history: this, count: this.past.count + 1, last: latest };
      this.latest = undefined;
    }
    this.position = position;
    return this.past;
  }

  record(value: Datum): void {
    try {
      this.latest = typeof value === "object" ? settle(value, new Budget()) : value;
    } catch (cause) {
      throw markAt(this.slot.field.keySpan, cause);
    }
  }

  private keep(value: Datum): void {
    const { keySpan } = this.slot.field;
    if (this.values.push(value) > LIMITS.heldValues) throw tooManyToRemember("earlier", keySpan);
    try {
      this.budget.spendWithin(value);
    } catch (cause) {
      throw markAt(keySpan, cause);
    }
  }
}

/** What a field has been before the element that `frame` is in. */
export function pastOf(slot: Slot, frame: Frame): Past {
  const { call, store, position } = frameOf(slot.scope.place.array, frame);
  return (call?.own ?? store).get(slot, () => new History(slot)).before(position);
}

/** Of the arrays and objects that have been settled. */
const depths = new WeakMap<object, number>();
/** So that a value that every element refers to is settled once. */
const copies = new WeakMap<object, Datum>();

/** A value that no longer depends on those before it, so that a chain of them cannot grow without end. */
function settle(datum: Datum, budget: Budget): Datum {
  const isObject = datum instanceof Struct;
  if ((!isObject && !isList(datum)) || depths.has(datum)) return datum;
  if (copies.has(datum)) return copies.get(datum)!;
  const length = isObject ? datum.fields.length : datum.length;
  budget.spend(length);
  let depth = 1;
  const parts = Array.from({ length }, (_, i) => {
    const part = isObject ? datum.at(i) : elementAt(datum, i);
    const settled = part && settle(part, budget);
    if (typeof settled === "object" && settled)
      depth = Math.max(depth, 1 + (depths.get(settled) ?? 0));
    return settled;
  });
  if (depth > LIMITS.depth)
    throw new Fault(`This value grows past ${LIMITS.depth} levels, since it holds the one before.`);
  const whole = isObject ? new Struct(datum.layout, parts) : (parts as Datum[]);
  depths.set(whole, depth);
  copies.set(datum, whole);
  return whole;
}
