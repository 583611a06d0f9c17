import { LIMITS, TOO_DEEP, withCommas } from "../limits.ts";
import { Cursor, type Closer } from "./cursor.ts";
import { error, Fault, replacement, type Problem, type Span } from "./diagnostics.ts";
import { isUnfinished, readNumber, readReference, readRegex, readString } from "./literals.ts";
import { isIdentifier } from "./names.ts";
import type { Token, TokenType } from "./tokens.ts";
import type { Argument, BinaryOperator, Expression, Field } from "./tree.ts";

const COMPARISON = 3;
const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 1,
  "&&": 2,
  ...Object.fromEntries(["==", "!=", "<", "<=", ">", ">="].map((sign) => [sign, COMPARISON])),
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "%": 5,
};

const KEY_TYPES = new Set<TokenType | undefined>(["string", "identifier", "keyword", "reference"]);
const VALUE_STARTS = new Set([...KEY_TYPES, "{", "[", "(", "number", "regex", "templateStart"]);

/** For what means something in other languages. */
const HINTS = new Map([["|", 'To choose between values, write oneOf("a", "b").']]);
const BRACE_HINT = 'Write a brace in a template as {"{"}.';

/** The syntax tree of any text, with its syntax errors. Names and types are not checked here. */
export function parseTree(source: string): { tree: Expression; problems: Problem[] } {
  const unread: Expression = { type: "invalid", from: 0, to: source.length };
  if (source.length > LIMITS.schemaLength) {
    const message = `A schema may have at most ${withCommas(LIMITS.schemaLength)} characters; this one has ${withCommas(source.length)}.`;
    return {
      tree: unread,
      problems: [error({ from: LIMITS.schemaLength, to: source.length }, message)],
    };
  }
  const cursor = new Cursor(source);
  try {
    return { tree: new Parser(cursor).parseSchema(), problems: cursor.problems };
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return {
      tree: unread,
      problems: [...cursor.problems, error(fault.span ?? unread, fault.message)],
    };
  }
}

class Parser {
  /** The closers that the open lists are waiting for, innermost last. */
  private readonly awaited: Closer[] = [];
  private depth = 0;
  /** The deepest level within the chain of operators being read, which each new link pushes down. */
  private deepest = 0;

  constructor(private readonly cursor: Cursor) {}

  parseSchema(): Expression {
    const { cursor } = this;
    const tree = this.parseValue();
    if (cursor.peek()) {
      const wasKey = cursor.at(":") || cursor.at(",");
      const hint = wasKey
        ? "A schema is one value: put fields in { } and elements in [ ]."
        : undefined;
      cursor.fail("the end of the schema", { hint });
    }
    return tree;
  }

  /** value = unary { operator unary }, with the usual precedence; comparisons don't chain */
  private parseValue(weakest = 1): Expression {
    const { cursor } = this;
    const outer = this.startChain();
    let left = this.parseUnary();
    for (let token = cursor.peek(); token?.type === "operator"; token = cursor.peek()) {
      const precedence = PRECEDENCE[token.text] ?? 0;
      if (precedence < weakest) break;
      const slip = this.findOperatorSlip(token, left);
      cursor.advance();
      if (slip) cursor.report(slip);
      this.lengthenChain(token);
      const right = this.nested(token, () => this.parseValue(precedence + 1));
      const span = { from: left.from, to: right.to };
      const operator = token.text as BinaryOperator;
      left = slip
        ? { type: "invalid", ...span }
        : { type: "binary", operator, left, right, ...span };
    }
    this.endChain(outer);
    return left;
  }

  private findOperatorSlip(token: Token, left: Expression): Problem | undefined {
    if (
      left.type === "binary" &&
      PRECEDENCE[left.operator] === COMPARISON &&
      PRECEDENCE[token.text] === COMPARISON
    ) {
      return error(token, "Comparisons don't chain. Join them with &&, as in $a < $b && $b < $c.");
    }
    if (token.text !== "-" || token.from === left.to || this.cursor.peek(1)?.from !== token.to)
      return;
    const message =
      'This "-" is ambiguous. Put a comma before a negative number, or a space after a minus.';
    const inList = this.awaited.at(-1) === "]" || this.awaited.at(-1) === ")";
    return error(
      token,
      message,
      inList ? this.commaFix() : replacement(token, "- ", "Add a space"),
    );
  }

  /** unary = ("-" | "!") unary | postfix */
  private parseUnary(): Expression {
    const { cursor } = this;
    const token = cursor.peek();
    if (token?.type !== "operator" || (token.text !== "-" && token.text !== "!"))
      return this.parsePostfix();
    if (this.atNegativeNumber()) return this.parsePostfix();
    cursor.advance();
    const operand = this.nested(token, () => this.parseUnary());
    return { type: "unary", operator: token.text, operand, from: token.from, to: operand.to };
  }

  private atNegativeNumber(): boolean {
    const { cursor } = this;
    return (
      cursor.peek()?.text === "-" &&
      cursor.at("number", 1) &&
      cursor.peek()!.to === cursor.peek(1)!.from
    );
  }

  /** postfix = primary { "." (identifier | string) | "[" value "]" } */
  private parsePostfix(): Expression {
    const { cursor } = this;
    const outer = this.startChain();
    let target = this.parsePrimary();
    while (cursor.at(".") || (cursor.at("[") && cursor.onSameLine)) {
      const token = cursor.advance();
      this.lengthenChain(token);
      target = token.type === "." ? this.parseMember(target) : this.parseIndex(target, token);
    }
    this.endChain(outer);
    return target;
  }

  private parseMember(target: Expression): Expression {
    const { cursor } = this;
    // With a colon after it and on a later line, the name is the next field's key.
    const isNextKey = cursor.at(":", 1) && !cursor.onSameLine;
    if (!KEY_TYPES.has(cursor.peek()?.type) || cursor.at("reference") || isNextKey) {
      cursor.fail('a name after "."', { span: cursor.peek(-1) });
      return this.invalid(target);
    }
    const token = cursor.advance();
    const key = token.type === "string" ? readString(token, cursor.report) : token.text;
    return { type: "member", target, key, keySpan: spanOf(token), from: target.from, to: token.to };
  }

  private parseIndex(target: Expression, opener: Token): Expression {
    const [index, extra] = this.parseList(opener, "]", () => this.parseValue());
    if (index && !extra)
      return { type: "index", target, index, from: target.from, to: this.cursor.end };
    const message =
      'Expected one position in "[ ]". If this is another array, put a comma before it.';
    this.cursor.report(
      error({ from: opener.from, to: this.cursor.end }, message, this.commaFix(target.to)),
    );
    return this.invalid(target);
  }

  private parsePrimary(): Expression {
    const { cursor } = this;
    if (this.atNegativeNumber()) {
      const minus = cursor.advance();
      return readNumber(cursor.advance(), cursor.report, minus.from);
    }
    if (!VALUE_STARTS.has(cursor.peek()?.type)) return this.missingValue();
    const token = cursor.advance();
    const { from, to } = token;
    switch (token.type) {
      case "{":
        return this.parseObject(token);
      case "[":
        return this.parseArray(token);
      case "(":
        return this.parseRange(token);
      case "templateStart":
        return this.nested(token, () => this.parseTemplate(token));
      case "identifier":
        return this.parseCall(token);
      case "reference":
        return readReference(token, cursor.report);
      case "regex":
        return readRegex(token, cursor.report);
      case "number":
        return readNumber(token, cursor.report);
      case "string": {
        const value = readString(token, cursor.report);
        return isUnfinished(token) ? this.invalid(token) : { type: "string", value, from, to };
      }
      default:
        return token.text === "null"
          ? { type: "null", from, to }
          : { type: "boolean", value: token.text === "true", from, to };
    }
  }

  private missingValue(): Expression {
    const from = this.cursor.end;
    this.cursor.fail("a value");
    this.cursor.skipItem();
    return this.invalid({ from });
  }

  /** object = "{" list(field) "}" */
  private parseObject(opener: Token): Expression {
    const fields = this.parseList(opener, "}", () => this.parseField()).filter(
      (field) => field !== undefined,
    );
    return { type: "object", fields, from: opener.from, to: this.cursor.end };
  }

  /** field = (string | identifier | "$" identifier) ":" value */
  private parseField(): Field | undefined {
    const { cursor } = this;
    const token = cursor.peek()!;
    const hidden = token.type === "reference";
    if (!KEY_TYPES.has(token.type) || (hidden && !isIdentifier(token.text.slice(1)))) {
      const fix = token.type === "number" ? replacement(token, `"${token.text}"`) : undefined;
      cursor.fail('a key such as "name"', { fix });
      cursor.skipItem();
      return undefined;
    }
    cursor.advance();
    const key =
      token.type === "string" ? readString(token, cursor.report) : token.text.slice(hidden ? 1 : 0);
    const value = this.parseFieldValue(token);
    return {
      key,
      keySpan: spanOf(token),
      hidden,
      value,
      from: token.from,
      to: Math.max(value.to, token.to),
    };
  }

  private parseFieldValue(key: Token): Expression {
    const { cursor } = this;
    if (!cursor.accept(":")) {
      const next = cursor.peek();
      const fix = replacement(
        { from: key.to, to: next?.text === "=" ? next.to : key.to },
        ":",
        "Add a colon",
      );
      cursor.fail('":" after the key', { fix });
      if (!this.atField()) cursor.skipItem();
      return this.invalid({ from: key.to });
    }
    if (this.atField() && !cursor.onSameLine) {
      cursor.fail("a value", { span: cursor.peek(-1) });
      return this.invalid({ from: cursor.end });
    }
    const value = this.parseValue();
    // In `"a": some words`, the first word is no more a generator than the second.
    const isProse =
      value.type === "call" && cursor.at("identifier") && cursor.onSameLine && !this.atField();
    return isProse ? this.invalid(value) : value;
  }

  private atField(): boolean {
    return KEY_TYPES.has(this.cursor.peek()?.type) && this.cursor.at(":", 1);
  }

  /** array = "[" list(value) "]" */
  private parseArray(opener: Token): Expression {
    const elements = this.parseList(opener, "]", () => this.parseValue());
    const span = { from: opener.from, to: this.cursor.end };
    const [first] = elements;
    if (first?.type !== "range") return { type: "array", elements, ...span };
    return { type: "array", length: first, elements: elements.slice(1), ...span };
  }

  /** range = "(" value [ "," value ] ")" */
  private parseRange(opener: Token): Expression {
    const { cursor } = this;
    const before = cursor.problems.length;
    const [min, max, extra] = this.parseList(opener, ")", () => this.parseValue());
    const span = { from: opener.from, to: cursor.end };
    if (cursor.problems.length > before) return this.invalid(span);
    const halfOpen = !max && cursor.at(",", -2);
    if (min && !extra && !halfOpen) return { type: "range", min, ...(max && { max }), ...span };
    const hint = extra ? " To choose one of several values, use oneOf." : "";
    cursor.report(error(span, `Expected a range of one or two values, as in (1, 10).${hint}`));
    return this.invalid(span);
  }

  /** call = identifier [ "." identifier ] [ "(" list(value [ ":" value ]) ")" ] */
  private parseCall(first: Token): Expression {
    const { cursor } = this;
    let name = first.text;
    if (cursor.at(".") && cursor.at("identifier", 1)) {
      cursor.advance();
      name += `.${cursor.advance().text}`;
    }
    const nameSpan = { from: first.from, to: cursor.end };
    const before = cursor.problems.length;
    const parseArgument = (): Argument => {
      const value = this.parseValue();
      return cursor.accept(":") ? { value, weight: this.parseValue() } : { value };
    };
    const hasArguments = cursor.at("(") && cursor.onSameLine;
    const args = hasArguments
      ? this.parseList(cursor.advance(), ")", parseArgument, name === "oneOf")
      : [];
    // A damaged list of arguments says nothing about how many were meant.
    if (cursor.problems.length > before) return this.invalid(first);
    return { type: "call", name, nameSpan, args, from: first.from, to: cursor.end };
  }

  /** template = "`" { text | "{" value "}" } "`" */
  private parseTemplate(opener: Token): Expression {
    const { cursor } = this;
    const before = cursor.problems.length;
    const parts: (string | Expression)[] = [];
    while (cursor.peek() && !cursor.at("templateEnd")) {
      const token = cursor.advance();
      parts.push(
        token.type === "holeStart" ? this.parseHole() : token.text.replace(/\r\n?/g, "\n"),
      );
    }
    if (cursor.accept("templateEnd"))
      return { type: "template", parts, from: opener.from, to: cursor.end };
    cursor.retract(before);
    cursor.report(
      error(opener, 'Expected "`" to close this template, found the end of the schema.'),
    );
    return this.invalid(opener);
  }

  private parseHole(): Expression {
    const { cursor } = this;
    if (cursor.at("holeEnd")) cursor.fail("a value", { hint: BRACE_HINT });
    const value = this.parseValue();
    if (cursor.accept("holeEnd")) return value;
    cursor.fail('"}" to close the hole', { hint: BRACE_HINT });
    while (cursor.peek() && !cursor.at("templateEnd") && !cursor.accept("holeEnd")) {
      if (cursor.at(",") || cursor.atBoundary) cursor.advance();
      else cursor.skipItem();
    }
    return this.invalid(value);
  }

  /** list(item) = [ item { "," item } [ "," ] ], and then the closing bracket */
  private parseList<T>(
    opener: Token,
    closer: Closer,
    parseItem: () => T,
    takesKeys = closer === "}",
  ): T[] {
    const { cursor } = this;
    const items: T[] = [];
    const outer = this.awaited.at(-1);
    // With a bracket missing somewhere, what only the outer list can hold shows where it belongs.
    const overran = () =>
      cursor.bracketIsMissing &&
      (closer === "}"
        ? outer === "]" && cursor.at("{")
        : !takesKeys && outer !== undefined && this.atField());
    this.awaited.push(closer);
    this.nested(opener, () => {
      while (!cursor.atBoundary && !overran()) {
        items.push(parseItem());
        if (!cursor.accept(",") && !cursor.atBoundary && !overran()) this.recoverSeparator(closer);
      }
    });
    this.awaited.pop();
    cursor.close(opener, closer);
    return items;
  }

  private recoverSeparator(closer: Closer): void {
    const { cursor } = this;
    const next = cursor.peek()!;
    const startsItem = closer === "}" ? this.atField() : VALUE_STARTS.has(next.type);
    if (startsItem) return cursor.fail(`"," or "${closer}"`, { fix: this.commaFix() });
    const hint = next.type === "identifier" ? "Text needs quotes." : HINTS.get(next.text);
    cursor.fail(`"," or "${closer}"`, {
      hint,
      fix: next.text === ";" ? replacement(next, ",") : undefined,
    });
    if (!this.atField()) cursor.skipItem();
    cursor.accept(",");
  }

  private commaFix(at = this.cursor.end) {
    return replacement({ from: at, to: at }, ",", "Add a comma");
  }

  private invalid({ from }: { from: number }): Expression {
    return { type: "invalid", from, to: Math.max(from, this.cursor.end) };
  }

  private nested<T>(token: Token, parse: () => T): T {
    this.reach(++this.depth, token);
    const result = parse();
    this.depth--;
    return result;
  }

  private startChain(): number {
    const outer = this.deepest;
    this.deepest = this.depth;
    return outer;
  }

  private lengthenChain(token: Token): void {
    this.reach(this.deepest + 1, token);
  }

  private endChain(outer: number): void {
    this.deepest = Math.max(this.deepest, outer);
  }

  private reach(level: number, token: Token): void {
    if (level > LIMITS.depth) throw new Fault(TOO_DEEP, token);
    this.deepest = Math.max(this.deepest, level);
  }
}

function spanOf({ from, to }: Span): Span {
  return { from, to };
}
