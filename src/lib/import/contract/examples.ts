// What a schema's examples and default suggest for its values.

import { spellRegexText } from "../../sham/syntax/spell.ts";
import { regex, type Code } from "../build/code.ts";
import type { NumberRange } from "../meaning/guesses.ts";
import { Validator } from "./accepts.ts";
import { Budget, Overrun } from "../budget.ts";
import { identityOf, isList, isRecord, jsonLength, type Json } from "./json.ts";
import type { Place } from "./place.ts";
import { given, itemRule, propertyRules, withIncluded, type Schema } from "./schema.ts";

export const MAX_EXAMPLES = 10;
/** Characters of one example that may be copied into the schema. */
const LONGEST_COPY = 1000;
/** Steps for sharing out the examples of whole objects, which are only ever hints. */
const SHARING_STEPS = 300_000;
const MAX_PLACES = 6;
const LONGEST_CODE = 80;
/** From here on a number is a moment in time or an id, and its first digits matter. */
const VAST = 1e9;
/** Nine or more letters and digits that no one chose. */
const RANDOM_RUN =
  /(?<![A-Za-z\d])(?=[A-Za-z\d]{9})(?=[A-Za-z]*\d)(?=[A-Za-z]*\d+[A-Za-z]+\d|[A-Za-z\d]*[a-z][A-Z]+[A-Z\d])[A-Za-z\d]+/g;

/** What editors put in for an example that nobody wrote. */
const isPlaceholder = (value: Json) =>
  value === null || (typeof value === "string" && /^\s*$|^string$/.test(value));

/** The examples, and then the defaults. */
export function examplesOf(schemas: readonly Schema[]): Json[] {
  const all = [...given(schemas, "examples").flat(), ...given(schemas, "default")];
  const short = all.filter((v) => !isPlaceholder(v) && jsonLength(v, LONGEST_COPY) <= LONGEST_COPY);
  return [...new Map(short.map((value) => [identityOf(value), value])).values()];
}

/** Hands each part of an object's or array's examples to the schema of that part. */
export function shareOutExamples(schemas: readonly Schema[]): void {
  const validator = new Validator(new Budget(SHARING_STEPS));
  const queue = schemas.flatMap((schema) =>
    (schema.examples ?? []).map((v) => [schema, v] as const),
  );
  const hand = (schema: Schema | undefined, value: Json) => {
    validator.budget.spend(1);
    const examples = schema?.examples ?? [];
    if (!schema || examples.length >= MAX_EXAMPLES || examples.includes(value)) return;
    Object.assign(schema, { examples: [...examples, value] });
    queue.push([schema, value]);
  };
  try {
    for (const [schema, value] of queue) {
      if (typeof value !== "object" || value === null) continue;
      for (const part of withIncluded([schema])) {
        for (const branch of [...(part.anyOf ?? []), ...(part.oneOf ?? [])])
          if (validator.accepts(branch, value)) hand(branch, value);
        if (isList(value)) value.forEach((item, i) => hand(itemRule(part, i), item));
        else
          for (const [key, item] of Object.entries(value)) hand(propertyRules(part, key)[0], item);
      }
    }
  } catch (error) {
    if (!(error instanceof Overrun)) throw error;
  }
}

/** The examples of an object or array about whose parts the contract says nothing else. */
export function wholeExamples(
  schemas: readonly Schema[],
  type: "object" | "array",
  place: Place,
): Json[] {
  const isDescribed = (s: Schema) =>
    s.properties?.size ||
    s.patternProperties ||
    s.additionalProperties?.types ||
    s.additionalProperties?.allOf?.length ||
    s.items ||
    s.prefixItems;
  if (place.variety > 1 || schemas.some(isDescribed)) return [];
  return examplesOf(schemas).filter(
    (value) =>
      (type === "array" ? isList : isRecord)(value) &&
      Object.keys(value as object).length > 0 &&
      schemas.every((schema) => place.validator.acceptsAlone(schema, value)),
  );
}

/** `1.3.0` and `10.2.15` have the same layout. */
export function layoutOf(text: string): string {
  return text.replace(/[\p{L}\d]+/gu, "x");
}

function patternOfRun(run: string): string {
  const letters = /^[\da-f]+$/.test(run)
    ? "a-f"
    : (/[A-Z]/.test(run) ? "A-Z" : "") + (/[a-z]/.test(run) ? "a-z" : "");
  return `[${letters}0-9]{${run.length}}`;
}

/** A leading digit stays one. */
function patternOfDigits(digits: string): string {
  const rest = (count: number) => (count > 1 ? `\\d{${count}}` : "\\d".repeat(count));
  return digits.startsWith("0") ? rest(digits.length) : `[1-9]${rest(digits.length - 1)}`;
}

/** Codes like this one, if it is a code: `INV-2024` is, and `utf-8` only under the key of an id. */
export function codesLike(example: string, isId: boolean): Code | undefined {
  if (example.length > LONGEST_CODE || !/^[!-~]+$/.test(example)) return undefined;
  const runs = example.match(RANDOM_RUN) ?? [];
  const isSerial = (isId ? /\d/ : /^[A-Z#_-]*(?<![A-Z]{3})\d{3,}[A-Z\d_-]*$/).test(example);
  if (runs.length === 0 && !isSerial) return undefined;
  const parts = example.split(RANDOM_RUN).map((text, i) => {
    const fixed = spellRegexText(text);
    const run = runs[i];
    return run
      ? fixed + patternOfRun(run)
      : runs.length > 0
        ? fixed
        : fixed.replace(/\d+/g, patternOfDigits);
  });
  return regex(parts.join(""));
}

/** A range around the examples, unless they are all zero. */
export function rangeAround(examples: readonly number[]): NumberRange | undefined {
  const [least, most] = [Math.min(...examples), Math.max(...examples)];
  const size = Math.max(-least, most);
  if (!(size > 0 && size < Number.MAX_SAFE_INTEGER / 2)) return undefined;
  const decimals = Math.max(...examples.map((n) => /\.(\d+)$/.exec(String(n))?.[1]!.length ?? 0));
  const places = Math.min(decimals, MAX_PLACES);
  const margin = (bound: number) => Math.abs(bound) * (size < VAST ? 0.5 : 0.02);
  const [min, max] = [least - margin(least), most + margin(most)].map((n) =>
    Math.ceil(n * 10 ** places),
  ) as [number, number];
  return {
    min: min / 10 ** places,
    max: Math.max(max, min + 2) / 10 ** places,
    places: places || undefined,
  };
}
