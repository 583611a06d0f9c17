import { PHONE_PLANS } from "../../sham/generators/tables/phone-plans.ts";
import { call, regex, type Code } from "../build/code.ts";
import { USUAL_COUNTRY } from "../meaning/guesses.ts";
import { usualMask } from "./codes.ts";
import type { Field } from "./field.ts";
import { weighted } from "./rates.ts";
import { mostlyMatch, tally } from "../meaning/statistics.ts";

const PHONE = /^\+?[\d(][\d ()./-]{5,20}\d(?: ?(?:x|ext\.?) ?\d+)?$/;
const PLAIN_PHONE = /^(?:\+\d[\d ()-]{7,18}|\(\d{3}\) ?\d{3}-\d{4}|\d{3}[-.]\d{3}[-.]\d{4})$/;
const MOST_COUNTRIES = 6;

/** Calling codes and their countries. Of those that share +1, the last counts. */
const COUNTRIES = new Map(
  Object.entries(PHONE_PLANS).map(([country, plan]) => [/\+\d+/.exec(plan)![0], country]),
);

/** Valid numbers where `phone` can write them in the sample's way, and otherwise their layout. */
export function describePhones(values: readonly string[], field: Field): Code | undefined {
  const isExpected = /\b(?:(?:tele)?phone|mobile|tel|fax|cell)\b/.test(field.phrase);
  if (!mostlyMatch(values, isExpected ? PHONE : PLAIN_PHONE)) return undefined;
  const countries = values.flatMap(countryOf);
  if (countries.length >= 0.6 * values.length) {
    const commonest = [...tally(countries)].sort((a, b) => b[1] - a[1]).slice(0, MOST_COUNTRIES);
    return call(
      "phone",
      weighted(commonest),
      ...(mostlyMatch(values, /^\+\d+$/) ? [] : ["international"]),
    );
  }
  const mask = usualMask(values.map((value) => value.replace(/^\+\d/, "+")));
  if (mask === undefined || mask === String.raw`\(\d{3}\) \d{3}-\d{4}`)
    return call("phone", USUAL_COUNTRY, "national");
  if (mask === String.raw`\d{3}-\d{3}-\d{4}`)
    return call("replace", call("slice", call("phone", "US", "international"), 3), " ", "-");
  // A national number keeps the zero that it is dialled with, or the digit that all start with.
  const digit = mostlyMatch(values, /^0/) ? "0" : values[0]![0]!;
  const isShared = new Set(values).size > 4 && values.every((value) => value.startsWith(digit));
  const start = digit === "0" || isShared ? /^\\d\{(\d+)\}/.exec(mask) : null;
  return regex(
    start
      ? `${digit}\\d{${Number(start[1]) - 1}}${mask.slice(start[0].length)}`
      : mask.replace("\\+", "\\+[1-9]"),
  );
}

function countryOf(phone: string): string[] {
  return [2, 3, 4].flatMap((length) => COUNTRIES.get(phone.slice(0, length)) ?? []);
}
