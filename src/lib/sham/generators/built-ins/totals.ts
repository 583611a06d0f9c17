import {
  elementAt,
  isList,
  LONG_LIST,
  numericOf,
  type Datum,
  type List,
  type Numeric,
} from "../../data/datum.ts";
import { add, divide } from "../../data/decimal.ts";
import { onceForEach } from "../../data/memo.ts";
import {
  either,
  elementShape,
  mayBe,
  NUMBER_KINDS,
  shapeOf,
  STRING_KINDS,
  type Shape,
} from "../../data/shape.ts";
import { refuse } from "../arguments.ts";
import type { Constants, Parameter } from "../generator.ts";
import { countCodePoints } from "./code-points.ts";
import { category, required, type BuiltIn } from "./define.ts";

const NUMBERS: Parameter = { name: "values", types: ["number", "array", "null"], rest: true };

export const TOTALS = category("Totals", [
  {
    name: "sum",
    parameters: [NUMBERS],
    summary: "The sum of an array or of several numbers, skipping null. Of nothing, 0.",
    example: "sum([19.99, 5, 0.01])",
    result: (args) => (mayHold(args, "decimal", "wide") ? fractionalShape(args) : shapeOf("long")),
    validate: checkNumbers,
    generate: (_, args) => total(args).sum,
  },
  {
    name: "avg",
    parameters: [NUMBERS],
    summary: "The mean of an array or of several numbers, skipping null. Of nothing, null.",
    example: "avg([1, null, 2])",
    result: (args) => either(shapeOf("null"), fractionalShape(args)),
    validate: checkNumbers,
    generate(_, args) {
      const { sum, count } = total(args);
      return count === 0 ? null : divide(sum, count);
    },
  },
  extreme("min", "least", (a, b) => a < b),
  extreme("max", "greatest", (a, b) => a > b),
  {
    name: "count",
    parameters: [required("value", "array", "text")],
    summary: "How many elements an array has, or how many code points a text has.",
    example: 'count(["a", "b", "c"])',
    passesNull: true,
    result: shapeOf("integer"),
    generate: (_, [value]) =>
      typeof value === "string" ? countCodePoints(value) : (value as List).length,
  },
]);

function extreme(
  name: string,
  adjective: string,
  beats: (a: Numeric | string, b: Numeric | string) => boolean,
): BuiltIn {
  const bestOf = (args: readonly Datum[]) => {
    let best: Numeric | string | null = null;
    forEachValue(args, (datum) => {
      const asText = typeof (best ?? datum) === "string";
      if (asText && typeof datum !== "string") refuse("every value", "text, like the first", datum);
      const value = asText ? (datum as string) : numberOf(datum);
      if (best === null || beats(value, best)) best = value;
    });
    return best;
  };
  // So that `max($users.age, $age)` in each of many rows reads the column once.
  const bestInList = onceForEach((list: List) => bestOf([list]));
  return {
    name,
    parameters: [{ ...NUMBERS, types: [...NUMBERS.types!, "text"] }],
    summary: `The ${adjective} of an array or of several values, skipping null: all numbers, or all texts such as dates. Of nothing, null.`,
    example: `${name}(3, 1, 2)`,
    result: (args) =>
      shapeOf("null", ...[...NUMBER_KINDS, ...STRING_KINDS].filter((kind) => mayHold(args, kind))),
    generate: (_, args) => bestOf(args.map((arg) => (isLong(arg) ? bestInList(arg) : arg))),
  };
}

function isLong(datum: Datum | undefined): datum is List {
  return isList(datum) && datum.length >= LONG_LIST;
}

function mayHold(args: readonly Shape[], ...kinds: Parameters<typeof shapeOf>): boolean {
  return args.some((arg) => mayBe(arg, ...kinds) || mayBe(elementShape(arg), ...kinds));
}

/** As for the operators, so that a total of prices is a plain decimal column in SQL. */
function fractionalShape(args: readonly Shape[]): Shape {
  return mayHold(args, "long", "wide") ? shapeOf("long", "decimal") : shapeOf("decimal");
}

function checkNumbers(constants: Constants): void {
  forEachValue(constants, numberOf);
}

interface Total {
  readonly sum: Numeric;
  readonly count: number;
}

const NO_TOTAL: Total = { sum: 0, count: 0 };
const totalOfList = onceForEach((list: List) => addUp([list], NO_TOTAL));

/** Only a first list can be added up by itself, since each step may round. */
function total(args: readonly Datum[]): Total {
  return isLong(args[0]) ? addUp(args.slice(1), totalOfList(args[0])) : addUp(args, NO_TOTAL);
}

/** The loop of `forEachValue`, whose callback would slow rows with a total by several per cent. */
function addUp(args: readonly Datum[], { sum, count }: Total): Total {
  for (const arg of args) {
    const list = isList(arg) ? arg : [arg];
    for (let i = 0; i < list.length; i++) {
      const datum = elementAt(list, i);
      if (datum === null) continue;
      sum = add(sum, numberOf(datum));
      count++;
    }
  }
  return { sum, count };
}

/** Visits the arguments, and the elements of those that are arrays, but not `null`. */
function forEachValue(args: Constants, visit: (datum: Datum) => void): void {
  for (const arg of args) {
    const list = isList(arg) ? arg : [arg ?? null];
    for (let i = 0; i < list.length; i++) {
      const datum = elementAt(list, i);
      if (datum !== null) visit(datum);
    }
  }
}

function numberOf(datum: Datum): Numeric {
  if (typeof datum === "number") return datum;
  const number = numericOf(datum) ?? refuse("every value", "a number", datum);
  return Math.abs(Number(number)) === Infinity
    ? refuse("every value", "a finite number", datum)
    : number;
}
