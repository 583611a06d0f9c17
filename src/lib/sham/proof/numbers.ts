// How large the numbers of constants, operators and generators can be, and how many decimals they have.

import { numericOf, SpelledNumber, type Datum } from "../data/datum.ts";
import { readDecimal } from "../data/decimal.ts";
import type { NumberFacts } from "../data/facts.ts";
import { mayBe, type Shape } from "../data/shape.ts";
import { LIMITS } from "../limits.ts";
import type { Argument } from "./argument.ts";

/** No draw from 53 random bits is this many deviations, or means, away. */
const FARTHEST_DRAW = 40;
/** A counter would take days to get this far. */
const FARTHEST_COUNT = 1e12;
/** Allows for the rounding of a result, and of its bound. */
const SLACK = 1 + 1e-8;

const ANY: NumberFacts = { most: Infinity, places: Infinity };

type Rule = (numbers: readonly NumberFacts[], args: readonly Argument[]) => NumberFacts;

const largest = (numbers: readonly NumberFacts[], key: keyof NumberFacts) =>
  numbers.reduce((most, number) => Math.max(most, number[key]), 0);

export const eitherNumber = (numbers: readonly NumberFacts[]): NumberFacts => ({
  most: largest(numbers, "most"),
  places: largest(numbers, "places"),
});

const added: Rule = (numbers) => ({
  most: SLACK * numbers.reduce((sum, { most }) => sum + most, 0),
  places: largest(numbers, "places"),
});

const toWhole: Rule = ([x]) => ({ most: Math.ceil(x!.most), places: 0 });

const RULES = new Map<string, Rule>(
  Object.entries({
    "+": added,
    "-": added,
    "*": ([a, b]) => ({ most: SLACK * a!.most * b!.most, places: a!.places + b!.places }),
    "/": ([a], [, divisor]) => {
      const by = Math.abs(Number(numericOf(divisor!.constant) ?? 0));
      const zeros = /^1(0*)$/.exec(String(by))?.[1]!.length ?? Infinity;
      return { most: (SLACK * a!.most) / by, places: a!.places + zeros };
    },
    "%": eitherNumber,
    "product.price": () => ({ most: 999_999, places: 2 }),
    seq: ([start, step]) => ({
      most: start!.most + FARTHEST_COUNT * step!.most,
      places: start!.places + step!.places > 0 ? Infinity : 0,
    }),
    int: eitherNumber,
    float: ([min, max, decimals]) => ({
      most: largest([min!, max!], "most"),
      // Where there are more steps than doubles, a bound itself may be given.
      places: Math.max(decimals!.most, min!.places, max!.places),
    }),
    normal: ([mean, sd]) => ({ ...ANY, most: SLACK * (mean!.most + FARTHEST_DRAW * sd!.most) }),
    exponential: ([mean]) => ({ ...ANY, most: FARTHEST_DRAW * mean!.most }),
    round: ([x, digits], args) => {
      const { constant } = args[1]!;
      const isFine = typeof constant === "number" && constant >= 0;
      return {
        most: isFine ? Math.ceil(x!.most) : 2 * x!.most,
        places: Math.min(x!.places, digits!.most),
      };
    },
    floor: toWhole,
    ceil: toWhole,
    abs: eitherNumber,
    clamp: (numbers) => ({ ...eitherNumber(numbers), most: largest(numbers.slice(1), "most") }),
    min: eitherNumber,
    max: eitherNumber,
    avg: (numbers) => ({ ...ANY, most: SLACK * largest(numbers, "most") }),
    sum: (numbers, args) =>
      added(
        numbers.map(({ most, places }, i) => {
          const { shape, facts } = args[i]!;
          const terms = mayBe(shape, "array") ? Math.max(facts.length ?? LIMITS.length, 1) : 1;
          return { most: most * terms, places };
        }),
        args,
      ),
  } satisfies Record<string, Rule>),
);

/** Of an operator, or of a built-in generator that gives numbers. */
export function computedNumber(name: string, args: readonly Argument[]): NumberFacts | undefined {
  const number = RULES.get(name)?.(args.map(numbersIn), args);
  // Zero times infinity.
  return number && !Number.isNaN(number.most) ? number : undefined;
}

/** Of an argument's value or its elements. */
function numbersIn({ shape, facts, elementFacts }: Argument): NumberFacts {
  const own = mayBeNumber(shape) ? [facts.number ?? byKind(shape)] : [];
  const each = mayBe(shape, "array") ? [elementFacts.number ?? byKind(shape.element)] : [];
  return eitherNumber([...own, ...each]);
}

export function mayBeNumber(shape: Shape): boolean {
  return mayBe(shape, "integer", "long", "decimal", "wide");
}

export function byKind(shape: Shape | undefined): NumberFacts {
  return !shape || mayBe(shape, "decimal", "wide") ? ANY : { most: 2 ** 63, places: 0 };
}

export function constantNumber(datum: Datum): NumberFacts | undefined {
  const number = numericOf(datum);
  if (number === undefined) return undefined;
  const { places } = readDecimal(datum instanceof SpelledNumber ? datum.text : String(number));
  return { most: Math.abs(Number(number)), places: Math.max(places, 0) };
}
