import { compile } from "../../nodes/compile.ts";
import { parseTree } from "../../syntax/parser.ts";
import { defaultGenerators } from "../../registry/built-in.ts";

export const shapeOfSchema = (source) =>
  compile(source, parseTree(source), defaultGenerators).root.shape;

const isLong = (value) => typeof value === "bigint" && BigInt.asIntN(64, value) === value;
const matches = (pattern) => (value) => typeof value === "string" && pattern.test(value);

const KINDS = {
  unknown: () => true,
  null: (value) => value === null,
  absent: (value) => value === undefined,
  boolean: (value) => typeof value === "boolean",
  integer: Number.isSafeInteger,
  long: (value) => Number.isSafeInteger(value) || isLong(value),
  decimal: Number.isFinite,
  wide: (value) => typeof value === "number" || typeof value === "bigint",
  date: matches(/^\d{4}-\d\d-\d\d$/),
  timestamp: matches(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/),
  text: matches(/^/),
  array: (value, { element }) =>
    Array.isArray(value) && (!element || value.every((item) => allows(element, item))),
  object: (value, { fields }) =>
    value?.constructor === Object &&
    (!fields ||
      (Object.keys(value).every((key) => fields.has(key)) &&
        [...fields].every(([key, field]) => allows(field, value[key])))),
};

export function allows(shape, value) {
  return [...shape.kinds].some((kind) => KINDS[kind](value, shape));
}
