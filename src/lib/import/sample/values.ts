import { call, literal, numeral, type Code } from "../build/code.ts";
import { Numeral, type Sample, type SampleObject } from "../read/sample.ts";
import { describeArrays } from "./arrays.ts";
import type { Field } from "./field.ts";
import { describeNumbers } from "./numbers.ts";
import { describeObjects } from "./objects.ts";
import { chance, weighted, sometimes } from "./rates.ts";
import { groupBy } from "../meaning/statistics.ts";
import { describeTexts } from "./texts.ts";

/** From so many equal values on, a flag is taken to be constant. */
const ENOUGH_FLAGS = 3;

/** The expression for all the values that a sample has at one path. */
export function describeValues(values: readonly Sample[], field: Field): Code {
  const present = values.filter((value) => value !== null);
  if (present.length === 0) return literal(null);
  const isOneType = present.every((value) => value.constructor === present[0]!.constructor);
  const byType = isOneType
    ? [present]
    : [...groupBy(present, (value) => value.constructor).values()];
  const isWhole = byType[0]!.length === values.length;
  const typed = isWhole ? field : { ...field, isInEachRow: false };
  const code = weighted(byType.map((group) => [describeOneType(group, typed), group.length]));
  return sometimes("nullable", code, values.length - present.length, values.length);
}

function describeOneType(values: readonly Sample[], field: Field): Code {
  const first = values[0];
  if (typeof first === "string") return describeTexts(values as string[], field);
  if (typeof first === "boolean") return describeBooleans(values as boolean[], field);
  if (first instanceof Numeral)
    return describeNumbers(
      (values as Numeral[]).map(({ text }) => text),
      field,
    );
  if (first instanceof Map) return describeObjects(values as SampleObject[], field, describeValues);
  return describeArrays(values as Sample[][], field, describeValues);
}

function describeBooleans(values: readonly boolean[], { survey, phrase }: Field): Code {
  const rate = chance(values.filter(Boolean).length, values.length);
  if (rate !== "0" && rate !== "1")
    return rate === "0.5" ? call("boolean") : call("boolean", numeral(rate));
  // A flag that marks a typed value as null is never false.
  return (values.length >= ENOUGH_FLAGS || phrase === "null") && survey.keepsConstants
    ? literal(values[0]!)
    : call("boolean");
}
