// Sham's keys are fixed, so a map gets a few made-up ones.

import type { Place } from "./place.ts";
import { MANY_SAMPLES, textSamplesOf } from "./samples.ts";
import { derived, given, type Schema } from "./schema.ts";

/** Keys that are tried beyond the wanted number, since some may be taken or forbidden. */
const SPARE_KEYS = 5;

/** Keys that suit the object's patterns and `propertyNames`, one pattern after another. */
export function* inventKeys(
  schemas: readonly Schema[],
  place: Place,
  wanted: number,
): Generator<string> {
  const [origin] = schemas;
  const count = wanted + SPARE_KEYS;
  const names = given(schemas, "propertyNames");
  const patterns = given(schemas, "patternProperties").flat();
  const ruleSets = patterns.map(([pattern, rule]) => [...names, derived(rule, { pattern })]);
  if (names.length > 0) ruleSets.push(names);
  const lists = ruleSets.map((rules) => {
    const part = { key: "", owners: [], trail: place.trail, variety: 1 };
    const plan = place.planPart([...rules, derived(origin!, { types: ["string"] })], part);
    return plan.flaw
      ? []
      : [...new Set(textSamplesOf(plan.code, Math.min(4 * count, MANY_SAMPLES)))];
  });
  for (let i = 0; i < count && lists.some((list) => i < list.length); i++)
    yield* lists.flatMap((list) => list[i] ?? []);
  if (patterns.length > 0 && given(schemas, "minProperties").length === 0) return;
  for (let i = 1; i <= count; i++) yield `key${i}`;
}
