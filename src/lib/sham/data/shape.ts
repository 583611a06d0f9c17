// What the schema shows of a value before it is generated. Checking, completion, table columns and
// SQL types all read it, so a shape must allow every value that its expression can give.

import { isSameType, type SqlType } from "./sql-type.ts";

export type Kind =
  | "null"
  /** Left out by `optional`; only in the shape of a field. */
  | "absent"
  | "boolean"
  /** Whole, and within 2^53. */
  | "integer"
  /** Whole, and within the signed 64-bit integers. */
  | "long"
  /** Any double. */
  | "decimal"
  /** A number that may be too large or too precise for both of the above. */
  | "wide"
  /** A string such as `2024-03-09`. */
  | "date"
  /** A string such as `2024-03-09T14:05:29Z`, perhaps with milliseconds. */
  | "timestamp"
  | "text"
  | "array"
  | "object"
  /** Anything at all. */
  | "unknown";

/** Shapes share their parts, so one may spell out to far more than the schema's size. */
export interface Shape {
  /** Every kind that the value can be. None, for the element of an empty array. */
  readonly kinds: ReadonlySet<Kind>;
  /** With the kind `array`: its elements. */
  readonly element?: Shape;
  /** With the kind `array`: whether it is written as a counted array. */
  readonly counted?: boolean;
  /** With the kind `object`: its visible fields in order, unless the schema does not show them. */
  readonly fields?: ReadonlyMap<string, Shape>;
  /** With the kind `object` and no `fields`: any of its values, where keys are generated. */
  readonly entry?: Shape;
  /** With the kind `unknown`: the definition that is called from within itself here. */
  readonly recursion?: { readonly name: string; readonly shape: Shape };
  /** What `sqlType` says of its column. */
  readonly sqlType?: SqlType;
}

export const NUMBER_KINDS: readonly Kind[] = ["integer", "long", "decimal", "wide"];
export const STRING_KINDS: readonly Kind[] = ["date", "timestamp", "text"];

const plainShapes = new Map<string, Shape>();

export function shapeOf(...kinds: Kind[]): Shape {
  const name = kinds.sort().join();
  let shape = plainShapes.get(name);
  if (!shape) plainShapes.set(name, (shape = { kinds: new Set(kinds) }));
  return shape;
}

export const UNKNOWN = shapeOf("unknown");
export const NOTHING = shapeOf();

export function arrayShape(element: Shape, counted = false): Shape {
  return { kinds: shapeOf("array").kinds, element, counted };
}

export function objectShape(fields: Iterable<readonly [string, Shape]>): Shape {
  return { kinds: shapeOf("object").kinds, fields: new Map(fields) };
}

/** An object whose keys only a run shows. */
export function mapShape(entry: Shape): Shape {
  return { kinds: shapeOf("object").kinds, entry: without(entry, "absent") };
}

/** The shape of any one value in it, where the value is an object. */
export function entryShape({ kinds, fields, entry }: Shape): Shape {
  if (kinds.has("unknown")) return UNKNOWN;
  return kinds.has("object") ? (entry ?? (fields ? union(fields.values()) : UNKNOWN)) : NOTHING;
}

/** Whether the value can be of one of these kinds. */
export function mayBe(shape: Shape, ...kinds: readonly Kind[]): boolean {
  return shape.kinds.has("unknown") || kinds.some((kind) => shape.kinds.has(kind));
}

/** The shape of an element, where the value is an array. */
export function elementShape(shape: Shape): Shape {
  if (shape.kinds.has("unknown")) return UNKNOWN;
  return shape.kinds.has("array") ? (shape.element ?? UNKNOWN) : NOTHING;
}

export function without(shape: Shape, kind: "null" | "absent"): Shape {
  if (!shape.kinds.has(kind)) return shape;
  const plain = shapeOf(...[...shape.kinds].filter((other) => other !== kind));
  return Object.keys(shape).length > 1 ? { ...shape, kinds: plain.kinds } : plain;
}

/** Remembered, so that shapes with shared parts are merged in time linear in the schema. */
const merged = new WeakMap<Shape, WeakMap<Shape, Shape>>();

/** The shape of a value that has any one of these shapes. */
export function union(shapes: Iterable<Shape>): Shape {
  let layer = [...new Set(shapes)];
  // In pairs, so that a long list of objects with different keys is not copied over and over.
  while (layer.length > 1) {
    const next: Shape[] = [];
    for (let i = 0; i < layer.length; i += 2) next.push(either(layer[i]!, layer[i + 1] ?? NOTHING));
    layer = next;
  }
  return layer[0] ?? NOTHING;
}

export function either(a: Shape, b: Shape): Shape {
  if (a === b || b === NOTHING) return a;
  if (a === NOTHING) return b;
  let known = merged.get(a);
  if (!known) merged.set(a, (known = new WeakMap()));
  let shape = known.get(b);
  if (!shape) known.set(b, (shape = withSqlType(merge(a, b), a, b)));
  return shape;
}

function merge(a: Shape, b: Shape): Shape {
  const plain = shapeOf(...new Set([...a.kinds, ...b.kinds]));
  const { kinds } = plain;
  const unknowns = [a, b].filter((shape) => shape.kinds.has("unknown"));
  const isOneRecursion = unknowns.every(
    (shape) => shape.recursion?.name === unknowns[0]!.recursion?.name,
  );
  const recursion = isOneRecursion ? unknowns[0]?.recursion : undefined;
  if (!kinds.has("array") && !kinds.has("object")) return recursion ? { kinds, recursion } : plain;
  const arrays = [a, b].filter((shape) => shape.kinds.has("array"));
  return {
    kinds,
    element: arrays.length > 0 ? either(elementShape(a), elementShape(b)) : undefined,
    counted: arrays.length > 0 && arrays.every(({ counted }) => counted),
    fields: mergeFields(a, b),
    entry: a.entry || b.entry ? without(either(entryShape(a), entryShape(b)), "absent") : undefined,
    recursion,
  };
}

/** A type holds for a choice of values if all have it, but for those that leave a cell empty. */
function withSqlType(merged: Shape, a: Shape, b: Shape): Shape {
  const sqlType = a.sqlType ?? b.sqlType;
  const agrees = (shape: Shape) =>
    isSameType(shape.sqlType, sqlType) ||
    [...shape.kinds].every((kind) => kind === "null" || kind === "absent");
  return sqlType && agrees(a) && agrees(b) ? { ...merged, sqlType } : merged;
}

function mergeFields(a: Shape, b: Shape): Shape["fields"] {
  if (!a.kinds.has("object")) return b.fields;
  if (!b.kinds.has("object")) return a.fields;
  if (!a.fields || !b.fields) return undefined;
  const absent = shapeOf("absent");
  const fields = new Map<string, Shape>();
  for (const [key, shape] of a.fields) fields.set(key, either(shape, b.fields.get(key) ?? absent));
  for (const [key, shape] of b.fields) if (!fields.has(key)) fields.set(key, either(shape, absent));
  return fields;
}

/** The shape of a value where it cannot be left out, and is `null` instead. */
export function absentAsNull(shape: Shape): Shape {
  return shape.kinds.has("absent") ? either(without(shape, "absent"), shapeOf("null")) : shape;
}

/** Whether `wide` allows every value that `narrow` does. Unsure, for very large shapes, it says no. */
export function covers(wide: Shape, narrow: Shape, budget = { steps: 10_000 }): boolean {
  if (wide === narrow || wide.kinds.has("unknown")) return true;
  if (budget.steps-- < 0 || [...narrow.kinds].some((kind) => !wide.kinds.has(kind))) return false;
  if (narrow.kinds.has("array") && !covers(elementShape(wide), elementShape(narrow), budget))
    return false;
  if (!narrow.kinds.has("object")) return true;
  const [outer, inner] = [wide.fields, narrow.fields];
  if (!outer || !inner)
    return !outer && covers(entryShape(wide), without(entryShape(narrow), "absent"), budget);
  return (
    [...inner.keys()].every((key) => outer.has(key)) &&
    [...outer].every(([key, field]) => covers(field, inner.get(key) ?? shapeOf("absent"), budget))
  );
}
