// Sham source as a tree, for the importers to build. It has no positions and no brackets for
// precedence, and its texts and keys are as they are meant: `spell.ts` quotes and escapes them.

import type { BinaryOperator } from "../../sham/syntax/tree.ts";

export type Code = Form & {
  /** For the lines above the nearest entry, definition or schema that holds this. */
  readonly comments?: readonly string[];
};

type Form =
  | { readonly type: "string"; readonly value: string }
  /** As it is to be typed, since `1.50` is not `1.5` in a range. */
  | { readonly type: "number"; readonly text: string }
  | { readonly type: "keyword"; readonly value: boolean | null }
  /** The pattern is as between slashes: `spellRegexText` escapes a text for it. */
  | { readonly type: "regex"; readonly pattern: string; readonly flags: string }
  | { readonly type: "template"; readonly parts: readonly (string | Code)[] }
  | { readonly type: "reference"; readonly key: string; readonly outward: number }
  | { readonly type: "range"; readonly min: Code; readonly max: Code }
  | {
      readonly type: "call";
      readonly name: string;
      readonly args: readonly Code[];
      /** One for each argument, in `oneOf`. */
      readonly weights?: readonly Code[];
    }
  | { readonly type: "unary"; readonly operator: "-" | "!"; readonly operand: Code }
  | {
      readonly type: "binary";
      readonly operator: BinaryOperator;
      readonly left: Code;
      readonly right: Code;
    }
  | { readonly type: "member"; readonly target: Code; readonly key: string }
  | { readonly type: "index"; readonly target: Code; readonly index: Code }
  | { readonly type: "array"; readonly repeat?: Repeat; readonly elements: readonly Element[] }
  | ({ readonly type: "object"; readonly entries: readonly Entry[] } & ObjectOptions);

export interface ObjectOptions {
  readonly repeat?: Repeat;
  /** Whether it stays on one line where it fits. */
  readonly isInline?: boolean;
  /** Comments for after the last entry. */
  readonly footnotes?: readonly string[];
}

/** How often an array or object repeats: a count, which may be a range, or once for each element. */
export type Repeat = Code | Loop;

export interface Loop {
  readonly type: "loop";
  readonly name: string;
  readonly array: Code;
  readonly where?: Code;
}

export interface Spread {
  readonly type: "spread";
  readonly value: Code;
}

export type Element = Code | Spread;

export type Entry =
  | { readonly type: "field" | "hidden"; readonly key: string; readonly value: Code }
  | { readonly type: "generated"; readonly key: Code; readonly value: Code }
  | Spread;

export interface Definition {
  /** From `identifiers`, so that it hides no generator. */
  readonly name: string;
  readonly parameters?: readonly { readonly name: string; readonly fallback?: Code }[];
  readonly value: Code;
}

/** Wherever code is asked for, a plain value stands for its literal. */
export type Value = Code | string | number | bigint | boolean | null;

export function literal(value: Value): Code {
  if (typeof value === "string") return { type: "string", value };
  if (typeof value === "number" || typeof value === "bigint") return numeral(String(value));
  return value === null || typeof value === "boolean" ? { type: "keyword", value } : value;
}

/** A number with a spelling of its own, such as `1.50`. */
export function numeral(text: string): Code {
  return { type: "number", text };
}

export function regex(pattern: string, flags = ""): Code {
  return { type: "regex", pattern, flags };
}

/** Strings are its text, and the rest are its holes. */
export function template(...parts: readonly (string | Code)[]): Code {
  return { type: "template", parts };
}

/** `$key`, and with a path `$key.city` */
export function reference(key: string, ...path: readonly string[]): Code {
  return path.reduce(member, outerReference(key, 0));
}

/** `$^key`, with as many `^` as `outward`. */
export function outerReference(key: string, outward: number): Code {
  return { type: "reference", key, outward };
}

export function range(min: Value, max: Value): Code {
  return { type: "range", min: literal(min), max: literal(max) };
}

/** Of a generator or a definition. */
export function call(name: string, ...args: readonly Value[]): Code {
  return { type: "call", name, args: args.map(literal) };
}

/** A choice among any number of values, or the only one. */
export function oneOf(options: readonly Value[], weights?: readonly Value[]): Code {
  const args = options.map(literal);
  if (args.length === 1) return args[0]!;
  return { type: "call", name: "oneOf", args, weights: weights?.map(literal) };
}

export function unary(operator: "-" | "!", operand: Code): Code {
  return { type: "unary", operator, operand };
}

export function binary(left: Value, operator: BinaryOperator, right: Value): Code {
  return { type: "binary", operator, left: literal(left), right: literal(right) };
}

export function member(target: Code, key: string): Code {
  return { type: "member", target, key };
}

/** `target[index]` */
export function at(target: Code, index: Value): Code {
  return { type: "index", target, index: literal(index) };
}

/** An array of just these elements. */
export function tuple(elements: readonly (Value | Spread)[]): Code {
  return { type: "array", elements: elements.map(elementOf) };
}

/** `[(3), element]`, `[(1, 5), element]` or `[($x in array), element]` */
export function counted(repeat: Repeat | number, ...elements: readonly (Value | Spread)[]): Code {
  return {
    type: "array",
    repeat: typeof repeat === "number" ? literal(repeat) : repeat,
    elements: elements.map(elementOf),
  };
}

/** `($name in array where test)` */
export function loop(name: string, array: Code, where?: Code): Loop {
  return { type: "loop", name, array, where };
}

export function object(entries: readonly Entry[], options: ObjectOptions = {}): Code {
  return { type: "object", entries, ...options };
}

export function field(key: string, value: Value): Entry {
  return { type: "field", key, value: literal(value) };
}

/** `$name: value`, where the name is an identifier. */
export function hidden(name: string, value: Value): Entry {
  return { type: "hidden", key: name, value: literal(value) };
}

/** `[key]: value` */
export function generated(key: Code, value: Value): Entry {
  return { type: "generated", key, value: literal(value) };
}

export function spread(value: Code): Spread {
  return { type: "spread", value };
}

export function commented(code: Code, ...comments: readonly string[]): Code {
  if (comments.length === 0) return code;
  return { ...code, comments: [...(code.comments ?? []), ...comments] };
}

function elementOf(element: Value | Spread): Element {
  return typeof element === "object" && element !== null ? element : literal(element);
}
