// Splits SQL into statements of tokens, as each database's client does.

import type { Dialect } from "../../../sham/formats/options.ts";
import { Fault, type Span } from "../../../sham/syntax/diagnostics.ts";

export interface Token extends Span {
  /** A `name` is quoted. `rows` is the data after a `COPY`. */
  readonly kind: "word" | "name" | "string" | "number" | "symbol" | "rows";
  /** Without quotes and escapes. */
  readonly text: string;
  /** A word in lower case, or a symbol: what the grammar asks for. Otherwise empty. */
  readonly key: string;
}

const SPACE = /[\s\uFEFF]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}_\d])/iuy;
const WORD_WITH_DIGIT_FIRST = /\d[\p{L}\p{N}_]*/uy;
const SYMBOL = /::|<=>|<>|[<>!=]=|\|\||&&|->>?|#>>?|!?~~?\*?|@>|<@|\?[|&]|[^]/uy;
const DOLLAR_QUOTE = /\$(?:[A-Za-z_]\w*)?\$/y;
const STRING_PREFIX = /(?:[enbx]|u&|_\w+)(?=')/iy;
const BRACKETED_NAME = /\[[^\]\r\n\d'][^\]\r\n]{0,200}\]/y;
const VERSIONED_COMMENT = /\/\*M?!\d*/y;
const DELIMITER = /delimiter[ \t]+(\S+)/iy;
/** Ends a batch in SQL Server, and a block in Oracle. */
const BATCH_END = /(?:go|\/)[ \t]*(?=[\r\n]|$)/iy;
const END_OF_ROWS = /^\\\.\s*?$/gm;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

export class Lexer {
  private at: number;
  private delimiter = ";";
  private isInVersionedComment = false;
  private readonly text: string;

  /** With a span, it reads only that part, such as a function's body. */
  constructor(
    text: string,
    private readonly dialect: Dialect,
    span: Span = { from: 0, to: text.length },
  ) {
    this.text = text.slice(0, span.to);
    this.at = span.from;
  }

  /** The next statement's tokens. Text that is never closed is a `Fault`, and ends the reading. */
  statement(): Token[] | undefined {
    const tokens: Token[] = [];
    let blocks = 0;
    while (this.skipTrivia(tokens.length === 0)) {
      if (this.takeEnd(blocks > 0)) {
        if (tokens.length > 0) break;
        continue;
      }
      const token = this.token(tokens.at(-1));
      if (this.delimiter === ";") blocks += blockChange(token, tokens, blocks);
      tokens.push(token);
    }
    if (tokens[0]?.key === "copy" && tokens.some(({ key }) => key === "stdin"))
      tokens.push(this.rows());
    return tokens.length > 0 ? tokens : undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private takeText(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  private takeEnd(isInBlock: boolean): boolean {
    if (!isInBlock && this.takeText(this.delimiter)) return true;
    return /[\r\n]/.test(this.text[this.at - 1] ?? "") && this.take(BATCH_END) !== null;
  }

  /** Passes space, comments and the client's own commands. False at the end of the text. */
  private skipTrivia(isBetweenStatements: boolean): boolean {
    const isMysql = this.dialect === "mysql";
    for (;;) {
      this.take(SPACE);
      const char = this.text[this.at];
      if (char === undefined) return false;
      const delimiter = isBetweenStatements && this.take(DELIMITER);
      const isCommand = char === "\\" || (isBetweenStatements && char === ".");
      const isComment = char === "#" && (isMysql || isBetweenStatements);
      if (delimiter) this.delimiter = delimiter[1]!;
      else if (isCommand || isComment || this.takeText("--")) this.take(REST_OF_LINE);
      else if (isMysql && this.take(VERSIONED_COMMENT)) this.isInVersionedComment = true;
      else if (this.isInVersionedComment && this.takeText("*/")) this.isInVersionedComment = false;
      else if (this.text.startsWith("/*", this.at)) this.skipComment();
      else return true;
    }
  }

  private skipComment(): void {
    const from = this.at;
    const marks = this.dialect === "postgres" ? /\/\*|\*\//g : /\*\//g;
    this.at += 2;
    for (let depth = 1; depth > 0;) {
      const mark = this.take(marks) ?? this.unclosed("comment", from);
      depth += mark[0] === "*/" ? -1 : 1;
    }
  }

  private token(previous: Token | undefined): Token {
    const from = this.at;
    const [kind, text] = this.scan(previous);
    const key = kind === "word" || kind === "symbol" ? text.toLowerCase() : "";
    return { kind, text, key, from, to: this.at };
  }

  private scan(previous: Token | undefined): [Token["kind"], string] {
    const from = this.at;
    const prefix = this.take(STRING_PREFIX)?.[0];
    const char = this.text[this.at]!;
    const isMysql = this.dialect === "mysql";
    if (char === "'") return ["string", this.quoted(char, isMysql || /^e$/i.test(prefix ?? ""))];
    if (char === '"' || char === "`") return ["name", this.quoted(char, isMysql && char === '"')];
    // After a type or ARRAY, a bracket is PostgreSQL's.
    const isAttached = previous?.to === from && ![".", "(", ","].includes(previous.key);
    const isSubscript = this.dialect === "postgres" && (isAttached || previous?.key === "array");
    const bracketed = char === "[" && !isSubscript && this.take(BRACKETED_NAME);
    if (bracketed) return ["name", bracketed[0].slice(1, -1)];
    const tag = char === "$" && this.dialect === "postgres" && this.take(DOLLAR_QUOTE);
    if (tag) return ["string", this.dollarQuoted(tag[0])];
    const number = this.take(NUMBER);
    if (number) return ["number", number[0]];
    const word = (this.take(WORD) ?? this.take(WORD_WITH_DIGIT_FIRST))?.[0];
    if (word === undefined) return ["symbol", this.take(SYMBOL)![0]];
    // As in END$$.
    const end = word.indexOf(this.delimiter, 1);
    if (end > 0) this.at = from + end;
    return ["word", this.text.slice(from, this.at)];
  }

  private quoted(mark: string, hasEscapes: boolean): string {
    const from = this.at++;
    let value = "";
    for (let start = this.at; this.at < this.text.length;) {
      const char = this.text[this.at++];
      if (char !== mark && !(hasEscapes && char === "\\")) continue;
      value += this.text.slice(start, this.at - 1);
      const next = this.text[this.at] ?? "";
      if (char === mark && next !== mark) return value;
      value += ESCAPES[next] ?? next;
      start = ++this.at;
    }
    return this.unclosed(mark === "'" ? "string" : "quoted name", from);
  }

  private dollarQuoted(tag: string): string {
    const from = this.at;
    const end = this.text.indexOf(tag, from);
    if (end < 0) this.unclosed(`${tag} string`, from - tag.length);
    this.at = end + tag.length;
    return this.text.slice(from, end);
  }

  private rows(): Token {
    const from = this.at;
    if (!this.take(END_OF_ROWS)) this.at = this.text.length;
    return { kind: "rows", text: this.text.slice(from, this.at), key: "", from, to: this.at };
  }

  private unclosed(what: string, from: number): never {
    this.at = this.text.length;
    throw new Fault(`This ${what} is never closed.`, { from, to: from + 1 });
  }
}

const HAS_BODY = new Set(["trigger", "function", "procedure"]);
const UNCOUNTED_BLOCKS = new Set(["if", "loop", "while", "repeat"]);

/** A semicolon between the BEGIN and END of a trigger or routine does not end the statement. */
function blockChange({ key }: Token, before: readonly Token[], blocks: number): number {
  if (blocks === 0) {
    const opens = key === "begin" && before[0]?.key === "create";
    return opens && before.slice(1, 12).some(({ key }) => HAS_BODY.has(key)) ? 1 : 0;
  }
  const last = before.at(-1)!.key;
  if (last === ".") return 0;
  if (last === "end") return key === "end" ? -1 : UNCOUNTED_BLOCKS.has(key) ? 1 : 0;
  return key === "begin" || key === "case" ? 1 : key === "end" ? -1 : 0;
}
