// Turns "must not match this schema" into things that a value can be made to do.

import { isNumeric } from "./json.ts";
import { derived, hasTextRules, without, withIncluded } from "./schema.ts";
import type { Keywords, Schema, Type } from "./schema.ts";

/** Of an object's many properties, no more than these are tried. */
const MAX_PROPERTIES = 30;
const EXTRA_KEY = "other";

const not = (rule: Schema) => derived(rule, { not: rule });

function numberWays(schema: Schema): Keywords[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, values } = schema;
  const listed = [...(values?.values() ?? [])].filter(isNumeric).sort((a, b) => (a < b ? -1 : 1));
  const ways: Keywords[] = [
    { exclusiveMinimum: maximum },
    { minimum: exclusiveMaximum },
    { exclusiveMaximum: minimum },
    { maximum: exclusiveMinimum },
    { exclusiveMinimum: listed.at(-1) },
    { exclusiveMaximum: listed[0] },
  ];
  return ways.filter((way) => Object.values(way)[0] !== undefined);
}

function countWays(schema: Schema, unit: "Length" | "Items" | "Properties"): Keywords[] {
  const [min, max] = [schema[`min${unit}`], schema[`max${unit}`]];
  return [
    ...(max === undefined ? [] : [{ [`min${unit}`]: max + 1 }]),
    ...(min ? [{ [`max${unit}`]: min - 1 }] : []),
  ];
}

function arrayWays(schema: Schema): Keywords[] {
  const { prefixItems = [], items, contains } = schema;
  const any = derived(schema, {});
  const wrongItems = [...prefixItems, ...(items ? [items] : [])].map((rule, i) => ({
    minItems: i + 1,
    ...(prefixItems.length === 0
      ? { items: not(rule) }
      : { prefixItems: [...Array.from({ length: i }, () => any), not(rule)] }),
  }));
  const lacking = contains && schema.minContains !== 0 ? [{ items: not(contains) }] : [];
  return [...wrongItems, ...lacking, ...countWays(schema, "Items")];
}

function objectWays(schema: Schema, keys: ReadonlySet<string>): Keywords[] {
  const { required = [], properties = new Map<string, Schema>(), additionalProperties } = schema;
  const wrong = (key: string, rule: Schema): Keywords => ({
    required: [key],
    properties: new Map([[key, not(rule)]]),
  });
  const isExtra = (key: string) =>
    !properties.has(key) && !schema.patternProperties?.some(([pattern]) => pattern.test(key));
  const declared = [...properties].map(([key, rule]) => ({ key, rule }));
  const extra = [...keys, EXTRA_KEY].filter(isExtra);
  const wrongValues = [
    ...declared,
    ...(additionalProperties ? extra.map((key) => ({ key, rule: additionalProperties })) : []),
  ]
    // The value's own properties first, and among those the ones that name a kind.
    .map((way) => ({ ...way, rank: (keys.has(way.key) ? 0 : 2) + (way.rule.values ? 0 : 1) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_PROPERTIES);
  const isKind = ({ rank }: { rank: number }) => rank === 0;
  const dependencies = [...(schema.dependentRequired ?? [])].flatMap(([key, others]) =>
    others.map((other) => ({ required: [key], allOf: [without(schema, other)] })),
  );
  return [
    ...wrongValues.filter(isKind).map(({ key, rule }) => wrong(key, rule)),
    ...required.slice(0, MAX_PROPERTIES).map((key) => ({ allOf: [without(schema, key)] })),
    ...wrongValues.filter((way) => !isKind(way)).map(({ key, rule }) => wrong(key, rule)),
    ...dependencies.slice(0, MAX_PROPERTIES),
    ...countWays(schema, "Properties"),
  ];
}

function combinationWays(schema: Schema): Keywords[] {
  const ways: Keywords[] = [schema.anyOf, schema.oneOf].flatMap((branches) =>
    branches ? [{ allOf: branches.map(not) }] : [],
  );
  if (schema.not) ways.push({ allOf: [schema.not] });
  if (schema.if && schema.then) ways.push({ allOf: [schema.if, not(schema.then)] });
  if (schema.if && schema.else) ways.push({ allOf: [not(schema.if), not(schema.else)] });
  return ways;
}

function ownWays(schema: Schema, type: Type, keys: ReadonlySet<string>): Keywords[] {
  if (type === "object") return objectWays(schema, keys);
  if (type === "array") return arrayWays(schema);
  return type === "string" ? countWays(schema, "Length") : numberWays(schema);
}

/**
 * Schemas that each keep a value of this type from matching `excluded`, the least intrusive first.
 * `keys` are the properties that the value would have anyway.
 */
export function waysToFail(excluded: Schema, type: Type, keys: ReadonlySet<string>): Schema[] {
  const parts = withIncluded([excluded]);
  const own = parts.flatMap((part) => ownWays(part, type, keys));
  const combined = parts.flatMap(combinationWays);
  const ways = [...own, ...combined];
  // Avoiding goes by samples, which keep text realistic but are no proof about lengths.
  if (type === "string" && parts.some(hasTextRules)) ways.unshift({ avoids: excluded });
  else if (type !== "object" && type !== "array") ways.push({ avoids: excluded });
  return ways.map((way) => derived(excluded, way));
}
