import { hashText, type Key } from "../random/keys.ts";
import type { Field } from "../syntax/tree.ts";
import type { Node } from "./node.ts";

/** Where an expression stands in the schema. */
export interface Place {
  /** The field that holds it, in the nearest enclosing object. */
  readonly holder?: Slot;
  /** The nearest enclosing counted array. */
  readonly array?: ArrayScope;
  /** Whether it is generated exactly once for each element of that array. */
  readonly certain: boolean;
}

export class ArrayScope {
  /** Whether anything within needs to know which element it is in. */
  needsFrames = false;
  /** The counters that advance by one for each element, and so need no element but their own. */
  readonly counters: object[] = [];
}

export class ObjectScope {
  readonly slots = new Map<string, Slot>();

  constructor(readonly place: Place) {}
}

/** A field of an object. */
export class Slot {
  /** From the name, so that fields can be added, removed and moved without changing others. */
  readonly salt: Key;
  node?: Node;
  referenced = false;

  constructor(
    readonly scope: ObjectScope,
    readonly field: Field,
    readonly number: number,
  ) {
    this.salt = hashText(field.key);
  }
}

/** The fields that a reference can read, nearest first: all but those that hold it. */
export function* visibleSlots(place: Place, outward: number, key?: string): Generator<Slot> {
  for (let { holder } = place; holder; holder = holder.scope.place.holder) {
    if (outward-- > 0) continue;
    const { slots } = holder.scope;
    for (const slot of key === undefined ? slots.values() : [slots.get(key)]) {
      if (slot && slot !== holder) yield slot;
    }
  }
}

export function* visibleKeys(place: Place, outward: number): Generator<string> {
  for (const { field } of visibleSlots(place, outward)) yield field.key;
}
