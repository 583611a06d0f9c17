// The single tests of a check: a column against a constant, a list, a pattern or other columns.

import { DAY, SECOND } from "../../sham/data/dates.ts";
import {
  argumentsOf,
  columnsIn,
  constant,
  operation,
  type Expression,
} from "../read/sql/expression.ts";
import { finestStepOf, onStep, stepOf } from "./column-types.ts";
import type { Condition, FieldFinder, Formula, Relation } from "./conditions.ts";
import { DATE_CONVERSIONS, numberOf, offsetOf, scalarOf } from "./constants.ts";
import type { Limit, Scalar } from "./domain.ts";
import type { Field } from "./model.ts";
import { patternOf } from "./patterns.ts";

export type Operator = Relation["operator"];

export const MIRRORED = {
  "=": "=",
  "<>": "<>",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
} as const;
const LENGTHS = [
  "length",
  "char_length",
  "character_length",
  "octet_length",
  "len",
  "cardinality",
  "array_length",
];
const SEARCHES = ["instr", "strpos"];
const JSON_TYPES = ["jsonb_typeof", "json_typeof", "json_type"];
/** Generated texts have no space around them, so these change nothing. */
const TRIMS = ["trim", "btrim", "ltrim", "rtrim"];
const FORMULAS = ["+", "-", "*", "||", "concat", "lower", "upper", "round"];

const all = (...parts: Condition[]): Condition => ({ type: "all", parts });
const limit = (field: Field, wanted: Limit): Condition => ({ type: "limit", field, limit: wanted });

/** The field that an expression is just like, once the field has the limits that come with it. */
function subjectOf(
  expression: Expression | undefined,
  find: FieldFinder,
): { field: Field; given: Limit } | undefined {
  if (expression?.type !== "operation") {
    const field = expression?.type === "column" && find(expression.name);
    return field ? { field, given: {} } : undefined;
  }
  const { name, args } = expression;
  const inner = subjectOf(args[0], find);
  const having = (given: Limit) => inner && { ...inner, given: { ...inner.given, ...given } };
  if (name === "lower" || name === "upper") return having({ casing: name });
  if (name === "coalesce" || name === "ifnull") return having({ nulls: "never" });
  if (name === "abs") return having({ min: 0 });
  const isDate = inner?.field.type.kind === "date" || inner?.field.type.kind === "timestamp";
  return args.length === 1 && (TRIMS.includes(name) || (isDate && DATE_CONVERSIONS.includes(name)))
    ? inner
    : undefined;
}

function onSubject(
  expression: Expression | undefined,
  find: FieldFinder,
  limitFor: (field: Field) => Limit | undefined,
): Condition | undefined {
  const subject = subjectOf(expression, find);
  const wanted = subject && limitFor(subject.field);
  if (!wanted) return undefined;
  const { field, given } = subject;
  return Object.keys(given).length > 0
    ? all(limit(field, given), limit(field, wanted))
    : limit(field, wanted);
}

/** A test that is no comparison: `IN`, a pattern, or a function that says yes or no. */
export function limitOn(
  test: Expression,
  wanted: boolean,
  find: FieldFinder,
): Condition | undefined {
  if (test.type !== "operation") return undefined;
  const [subject, ...rest] = test.args;
  if (test.name === "in" && wanted && !subjectOf(subject, find)) {
    const parts = rest.map((option) => comparison(subject!, "=", option, find));
    return parts.includes(undefined) ? undefined : { type: "any", parts: parts as Condition[] };
  }
  return onSubject(subject, find, ({ type }) => {
    if (test.name === "json_valid") return wanted ? { json: "any" } : undefined;
    const members =
      test.name === "in"
        ? rest
        : test.name === "<@" && wanted
          ? argumentsOf(rest[0]!, "array")
          : undefined;
    if (members) {
      const given = members.filter((member) => member.type !== "constant" || member.value !== null);
      const values = given.map((member) => scalarOf(member, type.elements?.[0] ?? type));
      return values.includes(undefined)
        ? undefined
        : { [wanted ? "among" : "except"]: values as Scalar[] };
    }
    const text = rest[0]?.type === "constant" && type.kind === "text" ? rest[0].value : undefined;
    const pattern = typeof text === "string" ? patternOf(test.name, text) : undefined;
    return pattern && { [wanted ? "matches" : "avoids"]: [pattern] };
  });
}

export function comparison(
  left: Expression,
  operator: Operator,
  right: Expression,
  find: FieldFinder,
): Condition | undefined {
  const isConstant = (side: Expression) => !columnsIn(side).some(find);
  // MySQL and SQLite may write a text in double quotes.
  const asConstant = (side: Expression) => (side.type === "column" ? constant(side.name) : side);
  if (isConstant(right))
    return isConstant(left) ? undefined : withConstant(left, operator, asConstant(right), find);
  if (isConstant(left)) return withConstant(right, MIRRORED[operator], asConstant(left), find);
  return relation(left, operator, right, find) ?? relation(right, MIRRORED[operator], left, find);
}

function withConstant(
  left: Expression,
  operator: Operator,
  right: Expression,
  find: FieldFinder,
): Condition | undefined {
  const direct = onSubject(left, find, ({ type }) => {
    const value = scalarOf(right, type, operator.startsWith(">"));
    if (value === "" && (operator === "<>" || operator === ">")) return { minLength: 1 };
    if (value === undefined) return undefined;
    if (operator === "=" || operator === "<>")
      return { [operator === "=" ? "among" : "except"]: [value] };
    return typeof value === "number" ? boundsOn(type, operator, value) : undefined;
  });
  if (direct || left.type !== "operation") return direct;
  const { name, args } = left;
  const [first, second] = args;
  const number = numberOf(right);
  const text = right.type === "constant" ? String(right.value).toLowerCase() : "";
  if (name === "typeof" || (name === "array_ndims" && number === 1)) return all();
  if (JSON_TYPES.includes(name) && !second && operator === "=")
    return onSubject(first, find, () => ({ json: text }));
  if (name === "-" && second && columnsIn(second).length > 0)
    return relation(first!, operator, operation("+", second, right), find);
  if (number === undefined || !first) return undefined;
  const { min, max } = bounds(operator, number, 1);
  if (LENGTHS.includes(name))
    return onSubject(first, find, ({ type }) => {
      const lengths = {
        minLength: operator === "<>" ? number + 1 : (min ?? 0),
        maxLength: max ?? Infinity,
      };
      if (type.kind === "number")
        return { min: 10 ** (lengths.minLength - 1), max: 10 ** lengths.maxLength - 1 };
      return ["text", "binary", "array"].includes(type.kind) ? lengths : undefined;
    });
  if (name === "json_valid" && operator === "=") return limitOn(left, number === 1, find);
  if (SEARCHES.includes(name) && (max === 0 || (max === undefined && (min ?? 1) <= 2)))
    return limitOn(operation("contains", ...args), max !== 0, find);
  if (name === "year" && operator !== "<>")
    return onSubject(first, find, () => withinYears(min, max));
  const amount = second && numberOf(second);
  if (name === "%" && operator === "=" && number === 0 && amount && Number.isInteger(amount))
    return onSubject(first, find, ({ type }) =>
      type.kind === "number" ? { multipleOf: Math.abs(amount) } : undefined,
    );
  if (amount !== undefined && (name === "+" || name === "-"))
    return withConstant(
      first,
      operator,
      constant(name === "+" ? number - amount : number + amount),
      find,
    );
  return name === "+" || name === "*" ? shared(left, operator, number, find) : undefined;
}

/** A float cannot hold 0.1 exactly, so it keeps off such a bound. */
function boundsOn(type: Field["type"], operator: Operator, value: number): Limit {
  const isInexact = /^(?:real|float|double)/.test(type.name) && !Number.isInteger(value);
  return bounds(isInexact ? (operator[0] as Operator) : operator, value, finestStepOf(type)!);
}

function bounds(operator: Operator, value: number, step: number): { min?: number; max?: number } {
  if (operator === ">") return { min: onStep(value, step, (steps) => Math.floor(steps) + 1) };
  if (operator === "<") return { max: onStep(value, step, (steps) => Math.ceil(steps) - 1) };
  const [min, max] = [onStep(value, step, Math.ceil), onStep(value, step, Math.floor)];
  return operator === ">="
    ? { min }
    : operator === "<="
      ? { max }
      : operator === "="
        ? { min, max }
        : {};
}

function withinYears(first = 1000, last = 9998): Limit {
  return { min: Date.UTC(first, 0, 1), max: Date.UTC(last + 1, 0, 1) - DAY + SECOND };
}

/** A bound on a sum or product holds if each term keeps to its share, and an exact sum if the last makes it up. */
function shared(
  whole: Expression & { type: "operation" },
  operator: Operator,
  total: number,
  find: FieldFinder,
): Condition | undefined {
  const termsOf = (part: Expression): readonly Expression[] =>
    argumentsOf(part, whole.name)?.flatMap(termsOf) ?? [part];
  const terms = termsOf(whole);
  const share = whole.name === "+" ? total / terms.length : total ** (1 / terms.length);
  const isExact = operator === "=" && whole.name === "+";
  if (!isExact && (operator === "=" || operator === "<>" || Number.isNaN(share))) return undefined;
  const free = isExact ? terms.slice(0, -1) : terms;
  const parts = free.flatMap((term) => [
    withConstant(term, isExact ? "<=" : operator, constant(share), find),
    ...(whole.name === "*" ? [withConstant(term, ">=", constant(0), find)] : []),
  ]);
  const rest = free.reduce((sum, term) => operation("-", sum, term), constant(total));
  if (isExact) parts.push(relation(terms.at(-1)!, "=", rest, find));
  return parts.includes(undefined) ? undefined : all(...(parts as Condition[]));
}

function relation(
  left: Expression,
  operator: Operator,
  right: Expression,
  find: FieldFinder,
): Condition | undefined {
  const subject = subjectOf(left, find);
  if (!subject) return undefined;
  const { field, given } = subject;
  const [base, amount] = argumentsOf(right, "+", "-") ?? [];
  const shift = amount && offsetOf(amount, field.type);
  const counterpart = subjectOf(shift === undefined ? right : base, find);
  const givens = [subject, counterpart].flatMap((side) =>
    side && Object.keys(side.given).length > 0 ? [limit(side.field, side.given)] : [],
  );
  // As in `email = lower(email)`.
  if (counterpart?.field === field)
    return operator === "=" && !shift ? all(limit(field, given), ...givens) : undefined;

  const isCased = operator === "=" && argumentsOf(right, "lower", "upper");
  const other: Formula | undefined =
    counterpart && !isCased
      ? { type: "field", field: counterpart.field }
      : formulaOf(right, field, find);
  if (!other || (other.type === "field" && !areComparable(field, other.field))) return undefined;
  const offset = other.type === "field" && shift ? (argumentsOf(right, "-") ? -shift : shift) : 0;
  const step = stepOf(field.type);
  const isStrict = step !== undefined && (operator === "<" || operator === ">");
  const result: Relation = isStrict
    ? {
        type: "relation",
        field,
        other,
        operator: `${operator}=`,
        offset: offset + (operator === ">" ? step : -step),
      }
    : { type: "relation", field, other, operator, offset };
  return givens.length > 0 && !isCased ? all(...givens, result) : result;
}

function areComparable(a: Field, b: Field): boolean {
  const [first, second] = [a, b].map(({ type }) =>
    type.kind === "timestamp" ? "date" : type.kind,
  );
  return first === second;
}

function formulaOf(expression: Expression, target: Field, find: FieldFinder): Formula | undefined {
  const { kind } = target.type;
  if (kind !== "number" && kind !== "text") return undefined;
  if (expression.type === "column") {
    const field = find(expression.name);
    return field && field !== target && (kind === "text" || field.type.kind === kind)
      ? { type: "field", field }
      : undefined;
  }
  if (expression.type === "constant") {
    const value = scalarOf(expression, target.type);
    return value === undefined || typeof value === "boolean"
      ? undefined
      : { type: "constant", value };
  }
  const { name } = expression;
  const args = expression.args.map((arg) => formulaOf(arg, target, find));
  const suits = FORMULAS.includes(name) && /^(?:[-+*]|round)$/.test(name) === (kind === "number");
  return suits && args.length > 0 && !args.includes(undefined)
    ? { type: "operation", name, args: args as Formula[] }
    : undefined;
}
