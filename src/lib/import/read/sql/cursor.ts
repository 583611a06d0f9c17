import type { Dialect } from "../../../sham/formats/options.ts";
import { Fault } from "../../../sham/syntax/diagnostics.ts";
import { quoted } from "../../../sham/syntax/names.ts";
import type { Token } from "./lexer.ts";

const OPENERS = new Set(["(", "["]);
const CLOSERS = new Set([")", "]"]);

/** A place in a statement, or in a part of one. Phrases are keys with spaces between them. */
export class Cursor {
  position = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly source: string,
    readonly dialect: Dialect,
    /** Where to point when the tokens run out. */
    private readonly end = tokens.at(-1)?.to ?? 0,
  ) {}

  get isDone(): boolean {
    return this.position >= this.tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.position + ahead];
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.fail("more");
  }

  sees(...phrases: readonly string[]): boolean {
    return phrases.some((phrase) => this.lengthOf(phrase) > 0);
  }

  /** Passes the first of the phrases that stands here, and gives it. */
  take(...phrases: readonly string[]): string | undefined {
    const phrase = phrases.find((candidate) => this.lengthOf(candidate) > 0);
    if (phrase) this.position += this.lengthOf(phrase);
    return phrase;
  }

  expect(phrase: string): void {
    if (!this.take(phrase)) this.fail(quoted(phrase.toUpperCase()));
  }

  /** Passes everything up to and with the phrase, outside brackets. Stays put if there is none. */
  seek(...phrases: readonly string[]): string | undefined {
    const start = this.position;
    for (; !this.isDone; this.skip()) {
      const phrase = this.take(...phrases);
      if (phrase) return phrase;
    }
    this.position = start;
    return undefined;
  }

  /** Passes one token, or a pair of brackets with all that they hold. */
  skip(): void {
    const first = this.next();
    for (let depth = OPENERS.has(first.key) ? 1 : 0; depth > 0;) {
      if (this.isDone) throw new Fault(`This ${quoted(first.text)} is never closed.`, first);
      const { key } = this.next();
      depth += OPENERS.has(key) ? 1 : CLOSERS.has(key) ? -1 : 0;
    }
  }

  /** What stands between the brackets that open here. */
  group(): Cursor {
    if (!this.sees(...OPENERS)) this.fail('"("');
    const start = this.position;
    this.skip();
    return this.part(start + 1, this.position - 1);
  }

  /** The rest, split at the commas outside brackets. */
  items(): Cursor[] {
    const items: Cursor[] = [];
    while (!this.isDone) {
      const start = this.position;
      while (!this.isDone && !this.sees(",")) this.skip();
      if (this.position > start) items.push(this.part(start, this.position));
      this.take(",");
    }
    return items;
  }

  part(from: number, to: number): Cursor {
    const end = this.tokens[to]?.from ?? this.end;
    return new Cursor(this.tokens.slice(from, to), this.source, this.dialect, end);
  }

  /** A name as the database keeps it. SQLite also takes a string for one. */
  name(what = "a name"): string {
    const token = this.peek();
    if (!token || token.kind === "symbol" || token.kind === "number") this.fail(what);
    this.position++;
    return token.kind === "word" && this.dialect === "postgres"
      ? foldedName(token.text)
      : token.text;
  }

  /** `a.b.c` */
  path(what?: string): string[] {
    const names = [this.name(what)];
    while (this.take(".")) names.push(this.name(what));
    return names;
  }

  /** `(a, b)` */
  names(): string[] {
    return this.group()
      .items()
      .map((item) => item.name("a column's name"));
  }

  /** The text of all the tokens, on one line. */
  get text(): string {
    return this.source
      .slice(this.tokens[0]?.from ?? this.end, this.tokens.at(-1)?.to ?? this.end)
      .replace(/\s+/g, " ");
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token ? `, found ${quoted(token.text)}` : " here";
    throw new Fault(`Expected ${expected}${found}.`, token ?? { from: this.end - 1, to: this.end });
  }

  private lengthOf(phrase: string): number {
    const first = this.peek()?.key;
    if (!first || !phrase.startsWith(first)) return 0;
    const keys = phrase.split(" ");
    return keys.every((key, i) => this.peek(i)?.key === key) ? keys.length : 0;
  }
}

/** PostgreSQL folds only ASCII letters. */
function foldedName(word: string): string {
  return word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
