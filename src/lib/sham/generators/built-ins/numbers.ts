import { narrow, numericOf, type Datum, type Numeric } from "../../data/datum.ts";
import { LONG_MAX, LONG_MIN, POWERS_OF_TEN, roundTo, significant } from "../../data/decimal.ts";
import { mayBe, NUMBER_KINDS, shapeOf, type Shape } from "../../data/shape.ts";
import type { Random } from "../../random/random.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { checkOrder, refuse, within } from "../arguments.ts";
import type { Constants } from "../generator.ts";
import { category, optional, required, type BuiltIn } from "./define.ts";
import { standardExponential, standardNormal } from "./distributions.ts";
import { power, SIGNIFICANT_DIGITS } from "./powers.ts";

const MAX_DECIMALS = 15;

const X = required("x", "number");
const DECIMAL = shapeOf("decimal");

export const NUMBERS = category("Numbers", [
  {
    name: "int",
    parameters: [optional("min", "integer", 0), optional("max", "integer", 1000)],
    summary: "A whole number from min to max, both included.",
    example: "int(1, 6)",
    result: (args) =>
      args.some((arg) => mayBe(arg, "long", "wide", "decimal"))
        ? shapeOf("integer", "long")
        : shapeOf("integer"),
    validate: checkIntBounds,
    generate(random, args) {
      const [min, max] = args as [Numeric, Numeric];
      if (Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max) {
        return random.int(min as number, max as number);
      }
      checkIntBounds(args);
      return narrow(random.bigint(BigInt(min), BigInt(max)));
    },
  },
  {
    name: "float",
    parameters: [
      optional("min", "number", 0),
      optional("max", "number", 1),
      optional("decimals", "integer", 6),
    ],
    summary: "A number from min to max with at most that many decimals.",
    example: "float(0, 100, 2)",
    result: DECIMAL,
    validate: checkFloat,
    generate(random, args) {
      checkFloat(args);
      return float(random, Number(args[0]), Number(args[1]), Number(args[2]));
    },
  },
  {
    name: "boolean",
    parameters: [optional("p", "number", 0.5)],
    summary: "true with the chance p, and otherwise false.",
    example: "boolean(0.9)",
    result: shapeOf("boolean"),
    validate: ([p]) => void within("p", p, 0, 1),
    generate: (random, [p]) => random.chance(within("p", p, 0, 1)),
  },
  {
    name: "normal",
    parameters: [required("mean", "number"), required("sd", "number")],
    summary:
      "A number from a bell curve with that mean and standard deviation, to 9 significant digits.",
    example: "normal(170, 8)",
    result: DECIMAL,
    validate: ([, sd]) => void within("sd", sd, 0),
    generate: (random, [mean, sd]) =>
      significant(Number(mean) + within("sd", sd, 0) * standardNormal(random), SIGNIFICANT_DIGITS),
  },
  {
    name: "exponential",
    parameters: [required("mean", "number")],
    summary:
      "A waiting time with that mean, to 9 significant digits: mostly small, sometimes large.",
    example: "exponential(200)",
    result: DECIMAL,
    validate: ([mean]) => void within("mean", mean, 0),
    generate: (random, [mean]) =>
      significant(within("mean", mean, 0) * standardExponential(random), SIGNIFICANT_DIGITS),
  },
  {
    name: "round",
    parameters: [X, optional("digits", "integer", 0)],
    summary:
      "x rounded to that many decimals, with halves away from zero. Negative digits round to tens, hundreds and so on.",
    example: "round(1.005, 2)",
    passesNull: true,
    result: ([x], [, digits]) =>
      digits === 0
        ? wholeShape(x!)
        : typeof digits === "number" && digits > 0
          ? numberShape([x!])
          : widened(x!),
    generate(_, [x, digits]) {
      const rounded = roundTo(x as Numeric, Number(digits));
      return digits === 0 ? asWhole(rounded) : rounded;
    },
  },
  rounding("floor", "The nearest whole number at or below x.", Math.floor),
  rounding("ceil", "The nearest whole number at or above x.", Math.ceil),
  {
    name: "abs",
    parameters: [X],
    summary: "x without its sign.",
    example: "abs(-7)",
    passesNull: true,
    result: ([x]) => widened(x!),
    generate: (_, [x]) => (typeof x === "bigint" ? (x < 0 ? -x : x) : Math.abs(x as number)),
  },
  {
    name: "clamp",
    parameters: [X, required("low", "number"), required("high", "number")],
    summary: "x, or the nearer bound if x is outside them.",
    example: "clamp(normal(50, 30), 0, 100)",
    passesNull: true,
    result: numberShape,
    validate: ([, low, high]) => checkOrder("low", low, "high", high),
    generate(_, args) {
      const [x, low, high] = args as [Numeric, Numeric, Numeric];
      checkOrder("low", low, "high", high);
      return x < low ? low : x > high ? high : x;
    },
  },
  {
    name: "pow",
    parameters: [X, required("y", "number")],
    summary: "x to the power y: exact where that is whole, and otherwise to 9 significant digits.",
    example: "pow(1.05, 10)",
    passesNull: true,
    result: ([x], [, y]) =>
      isWhole(x!) && Number.isInteger(y) && Number(y) >= 0
        ? shapeOf("long")
        : shapeOf("long", "decimal"),
    generate: (_, [x, y]) => power(x as Numeric, y as Numeric),
  },
  {
    name: "sqrt",
    parameters: [X],
    summary:
      "The square root of x: exact where that is whole, and otherwise to 9 significant digits.",
    example: "sqrt(2)",
    passesNull: true,
    result: ([x]) => (isWhole(x!) ? DECIMAL : shapeOf("long", "decimal")),
    validate: ([x]) => void within("x", x, 0),
    generate(_, [x]) {
      const root = Math.sqrt(within("x", x, 0));
      return root < 1e8 ? significant(root, SIGNIFICANT_DIGITS) : power(x as Numeric, 0.5);
    },
  },
  {
    name: "sin",
    parameters: [X],
    summary: "The sine of x in radians, to 9 significant digits. For values that rise and fall.",
    example: "[(4), round(20 + 5 * sin(index / 2), 1)]",
    passesNull: true,
    result: DECIMAL,
    generate: (_, [x]) => significant(Math.sin(Number(x)), SIGNIFICANT_DIGITS),
  },
]);

function isWhole(x: Shape): boolean {
  return !mayBe(x, "decimal", "wide");
}

/** The kinds of number that any of these can be. */
function numberShape(shapes: readonly Shape[]): Shape {
  return shapeOf(...NUMBER_KINDS.filter((kind) => shapes.some((shape) => mayBe(shape, kind))));
}

/** A 64-bit integer can leave its range when it is rounded to tens or loses its sign. */
function widened(x: Shape): Shape {
  return numberShape(mayBe(x, "long") ? [x, shapeOf("wide")] : [x]);
}

function wholeShape(x: Shape): Shape {
  return mayBe(x, "long", "decimal", "wide") ? shapeOf("integer", "long") : shapeOf("integer");
}

function rounding(name: string, summary: string, toWhole: (x: number) => number): BuiltIn {
  return {
    name,
    parameters: [X],
    summary,
    example: `${name}(2.5)`,
    passesNull: true,
    result: ([x]) => wholeShape(x!),
    generate: (_, [x]) => asWhole(typeof x === "bigint" ? x : toWhole(x as number)),
  };
}

function asWhole(x: Numeric): Numeric {
  if (Number.isSafeInteger(x)) return (x as number) + 0;
  checkLong("x", x);
  return BigInt(x);
}

function checkLong(name: string, value: Datum | undefined): void {
  const number = numericOf(value) ?? 0;
  if (number < LONG_MIN || number > LONG_MAX)
    refuse(name, "within the signed 64-bit integers", value!);
}

function checkIntBounds([min, max]: Constants): void {
  checkLong("min", min);
  checkLong("max", max);
  checkOrder("min", min, "max", max);
}

function checkFloat([min, max, decimals]: Constants): void {
  checkOrder("min", min, "max", max);
  within("decimals", decimals, 0, MAX_DECIMALS);
}

function float(random: Random, min: number, max: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals]!;
  let [low, high] = [Math.round(min * scale), Math.round(max * scale)];
  if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high)) {
    // There are more steps than doubles, so any double will do.
    const share = random.float();
    const rounded = Number(roundTo(min * (1 - share) + max * share, decimals));
    return Math.min(Math.max(rounded, min), max);
  }
  if (low / scale < min) low++;
  if (high / scale > max) high--;
  if (low > high)
    throw new Fault(`No number from ${min} to ${max} has at most ${decimals} decimals.`);
  return random.int(low, high) / scale + 0;
}
