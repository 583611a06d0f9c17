// Made-up values that are written into the schema, where a sample has a few private ones.

import { parse } from "../../sham/schema.ts";
import { field, object, type Code, type Value } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import type { Sample } from "../read/sample.ts";
import { isBlank, whenFilled, textOf } from "./scalars.ts";
import type { Field } from "./field.ts";
import { isChoice, weighted } from "./rates.ts";
import { exceeds, tally } from "../meaning/statistics.ts";

export const MOST_STAND_INS = 24;
/** Draws for each stand-in that is wanted, of which some repeat or are real. */
const TRIES = 20;

export type Drawn = Readonly<Record<string, Value>>;

/** Objects from code without references to the outside. They are the same on every import. */
export function draw(code: Code, count: number): Iterable<Drawn> {
  return parse(spell(code)).documents({ seed: 1, count }) as Iterable<Drawn>;
}

/** Whether values come again and again, so that new ones in every row would be wrong. */
export function areFew(distinct: number, total: number): boolean {
  return distinct > 0 && distinct <= MOST_STAND_INS && total >= 2 * distinct;
}

/** An object for each real value, none like it or another by `identityOf`; if there are so many. */
export function standInsFor(
  real: readonly string[],
  code: Code,
  identityOf: (drawn: Drawn) => string,
  fits: (real: string, drawn: Drawn) => boolean = () => true,
): Map<string, Drawn> | undefined {
  const standIns = new Map<string, Drawn>();
  const taken = new Set(real);
  for (const drawn of draw(code, TRIES * real.length)) {
    const wanting = real.find((value) => !standIns.has(value) && fits(value, drawn));
    if (wanting === undefined || taken.has(identityOf(drawn))) continue;
    standIns.set(wanting, drawn);
    if (standIns.size === real.length) return standIns;
    taken.add(identityOf(drawn));
  }
  return undefined;
}

/** Texts and long ids that a generator stands for, and that would not show as they are. */
export function isWithheld(values: readonly Sample[], code: Code): boolean {
  const isFigure = (value: Sample) =>
    /^[^\p{L}]{0,2}\d{1,6}(?:[.,]\d+)*\D{0,8}$/u.test(textOf(value));
  if (typeof values[0] === "boolean") return false;
  return !isChoice(code) && (code.type === "regex" || !values.every(isFigure));
}

/** A choice among as many made-up values as there are real ones, at their rates. */
export function keepFew(
  values: readonly Sample[],
  code: Code,
  { key, survey, isPasted }: Field,
): Code {
  if (exceeds(values, MOST_STAND_INS + 1, (value) => (isBlank(value) ? "" : textOf(value))))
    return code;
  const filled = values.filter((value) => !isBlank(value));
  const counts = tally(filled.map(textOf));
  const { value, replacedBy } = whenFilled(code);
  const isFew = areFew(counts.size, filled.length) && (counts.size > 1 || survey.keepsConstants);
  if (!isFew || isPasted || !isWithheld(filled, value)) return code;
  const name = key || "value";
  const drawn = standInsFor([...counts.keys()], object([field(name, value)]), (one) =>
    String(one[name]),
  );
  if (!drawn) return code;
  const choice = weighted(Array.from(counts, ([real, count]) => [drawn.get(real)![name]!, count]));
  survey.standIns.set(choice, key);
  return replacedBy(choice);
}
