import type { Span } from "./diagnostics.ts";

/** A node of the syntax tree. */
export type Expression =
  | ObjectExpression
  | ArrayExpression
  | RangeExpression
  | CallExpression
  | ReferenceExpression
  | RegexExpression
  | TemplateExpression
  | StringExpression
  | NumberExpression
  | BooleanExpression
  | NullExpression
  | UnaryExpression
  | BinaryExpression
  | MemberExpression
  | IndexExpression
  | SpreadExpression
  | InvalidExpression;

/** `def name(parameters) = value` */
export interface Definition extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly parameters: readonly DefinitionParameter[];
  readonly value: Expression;
}

export interface DefinitionParameter extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly default?: Expression;
}

/** What stands first in a counted array or object: one of these two. */
export interface Repeat {
  readonly length?: RangeExpression;
  readonly loop?: Loop;
}

/** `($name in source where test)` */
export interface Loop extends Span {
  /** Without its `$`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly source: Expression;
  readonly test?: Expression;
}

export interface ObjectExpression extends Span, Repeat {
  readonly type: "object";
  /** Those with a written key, repeated keys included. */
  readonly fields: readonly Field[];
  /** Where it holds more than `fields`: everything, in order. */
  readonly entries?: readonly Entry[];
}

export type Entry = Field | GeneratedField | SpreadExpression;

/** `[key]: value` */
export interface GeneratedField extends Span {
  readonly type: "generated";
  readonly key: Expression;
  readonly value: Expression;
}

/** `...value`, which is only ever an element of an array or an entry of an object. */
export interface SpreadExpression extends Span {
  readonly type: "spread";
  readonly value: Expression;
}

export interface Field extends Span {
  /** Decoded, and without the `$` of a hidden field. */
  readonly key: string;
  readonly keySpan: Span;
  readonly hidden: boolean;
  readonly value: Expression;
}

export interface ArrayExpression extends Span, Repeat {
  readonly type: "array";
  /** The elements, or for a counted array the values to choose each element from. */
  readonly elements: readonly Expression[];
}

/** `(min, max)`, or `(min)` alone, which also groups. */
export interface RangeExpression extends Span {
  readonly type: "range";
  readonly min: Expression;
  readonly max?: Expression;
}

export interface CallExpression extends Span {
  readonly type: "call";
  /** `name` or `module.method`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly args: readonly Argument[];
}

export interface Argument {
  readonly value: Expression;
  /** The value after a `:`, in `oneOf`. */
  readonly weight?: Expression;
}

export interface ReferenceExpression extends Span {
  readonly type: "reference";
  readonly key: string;
  /** How many `^` follow the `$`. */
  readonly outward: number;
}

export interface RegexExpression extends Span {
  readonly type: "regex";
  /** The text between the slashes, as written. */
  readonly pattern: string;
  readonly flags: string;
}

export interface TemplateExpression extends Span {
  readonly type: "template";
  /** Text as strings, holes as expressions. */
  readonly parts: readonly (string | Expression)[];
}

export interface StringExpression extends Span {
  readonly type: "string";
  readonly value: string;
}

export interface NumberExpression extends Span {
  readonly type: "number";
  /** As typed, its minus included. */
  readonly text: string;
}

export interface BooleanExpression extends Span {
  readonly type: "boolean";
  readonly value: boolean;
}

export interface NullExpression extends Span {
  readonly type: "null";
}

export interface UnaryExpression extends Span {
  readonly type: "unary";
  readonly operator: "-" | "!";
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";

export interface BinaryExpression extends Span {
  readonly type: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `target.key` */
export interface MemberExpression extends Span {
  readonly type: "member";
  readonly target: Expression;
  readonly key: string;
  readonly keySpan: Span;
}

/** `target[index]` */
export interface IndexExpression extends Span {
  readonly type: "index";
  readonly target: Expression;
  readonly index: Expression;
}

/** Stands where a mistake was reported. The tree of a schema that parsed has none. */
export interface InvalidExpression extends Span {
  readonly type: "invalid";
}
