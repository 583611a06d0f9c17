// The expressions of checks, defaults, indexes and generated columns.

import { Fault } from "../../../sham/syntax/diagnostics.ts";
import type { Cursor } from "./cursor.ts";
import { readType } from "./type.ts";

export type Constant = string | number | boolean | null;

export type Expression =
  | { readonly type: "column"; readonly name: string }
  | { readonly type: "constant"; readonly value: Constant }
  /** An operator or a function, in lower case. `unknown` has the names in what could not be read. */
  | { readonly type: "operation"; readonly name: string; readonly args: readonly Expression[] };

export const column = (name: string): Expression => ({ type: "column", name });
export const constant = (value: Constant): Expression => ({ type: "constant", value });
export const operation = (name: string, ...args: Expression[]): Expression => ({
  type: "operation",
  name,
  args,
});

/** The arguments, if the expression is one of these operations. */
export function argumentsOf(expression: Expression, ...names: string[]) {
  return expression.type === "operation" && names.includes(expression.name)
    ? expression.args
    : undefined;
}

export function columnsIn(expression: Expression): string[] {
  if (expression.type === "operation") return [...new Set(expression.args.flatMap(columnsIn))];
  return expression.type === "column" ? [expression.name] : [];
}

export function replaceColumns(
  expression: Expression,
  replace: (name: string) => Expression,
): Expression {
  if (expression.type === "column") return replace(expression.name);
  if (expression.type === "constant") return expression;
  return { ...expression, args: expression.args.map((arg) => replaceColumns(arg, replace)) };
}

/** From the loosest to the tightest. Any other operator is as tight as `||`. */
const LEVELS = [
  ["or", "xor"],
  ["and"],
  [],
  ["is", "isnull", "notnull"],
  ["=", "==", "<>", "!=", "<", "<=", ">", ">=", "<=>"],
  ["not", "in", "between", "like", "ilike", "glob", "regexp", "rlike", "similar"],
  [
    "||",
    "~",
    "~*",
    "!~",
    "!~*",
    "~~",
    "~~*",
    "!~~",
    "!~~*",
    "->",
    "->>",
    "#>",
    "#>>",
    "?",
    "?|",
    "?&",
    "@>",
    "<@",
    "&&",
    "&",
    "|",
    "operator",
  ],
  ["+", "-"],
  ["*", "/", "%", "mod", "div", "^"],
];
const LEVEL_OF = new Map(LEVELS.flatMap((keys, level) => keys.map((key) => [key, level])));
const NOT_LEVEL = 2;
const SYNONYMS = new Map(
  Object.entries({
    "==": "=",
    "!=": "<>",
    "~~": "like",
    "~~*": "ilike",
    rlike: "regexp",
    mod: "%",
  }),
);
const KEYWORDS = new Map<string, Constant>([
  ["null", null],
  ["true", true],
  ["false", false],
]);
const CLOCKS = ["current_timestamp", "current_date", "localtimestamp", "sysdate"];
const NUMBER_TYPE = /^(?:(?:small|big)?int|numeric|decimal|real|double|float)/;
/** Keeps every walk of an expression well inside the stack. */
const MAX_DEPTH = 100;
const MAX_ARGUMENTS = 10_000;

/** All that is left of the cursor. What cannot be read is the operation `unknown`. */
export function wholeExpression(cursor: Cursor): Expression {
  const start = cursor.position;
  try {
    return whole(cursor, 0);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    const names = cursor.tokens
      .slice(start)
      .filter(({ kind }) => kind === "word" || kind === "name");
    cursor.position = cursor.tokens.length;
    return { type: "operation", name: "unknown", args: names.map(({ text }) => column(text)) };
  }
}

/** A default value: an expression that stops before `NOT NULL` and its kin. */
export function readOperand(cursor: Cursor): Expression {
  return cursor.sees("(") ? wholeExpression(cursor.group()) : read(cursor, LEVEL_OF.get("||")!, 0);
}

function whole(cursor: Cursor, depth: number): Expression {
  const expression = read(cursor, 0, depth + 1);
  return cursor.isDone ? expression : cursor.fail("an operator");
}

function list(cursor: Cursor, depth: number): Expression[] {
  const items = cursor.group().items();
  if (items.length > MAX_ARGUMENTS) cursor.fail("a shorter list");
  return items.map((item) => whole(item, depth));
}

function read(cursor: Cursor, least: number, depth: number): Expression {
  let left = prefixed(cursor, depth);
  for (;;) {
    const level = LEVEL_OF.get(cursor.peek()?.key ?? "");
    if (level === undefined || level < least) return left;
    const joined = argumentsOf(left, "and", "or");
    if (joined && left.type === "operation" && cursor.take(left.name))
      left = { ...left, args: [...joined, read(cursor, level + 1, depth + 1)] };
    else left = infix(cursor, left, level, ++depth);
  }
}

function infix(cursor: Cursor, left: Expression, level: number, depth: number): Expression {
  if (depth > MAX_DEPTH) cursor.fail("less nesting");
  const right = () => read(cursor, level + 1, depth);
  const isNull = operation("is", left, constant(null));
  if (cursor.take("isnull")) return isNull;
  if (cursor.take("notnull", "not null")) return operation("not", isNull);
  if (cursor.take("not")) return operation("not", infix(cursor, left, level, depth + 1));
  if (cursor.take("is distinct from")) return operation("not", operation("is", left, right()));
  if (cursor.take("is not distinct from", "<=>")) return operation("is", left, right());
  if (cursor.take("is not")) return operation("not", operation("is", left, right()));
  if (cursor.take("in")) return operation("in", left, ...list(cursor, depth));
  if (cursor.take("similar to")) return operation("similar", left, right());
  if (cursor.take("between")) {
    const low = right();
    cursor.expect("and");
    return operation("and", operation(">=", left, low), operation("<=", left, right()));
  }
  // pg_dump writes OPERATOR(public.~) for an extension's.
  const key = cursor.take("operator")
    ? (cursor.group().tokens.at(-1)?.key ?? "")
    : cursor.next().key;
  const isNegated = key.startsWith("!~");
  const plain = isNegated ? key.slice(1) : key;
  const name = SYNONYMS.get(plain) ?? plain;
  const quantifier = cursor.take("any", "some", "all");
  const result = quantifier
    ? quantified(name, quantifier, left, right())
    : operation(name, left, right());
  if (cursor.take("escape")) return operation("unknown", result, right());
  return isNegated ? operation("not", result) : result;
}

/** `x = ANY (ARRAY[…])` and `x <> ALL (ARRAY[…])` are how PostgreSQL keeps `IN` and `NOT IN`. */
function quantified(name: string, quantifier: string, left: Expression, array: Expression) {
  const members = argumentsOf(array, "array");
  const isAll = quantifier === "all";
  if (!members || name !== (isAll ? "<>" : "=")) return operation("unknown", left, array);
  const among = operation("in", left, ...members);
  return isAll ? operation("not", among) : among;
}

function prefixed(cursor: Cursor, depth: number): Expression {
  if (depth > MAX_DEPTH) cursor.fail("less nesting");
  if (cursor.take("not")) return operation("not", read(cursor, NOT_LEVEL, depth + 1));
  const sign = cursor.take("-", "+", "binary");
  if (!sign) return suffixed(cursor, primary(cursor, depth), depth);
  const operand = prefixed(cursor, depth + 1);
  if (sign !== "-") return operand;
  const isNumber = operand.type === "constant" && typeof operand.value === "number";
  return isNumber ? constant(-operand.value!) : operation("-", constant(0), operand);
}

function suffixed(cursor: Cursor, operand: Expression, depth: number): Expression {
  for (; depth <= MAX_DEPTH; depth++) {
    if (cursor.take("::")) operand = cast(operand, readType(cursor).name);
    else if (cursor.take("collate", "at time zone")) cursor.path();
    else if (cursor.sees("[")) operand = operation("element", operand, ...list(cursor, depth));
    else break;
  }
  return operand;
}

/** Most casts change nothing that matters here. */
function cast(operand: Expression, type: string): Expression {
  if (operand.type !== "constant") return type === "date" ? operation("date", operand) : operand;
  const { value } = operand;
  if (typeof value !== "string") return operand;
  if (type === "interval") return operation("interval", operand);
  return NUMBER_TYPE.test(type) && Number.isFinite(Number(value))
    ? constant(Number(value))
    : operand;
}

function primary(cursor: Cursor, depth: number): Expression {
  const { kind, key, text } = cursor.peek() ?? cursor.fail("a value");
  if (key === "(") {
    const items = list(cursor, depth);
    return items.length === 1 ? items[0]! : operation("row", ...items);
  }
  if (kind === "string" || kind === "number" || KEYWORDS.has(key)) {
    cursor.next();
    return constant(kind === "word" ? KEYWORDS.get(key)! : kind === "number" ? Number(text) : text);
  }
  if (cursor.take("case")) return readCase(cursor, depth + 1);
  if (cursor.take("array")) return operation("array", ...list(cursor, depth));
  const following = cursor.peek(1);
  if (key === "interval" && (following?.kind === "number" || following?.kind === "string")) {
    cursor.position += 2;
    const unit = cursor.take("year", "month", "week", "day", "hour", "minute", "second") ?? "";
    return operation("interval", constant(`${following.text} ${unit}`));
  }
  const name = cursor.path("a value").at(-1)!;
  if (cursor.peek()?.kind === "string" && /^(?:date|time|timestamp(?:tz)?)$/.test(key))
    return constant(cursor.next().text);
  if (cursor.sees("(")) return readCall(cursor, name.toLowerCase(), depth);
  return CLOCKS.includes(key) ? operation("now") : column(name);
}

function readCall(cursor: Cursor, name: string, depth: number): Expression {
  if (!["cast", "extract", "trim", "position"].includes(name))
    return operation(name, ...list(cursor, depth));
  const inner = cursor.group();
  if (name === "extract") {
    const field = inner.name().toLowerCase();
    inner.expect("from");
    return operation(field, whole(inner, depth));
  }
  if (name === "position") {
    const sought = prefixed(inner, depth + 1);
    inner.expect("in");
    return operation("instr", whole(inner, depth), sought);
  }
  if (name === "trim") {
    inner.take("both from");
    return operation(name, whole(inner, depth));
  }
  const operand = read(inner, 0, depth + 1);
  inner.expect("as");
  return cast(operand, readType(inner).name);
}

/** Gives `case(test, result, otherwise)`, with a further `case` as the last for each further `WHEN`. */
function readCase(cursor: Cursor, depth: number): Expression {
  const subject = cursor.sees("when") ? undefined : read(cursor, 0, depth);
  const branches = (level: number): Expression => {
    if (!cursor.take("when")) return cursor.take("else") ? read(cursor, 0, level) : constant(null);
    const test = read(cursor, 0, level);
    cursor.expect("then");
    const result = read(cursor, 0, level);
    return operation(
      "case",
      subject ? operation("=", subject, test) : test,
      result,
      branches(level + 1),
    );
  };
  const expression = branches(depth);
  cursor.expect("end");
  return expression;
}
