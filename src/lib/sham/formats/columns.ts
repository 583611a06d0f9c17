// The columns of a table, from the shape of its rows.

import { mayBe, type Kind, type Shape } from "../data/shape.ts";
import { valueKinds } from "./tables.ts";

/** Nested objects stop being spread out before there are more: about what databases take. */
const MAX_COLUMNS = 1000;

export interface Column {
  /** It may collide with another. */
  readonly name: string;
  /** What a cell that is not empty can hold. */
  readonly kinds: readonly Kind[];
  /** The keys that lead from a row to its value, and that value's shape. */
  readonly path: readonly string[];
  readonly shape: Shape;
  /** Whether a cell can be empty. */
  readonly isOptional: boolean;
}

/** Where a value goes. Its columns are next to each other, from `first` up to `end`. */
export interface Place {
  /** Also the column of a value that is not spread out. */
  readonly first: number;
  readonly end: number;
  /** Where an array is a table of its own: its position among the row's `nested`. */
  readonly nested?: number;
  /** Where an object is spread out: the places of its fields. */
  readonly fields?: ReadonlyMap<string, Place>;
}

/** An array in a row that is a table of its own, and comes before the column `first`. */
export type NestedTable = Pick<Column, "path" | "shape"> & Pick<Place, "first">;

export interface Columns {
  readonly columns: readonly Column[];
  readonly row: Place;
  readonly nested: readonly NestedTable[];
}

/** Whether the value at a path in a row is a table of its own, rather than a cell. */
export type IsTable = (shape: Shape, path: readonly string[]) => boolean;

export function columnsOf(row: Shape, isTable?: IsTable): Columns {
  const columns: Column[] = [];
  const nested: NestedTable[] = [];
  const levels = levelsToSpread(row);
  const spreadFields = (shape: Shape, path: readonly string[]) =>
    path.length < levels ? shownFields(shape) : undefined;
  const holdsTable = (shape: Shape, path: readonly string[]): boolean =>
    isTable!(shape, path) ||
    [...(spreadFields(shape, path) ?? [])].some(([key, field]) =>
      holdsTable(field, [...path, key]),
    );
  // Tables come last, so that a row is whole before theirs begin.
  const inOrder = (fields: ReadonlyMap<string, Shape>, path: readonly string[]) => {
    const rank = ([key, field]: [string, Shape]) =>
      Number(holdsTable(field, [...path, key])) + Number(isTable!(field, [...path, key]));
    return isTable
      ? [0, 1, 2].flatMap((n) => [...fields].filter((f) => rank(f) === n))
      : [...fields];
  };
  const place = (shape: Shape, path: readonly string[], mayBeMissing: boolean): Place => {
    const first = columns.length;
    if (isTable?.(shape, path))
      return { first, end: first, nested: nested.push({ path, shape, first }) - 1 };
    const fields = spreadFields(shape, path);
    const kinds = fields ? otherKinds(shape) : valueKinds(shape);
    if (!fields || kinds.length > 0) {
      const isOptional = mayBeMissing || kinds.length < shape.kinds.size || mayBe(shape, "null");
      columns.push({
        name: path.length > 0 ? path.join(".") : "value",
        kinds,
        path,
        shape,
        isOptional,
      });
    }
    const places =
      fields &&
      inOrder(fields, path).map(
        ([key, field]) =>
          [key, place(field, [...path, key], mayBeMissing || shape.kinds.size > 1)] as const,
      );
    return { first, end: columns.length, fields: places && new Map(places) };
  };
  return { columns, nested, row: place(row, [], false) };
}

function shownFields({ kinds, fields }: Shape): Shape["fields"] {
  return fields?.size && !kinds.has("unknown") ? fields : undefined;
}

function otherKinds(shape: Shape): Kind[] {
  return valueKinds(shape).filter((kind) => kind !== "object");
}

/** Counts each shape once for each level, since shared parts may spell out to billions of columns. */
function levelsToSpread(row: Shape): number {
  let layer = new Map([[row, 1]]);
  let width = 1;
  let levels = 0;
  for (; layer.size > 0; levels++) {
    const next = new Map<Shape, number>();
    const before = width;
    for (const [shape, times] of layer) {
      const fields = shownFields(shape);
      if (!fields) continue;
      width += times * (fields.size - (otherKinds(shape).length > 0 ? 0 : 1));
      for (const field of fields.values()) next.set(field, (next.get(field) ?? 0) + times);
    }
    if (levels > 0 && width > Math.max(before, MAX_COLUMNS)) break;
    layer = next;
  }
  return levels;
}
