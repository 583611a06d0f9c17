// The type that fits what the schema proves of a column.

import { STRING_KINDS, type Kind, type Shape } from "../../data/shape.ts";
import { columnType } from "../sql-dialects.ts";
import { cellTypeOf, familyOf, jsonCell, spellType } from "../sql-types.ts";
import type { CellType } from "../sql-values.ts";
import type { DatabaseColumn } from "./database.ts";
import type { RelationalDialect } from "./dialects.ts";

const SHORT_TEXT = 255;
/** What most databases and their drivers take. */
const MAX_PRECISION = 38;
const MAX_SCALE = 15;
/** SQLite would round wider numbers. */
const EXACT_KINDS: readonly Kind[] = ["integer", "long", "decimal"];

export function isText({ kinds }: DatabaseColumn): boolean {
  return kinds.length > 0 && kinds.every((kind) => STRING_KINDS.includes(kind));
}

/** The length to declare, where one is needed; infinite if the schema sets no bound. */
export function textLength({ facts }: DatabaseColumn): number {
  return Math.max(facts.text?.longest ?? Infinity, SHORT_TEXT);
}

/** `hasRoom`: whether the row is narrow enough for text that is stored within it. */
export function columnDefinition(
  column: DatabaseColumn,
  dialect: RelationalDialect,
  { isKey, hasRoom }: { isKey: boolean; hasRoom: boolean },
): string {
  const { kinds, shape, facts } = column;
  const { keyText } = dialect;
  const collation = isKey && keyText ? keyText(facts.text?.mayHaveSpaces ?? true) : "";
  if (shape.sqlType) {
    const isVarchar = familyOf(shape.sqlType) === "varchar";
    return spellType(shape.sqlType, dialect) + (isVarchar ? collation : "");
  }
  if (isJson(column, dialect)) return dialect.json;
  const type = columnType(kinds, dialect);
  if (type === "text" && isText(column)) {
    if (facts.text?.format === "uuid") return dialect.uuid;
    const length = textLength(column);
    const isShort = isKey || (hasRoom && length === SHORT_TEXT);
    if (keyText && isShort) return `VARCHAR(${length})${collation}`;
  }
  return (type !== "integer" && exactNumber(column)) || dialect.types[type]!;
}

export function relationalCellType(column: DatabaseColumn, dialect: RelationalDialect): CellType {
  if (column.shape.sqlType) return cellTypeOf(column, dialect);
  if (isJson(column, dialect)) return jsonCell(dialect);
  return exactNumber(column) ? { type: "decimal" } : cellTypeOf(column, dialect);
}

function exactNumber({ kinds, shape, facts: { number } }: DatabaseColumn): string | undefined {
  if (!number || kinds.length === 0 || shape.kinds.has("object")) return undefined;
  if (!kinds.every((kind) => EXACT_KINDS.includes(kind))) return undefined;
  const { places } = number;
  // The double for 1e23 is a little less than that.
  const most = number.most * (1 + Number.EPSILON);
  if (places > MAX_SCALE || !(most < 10 ** (MAX_PRECISION - places))) return undefined;
  return `NUMERIC(${String(BigInt(Math.floor(most))).length + places},${places})`;
}

function isJson({ kinds, shape }: DatabaseColumn, { maxJsonDepth }: RelationalDialect): boolean {
  const isStructure = kinds.length > 0 && kinds.every((k) => k === "array" || k === "object");
  if (!isStructure) return false;
  const { depth, mayBeWide } = measure(shape);
  return !mayBeWide && depth <= (maxJsonDepth ?? Infinity);
}

const measures = new WeakMap<Shape, { depth: number; mayBeWide: boolean }>();

/** What a JSON column may refuse: deep nesting, and a number beyond a double. */
function measure(shape: Shape): { depth: number; mayBeWide: boolean } {
  const { kinds, element, fields, entry } = shape;
  let known = measures.get(shape);
  if (!known) {
    const isOpen =
      kinds.has("unknown") ||
      (kinds.has("object") && !fields && !entry) ||
      (kinds.has("array") && !element);
    const parts = [element ?? [], entry ?? [], ...(fields?.values() ?? [])].flat().map(measure);
    known = {
      depth: isOpen ? Infinity : parts.reduce((most, { depth }) => Math.max(most, depth + 1), 1),
      mayBeWide: kinds.has("wide") || parts.some(({ mayBeWide }) => mayBeWide),
    };
    measures.set(shape, known);
  }
  return known;
}
