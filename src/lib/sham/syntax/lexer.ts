import { KEYWORDS } from "./names.ts";
import { QUOTES, scanRegex, scanString } from "./scan.ts";
import type { Token, TokenType } from "./tokens.ts";

const SPACE = /[ \t\n\r\uFEFF]*/y;
const WORD = /\w*/y;
const SPREAD = /\.\.\./y;
const CARETS = /\^*/y;
const LINE = /[^\n\r]*/y;
const TEMPLATE_TEXT = /[^`{]*/y;
const OPERATOR = /[=!<>]=|&&|\|\||[-+*/%<>!]/y;
/** Wider than a number, so that `01`, `1.2.3`, `0x1F` and `2024-10-15` are each one mistake. */
const NUMBER =
  /\d{4}-\d\d?-\d\d?(?!\d)(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d)?)?|[\d.][\w.]*(?:(?<=[eE])[+-]\w*)?/y;
/** A run of characters that start no token. */
const JUNK = /[^][^\w\s"'`“”„‘’{}[\](),:.$/]*/uy;

export const VALUE_ENDS: ReadonlySet<TokenType | undefined> = new Set<TokenType>([
  "}",
  "]",
  ")",
  "string",
  "number",
  "keyword",
  "identifier",
  "reference",
  "regex",
  "templateEnd",
]);

/** Cuts source text into tokens, one at a time. It never fails: a bad token is a token. */
export class Lexer {
  private at = 0;
  /** The open templates, holes, and objects within holes; innermost last. */
  private readonly open: ("template" | "hole" | "object")[] = [];
  private previous?: TokenType;
  private beforePrevious?: TokenType;

  constructor(private readonly source: string) {}

  /** The next token, or `undefined` at the end of the text. */
  next(): Token | undefined {
    const inTemplate = this.open.at(-1) === "template";
    if (!inTemplate) this.match(SPACE);
    const from = this.at;
    if (from >= this.source.length) return undefined;
    const type = inTemplate ? this.readInTemplate() : this.read();
    if (type !== "comment") {
      this.beforePrevious = this.previous;
      this.previous = type;
    }
    return { type, text: this.source.slice(from, this.at), from, to: this.at };
  }

  /** After a comma outside any template, nothing that came before decides what follows. */
  get isAtFreshStart(): boolean {
    return this.previous === "," && this.open.length === 0;
  }

  /** Goes from one fresh start to another, past text that the caller has read before. */
  skipTo(offset: number): void {
    this.at = offset;
  }

  private read(): TokenType {
    const char = this.source[this.at]!;
    switch (char) {
      case "[":
      case "]":
      case "(":
      case ")":
      case ",":
      case ":":
      case ";":
        return this.single(char);
      case "{":
        if (this.open.length > 0) this.open.push("object");
        return this.single("{");
      case "}":
        return this.single(this.open.pop() === "hole" ? "holeEnd" : "}");
      case "`":
        return this.readBacktick();
      case "$":
        return this.readReference();
      case "/":
        return this.readSlash();
      case "=":
        return this.match(OPERATOR) ? "operator" : this.single("=");
      case ".":
        if (this.match(SPREAD)) return "...";
        if (VALUE_ENDS.has(this.previous) || !isDigit(this.source[this.at + 1]))
          return this.single(".");
    }
    if (char in QUOTES) {
      this.at = scanString(this.source, this.at).end;
      return "string";
    }
    if ((char === "." || isDigit(char)) && this.match(NUMBER)) return "number";
    const from = this.at;
    if (this.match(WORD))
      return KEYWORDS.has(this.source.slice(from, this.at)) ? "keyword" : "identifier";
    if (this.match(OPERATOR)) return "operator";
    this.match(JUNK);
    return "invalid";
  }

  private readInTemplate(): TokenType {
    if (this.match(TEMPLATE_TEXT)) return "templateText";
    if (this.source[this.at] === "{") {
      this.open.push("hole");
      return this.single("holeStart");
    }
    this.open.pop();
    return this.single("templateEnd");
  }

  private readBacktick(): TokenType {
    // No template can start right after a value, so this one ends with its hole left open.
    if (this.open.at(-1) === "hole" && VALUE_ENDS.has(this.previous)) {
      this.open.length -= 2;
      return this.single("templateEnd");
    }
    this.open.push("template");
    return this.single("templateStart");
  }

  private readReference(): TokenType {
    this.at++;
    this.match(CARETS);
    if ((this.source[this.at] ?? "") in QUOTES) this.at = scanString(this.source, this.at).end;
    else this.match(WORD);
    return "reference";
  }

  private readSlash(): TokenType {
    const next = this.source[this.at + 1];
    if (next === "/") {
      this.match(LINE);
      return "comment";
    }
    if (next === "*") {
      const end = this.source.indexOf("*/", this.at + 2);
      this.at = end < 0 ? this.source.length : end + 2;
      return "comment";
    }
    if (this.divides(next)) return this.single("operator");
    this.at = scanRegex(this.source, this.at).end;
    this.match(WORD);
    return "regex";
  }

  /** Text cannot be divided, so in `["a" /b/]` the slash opens a regex and a comma is missing. */
  private divides(next = " "): boolean {
    const { previous } = this;
    const afterText =
      previous === "regex" ||
      previous === "templateEnd" ||
      (previous === "string" && this.beforePrevious !== ".");
    return afterText ? /[\s\d]/.test(next) : VALUE_ENDS.has(previous);
  }

  private single(type: TokenType): TokenType {
    this.at++;
    return type;
  }

  /** Moves past what a sticky pattern matches here, and says whether that was anything. */
  private match(pattern: RegExp): boolean {
    const from = (pattern.lastIndex = this.at);
    if (pattern.test(this.source)) this.at = pattern.lastIndex;
    return this.at > from;
  }
}

function isDigit(char: string | undefined): boolean {
  return char !== undefined && char >= "0" && char <= "9";
}

/** The tokens of any text, comments included. It never throws: a bad token is a token. */
export function tokenize(source: string): Token[] {
  const lexer = new Lexer(source);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) tokens.push(token);
  return tokens;
}
