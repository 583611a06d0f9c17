// Whether a schema allows a value: for enums, for samples, and for keeping alternatives apart.

import type { Numeric } from "../../sham/data/datum.ts";
import { readDecimal, rescale } from "../../sham/data/decimal.ts";
import { countCodePoints } from "../../sham/generators/built-ins/code-points.ts";
import type { Budget } from "../budget.ts";
import { identityOf, isList, type Json, type JsonObject } from "./json.ts";
import { NUMBER_FORMATS } from "./number-formats.ts";
import { evaluators, itemRule, propertyRules, withIncluded } from "./schema.ts";
import type { Keywords, Schema, Type } from "./schema.ts";
import { STRING_FORMATS } from "./string-formats.ts";

export function typeOf(value: Json): Type {
  if (value === null) return "null";
  if (isList(value)) return "array";
  if (typeof value === "bigint" || Number.isInteger(value)) return "integer";
  return typeof value as Type;
}

const isWithin = (count: number, min = 0, max = Infinity) => count >= min && count <= max;

function isMultiple(value: Numeric, step: Numeric): boolean {
  const [a, b] = [readDecimal(String(value)), readDecimal(String(step))];
  const places = Math.max(a.places, b.places);
  return rescale(a, places) % rescale(b, places) === 0n;
}

/** Whether some number from `min` to `max` is within the bounds. */
export function overlapsBounds(bounds: Keywords, min: Numeric, max: Numeric): boolean {
  return (
    max >= (bounds.minimum ?? -Infinity) &&
    max > (bounds.exclusiveMinimum ?? -Infinity) &&
    min <= (bounds.maximum ?? Infinity) &&
    min < (bounds.exclusiveMaximum ?? Infinity)
  );
}

function acceptsNumber(keywords: Keywords, value: Numeric): boolean {
  const format = NUMBER_FORMATS.get(keywords.format ?? "");
  return (
    overlapsBounds(keywords, value, value) &&
    (keywords.multipleOf === undefined || isMultiple(value, keywords.multipleOf)) &&
    (!format || acceptsNumber(format, value))
  );
}

function acceptsString({ minLength, maxLength, pattern, format }: Schema, text: string): boolean {
  return (
    ((minLength ?? maxLength) === undefined ||
      isWithin(countCodePoints(text), minLength, maxLength)) &&
    (STRING_FORMATS.get(format ?? "")?.test(text) ?? true) &&
    (pattern?.test(text) ?? true)
  );
}

export class Validator {
  /** The checks under way, since a schema may include itself without moving into the value. */
  private readonly open: (readonly [Schema, Json])[] = [];

  constructor(readonly budget: Budget) {}

  accepts(schema: Schema, value: Json): boolean {
    if (this.open.some((check) => check[0] === schema && check[1] === value)) return true;
    this.open.push([schema, value]);
    const parts = schema.allOf?.length ? withIncluded([schema]) : [schema];
    const verdict = this.budget.nested(() =>
      parts.every((part) => this.acceptsAlone(part, value) && this.acceptsCombined(part, value)),
    );
    this.open.pop();
    return verdict;
  }

  acceptsAll(schemas: readonly Schema[], value: Json): boolean {
    return schemas.every((schema) => this.accepts(schema, value));
  }

  /** Leaves aside the schemas that it includes, excludes or chooses from. */
  acceptsAlone(schema: Schema, value: Json): boolean {
    this.budget.spend(1);
    if (schema.types && !schema.types.includes(typeOf(value))) return false;
    if (schema.values && !schema.values.has(identityOf(value))) return false;
    if (typeof value === "string") return acceptsString(schema, value);
    if (value === null || typeof value === "boolean") return true;
    if (typeof value !== "object") return acceptsNumber(schema, value);
    return isList(value) ? this.acceptsArray(schema, value) : this.acceptsObject(schema, value);
  }

  private acceptsCombined(schema: Schema, value: Json): boolean {
    const holds = (part: Schema | undefined) => !part || this.accepts(part, value);
    return (
      (schema.anyOf?.some(holds) ?? true) &&
      (!schema.oneOf || schema.oneOf.filter(holds).length === 1) &&
      [schema.not, schema.avoids].every((part) => !part || !holds(part)) &&
      (!schema.if || holds(holds(schema.if) ? schema.then : schema.else))
    );
  }

  private acceptsArray(schema: Schema, items: readonly Json[]): boolean {
    const { contains, minContains = 1, maxContains, unevaluatedItems } = schema;
    const rule = (i: number) =>
      itemRule(schema, i) ??
      (unevaluatedItems && !evaluators(schema).some((part) => itemRule(part, i) ?? part.contains)
        ? unevaluatedItems
        : undefined);
    const contained = contains && items.filter((item) => this.accepts(contains, item)).length;
    return (
      isWithin(items.length, schema.minItems, schema.maxItems) &&
      (contained === undefined || isWithin(contained, minContains, maxContains)) &&
      (!schema.uniqueItems || new Set(items.map(identityOf)).size === items.length) &&
      items.every((item, i) => [rule(i)].every((part) => !part || this.accepts(part, item)))
    );
  }

  private acceptsObject(schema: Schema, fields: JsonObject): boolean {
    const keys = Object.keys(fields);
    const has = (key: string) => Object.hasOwn(fields, key);
    return (
      isWithin(keys.length, schema.minProperties, schema.maxProperties) &&
      (schema.required?.every(has) ?? true) &&
      keys.every((key) => {
        const { propertyNames, unevaluatedProperties: rest } = schema;
        const rules = propertyRules(schema, key);
        if (rest && evaluators(schema).every((part) => propertyRules(part, key).length === 0))
          rules.push(rest);
        const dependent = schema.dependentSchemas?.get(key);
        return (
          (!propertyNames || this.accepts(propertyNames, key)) &&
          (schema.dependentRequired?.get(key)?.every(has) ?? true) &&
          (!dependent || this.accepts(dependent, fields)) &&
          this.acceptsAll(rules, fields[key]!)
        );
      })
    );
  }
}
