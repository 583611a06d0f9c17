// What can be written at the cursor. It reads tokens alone, so it works on any unfinished text.

import type { Span } from "../sham/syntax/diagnostics.ts";
import { Lexer } from "../sham/syntax/lexer.ts";
import { isUnfinished } from "../sham/syntax/literals.ts";
import type { Token, TokenType } from "../sham/syntax/tokens.ts";

/** A place for a value, or for a field's name after a dot. It spans the name being typed there. */
export interface Gap extends Span {
  readonly kind: "value" | "member";
  /** What would close each open bracket, template and hole; innermost first. */
  readonly closers: readonly string[];
}

const CLOSER_OF: Partial<Record<TokenType, string>> = {
  "{": "}",
  "[": "]",
  "(": ")",
  templateStart: "`",
  holeStart: "}",
};
const CLOSERS = new Set<TokenType>(["}", "]", ")", "templateEnd", "holeEnd"]);
const NAMES = new Set<TokenType>(["identifier", "keyword", "reference"]);
const BEFORE_VALUE = new Set([undefined, ":", "[", "(", ",", "operator", "holeStart"]);

/** `undefined` in a string, regex, comment or key, and wherever else no name can go. */
export function gapAt(source: string, cursor: number): Gap | undefined {
  const before: Token[] = [];
  const open: TokenType[] = [];
  const lexer = new Lexer(source);
  for (let token = lexer.next(); token && token.from < cursor; token = lexer.next()) {
    const isInside = token.to > cursor || (token.to === cursor && isOpenEnded(token));
    if (isInside && !NAMES.has(token.type)) return undefined;
    if (token.type in CLOSER_OF) open.push(token.type);
    if (CLOSERS.has(token.type)) open.pop();
    if (token.type !== "comment") before.push(token);
  }

  let from = cursor;
  const to = Math.max(before.at(-1)?.to ?? 0, cursor);
  const take = (type: TokenType) => {
    const token = before.at(-1);
    if (token?.type !== type || token.to < from) return false;
    from = before.pop()!.from;
    return true;
  };
  const isReference = take("reference");
  if (!isReference && !take("identifier")) take("keyword");
  if (/[^\w$^]/.test(source.slice(from, to))) return undefined;
  // A bare `a.b` is a generator's name.
  const inGeneratorName = before.at(-2)?.type === "identifier" && before.at(-3)?.type !== ".";
  if (!isReference && inGeneratorName && take(".") && !take("identifier")) return undefined;

  const previous = before.at(-1)?.type;
  const closers = open.map((opener) => CLOSER_OF[opener]!).reverse();
  if (previous === ".") return isReference ? undefined : { kind: "member", from, to, closers };
  const isKey = previous === "," && open.at(-1) === "{";
  return BEFORE_VALUE.has(previous) && !isKey ? { kind: "value", from, to, closers } : undefined;
}

/** Whether a cursor at the token's end is still within it. */
function isOpenEnded(token: Token): boolean {
  const { type, text } = token;
  return type === "comment" ? !/^\/\*.*\*\/$/s.test(text) : isUnfinished(token);
}
