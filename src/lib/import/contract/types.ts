// Which types a value is given.

import { typeOf } from "./accepts.ts";
import { examplesOf } from "./examples.ts";
import { NUMBER_FORMATS } from "./number-formats.ts";
import { given, TYPES, type Keywords, type Schema, type Type } from "./schema.ts";

/** The keywords that show which type a schema without `type` has in mind. */
const SIGNS: readonly (readonly [Type, readonly (keyof Keywords)[]])[] = [
  [
    "object",
    [
      ...(["properties", "required", "additionalProperties", "patternProperties"] as const),
      ...(["propertyNames", "minProperties", "maxProperties", "unevaluatedProperties"] as const),
      ...(["dependentRequired", "dependentSchemas", "discriminator"] as const),
    ],
  ],
  ["array", ["items", "prefixItems", "contains", "minItems", "maxItems", "uniqueItems"]],
  ["number", ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"]],
  ["string", ["pattern", "minLength", "maxLength"]],
];

function intendedType(schemas: readonly Schema[]): Type | undefined {
  const sign = SIGNS.find(([, names]) => names.some((name) => given(schemas, name).length > 0));
  if (sign) return sign[0];
  const [format] = given(schemas, "format");
  const [example] = examplesOf(schemas);
  if (example !== undefined) return typeOf(example);
  if (format === undefined) return undefined;
  return NUMBER_FORMATS.has(format) ? "number" : "string";
}

/** The types to generate; or, where nothing shows a type, undefined. */
export function typesOf(schemas: readonly Schema[]): Type[] | undefined {
  const declared = given(schemas, "types");
  if (declared.length === 0) {
    const intended = intendedType(schemas);
    return intended && [intended];
  }
  const types = TYPES.filter((type) => declared.every((list) => list.includes(type)));
  return types.filter((type) => type !== "integer" || !types.includes("number"));
}
