// The small pieces of Sham source that every kind of value needs.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";

/** An expression, and how many of the sample's values it stands for. */
export type Choice = readonly [source: string, count: number];

/** Each key's expression. */
export type Sources = Map<string, string>;

/** A weighted `oneOf`, commonest first; or the only choice. */
export function oneOf(choices: Iterable<Choice>): string {
  const counts = new Map<string, number>();
  for (const [source, count] of choices)
    if (count > 0) counts.set(source, (counts.get(source) ?? 0) + count);
  const sorted = [...counts].sort((a, b) => b[1] - a[1]);
  const [commonest, most] = sorted[0]!;
  if (sorted.length === 1) return commonest;
  const isEven = sorted.at(-1)![1] >= 0.8 * most;
  if (isEven) return `oneOf(${[...counts.keys()].join(", ")})`;
  const total = sorted.reduce((sum, [, count]) => sum + count, 0);
  const weight = (count: number) => (total > 100 ? rounded((100 * count) / total) : count);
  return `oneOf(${sorted.map(([source, count]) => `${source}: ${weight(count)}`).join(", ")})`;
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
  source: string,
  missing: number,
  whole: number,
): string {
  return missing > 0 ? `${form}(${source}, ${chance(missing, whole)})` : source;
}

/** The expression inside any `optional` and `nullable`, and the whole with another in its place. */
export function whenPresent(source: string): {
  value: string;
  replacedBy: (value: string) => string;
} {
  const [, form, inner, rate] = /^(optional|nullable)\((.*), ([\d.]+)\)$/.exec(source) ?? [];
  if (inner === undefined) return { value: source, replacedBy: (value) => value };
  const { value, replacedBy } = whenPresent(inner);
  return { value, replacedBy: (other) => `${form}(${replacedBy(other)}, ${rate})` };
}

export function checkSchemaLength(length: number): void {
  if (length <= LIMITS.schemaLength) return;
  throw new Fault(
    `The schema would pass its size limit of ${withCommas(LIMITS.schemaLength)} characters. Import a part of this text.`,
  );
}

function rounded(percent: number): number {
  return percent >= 1 ? Math.round(percent) : Math.max(Number(percent.toPrecision(1)), 0.001);
}
