// Groups the tokens of a well-formed schema by brackets and commas, for the formatter. Working from
// tokens, not the tree, means that every literal and comment is written back as it was typed.

import { tokenize, VALUE_ENDS } from "./lexer.ts";
import type { Token, TokenType } from "./tokens.ts";

export interface Piece {
  /** A whole template is one piece, of the type `templateStart`. `=`, `in` and `where` are operators. */
  readonly type: TokenType;
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
  /** It starts a definition, or the value after them. */
  readonly startsPart: boolean;
  /** What an opening bracket holds. */
  list?: List;
}

export interface Item {
  /** Comments on lines of their own. */
  readonly above: readonly Piece[];
  readonly pieces: readonly Piece[];
  /** Comments at the end of its last line. */
  readonly beside: Piece[];
}

export interface List {
  readonly items: readonly Item[];
  /** Comments on lines of their own after the last item. */
  readonly below: readonly Piece[];
}

const OPENERS = new Set<TokenType>(["{", "[", "("]);
const ITEM_ENDS = new Set<TokenType | undefined>(["}", "]", ")", ",", undefined]);

/** The schema as a list with an item for each definition and one for the value, given their offsets. */
export function outline(source: string, starts: readonly number[]): List {
  const pieces = readPieces(source, new Set(starts));
  let at = 0;

  function pastComments(): number {
    let end = at;
    while (pieces[end]?.type === "comment") end++;
    return end;
  }

  function readItemPieces(): Piece[] {
    const own: Piece[] = [];
    for (let next = at; !ITEM_ENDS.has(pieces[next]?.type); next = pastComments()) {
      if (own.length > 0 && pieces[next]!.startsPart) break;
      while (at <= next) own.push(pieces[at++]!);
      if (OPENERS.has(pieces[next]!.type)) pieces[next]!.list = readList();
    }
    return own;
  }

  /** Reads up to the next item or closer. Gives the comments that do not belong beside `previous`. */
  function readBetween(previous?: Item): Piece[] {
    const comma = pieces[pastComments()]?.type === "," ? pastComments() : -1;
    const start = at;
    if (comma >= 0) at = comma + 1;
    at = pastComments();
    let lineEnd = start;
    while (lineEnd <= at && !pieces[lineEnd]?.gap.includes("\n")) lineEnd++;
    const nextIsOnSameLine = lineEnd > at && !ITEM_ENDS.has(pieces[at]?.type);
    const split = !previous ? start : nextIsOnSameLine ? comma : Math.min(lineEnd, at);
    const comments = (from: number, to: number) =>
      pieces.slice(from, to).filter(({ type }) => type === "comment");
    for (const comment of comments(start, split)) previous!.beside.push(comment);
    return comments(split, at);
  }

  function readList(): List {
    const items: Item[] = [];
    let comments = readBetween();
    while (!ITEM_ENDS.has(pieces[at]?.type)) {
      items.push({ above: comments, pieces: readItemPieces(), beside: [] });
      comments = readBetween(items.at(-1));
    }
    at++;
    return { items, below: comments };
  }

  return readList();
}

function readPieces(source: string, starts: ReadonlySet<number>): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  let first: Token | undefined;
  let templates = 0;
  let afterValue = false;
  for (const token of tokenize(source)) {
    if (templates === 0) first = token;
    if (token.type === "templateStart") templates++;
    if (token.type === "templateEnd") templates--;
    if (templates > 0) continue;
    const { from } = first!;
    const text = source.slice(from, token.to).trimEnd();
    const startsPart = starts.has(from);
    const joins: boolean =
      text === "=" || (afterValue && !startsPart && (text === "in" || text === "where"));
    const type = joins ? "operator" : token.type === ";" ? "," : first!.type;
    pieces.push({ type, text, gap: source.slice(end, from), startsPart });
    if (type !== "comment")
      afterValue = !joins && VALUE_ENDS.has(token.type) && !(startsPart && text === "def");
    end = token.to;
  }
  return pieces;
}
