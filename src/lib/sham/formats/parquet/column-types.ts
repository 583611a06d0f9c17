import type { SchemaElement } from "hyparquet-writer";
import { DAY, parseInstant } from "../../data/dates.ts";
import type { Kind } from "../../data/shape.ts";

export interface ColumnType {
  readonly element: Omit<SchemaElement, "name">;
  readonly fromString: (value: string) => unknown;
  /** From a number, a numeral's text or a boolean. */
  readonly fromPlain: (value: number | string | boolean) => unknown;
}

const TEXT: ColumnType = {
  element: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  fromString: String,
  fromPlain: String,
};

const JSON_TEXT: ColumnType = {
  element: { type: "BYTE_ARRAY", converted_type: "JSON", logical_type: { type: "JSON" } },
  fromString: JSON.stringify,
  fromPlain: String,
};

export const DOUBLE: ColumnType = { ...TEXT, element: { type: "DOUBLE" }, fromPlain: Number };

/** The first that takes all of a column's kinds is its type. */
const TYPES: readonly (readonly [readonly Kind[], ColumnType])[] = [
  [[], TEXT],
  [["boolean"], { ...TEXT, element: { type: "BOOLEAN" }, fromPlain: Boolean }],
  [["integer", "long"], { ...TEXT, element: { type: "INT64" }, fromPlain: BigInt }],
  [["integer", "long", "decimal"], DOUBLE],
  [
    ["date"],
    {
      ...TEXT,
      element: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
      fromString: (text) => parseInstant(text)! / DAY,
    },
  ],
  [
    ["timestamp"],
    {
      ...TEXT,
      element: {
        type: "INT64",
        converted_type: "TIMESTAMP_MILLIS",
        logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
      },
      fromString: (text) => BigInt(parseInstant(text)!),
    },
  ],
  [["boolean", "integer", "long", "decimal", "wide", "date", "timestamp", "text"], TEXT],
];

export function columnTypeOf(kinds: readonly Kind[]): ColumnType {
  return TYPES.find(([taken]) => kinds.every((kind) => taken.includes(kind)))?.[1] ?? JSON_TEXT;
}
