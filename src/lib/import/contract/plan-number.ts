// Numbers are counted in steps, exactly, so that no bound is missed by a rounding.

import type { Numeric } from "../../sham/data/datum.ts";
import {
  LONG_MAX,
  readDecimal,
  rescale,
  spellUnits,
  type Decimal,
} from "../../sham/data/decimal.ts";
import * as build from "../build/code.ts";
import type { Code } from "../build/code.ts";
import type { Guess, NumberRange } from "../meaning/guesses.ts";
import { valueOf } from "../meaning/values.ts";
import { examplesOf, rangeAround } from "./examples.ts";
import { guessesFor } from "./guesses.ts";
import { ANY_NUMBER, NUMBER_FORMATS } from "./number-formats.ts";
import type { Place } from "./place.ts";
import { choice, constant, flawed, leaf, type Plan } from "./plan.ts";
import { given, type Keywords, type Schema } from "./schema.ts";
import { unofficialFormat } from "./unofficial-formats.ts";

const USUAL_PLACES = 2;
const USUAL_RANGE = { min: 0, max: 1000 };
/** For an id that cannot be a counter. */
const COUNTED = { min: 1, max: 1000 };
/** Bounds this close are meant as the value's range, and wider ones as a type's limits. */
const MEANT_SPAN = 100_000;
/** Steps that a range has at least, where the bounds allow. */
const FEW_STEPS = 10n;
/** Sham's ranges with decimals have at most 15 digits. */
const MAX_PLACES = 15;
const MAX_DECIMAL_UNITS = 10n ** 15n - 1n;
/** From here on, JSON's readers expect an exponent. */
const VAST = 1e21;
/** Values that are tried, and kept, where some must be avoided. */
const TRIED_VALUES = 200n;
const KEPT_VALUES = 12;

/** The multiples of `step` from `first` to `last` times it. Without a bound, that end is open. */
interface Grid {
  readonly step: Decimal;
  readonly first?: bigint;
  readonly last?: bigint;
}
type Range = Required<Grid>;

const decimal = (value: Numeric) => readDecimal(String(value));
const larger = (a: bigint, b = a) => (a > b ? a : b);
const smaller = (a: bigint, b = a) => (a < b ? a : b);

function floorSteps(value: Numeric, step: Decimal): bigint {
  const exact = decimal(value);
  const places = Math.max(exact.places, step.places);
  const [a, b] = [rescale(exact, places), rescale(step, places)];
  return a / b - (a % b < 0n ? 1n : 0n);
}

const ceilSteps = (value: Numeric, step: Decimal) => -floorSteps(-value, step);

function commonMultiple(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places, 0);
  const [x, y] = [rescale(a, places), rescale(b, places)];
  let [divisor, rest] = [x, y];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  let step = { units: (x * y) / divisor, places };
  while (step.places > 0 && step.units % 10n === 0n)
    step = { units: step.units / 10n, places: step.places - 1 };
  return step;
}

function gridOf(rules: readonly Keywords[], step: Decimal): Grid {
  let first: bigint | undefined;
  let last: bigint | undefined;
  for (const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } of rules) {
    if (minimum !== undefined) first = larger(ceilSteps(minimum, step), first);
    if (maximum !== undefined) last = smaller(floorSteps(maximum, step), last);
    if (exclusiveMinimum !== undefined)
      first = larger(floorSteps(exclusiveMinimum, step) + 1n, first);
    if (exclusiveMaximum !== undefined)
      last = smaller(ceilSteps(exclusiveMaximum, step) - 1n, last);
  }
  return { step, first, last };
}

const stepsIn = ({ first, last }: Grid) =>
  first === undefined || last === undefined ? LONG_MAX : last - first + 1n;

/** The grid of the given multiples, or else of the usual decimals, or more where it takes more. */
function chooseGrid(rules: readonly Keywords[], places: number, variety: bigint): Grid {
  const steps = rules.flatMap(({ multipleOf }) => (multipleOf ? [decimal(multipleOf)] : []));
  if (steps.length > 0) return gridOf(rules, steps.reduce(commonMultiple, steps[0]!));
  const grids = Array.from({ length: MAX_PLACES + 1 - places }, (_, more) => ({
    units: 1n,
    places: places + more,
  }));
  const wanted = larger(FEW_STEPS, variety);
  return gridOf(
    rules,
    grids.find((step) => stepsIn(gridOf(rules, step)) >= wanted) ?? grids.at(-1)!,
  );
}

/** The part of a grid to draw from: the preferred range, moved and widened as far as it must be. */
function chooseRange(grid: Grid, guess: NumberRange | undefined, variety: bigint): Range {
  const { step, first, last } = grid;
  const isMeant =
    first !== undefined && last !== undefined && last - first <= floorSteps(MEANT_SPAN, step);
  const preferred = guess ?? USUAL_RANGE;
  const [from, to] = [ceilSteps(preferred.min, step), floorSteps(preferred.max, step)];
  const inside = { step, first: larger(from, first), last: smaller(to, last) };
  const wanted = larger(guess ? 3n : FEW_STEPS, 2n * variety);
  const isUseful = stepsIn(inside) >= wanted;
  if (isMeant && !(guess && isUseful)) return { step, first, last };
  if (isUseful) return inside;
  const span = larger(smaller(to - from, ceilSteps(USUAL_RANGE.max, step)), wanted);
  const start =
    last === undefined ? inside.first : larger(smaller(inside.first, last - span), first);
  return { step, first: start, last: smaller(start + span, last) };
}

function valueAt({ units, places }: Decimal, steps: bigint): Numeric {
  const value = Number(spellUnits(steps * units, places));
  const losesDigits = places === 0 && !Number.isSafeInteger(value) && Math.abs(value) < VAST;
  return losesDigits ? steps * units : value;
}

function numberPlan(range: Range, code: Code, guess?: Guess): Plan {
  const { step, first, last } = range;
  const [min, max] = [valueAt(step, first), valueAt(step, last)];
  return leaf({ kind: "number", code, guess, min, max, count: Number(stepsIn(range)) });
}

/** The range as code, unless it has too many digits for Sham. */
function planRange(range: Range, guess: Guess | undefined): Plan | undefined {
  const { step, first, last } = range;
  const limit = step.places > 0 ? MAX_DECIMAL_UNITS : LONG_MAX;
  if (larger(-first - 1n, last) * step.units > limit || step.places > MAX_PLACES) return undefined;
  if (first === last) return constant(valueAt(step, first));
  const numeral = (units: bigint) => build.numeral(spellUnits(units, step.places));
  const code =
    step.units === 1n
      ? build.range(numeral(first), numeral(last))
      : build.binary(build.range(first, last), "*", numeral(step.units));
  return numberPlan(range, code, guess);
}

/** The whole of a guess's range, if all that it gives is on the grid. */
function rangeOfGuess({ step, first, last }: Grid, guess: NumberRange): Range | undefined {
  if (step.units !== 1n || step.places < (guess.places ?? USUAL_PLACES)) return undefined;
  const own = { step, first: ceilSteps(guess.min, step), last: floorSteps(guess.max, step) };
  return own.first >= (first ?? own.first) && own.last <= (last ?? own.last) ? own : undefined;
}

/** What the format suggests; or else the key, unless the examples show otherwise; or else they. */
function suggestion(
  schemas: readonly Schema[],
  place: Place,
): { range?: NumberRange; guess?: Guess } {
  const [range] = given(schemas, "format").flatMap((name) => unofficialFormat(name)?.range ?? []);
  const examples = examplesOf(schemas).filter((example) => typeof example === "number");
  const holdsExamples = ({ min, max }: NumberRange) => examples.every((n) => n >= min && n <= max);
  if (range && holdsExamples(range)) return { range };
  const guess = guessesFor(schemas, place).find(({ range }) => range && holdsExamples(range));
  const isLoose = given(schemas, "format").includes(ANY_NUMBER);
  const usual = isLoose ? { ...USUAL_RANGE, places: 0 } : undefined;
  return { range: guess?.range ?? rangeAround(examples) ?? usual, guess };
}

/** Single values from all over the range, and the bounds themselves. */
function spotValues(range: Range, rules: readonly Keywords[]): Numeric[] {
  const count = stepsIn(range);
  // One more than a multiple of ten: the values then differ in their last digit too.
  const stride = (count / TRIED_VALUES / 10n) * 10n + 1n;
  const length = Number(larger(smaller(count, TRIED_VALUES), 0n));
  const spread = Array.from({ length }, (_, i) =>
    valueAt(range.step, range.first + BigInt(i) * stride),
  );
  const bounds = rules.flatMap(({ minimum, maximum }) => [minimum ?? [], maximum ?? []].flat());
  const [above, below] = [
    rules.map((r) => r.exclusiveMinimum),
    rules.map((r) => r.exclusiveMaximum),
  ];
  const beyond = [...above, ...below].flatMap((bound) =>
    bound ? [Number(bound) * 2, Number(bound) / 2] : [],
  );
  return [...new Set([...spread, ...bounds, ...beyond])].filter((n) => Number.isFinite(Number(n)));
}

export function planNumber(
  schemas: readonly Schema[],
  isWhole: boolean,
  place: Place,
  pointer: string,
): Plan {
  const formats = given(schemas, "format");
  const rules: Keywords[] = [
    ...schemas,
    ...formats.flatMap((name) => NUMBER_FORMATS.get(name) ?? []),
  ];
  if (isWhole) rules.push({ multipleOf: 1 });
  const isAvoiding = given(schemas, "avoids").length > 0;
  const { range: usual, guess } = suggestion(schemas, place);
  const variety = BigInt(place.variety);
  const grid = chooseGrid(rules, (isAvoiding ? undefined : usual?.places) ?? USUAL_PLACES, variety);
  const range = chooseRange(grid, guess?.generator === "seq" ? COUNTED : usual, variety);

  if (!isAvoiding && stepsIn(range) > 0n) {
    const whole = guess && variety === 1n ? rangeOfGuess(grid, usual!) : undefined;
    if (whole && !/^(?:int|float)$/.test(guess!.generator))
      return numberPlan(whole, valueOf(guess!), guess);
    // A record's price may lie outside the usual range.
    const mayShare = whole && (guess!.part?.record !== "product" || grid.last === undefined);
    const plan = planRange(range, mayShare ? guess : undefined);
    if (plan) return plan;
  }
  const values = spotValues(range, rules).filter(
    (value) =>
      (!isWhole || Number.isInteger(Number(value))) && place.validator.acceptsAll(schemas, value),
  );
  const gap = Math.ceil(values.length / Math.max(KEPT_VALUES, place.variety));
  if (values.length > 0) return choice(values.filter((_, i) => i % gap === 0).map(constant));
  const reason = "No number was found that meets all the keywords.";
  return flawed(constant(0), { cause: "contradiction", pointer, reason, isUnproven: isAvoiding });
}
