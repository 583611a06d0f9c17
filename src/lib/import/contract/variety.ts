// Keeps the items of an array different from each other.

import { remember } from "../../sham/data/memo.ts";
import type { Code } from "../build/code.ts";
import { identityOf, type Json } from "./json.ts";
import { choice, constant, isNull, optionsOf, remarked } from "./plan.ts";
import type { Field, Plan, PlanOf } from "./plan.ts";
import { MANY_SAMPLES, samplesOf } from "../build/samples.ts";
import { samplesOfPlan } from "./write/write-plan.ts";

/** From this many values on, two draws are as good as never equal. */
const COUNTLESS = 1e9;
/** Samples that show a small variety, before many are drawn to show a larger one. */
const FEW_SAMPLES = 40;
/** Values that an item keeps when it must share its values with other items. */
const SHARE = 4;

function textVariety(code: Code, needed: number): number {
  const samples = samplesOf(code, needed <= FEW_SAMPLES / 8 ? FEW_SAMPLES : MANY_SAMPLES);
  const count = new Set(samples).size;
  const repeats = MANY_SAMPLES - count;
  if (repeats === 0) return COUNTLESS;
  // n draws from v values repeat about n² / 2v times. Half of that estimate is safe.
  return repeats < MANY_SAMPLES / 10 ? Math.floor(MANY_SAMPLES ** 2 / (4 * repeats)) : count;
}

/**
 * At least how many different values a plan gives. It may stop counting at `needed`. What may be
 * recursive is left out at some depth, and so does not count unless it must be there.
 */
export function varietyOf(whole: Plan, needed: number): number {
  const counted = new Map<string, number>();
  const of = (plan: Plan): number => remember(counted, plan.identity, () => count(plan));
  const product = (factors: readonly (() => number)[]) =>
    factors.reduce((count, factor) => (count >= needed ? count : count * factor()), 1);
  const ofField = ({ plan, isOptional }: Field) =>
    !isOptional ? of(plan) : plan.isOpen ? 1 : of(plan) + 1;

  function count(plan: Plan): number {
    switch (plan.kind) {
      case "constant":
      case "link":
        return 1;
      case "text":
        return textVariety(plan.code, needed);
      case "number":
        return plan.count;
      case "choice": {
        const options = optionsOf(plan).filter(({ isOpen }) => !isOpen);
        const fixed = options.filter(isFixed).map((option) => identityOf(fixedValue(option)));
        return options.reduce((most, part) => Math.max(most, of(part)), new Set(fixed).size || 1);
      }
      case "object":
        return product([
          ...plan.fields.map((field) => () => ofField(field)),
          ...plan.maps.map((map) => () => of(map)),
        ]);
      case "tuple":
        return product(plan.items.map((item) => () => of(item)));
      case "map":
      case "list":
        if (plan.min === 0 && plan.isOpen) return 1;
        return of(plan.kind === "map" ? plan.key : plan.item) + Number(plan.min === 0);
    }
  }

  return of(whole);
}

function isFixed(plan: Plan): boolean {
  if (plan.kind !== "object") return plan.kind === "constant";
  const isConstant = ({ isOptional, plan }: Field) => !isOptional && plan.kind === "constant";
  return plan.maps.length === 0 && plan.fields.every(isConstant);
}

function fixedValue(plan: Plan): Json {
  if (plan.kind !== "object") return (plan as PlanOf<"constant">).value;
  return Object.fromEntries(plan.fields.map(({ key, plan }) => [key, fixedValue(plan)]));
}

/** The plan without its null, which `distinct` lets repeat. A choice of constants needs no such care. */
export function withoutNull(plan: Plan): Plan {
  const options = optionsOf(plan);
  if (options.every(({ kind }) => kind === "constant") || !options.some(isNull)) return plan;
  const kept = choice(options.filter((option) => !isNull(option)));
  return { ...remarked(kept, plan.remarks), flaw: plan.flaw };
}

function typeMark(plan: Plan): string {
  if (plan.kind !== "constant") return plan.kind === "list" ? "tuple" : plan.kind;
  const { value } = plan;
  if (typeof value === "string") return "text";
  if (value === null || typeof value === "boolean") return String(value);
  return Array.isArray(value) ? "tuple" : typeof value === "object" ? "object" : "number";
}

/**
 * Plans for the items of a tuple that never give equal values, or undefined. `distinct` does not
 * reach across positions, so items that could meet are each left a few values of their own.
 */
export function keptApart(items: readonly Plan[]): Plan[] | undefined {
  if (items.length > 1 && items.some(({ kind }) => kind === "link")) return undefined;
  const marks = items.map((item) => new Set(optionsOf(item).map(typeMark)));
  const mayMeet = (i: number) =>
    marks.some((other, j) => j !== i && [...other].some((mark) => marks[i]!.has(mark))) &&
    optionsOf(items[i]!).some((option) => varietyOf(option, COUNTLESS) < COUNTLESS);
  const pools = items.flatMap((item, i) => {
    if (!mayMeet(i)) return [];
    const samples = item.isOpen ? [] : samplesOfPlan(item, FEW_SAMPLES * items.length);
    const values = [...new Map(samples.map((sample) => [identityOf(sample), sample]))];
    return [{ i, values, own: [] as Json[] }];
  });
  const used = new Set<string>();
  for (let round = 0; round < SHARE; round++) {
    for (const { values, own } of pools.toSorted((a, b) => a.values.length - b.values.length)) {
      const free = values.find(([identity]) => !used.has(identity));
      if (!free) continue;
      used.add(free[0]);
      own.push(free[1]);
    }
  }
  if (pools.some(({ own }) => own.length === 0)) return undefined;
  const result = [...items];
  for (const { i, own } of pools)
    result[i] = remarked(choice(own.map(constant)), items[i]!.remarks);
  return result;
}
