import { LIMITS } from "../limits.ts";
import { error, Fault, replacement, type Fix, type Problem, type Span } from "./diagnostics.ts";
import { tokenize } from "./lexer.ts";
import { codePointName, isUnfinished } from "./literals.ts";
import { quoted } from "./names.ts";
import type { Token, TokenType } from "./tokens.ts";
import type { Expression } from "./tree.ts";

export type Closer = "}" | "]" | ")";

export const KEY_TYPES: ReadonlySet<TokenType | undefined> = new Set<TokenType>([
  "string",
  "identifier",
  "keyword",
  "reference",
]);
export const VALUE_STARTS: ReadonlySet<TokenType | undefined> = new Set([
  ...KEY_TYPES,
  "{",
  "[",
  "(",
  "number",
  "regex",
  "templateStart",
] as const);
const OPENERS = new Set<TokenType | undefined>(["{", "[", "(", "templateStart"]);
const CLOSERS = new Set<TokenType | undefined>(["}", "]", ")"]);

/** The parser's place in the tokens, and its means of going on after a mistake. */
export class Cursor {
  readonly problems: Problem[] = [];
  private readonly tokens: Token[] = [];
  private position = 0;
  /** Where the rest of a list was last passed over. */
  abandoned = -1;
  /** Where the last mistake left the cursor. Another one here would only be its echo. */
  private quietAt = -1;
  /** Openers minus closers in the whole text: tells a missing bracket from a mistyped one. */
  private unclosed = 0;
  /** An unfinished token has swallowed brackets, so that missing ones are no news. */
  private lostBrackets = false;

  constructor(readonly source: string) {
    for (const token of tokenize(source)) {
      if (token.type === "comment") this.checkComment(token);
      else this.tokens.push(token);
      if (OPENERS.has(token.type) && token.type !== "templateStart") this.unclosed++;
      if (CLOSERS.has(token.type)) this.unclosed--;
    }
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  at(type: TokenType, ahead = 0): boolean {
    return this.peek(ahead)?.type === type;
  }

  /** `def`, `in` and `where` are names like any other, except where the grammar asks for them. */
  atWord(word: string, ahead = 0): boolean {
    return this.at("identifier", ahead) && this.peek(ahead)!.text === word;
  }

  /** At a key and its colon. */
  get atField(): boolean {
    return KEY_TYPES.has(this.peek()?.type) && this.at(":", 1);
  }

  /** At `def name`, which nothing else can start with. */
  get atDefinition(): boolean {
    return this.atWord("def") && this.at("identifier", 1);
  }

  advance(): Token {
    return this.tokens[this.position++]!;
  }

  accept(type: TokenType): boolean {
    const found = this.at(type);
    if (found) this.position++;
    return found;
  }

  /** The end of the last token read. */
  get end(): number {
    return this.peek(-1)?.to ?? 0;
  }

  get onSameLine(): boolean {
    return !/[\n\r]/.test(this.source.slice(this.end, this.peek()?.from));
  }

  /** At the end of the text, a hole or a template, or at a closing bracket. */
  get atBoundary(): boolean {
    const type = this.peek()?.type;
    return type === undefined || type === "holeEnd" || type === "templateEnd" || CLOSERS.has(type);
  }

  /** At a definition that starts a line, where whatever went wrong before it is over. */
  get atNextDefinition(): boolean {
    return this.atDefinition && /[\n\r]/.test(this.source[this.peek()!.from - 1] ?? "");
  }

  get bracketIsMissing(): boolean {
    return this.unclosed > 0;
  }

  /** Reports a mistake within the token that was just read. */
  readonly report = (problem: Problem): void => {
    this.problems.push(problem);
    if (this.problems.length >= LIMITS.problems)
      throw new Fault("Too many mistakes to go on.", problem);
    const token = this.peek(-1);
    if (token && isUnfinished(token)) this.passUnfinished(token);
  };

  /** Reports that the next token is not what the grammar needs, unless that follows from the last mistake. */
  fail(
    expected: string,
    { span, fix, hint }: { span?: Span; fix?: Fix; hint?: string } = {},
  ): void {
    if (this.quietAt === this.position) return;
    this.quietAt = this.position;
    if (this.recoverFromStrayQuote()) return;
    const token = this.peek();
    const message = `Expected ${expected}, found ${describe(token)}.${hint ? ` ${hint}` : ""}`;
    const place = span ?? token ?? this.peek(-1) ?? { from: 0, to: 0 };
    const blank = token?.type === "invalid" && token.text.trim() === "";
    this.report(error(place, message, blank ? replacement(token, " ", "Use a plain space") : fix));
  }

  /** Says nothing more about the next token. */
  hush(): void {
    this.quietAt = this.position;
  }

  /** Gives up on the rest of the text. */
  skipAll(): void {
    this.position = this.tokens.length;
    this.hush();
  }

  /** Moves to the boundary of the open list. */
  skipList(): void {
    this.abandoned = this.end;
    do this.skipItem();
    while (this.accept(",") || !this.atItemEnd);
  }

  commaFix(at = this.end): Fix {
    return replacement({ from: at, to: at }, ",", "Add a comma");
  }

  /** Stands for what has been read since `from`. */
  invalid({ from }: { from: number }): Expression {
    return { type: "invalid", from, to: Math.max(from, this.end) };
  }

  /** Moves to the next comma or boundary at this level of nesting. */
  skipItem(): void {
    for (let depth = 0; this.peek() && (depth > 0 || !this.atItemEnd);) {
      const token = this.advance();
      if (OPENERS.has(token.type)) depth++;
      if (CLOSERS.has(token.type) || token.type === "templateEnd") depth--;
      if (isUnfinished(token)) {
        this.passUnfinished(token);
        if (depth === 0) break;
      }
    }
    this.hush();
  }

  /** Reads the bracket that closes `opener`, or reports it and carries on as if it were there. */
  close(opener: Token, closer: Closer): void {
    if (this.accept(closer)) return;
    const found = this.peek();
    const expected = `"${closer}" to close the "${opener.text}" on line ${this.lineOf(opener)}`;
    if (found && CLOSERS.has(found.type) && !this.bracketIsMissing) {
      const stray = this.unclosed < 0 && this.at(closer, 1);
      this.fail(expected, {
        fix: stray ? replacement(found, "", "Remove it") : replacement(found, closer),
      });
      this.position += stray ? 2 : 1;
      if (stray) this.unclosed++;
      return;
    }
    const at = this.at(",", -1) ? this.peek(-1)!.from : this.end;
    const fix = replacement({ from: at, to: at }, closer, `Add ${closer}`);
    if (!this.lostBrackets) this.fail(expected, { span: found ?? opener, fix });
    this.unclosed--;
    this.hush();
  }

  /** Forgets the problems after the first `count`, which came of reading code as a template's text. */
  retract(count: number): void {
    this.problems.length = count;
    this.hush();
  }

  private get atItemEnd(): boolean {
    return this.at(",") || this.atBoundary || this.atNextDefinition;
  }

  private passUnfinished(token: Token): void {
    this.lostBrackets ||= /[[\](){}]/.test(token.text);
    this.hush();
  }

  /** In `"a, "b": 1` and `'it's'`, one quote too few or too many turns the rest of the line inside out. */
  private recoverFromStrayQuote(): boolean {
    const string = this.peek(-1);
    if (string?.type !== "string" || string.to !== this.peek()?.from) return false;
    const start = this.position;
    while (this.peek() && this.onSameLine && this.position - start < 100) {
      if (!isUnfinished(this.advance())) continue;
      const quote = string.text[0];
      const message = `The quotes on this line don't pair up. Close the string, or write a quote inside it as \\${quote}.`;
      this.report(error(string, message));
      this.lostBrackets = true;
      return true;
    }
    this.position = start;
    return false;
  }

  private checkComment(token: Token): void {
    const { text, from } = token;
    if (!text.startsWith("/*") || (text.length >= 4 && text.endsWith("*/"))) return;
    const message = 'Expected "*/" to close the comment, found the end of the schema.';
    this.problems.push(error({ from, to: from + 2 }, message));
    this.quietAt = this.tokens.length;
  }

  private lineOf({ from }: Span): number {
    let line = 1;
    for (let at = 0; (at = this.source.indexOf("\n", at) + 1) > 0 && at <= from;) line++;
    return line;
  }
}

function describe(token: Token | undefined): string {
  if (!token) return "the end of the schema";
  switch (token.type) {
    case "string":
      return `the string ${quoted(token.text.slice(1, isUnfinished(token) ? undefined : -1))}`;
    case "regex":
      return "a regular expression";
    case "templateStart":
      return "a template";
    case "templateEnd":
      return "the end of the template";
    case "invalid":
      if (/^[\s\p{Cc}\p{Cf}]/u.test(token.text))
        return `the invisible character ${codePointName(token.text)}`;
  }
  return quoted(token.text);
}
