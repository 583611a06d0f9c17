import { narrow, numericOf, SpelledNumber, type Datum, type Numeric } from "../data/datum.ts";
import {
  LONG_MAX,
  LONG_MIN,
  POWERS_OF_TEN,
  readDecimal,
  rescale,
  spellUnits,
} from "../data/decimal.ts";
import { mayBe, shapeOf } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import { Random } from "../random/random.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { Expression, RangeExpression } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import { Computed, constant, markAt, partValue, SCALAR_WEIGHT } from "./leaves.ts";
import { Node } from "./node.ts";
import { Expectation } from "./types.ts";

/** A decimal of up to 15 digits is written exactly as it was drawn. */
const MAX_DIGITS = 15;
const MAX_DECIMAL_STEPS = 10n ** BigInt(MAX_DIGITS);

const BOUND = new Expectation("a range's bound", ["number"]);

/** A range between constants, counted in steps of its last decimal place. */
class FixedRange extends Node {
  private readonly random = new Random();
  readonly stepsPerUnit: number;

  constructor(
    span: Span,
    readonly min: Numeric,
    readonly max: Numeric,
    readonly places: number,
  ) {
    const isSafe = typeof min === "number" && typeof max === "number";
    super(span, shapeOf(places > 0 ? "decimal" : isSafe ? "integer" : "long"), SCALAR_WEIGHT);
    this.stepsPerUnit = POWERS_OF_TEN[places]!;
  }

  value(_: Frame, high: number, low: number): Numeric {
    return draw(this.random.start(high, low), this.min, this.max, this.stepsPerUnit);
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    const value = this.value(frame, high, low);
    if (typeof value === "number") writer.number(value);
    else writer.numeral(String(value));
  }
}

export function rangeNode(range: RangeExpression, min: Node, max: Node): Node {
  BOUND.check(min).check(max);
  const places = Math.max(typedPlaces(range.min), typedPlaces(range.max!));
  if (places > MAX_DIGITS)
    throw new Fault(`A range may have at most ${MAX_DIGITS} decimal places.`);
  const [least, most] = [min, max].map(({ constant, span }) => {
    try {
      return constant === undefined ? undefined : toSteps(constant, places);
    } catch (cause) {
      throw markAt(span, cause);
    }
  });
  const recipe = { name: "float", args: [min, max, constant(range, places)] };
  if (least !== undefined && most !== undefined) {
    checkOrder(least, most, places);
    return new FixedRange(range, least, most, places).madeBy(recipe);
  }
  const random = new Random();
  const isSafe = ![min, max].some(({ shape }) => mayBe(shape, "long", "decimal", "wide"));
  const shape = shapeOf(places > 0 ? "decimal" : isSafe ? "integer" : "long");
  return new Computed(range, shape, [min, max], (frame, high, low) => {
    const from = least ?? toSteps(partValue(min, 0, frame, high, low), places);
    const to = most ?? toSteps(partValue(max, 1, frame, high, low), places);
    checkOrder(from, to, places);
    return draw(random.start(high, low), from, to, POWERS_OF_TEN[places]!);
  }).madeBy(recipe);
}

/** The least and greatest value of a number or a range between constants. */
export function boundsOf(node: Node): { min: Numeric; max: Numeric; places: number } | undefined {
  if (node instanceof FixedRange) {
    const { min, max, places } = node;
    return {
      min: fromSteps(min, node.stepsPerUnit),
      max: fromSteps(max, node.stepsPerUnit),
      places,
    };
  }
  const number = numericOf(node.constant);
  return number === undefined ? undefined : { min: number, max: number, places: 0 };
}

function draw(random: Random, min: Numeric, max: Numeric, stepsPerUnit: number): Numeric {
  const isSafe = typeof min === "number" && typeof max === "number";
  return fromSteps(
    isSafe ? random.int(min, max) : narrow(random.bigint(BigInt(min), BigInt(max))),
    stepsPerUnit,
  );
}

function fromSteps(steps: Numeric, stepsPerUnit: number): Numeric {
  return stepsPerUnit === 1 ? steps : Number(steps) / stepsPerUnit;
}

function toSteps(bound: Datum, places: number): Numeric {
  const number = BOUND.number(bound);
  if (places === 0 && Number.isSafeInteger(bound)) return number;
  const text = bound instanceof SpelledNumber && number !== 0 ? bound.text : String(number);
  const exact = readDecimal(text);
  const steps = rescale(exact, places);
  if (exact.places > places && rescale({ units: steps, places }, exact.places) !== exact.units) {
    throw new Fault(
      `This range steps by ${spellUnits(1n, places)}, and ${text} is not a multiple of that. For any number between two others, use float.`,
    );
  }
  if (places > 0 && (steps > MAX_DECIMAL_STEPS || steps < -MAX_DECIMAL_STEPS)) {
    throw new Fault(`A range with decimals may have at most ${MAX_DIGITS} digits.`);
  }
  if (steps < LONG_MIN || steps > LONG_MAX)
    throw new Fault(`A range's bound must be from ${LONG_MIN} to ${LONG_MAX}.`);
  return narrow(steps);
}

function checkOrder(min: Numeric, max: Numeric, places: number): void {
  if (min <= max) return;
  const [first, second] = [min, max].map((steps) => fromSteps(steps, POWERS_OF_TEN[places]!));
  throw new Fault(`Expected the smaller bound first, found ${first} before ${second}.`);
}

/** The finest decimal place among the numbers typed in a bound. */
function typedPlaces(bound: Expression): number {
  switch (bound.type) {
    case "number":
      return Math.max(readDecimal(bound.text).places, 0);
    case "unary":
      return typedPlaces(bound.operand);
    case "binary":
      return Math.max(typedPlaces(bound.left), typedPlaces(bound.right));
    case "range":
      return Math.max(typedPlaces(bound.min), bound.max ? typedPlaces(bound.max) : 0);
    default:
      return 0;
  }
}
