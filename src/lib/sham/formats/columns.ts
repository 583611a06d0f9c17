// The columns of a table, from the shape of its rows.

import type { Kind, Shape } from "../data/shape.ts";
import { valueKinds } from "./tables.ts";

/** Nested objects stop being spread out before there are more: about what databases take. */
const MAX_COLUMNS = 1000;

export interface Column {
  /** It may collide with another. */
  readonly name: string;
  /** What a cell that is not empty can hold. */
  readonly kinds: readonly Kind[];
}

/** Where a value goes. Its columns are next to each other, from `first` on. */
export interface Place {
  /** Also the column of a value that is not spread out. */
  readonly first: number;
  /** Where an object is spread out: the places of its fields. */
  readonly fields?: ReadonlyMap<string, Place>;
}

export interface Columns {
  readonly columns: readonly Column[];
  readonly row: Place;
}

export function columnsOf(row: Shape): Columns {
  const columns: Column[] = [];
  const levels = levelsToSpread(row);
  const place = (shape: Shape, path: readonly string[]): Place => {
    const first = columns.length;
    const fields = path.length < levels ? shownFields(shape) : undefined;
    const kinds = fields ? otherKinds(shape) : valueKinds(shape);
    if (!fields || kinds.length > 0) {
      columns.push({ name: path.length > 0 ? path.join(".") : "value", kinds });
    }
    const places =
      fields && [...fields].map(([key, field]) => [key, place(field, [...path, key])] as const);
    return { first, fields: places && new Map(places) };
  };
  return { columns, row: place(row, []) };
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
