import { fingerprint } from "../data/convert.ts";
import { numericOf, type Datum, type Numeric } from "../data/datum.ts";
import { add, divide, multiply, remainder, subtract } from "../data/decimal.ts";
import {
  mayBe,
  NUMBER_KINDS,
  shapeOf,
  STRING_KINDS,
  type Kind,
  type Shape,
} from "../data/shape.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { ArithmeticOperator, BinaryOperator } from "../syntax/tree.ts";
import type { Frame } from "./frame.ts";
import { Built, Computed, constant, markAt, partValue, SCALAR_WEIGHT } from "./leaves.ts";
import type { Node } from "./node.ts";
import { describe, describeShape, Expectation } from "./types.ts";

const ARITHMETIC = { "+": add, "-": subtract, "*": multiply, "/": divide, "%": remainder };
const ORDERINGS = {
  "<": (sign: number) => sign < 0,
  "<=": (sign: number) => sign <= 0,
  ">": (sign: number) => sign > 0,
  ">=": (sign: number) => sign >= 0,
};
const BOOLEAN = shapeOf("boolean");
const TEMPLATE_HINT = " To join text, use a template: `{$a} {$b}`.";

export function unaryNode(span: Span, operator: "-" | "!", operand: Node): Node {
  if (operator === "-") return arithmeticNode(span, "-", constant(span, 0), operand);
  const expected = new Expectation('the operand of "!"', ["boolean"]).check(operand);
  return new Computed(
    span,
    BOOLEAN,
    [operand],
    (frame, high, low) => !expected.accept(operand.value(frame, high, low)),
  );
}

export function binaryNode(span: Span, operator: BinaryOperator, left: Node, right: Node): Node {
  switch (operator) {
    case "&&":
    case "||":
      return logicalNode(span, operator, left, right);
    case "==":
    case "!=":
      return combine(span, BOOLEAN, left, right, (a, b) => isEqual(a, b) === (operator === "=="));
    case "<":
    case "<=":
    case ">":
    case ">=":
      return orderingNode(span, operator, left, right);
    default:
      return arithmeticNode(span, operator, left, right);
  }
}

/** Between constants it is worked out at once, so that a mistake shows before any run. */
function combine(
  span: Span,
  shape: Shape,
  left: Node,
  right: Node,
  apply: (a: Datum, b: Datum) => Datum,
): Node {
  if (left.constant !== undefined && right.constant !== undefined) {
    return constant(span, apply(left.constant, right.constant), [left, right]);
  }
  return new Operation(span, shape, left, right, apply);
}

class Operation extends Built {
  constructor(
    span: Span,
    shape: Shape,
    private readonly left: Node,
    private readonly right: Node,
    private readonly apply: (a: Datum, b: Datum) => Datum,
  ) {
    super(span, shape, SCALAR_WEIGHT, [left, right]);
  }

  value(frame: Frame, high: number, low: number): Datum {
    const { budget } = frame.run;
    const held = budget.used;
    try {
      const a = partValue(this.left, 0, frame, high, low);
      const datum = this.apply(a, partValue(this.right, 1, frame, high, low));
      budget.used = held;
      return datum;
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }
}

function arithmeticNode(span: Span, operator: ArithmeticOperator, left: Node, right: Node): Node {
  const expected = new Expectation(
    `an operand of "${operator}"`,
    ["number", "null"],
    TEMPLATE_HINT,
  );
  expected.check(left).check(right);
  const either = (...kinds: Kind[]) => mayBe(left.shape, ...kinds) || mayBe(right.shape, ...kinds);
  const isWhole = operator !== "/" && !either("decimal", "wide");
  const kinds: Kind[] = isWhole
    ? ["long"]
    : either("long", "wide")
      ? ["long", "decimal"]
      : ["decimal"];
  if (either("null")) kinds.push("null");
  const calculate = ARITHMETIC[operator];
  return combine(span, shapeOf(...kinds), left, right, (a, b) => {
    if (typeof a === "number" && typeof b === "number") return calculate(a, b);
    const x = expected.accept(a);
    const y = expected.accept(b);
    return x === null || y === null ? null : calculate(x as Numeric, y as Numeric);
  }).madeBy({ name: operator, args: [left, right] });
}

function logicalNode(span: Span, operator: "&&" | "||", left: Node, right: Node): Node {
  const expected = new Expectation(`an operand of "${operator}"`, ["boolean"])
    .check(left)
    .check(right);
  const decisive = operator === "||";
  return new Computed(span, BOOLEAN, [left, right], (frame, high, low) =>
    expected.accept(partValue(left, 0, frame, high, low)) === decisive
      ? decisive
      : expected.accept(partValue(right, 1, frame, high, low)),
  );
}

function orderingNode(span: Span, operator: keyof typeof ORDERINGS, left: Node, right: Node): Node {
  const mismatch = (a: string, b: string) =>
    new Fault(`Expected two numbers or two texts around "${operator}", found ${a} and ${b}.`);
  const both = (kinds: readonly Kind[]) =>
    mayBe(left.shape, ...kinds) && mayBe(right.shape, ...kinds);
  if (
    !both(NUMBER_KINDS) &&
    !both(STRING_KINDS) &&
    !mayBe(left.shape, "null") &&
    !mayBe(right.shape, "null")
  ) {
    throw mismatch(describeShape(left.shape), describeShape(right.shape));
  }
  const holds = ORDERINGS[operator];
  return combine(span, BOOLEAN, left, right, (a, b) => {
    if (a === null || b === null) return false;
    const [x, y] =
      typeof a === "string" && typeof b === "string" ? [a, b] : [numericOf(a), numericOf(b)];
    if (x === undefined || y === undefined) throw mismatch(describe(a), describe(b));
    return holds(x < y ? -1 : x > y ? 1 : 0);
  });
}

function isEqual(a: Datum, b: Datum): boolean {
  if (a === b) return true;
  if (typeof a === "string" || typeof b === "string" || a === null || b === null) return false;
  return fingerprint(a) === fingerprint(b);
}
