// A number between the least and the greatest that the sample has.

import { binary, numeral, range, type Code } from "../build/code.ts";
import { LONG_MAX, LONG_MIN } from "../../sham/data/decimal.ts";
import type { Field } from "./field.ts";
import { weighted } from "./rates.ts";
import { extent, quantile, share } from "../meaning/statistics.ts";

/** A range with decimals holds 15 digits, and widening may need one of them. */
const MOST_DIGITS = 14;
const MOST_PLACES = 10;
/** From here on, a number could be a phone or an account under a key that does not say so. */
export const LONG_NUMBER = 1e8;

const STEPS = [10_000, 5000, 1000, 500, 100, 50, 25, 10, 5];

/** The first that holds the value counts, so a rating of 8 is out of 10. */
const NATURAL_BOUNDS: readonly (readonly [key: RegExp, min: number, max: number])[] = [
  [/\b(?:opacity|ratio|probability|confidence)$/, 0, 1],
  [/\bgpa$/, 2, 4],
  [/\b(?:rating|star)\b/, 0, 5],
  [/\b(?:rating|score)\b/, 0, 10],
  [/\b(?:percent|percentage|pct|age|humidity|progress|battery|score|rating)\b/, 0, 100],
  [/\bport(?: number)?$/, 0, 65_535],
  [/\b(?:status|(?:status|http|response) code)$/, 100, 599],
  [/\bquarter$/, 1, 4],
  [/\bmonth$/, 1, 12],
  [/\bweek$/, 1, 53],
  [/\b(?:weekday|day of week)$/, 0, 6],
  [/\bday(?: of month)?$/, 1, 31],
  [/\bhour$/, 0, 23],
  [/\b(?:minute|second)$/, 0, 59],
  [/\b(?:heading|bearing)$/, 0, 359],
];

export type Axis = "latitude" | "longitude";

/** The most decimals in the numbers as written, without the noise of `0.30000000000000004`. */
export function decimalsOf(texts: readonly string[]): number {
  let most = 0;
  for (const text of texts) {
    const isPlain = text.length <= 16 && !/e/i.test(text);
    const [mantissa, exponent = "0"] = (
      isPlain ? text : String(Number(Number(text).toPrecision(12)))
    ).split("e");
    most = Math.max(most, (mantissa!.split(".")[1]?.length ?? 0) - Number(exponent));
  }
  return most;
}

export function describeRange(texts: readonly string[], field: Field, axis?: Axis): Code {
  const numbers = texts.map(Number);
  const stepped = axis ? undefined : describeSteps(texts, field);
  if (stepped) return stepped;
  const [min, max] = extent(numbers);
  const magnitude = Math.max(-min, max);
  const wholeDigits = Math.trunc(magnitude).toString().length;
  if (!(magnitude < 10 ** MOST_DIGITS)) return describeHuge(texts);
  if (magnitude > 0 && magnitude < 1e-8) return describeScientific(min, max);
  const places = Math.min(decimalsOf(texts), MOST_PLACES, MOST_DIGITS - wholeDigits);
  const fixed = (x: number) => numeral(x.toFixed(places));
  const between = (from: number, to: number) =>
    from === to && Math.abs(from) < LONG_NUMBER
      ? fixed(from)
      : range(fixed(blurred(from, Math.floor)), fixed(blurred(to, Math.ceil)));

  if (axis && new Set(numbers).size < 5) return between(...surroundings(min, max, axis));
  if (min.toFixed(places) === max.toFixed(places))
    return between(...widened(min, places, field.phrase));
  if (numbers.length < 20 || axis) return between(min, max);

  const zeros = numbers.filter((number) => number === 0).length;
  if (zeros >= 0.3 * numbers.length && max - min > 10) {
    const others = texts.filter((_, at) => numbers[at] !== 0);
    return weighted([
      [0, zeros],
      [describeRange(others, field), others.length],
    ]);
  }
  // A long tail would make the rare large values the usual ones.
  const usualMax = quantile(numbers, 0.9);
  if (usualMax - min >= (numbers.length < 100 ? 0.3 : 0.4) * (max - min)) return between(min, max);
  const tail = Math.max(Math.round(100 * share(numbers, (number) => number > usualMax)), 1);
  return weighted([
    [between(min, usualMax), 100 - tail],
    [between(usualMax, max), tail],
  ]);
}

/** Numbers that are all multiples of 5, 25 or 100, or prices that all end in .99. */
function describeSteps(texts: readonly string[], field: Field): Code | undefined {
  if (new Set(texts).size < 4) return undefined;
  const cents = /^\d{1,7}(\.9\d)$/.exec(texts[0]!)?.[1];
  if (cents && texts.every((text) => /^\d{1,7}\.9\d$/.test(text) && text.endsWith(cents)))
    return binary(
      describeRange(
        texts.map((text) => text.slice(0, -3)),
        field,
      ),
      "+",
      numeral(`0${cents}`),
    );
  if (!texts.every((text) => /^-?\d{1,8}$/.test(text))) return undefined;
  const step = STEPS.find((size) => texts.every((text) => Number(text) % size === 0));
  if (!step) return undefined;
  return binary(
    describeRange(
      texts.map((text) => String(Number(text) / step)),
      field,
    ),
    "*",
    step,
  );
}

/** Any number with as many digits, which tells nothing else about the sample's. */
export function describeDigits(texts: readonly string[]): Code {
  const [shortest, longest] = extent(texts.map((text) => text.replace(/^-|\..*/g, "").length));
  const from = shortest > 1 ? 10n ** BigInt(Math.min(shortest, 19) - 1) : 1n;
  return range(from, longest > 18 ? 9n * 10n ** 18n : 10n ** BigInt(longest) - 1n);
}

/** A range around a lone value, within the natural bounds of what it measures. */
function widened(value: number, places: number, phrase: string): [number, number] {
  if (/\byear\b/.test(phrase) && value > 1000) return [value - 10, value + 1];
  const [, least = -Infinity, most = Infinity] =
    NATURAL_BOUNDS.find(([key, min, max]) => key.test(phrase) && value >= min && value <= max) ??
    [];
  if (most === 1) return [least, most];
  const [from, to] = around(value, places);
  return [Math.max(from, least), Math.min(to, most)];
}

/** From about half of a value to about twice it, in round numbers. */
function around(value: number, places: number): [number, number] {
  if (value < 0) {
    const [from, to] = around(-value, places);
    return [-to, -from];
  }
  if (value === 0) return [0, 10];
  if (places > 0 && value <= 1) return [0, value < 0.05 ? roundedTo(value * 2, Math.ceil) : 1];
  if (places === 0 && value <= 2) return [1, 5];
  const [from, to] = [roundedTo(value / 2, Math.floor), roundedTo(value * 2, Math.ceil)];
  return [places === 0 ? Math.floor(from) : from, to];
}

/** A long bound keeps three significant digits. */
function blurred(bound: number, round: (x: number) => number): number {
  if (Math.abs(bound) < LONG_NUMBER) return bound;
  const unit = Number(`1e${Math.trunc(Math.abs(bound)).toString().length - 3}`);
  return round(bound / unit) * unit;
}

/** To one significant digit. */
function roundedTo(value: number, round: (x: number) => number): number {
  const [mantissa, exponent] = value.toExponential(6).split("e");
  return Number(`${round(Number(mantissa))}e${exponent}`);
}

/** The whole degrees around a few points, which would otherwise be someone's address. */
function surroundings(min: number, max: number, axis: Axis): [number, number] {
  const limit = axis === "latitude" ? 90 : 180;
  return [Math.max(Math.ceil(min) - 1, -limit), Math.min(Math.floor(max) + 1, limit)];
}

function describeHuge(texts: readonly string[]): Code {
  if (texts.every((text) => /^-?\d{1,40}$/.test(text))) {
    const [min, max] = extent(texts.map(BigInt));
    // Numbers this long are ids far more often than amounts.
    if (min >= 10n ** 13n) return describeDigits(texts);
    if (min >= LONG_MIN && max <= LONG_MAX) return range(min, min < max ? max : 0n);
  }
  return describeScientific(...extent(texts.map(Number)));
}

/** Past what a range can hold, a choice of round numbers of the same size. */
function describeScientific(min: number, max: number): Code {
  const finite = (x: number) => Math.min(Math.max(x, -1e308), 1e308);
  const [from, to] = (min === max ? [finite(min) / 2, min] : [min, max]).map(finite) as [
    number,
    number,
  ];
  return weighted([from, from / 2 + to / 2, to].map((x) => [numeral(x.toExponential(1)), 1]));
}
