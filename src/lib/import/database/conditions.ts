// What a CHECK asks of a row. A check passes unless it is false, so every test passes on null but
// those that ask about null. Negations are pushed down to the single tests, which keeps that true.

import {
  argumentsOf,
  columnsIn,
  constant,
  operation,
  type Expression,
} from "../read/sql/expression.ts";
import { finestStepOf } from "./column-types.ts";
import { comparison, limitOn, type Operator } from "./comparisons.ts";
import { numberOf } from "./constants.ts";
import type { Limit } from "./domain.ts";
import type { Field } from "./model.ts";

export type Condition =
  | { readonly type: "all" | "any"; readonly parts: readonly Condition[] }
  | { readonly type: "limit"; readonly field: Field; readonly limit: Limit }
  | Relation
  | { readonly type: "unknown"; readonly fields: readonly Field[] };

/** `field operator other + offset`, where strict orders have become an offset of one step. */
export interface Relation {
  readonly type: "relation";
  readonly field: Field;
  readonly operator: "=" | "<>" | "<=" | ">=" | "<" | ">";
  readonly other: Formula;
  readonly offset: number;
}

export type Formula =
  | { readonly type: "field"; readonly field: Field }
  | { readonly type: "constant"; readonly value: string | number }
  | { readonly type: "operation"; readonly name: string; readonly args: readonly Formula[] };

export type FieldFinder = (name: string) => Field | undefined;

export const ALWAYS: Condition = { type: "all", parts: [] };
const NEVER: Condition = { type: "any", parts: [] };
const OPPOSITES = new Map<string, Operator>([
  ["=", "<>"],
  ["<>", "="],
  ["<", ">="],
  ["<=", ">"],
  [">", "<="],
  [">=", "<"],
]);
const TESTS = ["and", "or", "not", "is", "in", "like", ...OPPOSITES.keys()];
/** Counted tests are tried in every combination. */
const MOST_COUNTED = 8;
/** A test inside `=` or `CASE` is read twice, so nesting them could take for ever. */
const MOST_STEPS = 20_000;

export function fieldsIn(part: Condition | Formula): Field[] {
  switch (part.type) {
    case "all":
    case "any":
      return [...new Set(part.parts.flatMap(fieldsIn))];
    case "operation":
      return part.args.flatMap(fieldsIn);
    case "relation":
      return [part.field, ...fieldsIn(part.other)];
    case "unknown":
      return [...part.fields];
    default:
      return part.type === "constant" ? [] : [part.field];
  }
}

export function joined(type: "all" | "any", conditions: readonly Condition[]): Condition {
  const flat = conditions.flatMap((part) => (part.type === type ? part.parts : [part]));
  const decisive = flat.find((part) => "parts" in part && part.parts.length === 0);
  const parts = type === "any" ? withoutNeedlessNulls(flat).reduce(addAlternative, []) : flat;
  return decisive ?? (parts.length === 1 ? parts[0]! : { type, parts });
}

/** In `x IS NULL OR x > 0`, the second says it all. */
function withoutNeedlessNulls(parts: readonly Condition[]): Condition[] {
  const passesOnNull = (part: Condition, field: Field): boolean => {
    if (part.type === "limit") return part.field === field && !part.limit.nulls;
    if (part.type === "relation") return fieldsIn(part).includes(field);
    if (part.type === "unknown") return false;
    const isPresent = (inner: Condition) =>
      inner.type === "limit" && inner.limit.nulls === "never" && inner.field !== field;
    return (
      part.type === "all" &&
      !part.parts.some(isPresent) &&
      part.parts.every((inner) => passesOnNull(inner, field))
    );
  };
  return parts.filter(
    (part) =>
      !(
        part.type === "limit" &&
        part.limit.nulls === "always" &&
        parts.some((other) => passesOnNull(other, part.field))
      ),
  );
}

/** Lists of one field become one list, and so do ranges that meet, as those of partitions do. */
function addAlternative(earlier: Condition[], next: Condition): Condition[] {
  const added = plainLimit(next);
  for (const [i, part] of earlier.entries()) {
    const known = plainLimit(part);
    if (!added || known?.field !== added.field) continue;
    const [a, b] = [known.limit, added.limit];
    const step = (finestStepOf(added.field.type) ?? 0) * 1.5;
    const [{ min: low = -Infinity, max: high = Infinity }, { min = -Infinity, max = Infinity }] = [
      a,
      b,
    ];
    if (a.among && b.among)
      return earlier.with(i, {
        ...added,
        limit: { among: [...new Set([...a.among, ...b.among])] },
      });
    if (!a.among && !b.among && min <= high + step && low <= max + step)
      return earlier.with(i, {
        ...added,
        limit: { min: Math.min(low, min), max: Math.max(high, max) },
      });
  }
  return [...earlier, next];
}

/** The condition as one list or one range of a field, if it is no more than that. */
function plainLimit(condition: Condition): (Condition & { type: "limit" }) | undefined {
  const parts = condition.type === "all" ? condition.parts : [condition];
  const [first] = parts;
  const limits = parts.flatMap((part) =>
    part.type === "limit" && first?.type === "limit" && part.field === first.field
      ? [part.limit]
      : [],
  );
  const keys = limits.flatMap(Object.keys).sort().join();
  if (
    first?.type !== "limit" ||
    limits.length < parts.length ||
    !/^(?:among|max|min|max,min)$/.test(keys)
  )
    return undefined;
  return { ...first, limit: Object.assign({}, ...limits) };
}

export function conditionOf(test: Expression, find: FieldFinder): Condition {
  let steps = 0;
  const fieldsOf = (expression: Expression) =>
    columnsIn(expression).flatMap((name) => find(name) ?? []);
  const unknown = (expression: Expression): Condition => ({
    type: "unknown",
    fields: fieldsOf(expression),
  });
  const nulls = (field: Field, isNull: boolean): Condition => ({
    type: "limit",
    field,
    limit: { nulls: isNull ? "always" : "never" },
  });
  const isTest = (expression: Expression) =>
    argumentsOf(expression, ...TESTS) !== undefined ||
    (expression.type === "column" && find(expression.name)?.type.kind === "boolean");

  /** That the expression is not the opposite of `wanted`. */
  function read(expression: Expression, wanted: boolean): Condition {
    if (expression.type === "constant")
      return expression.value === null
        ? NEVER
        : Boolean(expression.value) === wanted
          ? ALWAYS
          : NEVER;
    if (expression.type === "column")
      return read(operation("=", expression, constant(wanted)), true);
    const { name, args } = expression;
    const [left, right, third] = args;
    if (!left || ++steps > MOST_STEPS) return unknown(expression);
    if (name === "not") return read(left, !wanted);
    if (name === "and" || name === "or")
      return joined(
        (name === "and") === wanted ? "all" : "any",
        args.map((arg) => read(arg, wanted)),
      );
    if ((name === "case" || name === "if") && right && third)
      return joined("any", [
        joined("all", [surely(left, true), read(right, wanted)]),
        joined("all", [surely(left, false), read(third, wanted)]),
      ]);
    if (name === "is" && right) return readIs(left, right, wanted);
    if (name === "isnull") return readIs(left, constant(null), wanted);
    if (name === "xor" && right) return readAgreement(left, right, !wanted);
    if (!OPPOSITES.has(name) || !right)
      return limitOn(expression, wanted, find) ?? unknown(expression);
    const operator = wanted ? (name as Operator) : OPPOSITES.get(name)!;
    if (isTest(left) && isTest(right) && (operator === "=" || operator === "<>"))
      return readAgreement(left, right, operator === "=");
    return (
      readCount(left, operator, right) ??
      comparison(left, operator, right, find) ??
      unknown(expression)
    );
  }

  /** That the expression is `wanted`, and not null. */
  function surely(expression: Expression, wanted: boolean): Condition {
    const asked = (part: Expression): Field[] =>
      part.type !== "operation"
        ? fieldsOf(part)
        : part.name === "is"
          ? []
          : part.args.flatMap(asked);
    return joined("all", [
      read(expression, wanted),
      ...asked(expression).map((field) => nulls(field, false)),
    ]);
  }

  function readIs(left: Expression, right: Expression, wanted: boolean): Condition {
    if (right.type !== "constant" || right.value !== null)
      return surely(operation("=", left, right), wanted);
    const field = left.type === "column" && find(left.name);
    if (field) return nulls(field, wanted);
    const options = argumentsOf(left, "coalesce", "ifnull");
    if (options)
      return joined(
        wanted ? "all" : "any",
        options.map((option) => readIs(option, right, wanted)),
      );
    const inputs = argumentsOf(left, "+", "-", "*", "||", "lower", "upper", "trim")?.filter(
      ({ type }) => type !== "constant",
    );
    if (inputs)
      return joined(
        wanted ? "any" : "all",
        inputs.map((input) => readIs(input, right, wanted)),
      );
    const isLength = argumentsOf(left, "array_length") && !wanted;
    return isLength ? surely(operation(">", left, constant(0)), true) : unknown(left);
  }

  function readAgreement(left: Expression, right: Expression, agree: boolean): Condition {
    return joined(
      "any",
      [true, false].map((side) => joined("all", [read(left, side), read(right, side === agree)])),
    );
  }

  /** `num_nonnulls(a, b) = 1`, or a sum of tests. */
  function readCount(
    left: Expression,
    operator: Operator,
    right: Expression,
  ): Condition | undefined {
    const tests = countedTests(left);
    const count = numberOf(right);
    if (!tests || tests.length > MOST_COUNTED || count === undefined) return undefined;
    const holds = (n: number) =>
      ({
        "=": n === count,
        "<>": n !== count,
        "<": n < count,
        "<=": n <= count,
        ">": n > count,
        ">=": n >= count,
      })[operator];
    const outcomes = Array.from({ length: 2 ** tests.length }, (_, bits) =>
      tests.map((_, i) => (bits >> i) % 2 === 1),
    );
    const allowed = outcomes.filter((outcome) => holds(outcome.filter(Boolean).length));
    return joined(
      "any",
      allowed.map((outcome) =>
        joined(
          "all",
          tests.map((part, i) => read(part, outcome[i]!)),
        ),
      ),
    );
  }

  function countedTests(expression: Expression): Expression[] | undefined {
    if (isTest(expression)) return expression.type === "column" ? undefined : [expression];
    if (expression.type !== "operation") return undefined;
    const { name, args } = expression;
    const areNull = args.map((arg) => operation("is", arg, constant(null)));
    if (name === "num_nulls") return areNull;
    if (name === "num_nonnulls") return areNull.map((isNull) => operation("not", isNull));
    if (name === "case" || name === "if") {
      const results = args.slice(1).map(numberOf).join();
      return results === "1,0"
        ? [args[0]!]
        : results === "0,1"
          ? [operation("not", args[0]!)]
          : undefined;
    }
    const terms =
      name === "+" ? args.map((arg) => (isTest(arg) ? [arg] : countedTests(arg))) : [undefined];
    return terms.includes(undefined) ? undefined : (terms.flat() as Expression[]);
  }

  return read(test, true);
}
