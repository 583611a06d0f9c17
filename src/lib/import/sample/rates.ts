// Choices and absences at the rates that the sample has.

import { call, literal, numeral, oneOf, type Code, type Value } from "../build/code.ts";
import { contains } from "../build/inspect.ts";
import { spell } from "../build/spell.ts";

/** A value, and how many of the sample's values it stands for. */
export type Choice = readonly [value: Value, count: number];

/** A weighted `oneOf`, commonest first; or the only choice. */
export function weighted(choices: Iterable<Choice>): Code {
  const merged = new Map<string, { code: Code; count: number }>();
  for (const [value, count] of choices) {
    const code = literal(value);
    if (count > 0)
      merged.set(spell(code), { code, count: count + (merged.get(spell(code))?.count ?? 0) });
  }
  const sorted = [...merged.values()].sort((a, b) => b.count - a.count);
  const isEven = sorted.at(-1)!.count >= 0.8 * sorted[0]!.count;
  if (isEven) return oneOf(Array.from(merged.values(), ({ code }) => code));
  const total = sorted.reduce((sum, { count }) => sum + count, 0);
  return oneOf(
    sorted.map(({ code }) => code),
    sorted.map(({ count }) => (total > 100 ? rounded((100 * count) / total) : count)),
  );
}

export function isConstant(code: Code): boolean {
  return !contains(code, ({ type }) => type === "call" || type === "range" || type === "regex");
}

/** Whether it is a constant, or a choice of constants. */
export function isChoice(code: Code): boolean {
  if (code.type === "call") return code.name === "oneOf" && code.args.every(isChoice);
  return code.type === "string" || code.type === "number" || code.type === "keyword";
}

/** Whether the code has this text in it. A category may have lost the values that could be names. */
export function offers(code: Code, text: string): boolean {
  return contains(code, (part) => part.type === "string" && part.value === text);
}

/** A share as a short decimal, which is 0 or 1 only where the share is. */
export function chance(part: number, whole: number): string {
  const rarer = Math.min(part, whole - part) / whole;
  let places = 2;
  while (rarer > 0 && rarer * 10 ** places < 1) places++;
  return (part / whole).toFixed(places).replace(/\.?0+$/, "");
}

/** Wraps a value in `optional` or `nullable` at the rate seen, if it was ever missing. */
export function sometimes(
  form: "optional" | "nullable",
  value: Code,
  missing: number,
  whole: number,
): Code {
  return missing > 0 ? call(form, value, numeral(chance(missing, whole))) : value;
}

function rounded(percent: number): number {
  return percent >= 1 ? Math.round(percent) : Math.max(Number(percent.toPrecision(1)), 0.001);
}
