// Whether a plan can give a value that a schema allows. Where that is not clear, it can.

import { overlapsBounds, type Validator } from "./accepts.ts";
import { isNumeric } from "./json.ts";
import type { Plan, PlanOf } from "./plan.ts";
import { samplesOf } from "../build/samples.ts";
import { hasTextRules, itemRule, propertyRules, withIncluded } from "./schema.ts";
import type { Schema, Type } from "./schema.ts";
import { lengthsOf } from "./text-length.ts";

/** Alternatives inside alternatives are followed this far, which also ends their cycles. */
const MAX_BRANCHING = 6;

const allows = ({ types }: Schema, type: Type) => types?.includes(type) ?? true;

export function mayMatch(plan: Plan, schema: Schema, validator: Validator, level = 0): boolean {
  if (plan.kind === "constant") return validator.accepts(schema, plan.value);
  if (plan.kind === "link" || plan.kind === "map") return true;
  if (plan.kind === "choice")
    return plan.options.some((option) => mayMatch(option, schema, validator, level));
  const mayMatchSome = (branches: Schema["anyOf"]) =>
    !branches ||
    level >= MAX_BRANCHING ||
    branches.some((branch) => mayMatch(plan, branch, validator, level + 1));
  return validator.budget.nested(() =>
    withIncluded([schema]).every(
      (part) =>
        mayMatchAlone(plan, part, validator) &&
        mayMatchSome(part.anyOf) &&
        mayMatchSome(part.oneOf),
    ),
  );
}

function mayMatchAlone(
  plan: PlanOf<"text" | "number" | "object" | "tuple" | "list">,
  schema: Schema,
  validator: Validator,
): boolean {
  validator.budget.spend(1);
  const values = schema.values && [...schema.values.values()];
  if (plan.kind === "text") {
    if (!allows(schema, "string")) return false;
    const { gives } = plan;
    if (values && gives) return values.some((value) => typeof value === "string" && gives(value));
    if (!hasTextRules(schema)) {
      const { surelyAtLeast, surelyAtMost } = lengthsOf(plan.code);
      return (
        surelyAtMost >= (schema.minLength ?? 0) && surelyAtLeast <= (schema.maxLength ?? Infinity)
      );
    }
    const samples = samplesOf(plan.code);
    return samples.some((sample) => validator.accepts(schema, sample));
  }
  if (plan.kind === "number") {
    const isInRange = (value: unknown) =>
      isNumeric(value) && value >= plan.min && value <= plan.max;
    return (
      allows(schema, "integer") &&
      overlapsBounds(schema, plan.min, plan.max) &&
      (values?.some(isInRange) ?? true)
    );
  }
  if (values && !values.some((value) => typeof value === "object" && value !== null)) return false;
  return plan.kind === "object"
    ? allows(schema, "object") && mayMatchObject(plan, schema, validator)
    : allows(schema, "array") && mayMatchArray(plan, schema, validator);
}

function mayMatchObject({ fields, maps }: PlanOf<"object">, schema: Schema, validator: Validator) {
  validator.budget.spend(fields.length);
  const keys = new Set(fields.map(({ key }) => key));
  const required = new Set(schema.required);
  const hasKeyedRules = schema.properties?.size || schema.patternProperties;
  const anyValue = hasKeyedRules ? undefined : schema.additionalProperties;
  const present = fields.filter(({ key, isOptional }) => !isOptional || required.has(key));
  return (
    [...required].every((key) => keys.has(key) || maps.some((map) => mayHaveKey(map, key))) &&
    maps.reduce((count, { max }) => count + max, fields.length) >= (schema.minProperties ?? 0) &&
    maps.every(({ min, item }) => min === 0 || !anyValue || mayMatch(item, anyValue, validator)) &&
    present.length <= (schema.maxProperties ?? Infinity) &&
    present.every(
      ({ key, plan }) =>
        (!schema.propertyNames || validator.accepts(schema.propertyNames, key)) &&
        propertyRules(schema, key).every((rule) => mayMatch(plan, rule, validator)),
    )
  );
}

function mayHaveKey({ key }: PlanOf<"map">, wanted: string): boolean {
  return key.kind !== "text" || (key.gives?.(wanted) ?? true);
}

function mayMatchArray(plan: PlanOf<"tuple" | "list">, schema: Schema, validator: Validator) {
  const items = plan.kind === "tuple" ? plan.items : [plan.item];
  const { min, max } = plan.kind === "list" ? plan : { min: items.length, max: items.length };
  const { contains, minContains = 1, minItems = 0, maxItems = Infinity } = schema;
  const fits = (item: Plan, rule?: Schema) => !rule || mayMatch(item, rule, validator);
  return (
    max >= minItems &&
    min <= maxItems &&
    (!contains || minContains === 0 || items.some((item) => fits(item, contains))) &&
    items.slice(0, Math.max(min, minItems)).every((item, i) => fits(item, itemRule(schema, i)))
  );
}
