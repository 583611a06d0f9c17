// Objects and arrays, with what repeats and spreads in them.

import { KEY_TYPES, type Cursor } from "./cursor.ts";
import { error, replacement, spanOf } from "./diagnostics.ts";
import { atDeclaration, atName, refuseDeclaration, refuseFor } from "./first-tries.ts";
import { readString } from "./literals.ts";
import { isIdentifier } from "./names.ts";
import type { Token } from "./tokens.ts";
import type {
  Entry,
  Expression,
  Field,
  GeneratedField,
  Loop,
  Repeat,
  SpreadExpression,
} from "./tree.ts";
import type { ValueParser } from "./values.ts";
import { isField } from "./walk.ts";

/** array = "[" [ repeat "," ] list(value | spread) "]" */
export function parseArray(parser: ValueParser, opener: Token): Expression {
  const { cursor } = parser;
  let loop: Loop | undefined;
  const items = parser.parseList(opener, "]", () => {
    if (cursor.at("...")) return parseSpread(parser);
    if (cursor.peek(-1) !== opener || !cursor.at("(") || !atLoop(cursor, 1))
      return parser.parseValue();
    loop = parseLoop(parser);
    return undefined;
  });
  const elements = items.filter((item) => item !== undefined);
  const span = { from: opener.from, to: cursor.end };
  if (loop) return { type: "array", loop, elements, ...span };
  const [first] = elements;
  // In `[$x.id for $x in …]`, the element is as lost as its loop.
  if (first && cursor.abandoned > elements.at(-1)!.to) return cursor.invalid(opener);
  if (first?.type !== "range") return { type: "array", elements, ...span };
  return { type: "array", length: first, elements: elements.slice(1), ...span };
}

/** object = "{" [ repeat "," ] list(field | generated | spread) "}" */
export function parseObject(parser: ValueParser, opener: Token): Expression {
  const { cursor } = parser;
  let repeat: Repeat = {};
  const items = parser.parseList(opener, "}", () => {
    if (cursor.peek(-1) !== opener || !cursor.at("(")) return parseEntry(parser);
    repeat = parseRepeat(parser);
    return undefined;
  });
  const entries = items.filter((entry) => entry !== undefined);
  const fields = entries.filter(isField);
  const all = fields.length < entries.length && { entries };
  return { type: "object", ...repeat, fields, ...all, from: opener.from, to: cursor.end };
}

/** repeat = range | loop */
function parseRepeat(parser: ValueParser): Repeat {
  const { cursor } = parser;
  if (atLoop(cursor, 1)) return { loop: parseLoop(parser) };
  const range = parser.parseRange(cursor.advance());
  return {
    length: range.type === "range" ? range : { type: "range", min: range, ...spanOf(range) },
  };
}

/** Whether the inside of a loop's brackets starts so far ahead, or a near miss such as `x of`. */
export function atLoop(cursor: Cursor, ahead = 0): boolean {
  return (
    atName(cursor, ahead) && (cursor.atWord("in", ahead + 1) || cursor.atWord("of", ahead + 1))
  );
}

/** loop = "(" "$" identifier "in" value [ "where" value ] ")" */
function parseLoop(parser: ValueParser): Loop {
  const { cursor } = parser;
  const opener = cursor.advance();
  const [token, word] = [cursor.advance(), cursor.advance()];
  const name = token.text.replace("$", "");
  if (token.type !== "reference" || word.text !== "in") {
    const span = { from: token.from, to: word.to };
    cursor.report(error(span, `Write this as $${name} in.`, replacement(span, `$${name} in`)));
  }
  let test: Expression | undefined;
  let source: Expression | undefined;
  parser.enclosed(opener, () => {
    source = parser.parseValue();
    if (cursor.atWord("if")) cursor.fail('"where"', { fix: replacement(cursor.peek()!, "where") });
    if (cursor.atWord("where") || cursor.atWord("if")) {
      cursor.advance();
      test = parser.parseValue();
    }
  });
  if (!cursor.atBoundary && !cursor.bracketIsMissing) {
    const equals = cursor.at("=") ? replacement(cursor.peek()!, "==") : undefined;
    cursor.fail(test ? '")"' : '"where" or ")"', {
      fix: equals,
      hint: equals && "Compare with ==.",
    });
    cursor.skipList();
    test = test && cursor.invalid(test);
  }
  cursor.close(opener, ")");
  return {
    name,
    nameSpan: spanOf(token),
    source: source!,
    ...(test && { test }),
    from: opener.from,
    to: cursor.end,
  };
}

/** spread = "..." value */
function parseSpread(parser: ValueParser): SpreadExpression {
  const dots = parser.cursor.advance();
  const value = parser.nesting.within(dots, () => parser.parseValue());
  return { type: "spread", value, from: dots.from, to: Math.max(value.to, dots.to) };
}

function parseEntry(parser: ValueParser): Entry | undefined {
  const { cursor } = parser;
  if (cursor.at("...")) return parseSpread(parser);
  if (cursor.at("[") || cursor.at("templateStart") || cursor.at("regex"))
    return parseGenerated(parser);
  return refuseFor(cursor) ? undefined : parseField(parser);
}

/** generated = "[" value "]" ":" value */
function parseGenerated(parser: ValueParser): GeneratedField {
  const { cursor } = parser;
  const { from } = cursor.peek()!;
  const key = cursor.at("[") ? parseBracketedKey(parser) : parseBareKey(parser);
  const value = parseFieldValue(parser);
  return { type: "generated", key, value, from, to: cursor.end };
}

function parseBracketedKey(parser: ValueParser): Expression {
  const { cursor } = parser;
  const opener = cursor.advance();
  const [key, extra] = parser.parseList(opener, "]", () => parser.parseValue());
  if (key && !extra) return key;
  const invalid = cursor.invalid(opener);
  cursor.report(error(invalid, 'Expected one value in "[ ]" to make the key from, as in [uuid].'));
  cursor.hush();
  return invalid;
}

function parseBareKey(parser: ValueParser): Expression {
  const { cursor } = parser;
  const key = parser.parseValue();
  if (key.type === "invalid") return key;
  const fix = replacement(key, `[${cursor.source.slice(key.from, key.to)}]`, "Put it in brackets");
  cursor.report(
    error(key, "A key that is generated goes in brackets, as in [`user{seq}`]: name.", fix),
  );
  cursor.hush();
  return key;
}

/** field = (string | identifier | "$" identifier) ":" value */
function parseField(parser: ValueParser): Field | undefined {
  const { cursor } = parser;
  const isDeclared = atDeclaration(cursor);
  const token = isDeclared ? refuseDeclaration(cursor) : cursor.peek()!;
  const hidden = token.type === "reference";
  if (!KEY_TYPES.has(token.type) || (hidden && !isIdentifier(token.text.slice(1)))) {
    const fix = token.type === "number" ? replacement(token, `"${token.text}"`) : undefined;
    const hint =
      token.type === "(" ? "What repeats an object's entries has to stand first." : undefined;
    cursor.fail('a key such as "name"', { fix, hint });
    cursor.skipItem();
    return undefined;
  }
  if (!isDeclared) cursor.advance();
  const key =
    token.type === "string" ? readString(token, cursor.report) : token.text.slice(hidden ? 1 : 0);
  const value = isDeclared ? parser.parseValue() : parseFieldValue(parser);
  if (isDeclared && cursor.at(";")) cursor.hush();
  return {
    key,
    keySpan: spanOf(token),
    hidden,
    value,
    from: token.from,
    to: Math.max(value.to, token.to),
  };
}

/** The colon after a key, and the value. */
function parseFieldValue(parser: ValueParser): Expression {
  const { cursor } = parser;
  const keyEnd = cursor.end;
  if (!cursor.accept(":")) {
    const span = { from: keyEnd, to: cursor.at("=") ? cursor.peek()!.to : keyEnd };
    cursor.fail('":" after the key', { fix: replacement(span, ":", "Add a colon") });
    if (!cursor.atField) cursor.skipItem();
    return cursor.invalid({ from: keyEnd });
  }
  if (cursor.atField && !cursor.onSameLine) {
    cursor.fail("a value", { span: cursor.peek(-1) });
    return cursor.invalid({ from: cursor.end });
  }
  const value = parser.parseValue();
  // In `"a": some words`, the first word is no more a generator than the second.
  const isProse =
    value.type === "call" && cursor.at("identifier") && cursor.onSameLine && !cursor.atField;
  return isProse ? cursor.invalid(value) : value;
}
