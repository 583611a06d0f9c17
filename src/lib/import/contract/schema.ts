// A JSON Schema in one spelling for all drafts, with its references resolved.

import type { Numeric } from "../../sham/data/datum.ts";
import type { Json } from "./json.ts";
import type { ContractPattern } from "../pattern/read-pattern.ts";

export const TYPES = ["string", "integer", "number", "boolean", "object", "array", "null"] as const;
export type Type = (typeof TYPES)[number];

export interface Keywords {
  /** With "number" comes "integer". */
  types?: readonly Type[];
  /** `enum` and `const`, each under its identity. */
  values?: ReadonlyMap<string, Json>;

  minimum?: Numeric;
  maximum?: Numeric;
  exclusiveMinimum?: Numeric;
  exclusiveMaximum?: Numeric;
  multipleOf?: Numeric;

  minLength?: number;
  maxLength?: number;
  pattern?: ContractPattern;
  format?: string;

  prefixItems?: readonly Schema[];
  /** For the items after the prefix. */
  items?: Schema;
  unevaluatedItems?: Schema;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;

  properties?: ReadonlyMap<string, Schema>;
  patternProperties?: readonly (readonly [ContractPattern, Schema])[];
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: readonly string[];
  minProperties?: number;
  maxProperties?: number;
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  dependentSchemas?: ReadonlyMap<string, Schema>;

  /** With the target of `$ref` first. */
  allOf?: readonly Schema[];
  anyOf?: readonly Schema[];
  oneOf?: readonly Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  discriminator?: { readonly key: string; readonly tags: ReadonlyMap<Schema, string> };
  /** Its key among the named schemas, or what a reference to it shows it to be. */
  name?: string;
  title?: string;
  /** Whether it is a `$ref` and no more. */
  isAlias?: boolean;
  /** With those that are parts of the examples around it. */
  examples?: readonly Json[];
  default?: Json;
  faker?: Json;
  /** Whether it is `readOnly` in a request, or `writeOnly` in a response. */
  isLeftOut?: boolean;
  /** Why a keyword has no effect. */
  ignored?: readonly string[];
  /** Why there is no telling what the schema allows. */
  unknowable?: string;
  /** Not from a contract: a schema that a string or number is to miss, by choice among samples. */
  avoids?: Schema;
  /** Not from a contract: properties that are always given, if they can be. */
  expected?: readonly string[];
}

export interface Schema extends Readonly<Keywords> {
  readonly id: number;
  /** Its place in the contract. */
  readonly pointer: string;
  /** Whether it was made to steer a value, and is not in the contract. */
  readonly isDerived?: boolean;
}

let lastId = 0;

export function newSchema(pointer: string): Schema {
  return { id: ++lastId, pointer };
}

export function derived({ pointer }: Schema, keywords: Keywords): Schema {
  return { ...newSchema(pointer), ...keywords, isDerived: true };
}

/** The schema of objects that lack this key. */
export function without(origin: Schema, key: string): Schema {
  return derived(origin, { properties: new Map([[key, derived(origin, { types: [] })]]) });
}

/** The schemas and all that `next` leads to, each once, with a schema before those it leads to. */
function closure(
  schemas: readonly Schema[],
  next: (schema: Schema) => readonly Schema[],
): Schema[] {
  const found = new Set<Schema>();
  for (const open = schemas.toReversed(); open.length > 0;) {
    const schema = open.pop()!;
    if (found.has(schema)) continue;
    found.add(schema);
    for (const part of next(schema).toReversed()) open.push(part);
  }
  return [...found];
}

/** The schemas, and those that they include through `allOf` and `$ref`. */
export function withIncluded(schemas: readonly Schema[]): Schema[] {
  return closure(schemas, ({ allOf }) => allOf ?? []);
}

/** The schemas whose properties and items count as evaluated for this one, where they hold. */
export function evaluators(schema: Schema): Schema[] {
  return closure([schema], (part) =>
    [part.allOf, part.anyOf, part.oneOf, part.if, part.then, part.else]
      .flatMap((parts) => parts ?? [])
      .concat([...(part.dependentSchemas?.values() ?? [])]),
  );
}

/** What a schema's own keywords ask of a property's value. */
export function propertyRules(schema: Schema, key: string): Schema[] {
  const rules = (schema.patternProperties ?? [])
    .filter(([pattern]) => pattern.test(key))
    .map(([, rule]) => rule);
  const declared = schema.properties?.get(key);
  if (declared) return [declared, ...rules];
  return rules.length === 0 && schema.additionalProperties ? [schema.additionalProperties] : rules;
}

/** What a schema's own keywords ask of the item at a position. */
export function itemRule(schema: Schema, position: number): Schema | undefined {
  return schema.prefixItems?.[position] ?? schema.items;
}

/** Whether a schema asks more of a text than a length. */
export function hasTextRules({ pattern, format, values }: Schema): boolean {
  return (pattern ?? format ?? values) !== undefined;
}

/** The values that the schemas give for one keyword. */
export function given<Name extends keyof Keywords>(
  schemas: readonly Schema[],
  name: Name,
): NonNullable<Schema[Name]>[] {
  return schemas.map((schema) => schema[name]).filter((value) => value !== undefined);
}

/** The least and greatest length, item count or property count that all the schemas allow. */
export function countBounds(
  schemas: readonly Schema[],
  unit: "Length" | "Items" | "Properties",
): { min: number; max: number } {
  return {
    min: given(schemas, `min${unit}`).reduce((a, b) => Math.max(a, b), 0),
    max: given(schemas, `max${unit}`).reduce((a, b) => Math.min(a, b), Infinity),
  };
}
