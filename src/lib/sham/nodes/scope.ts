import { hashText, type Key } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Node } from "./node.ts";

/** Where an expression stands in the schema. */
export interface Place {
  /** The nearest object, loop or definition, whose names it sees. */
  readonly scope?: Scope;
  /** The field that holds it, in the nearest enclosing object. */
  readonly holder?: Slot;
  /** The nearest enclosing counted array, or a shared definition, which stands for its caller's. */
  readonly array?: ArrayScope;
  /** Whether it is generated exactly once for each element of that array. */
  readonly certain: boolean;
  /** The definition around it that is called from several places, or from itself. */
  readonly shared?: ArrayScope;
  /** The definition that it is written in. */
  readonly definition?: string;
  /** Whether that can reach itself. */
  readonly isRecursive?: boolean;
  /** The locales that the nearest `inLocale` around it chooses from. */
  readonly locales?: readonly string[];
}

/** Something that has an instance, a `Frame`, each time it is generated, and perhaps names. */
export class Scope {
  /** What each name means. */
  readonly slots = new Map<string, Slot>();
  /** With those that have no name, or have lost it. */
  readonly all: Slot[] = [];
  /** Whether a mistake may have taken some of its names. */
  isDamaged = false;

  constructor(readonly place: Place) {}
}

/** The repeats of a counted array or object, or the calls of a definition. */
export class ArrayScope extends Scope {
  /** Whether anything within needs to know which element it is in. */
  needsFrames = false;
  /** Whether a field within is looked back at. */
  looksBack = false;
  /** The counters that advance by one for each element, and so need no element but their own. */
  readonly counters: Span[] = [];
}

export class ObjectScope extends Scope {
  /** The fields that have a turn, in that order. */
  readonly inTurn: Slot[] = [];
}

/** Where a name is given. */
export interface Binding {
  readonly key: string;
  readonly keySpan: Span;
  readonly hidden: boolean;
  /** Missing where the value comes from elsewhere. */
  readonly value?: Expression;
}

/** `spread` is a field that a spread adds, and `part` a value that cannot be referred to. */
export type SlotKind = "field" | "spread" | "part" | "variable" | "parameter";

/** A field of an object, a loop's variable or a parameter. */
export class Slot {
  /** From the name, so that fields can be added, removed and moved without changing others. */
  readonly salt: Key;
  readonly number: number;
  node?: Node;
  referenced = false;
  /** How many references to it have been compiled. */
  readings = 0;
  /** The fields beside it that it refers to. */
  readonly reads = new Set<Slot>();
  /** The field whose name it took over, which it can itself refer to. */
  replaces?: Slot;
  /** How much of its past is asked for. */
  recalled?: "last" | "all";
  /** Its place among the fields that share counters, and so have a fixed order; otherwise -1. */
  turn = -1;
  /** Unset once its node is known to have no `choices`. Asking a node is slower, as they are of many classes. */
  mayChoose = true;
  /** Whether it is a short text, which is quicker to spell from its key than to hold as a string. */
  isQuickText = false;

  constructor(
    readonly scope: Scope,
    readonly field: Binding,
    readonly kind: SlotKind = "field",
    saltText = field.key,
  ) {
    this.salt = hashText(saltText);
    this.number = scope.all.push(this) - 1;
  }
}

/** What a reference can read, nearest first: all but the fields that hold it, unless `withHolders`. */
export function* visibleSlots(
  place: Place,
  outward: number,
  key?: string,
  withHolders = false,
): Generator<Slot> {
  for (let { scope, holder } = place; scope; { scope, holder } = scope.place) {
    if (outward > 0) {
      if (scope instanceof ObjectScope) outward--;
      continue;
    }
    for (const named of key === undefined ? scope.slots.values() : [scope.slots.get(key)]) {
      const slot = named && !withHolders ? pastHolder(named, holder) : named;
      if (slot) yield slot;
    }
  }
}

/** Within a field that has been replaced, or that replaces one, the name means what it did before. */
function pastHolder(named: Slot, holder: Slot | undefined): Slot | undefined {
  for (let slot: Slot | undefined = named; slot; slot = slot.replaces) {
    if (slot === holder) return slot.replaces;
  }
  return named;
}

export function* visibleKeys(place: Place, outward: number): Generator<string> {
  for (const { field } of visibleSlots(place, outward)) yield field.key;
}
