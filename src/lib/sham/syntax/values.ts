import { atLoop, parseArray, parseObject } from "./collections.ts";
import { KEY_TYPES, VALUE_STARTS, type Closer, type Cursor } from "./cursor.ts";
import { error, replacement, spanOf, type Problem } from "./diagnostics.ts";
import { continuesDefinition } from "./definitions.ts";
import { refuseFor, refuseInnerDefinition, refuseStrayLoop } from "./first-tries.ts";
import { isUnfinished, readNumber, readReference, readRegex, readString } from "./literals.ts";
import { Nesting } from "./nesting.ts";
import type { Token } from "./tokens.ts";
import type { Argument, BinaryOperator, Expression } from "./tree.ts";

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

/** For what means something in other languages. */
const HINTS = new Map([["|", 'To choose between values, write oneOf("a", "b").']]);
const SPREAD_HINT = "Only an element of an array or an entry of an object can be spread.";
const BRACE_HINT = 'Write a brace in a template as {"{"}.';

/** Reads values. Objects, arrays and definitions are read by functions that are given it. */
export class ValueParser {
  readonly nesting = new Nesting();
  /** The closers that the open lists are waiting for, innermost last. */
  private readonly awaited: Closer[] = [];

  /** In a definition's value, and outside all its brackets. */
  private isInDefinition = false;

  constructor(readonly cursor: Cursor) {}

  /** A definition's value, which has no closing bracket to end it. */
  parseBody(): Expression {
    this.isInDefinition = true;
    const value = this.parseValue();
    this.isInDefinition = false;
    return value;
  }

  /** value = unary { operator unary }, with the usual precedence; comparisons don't chain */
  parseValue(weakest = 1): Expression {
    const { cursor } = this;
    const outer = this.nesting.startChain();
    let left = this.parseUnary();
    for (let token = cursor.peek(); token?.type === "operator"; token = cursor.peek()) {
      const precedence = PRECEDENCE[token.text] ?? 0;
      if (precedence < weakest || (this.isInDefinition && continuesDefinition(cursor))) break;
      const slip = this.findOperatorSlip(token, left);
      cursor.advance();
      if (slip) cursor.report(slip);
      this.nesting.lengthenChain(token);
      const right = this.nesting.within(token, () => this.parseValue(precedence + 1));
      const span = { from: left.from, to: right.to };
      const operator = token.text as BinaryOperator;
      left = slip
        ? { type: "invalid", ...span }
        : { type: "binary", operator, left, right, ...span };
    }
    this.nesting.endChain(outer);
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
      inList ? this.cursor.commaFix() : replacement(token, "- ", "Add a space"),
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
    const operand = this.nesting.within(token, () => this.parseUnary());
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
    const outer = this.nesting.startChain();
    let target = this.parsePrimary();
    while (cursor.at(".") || (cursor.at("[") && cursor.onSameLine)) {
      const token = cursor.advance();
      this.nesting.lengthenChain(token);
      target = token.type === "." ? this.parseMember(target) : this.parseIndex(target, token);
    }
    this.nesting.endChain(outer);
    return target;
  }

  private parseMember(target: Expression): Expression {
    const { cursor } = this;
    // With a colon after it and on a later line, the name is the next field's key.
    const isNextKey = cursor.at(":", 1) && !cursor.onSameLine;
    if (!KEY_TYPES.has(cursor.peek()?.type) || cursor.at("reference") || isNextKey) {
      cursor.fail('a name after "."', { span: cursor.peek(-1) });
      return cursor.invalid(target);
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
      error({ from: opener.from, to: this.cursor.end }, message, this.cursor.commaFix(target.to)),
    );
    return this.cursor.invalid(target);
  }

  private parsePrimary(): Expression {
    const { cursor } = this;
    if (this.atNegativeNumber()) {
      const minus = cursor.advance();
      return readNumber(cursor.advance(), cursor.report, minus.from);
    }
    if (!VALUE_STARTS.has(cursor.peek()?.type) || cursor.atNextDefinition)
      return this.missingValue();
    const start = cursor.peek()!;
    if (refuseFor(cursor)) return cursor.invalid(start);
    const token = cursor.advance();
    const { from, to } = token;
    switch (token.type) {
      case "{":
        return parseObject(this, token);
      case "[":
        return parseArray(this, token);
      case "(":
        return this.parseRange(token);
      case "templateStart":
        return this.enclosed(token, () => this.parseTemplate(token));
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
        return isUnfinished(token) ? cursor.invalid(token) : { type: "string", value, from, to };
      }
      default:
        return token.text === "null"
          ? { type: "null", from, to }
          : { type: "boolean", value: token.text === "true", from, to };
    }
  }

  private missingValue(): Expression {
    const { cursor } = this;
    const from = cursor.end;
    cursor.fail("a value", { hint: cursor.at("...") ? SPREAD_HINT : undefined });
    if (!this.isInDefinition || !cursor.at(";")) cursor.skipItem();
    return cursor.invalid({ from });
  }

  /** range = "(" value [ "," value ] ")" */
  parseRange(opener: Token): Expression {
    const { cursor } = this;
    if (atLoop(cursor)) return refuseStrayLoop(cursor, opener);
    const before = cursor.problems.length;
    const [min, max, extra] = this.parseList(opener, ")", () => this.parseValue());
    const span = { from: opener.from, to: cursor.end };
    if (cursor.problems.length > before) return cursor.invalid(span);
    const halfOpen = !max && cursor.at(",", -2);
    if (min && !extra && !halfOpen) return { type: "range", min, ...(max && { max }), ...span };
    const hint = extra ? " To choose one of several values, use oneOf." : "";
    cursor.report(error(span, `Expected a range of one or two values, as in (1, 10).${hint}`));
    return cursor.invalid(span);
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
    if (cursor.problems.length > before) return cursor.invalid(first);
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
    return cursor.invalid(opener);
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
    return cursor.invalid(value);
  }

  /** list(item) = [ item { "," item } [ "," ] ], and then the closing bracket */
  parseList<T>(opener: Token, closer: Closer, parseItem: () => T, takesKeys = closer === "}"): T[] {
    const { cursor } = this;
    const items: T[] = [];
    const outer = this.awaited.at(-1);
    // With a bracket missing somewhere, what only the outer list can hold shows where it belongs.
    const overran = () =>
      cursor.bracketIsMissing &&
      (cursor.atNextDefinition ||
        (closer === "}"
          ? outer === "]" && cursor.at("{")
          : !takesKeys && outer !== undefined && cursor.atField));
    this.awaited.push(closer);
    this.enclosed(opener, () => {
      while (!cursor.atBoundary && !overran()) {
        if (cursor.atDefinition) refuseInnerDefinition(cursor);
        else items.push(parseItem());
        if (!cursor.accept(",") && !cursor.atBoundary && !overran()) this.recoverSeparator(closer);
      }
    });
    this.awaited.pop();
    cursor.close(opener, closer);
    return items;
  }

  enclosed<T>(opener: Token, parse: () => T): T {
    const { isInDefinition } = this;
    this.isInDefinition = false;
    const result = this.nesting.within(opener, parse);
    this.isInDefinition = isInDefinition;
    return result;
  }

  private recoverSeparator(closer: Closer): void {
    const { cursor } = this;
    const next = cursor.peek()!;
    if (refuseFor(cursor)) return;
    const startsItem =
      cursor.at("...") ||
      (closer === "}" ? cursor.atField || cursor.at("[") : VALUE_STARTS.has(next.type));
    if (startsItem) return cursor.fail(`"," or "${closer}"`, { fix: cursor.commaFix() });
    const hint = next.type === "identifier" ? "Text needs quotes." : HINTS.get(next.text);
    cursor.fail(`"," or "${closer}"`, {
      hint,
      fix: next.text === ";" ? replacement(next, ",") : undefined,
    });
    if (cursor.at(";") && closer === "}") cursor.advance();
    if (!cursor.atField) cursor.skipItem();
    cursor.accept(",");
  }
}
