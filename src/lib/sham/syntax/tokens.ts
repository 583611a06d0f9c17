import type { Span } from "./diagnostics.ts";

export type TokenType =
  | "{"
  | "}"
  | "["
  | "]"
  | "("
  | ")"
  | ","
  | ":"
  | "."
  | "..."
  | "="
  | ";"
  | "operator"
  | "string"
  /** Without its minus, which is an operator. */
  | "number"
  /** `true`, `false` or `null`. */
  | "keyword"
  | "identifier"
  /** `$key`, `$^key` or `$"a key"`; also the key of a hidden field. */
  | "reference"
  | "regex"
  | "templateStart"
  | "templateText"
  | "holeStart"
  | "holeEnd"
  | "templateEnd"
  | "comment"
  /** Text that starts no token. An unfinished string, regex or comment keeps its own type. */
  | "invalid";

/** A piece of source text. White space between tokens is not a token. */
export interface Token extends Span {
  readonly type: TokenType;
  readonly text: string;
}
