// The keys of an object whose keys are data.

import { meaningsIn } from "../meaning/meaning.ts";
import type { Place } from "./place.ts";
import type { Plan } from "./plan.ts";
import { MANY_SAMPLES } from "../build/samples.ts";
import { derived, given, type Schema } from "./schema.ts";
import { samplesOfPlan } from "./write/write-plan.ts";

/** Keys that are tried beyond the wanted number, since some may be taken or forbidden. */
const SPARE_KEYS = 5;
const NO_MEANING = meaningsIn([])("");

/** Plans for keys that suit `propertyNames`: one for each of the object's patterns, if it has any. */
export function planKeys(schemas: readonly Schema[], place: Place, wanted: number): Plan[] {
  const patterns = given(schemas, "patternProperties").flat();
  const ruleSets = patterns.map(([pattern, rule]) => [derived(rule, { pattern })]);
  return (ruleSets.length > 0 ? ruleSets : [[]]).flatMap((rules) =>
    planKey(schemas, rules, place, wanted),
  );
}

function planKey(schemas: readonly Schema[], own: Schema[], place: Place, wanted: number): Plan[] {
  const isText = derived(schemas[0]!, { types: ["string"] });
  const rules = [...given(schemas, "propertyNames"), ...own, isText];
  const plan = place.planPart(rules, { meaning: NO_MEANING, variety: Math.max(wanted, 1) });
  return plan.flaw ? [] : [plan];
}

/** Fixed keys, one pattern after another, for an object that cannot have generated ones. */
export function* inventKeys(
  schemas: readonly Schema[],
  place: Place,
  wanted: number,
): Generator<string> {
  if (wanted <= 0) return;
  const count = wanted + SPARE_KEYS;
  const hasPatterns = given(schemas, "patternProperties").length > 0;
  const plans = planKeys(schemas, place, 1);
  if (hasPatterns && given(schemas, "propertyNames").length > 0)
    plans.push(...planKey(schemas, [], place, 1));
  const lists = plans.map((plan) => [
    ...new Set(samplesOfPlan(plan, Math.min(4 * count, MANY_SAMPLES)) as string[]),
  ]);
  for (let i = 0; i < count && lists.some((list) => i < list.length); i++)
    yield* lists.flatMap((list) => list[i] ?? []);
  if (hasPatterns && given(schemas, "minProperties").length === 0) return;
  for (let i = 1; i <= count; i++) yield `key${i}`;
}
