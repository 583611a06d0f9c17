// What can be written at the cursor. It reads tokens alone, so it works on any unfinished text.

import type { Span } from "../sham/syntax/diagnostics.ts";
import { Lexer, VALUE_ENDS } from "../sham/syntax/lexer.ts";
import { isUnfinished } from "../sham/syntax/literals.ts";
import type { Token, TokenType } from "../sham/syntax/tokens.ts";

/** A place for a value, a field's name after a dot, or only a keyword. It spans the name typed there. */
export interface Gap extends Span {
  readonly kind: "value" | "member" | "keyword";
  /** The one of `def`, `in` and `where` that the grammar allows here. */
  readonly keyword?: string;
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
const BEFORE_VALUE = new Set([undefined, ...":[(,=;", "...", "operator", "holeStart"]);

/** `undefined` in a string, regex, comment or key, and wherever else no name can go. */
export function gapAt(source: string, cursor: number): Gap | undefined {
  const before: Token[] = [];
  /** Where each open bracket is in `before`. */
  const open: number[] = [];
  const lexer = new Lexer(source);
  for (let token = lexer.next(); token && token.from < cursor; token = lexer.next()) {
    const isInside = token.to > cursor || (token.to === cursor && isOpenEnded(token));
    if (isInside && !NAMES.has(token.type)) return undefined;
    if (token.type in CLOSER_OF) open.push(before.length);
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

  const closers = open.map((at) => CLOSER_OF[before[at]!.type]!).reverse();
  const span = { from, to, closers };
  if (before.at(-1)?.type === ".") return isReference ? undefined : { kind: "member", ...span };
  const room = open.length > 0 ? roomInBrackets(before, open) : roomAtTop(source, before, from);
  return room && { ...room, ...span };
}

type Room = Pick<Gap, "kind" | "keyword"> | undefined;

/** Outside all brackets, a line after a definition starts another, or the schema's value. */
function roomAtTop(source: string, before: readonly Token[], from: number): Room {
  const last = before.at(-1);
  if (!last || last.type === ";") return { kind: "value", keyword: "def" };
  if (BEFORE_VALUE.has(last.type)) return { kind: "value" };
  const startsLine = source.slice(last.to, from).includes("\n");
  return startsLine && before[0]!.text === "def" ? { kind: "value", keyword: "def" } : undefined;
}

function roomInBrackets(before: readonly Token[], open: readonly number[]): Room {
  const start = open.at(-1)!;
  const opener = before[start]!.type;
  const last = before.at(-1)!;
  const areParameters = open.length === 1 && before[start - 2]?.text === "def";
  const isName = opener === "{" ? last.type === "," : areParameters && /^[(,]$/.test(last.type);
  if (isName) return undefined;
  if (BEFORE_VALUE.has(last.type)) return { kind: "value" };

  const [variable, word, ...rest] = before.slice(start + 1);
  const isRepeat = opener === "(" && open.at(-2) === start - 1 && before[start - 1]!.type !== "(";
  if (!isRepeat || variable?.type !== "reference") return undefined;
  if (!word) return { kind: "keyword", keyword: "in" };
  if (word.text !== "in") return undefined;
  const where = rest.find(({ text }, i) => text === "where" && VALUE_ENDS.has(rest[i - 1]?.type));
  if (last === word || last === where) return { kind: "value" };
  return where ? undefined : { kind: "keyword", keyword: "where" };
}

/** Whether a cursor at the token's end is still within it. */
function isOpenEnded(token: Token): boolean {
  const { type, text } = token;
  return type === "comment" ? !/^\/\*.*\*\/$/s.test(text) : isUnfinished(token);
}
