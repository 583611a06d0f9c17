// Keeps the items of an array different from each other.

import type { Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { identityOf, type Json } from "./json.ts";
import { choice, constant, isNull, optionsOf, type Plan } from "./plan.ts";
import { MANY_SAMPLES, samplesOf } from "./samples.ts";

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

/** At least how many different values a plan gives. It may stop counting at `needed`. */
export function varietyOf(plan: Plan, needed: number): number {
  const product = (factors: readonly (() => number)[]) =>
    factors.reduce((count, factor) => (count >= needed ? count : count * factor()), 1);
  switch (plan.kind) {
    case "constant":
      return 1;
    case "text":
      return textVariety(plan.code, needed);
    case "number":
      return plan.count;
    case "choice": {
      const constants = plan.options.filter(({ kind }) => kind === "constant").length;
      const most = plan.options.reduce((n, part) => Math.max(n, varietyOf(part, needed)), 0);
      const shapes = plan.options.map((part) =>
        part.kind === "object" ? String(part.fields.map((f) => spell(f.plan.code))) : part.kind,
      );
      return Math.max(constants, most, plan.options.every(isFixed) ? new Set(shapes).size : 0);
    }
    case "object":
      return product(
        plan.fields.map((field) => () => varietyOf(field.plan, needed) + Number(field.isOptional)),
      );
    case "tuple":
      return product(plan.items.map((item) => () => varietyOf(item, needed)));
    case "list":
      return varietyOf(plan.item, needed) + plan.max - Math.max(plan.min, 1);
  }
}

function isFixed(plan: Plan): boolean {
  if (plan.kind !== "object") return plan.kind === "constant";
  return plan.fields.every((field) => !field.isOptional && field.plan.kind === "constant");
}

/** The plan without its null, which `distinct` lets repeat. A choice of constants needs no such care. */
export function withoutNull(plan: Plan): Plan {
  const options = optionsOf(plan);
  if (options.every(({ kind }) => kind === "constant")) return plan;
  const kept = choice(options.filter((option) => !isNull(option)));
  return { ...kept, comments: plan.comments, notes: plan.notes, flaw: plan.flaw };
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
  const marks = items.map((item) => new Set(optionsOf(item).map(typeMark)));
  const mayMeet = (i: number) =>
    marks.some((other, j) => j !== i && [...other].some((mark) => marks[i]!.has(mark))) &&
    optionsOf(items[i]!).some((option) => varietyOf(option, COUNTLESS) < COUNTLESS);
  const pools = items.flatMap((item, i) => {
    if (!mayMeet(i)) return [];
    const samples = samplesOf(item.code, FEW_SAMPLES * items.length);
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
  for (const { i, own } of pools) {
    const { comments, notes } = items[i]!;
    result[i] = { ...choice(own.map(constant)), comments, notes };
  }
  return result;
}
