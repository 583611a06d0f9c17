import type { Cursor } from "./cursor.ts";
import { error, replacement, spanOf } from "./diagnostics.ts";
import { atForeignDefinition, refuseForeignDefinition } from "./first-tries.ts";
import { isIdentifier } from "./names.ts";
import { scanRegex } from "./scan.ts";
import type { Definition, DefinitionParameter, Expression } from "./tree.ts";
import type { ValueParser } from "./values.ts";

export function parseDefinitions(parser: ValueParser): Definition[] {
  const { cursor } = parser;
  const definitions: Definition[] = [];
  while (cursor.atDefinition || atForeignDefinition(cursor)) {
    definitions.push(parseDefinition(parser));
    if (!cursor.accept(";")) recoverEnd(cursor);
  }
  return definitions;
}

/** definition = "def" identifier [ "(" list(parameter) ")" ] "=" value [ ";" ] */
function parseDefinition(parser: ValueParser): Definition {
  const { cursor } = parser;
  const { from } = cursor.peek()!;
  if (cursor.atDefinition) cursor.advance();
  else refuseForeignDefinition(cursor);
  const token = cursor.advance();
  const before = cursor.problems.length;
  const parameters = cursor.at("(")
    ? parser
        .parseList(cursor.advance(), ")", () => parseParameter(parser))
        .filter((parameter) => parameter !== undefined)
    : [];
  const isDamaged = cursor.problems.length > before;
  if (!cursor.accept("=")) {
    const at = cursor.at(":") ? cursor.peek()!.to : cursor.end;
    const fix = replacement({ from: cursor.end, to: at }, " =", "Add =");
    cursor.fail(`"=" and the value of ${token.text}`, { fix });
    cursor.accept(":");
  }
  const body = parser.parseBody();
  // Without its parameters, the body would be full of unknown names.
  const value: Expression = isDamaged ? cursor.invalid(body) : body;
  const name = token.text.replace("$", "");
  return { name, nameSpan: spanOf(token), parameters, value, from, to: cursor.end };
}

/** parameter = identifier [ "=" value ] */
function parseParameter(parser: ValueParser): DefinitionParameter | undefined {
  const { cursor } = parser;
  const token = cursor.peek()!;
  const name = token.text.replace(/^\$/, "");
  if (!isIdentifier(name) || token.type === "keyword") {
    cursor.fail("a parameter's name");
    cursor.skipItem();
    return undefined;
  }
  cursor.advance();
  if (token.type === "reference") {
    const message = `Write the parameter as ${name} here, and as $${name} where it is read.`;
    cursor.report(error(token, message, replacement(token, name)));
  }
  const fallback = cursor.accept("=") ? parser.parseValue() : undefined;
  return {
    name,
    nameSpan: spanOf(token),
    ...(fallback && { default: fallback }),
    from: token.from,
    to: cursor.end,
  };
}

/** Whether the next line starts with a regex or a negative value, which reads as an operator. */
export function continuesDefinition(cursor: Cursor): boolean {
  const token = cursor.peek();
  if (token?.type !== "operator" || cursor.onSameLine || cursor.peek(1)?.from !== token.to)
    return false;
  return token.text === "-" || (token.text === "/" && scanRegex(cursor.source, token.from).closed);
}

function recoverEnd(cursor: Cursor): void {
  if (cursor.at(",")) {
    cursor.fail("the end of the definition", { fix: replacement(cursor.peek()!, ";") });
    cursor.advance();
  } else if (continuesDefinition(cursor)) {
    const token = cursor.peek()!;
    const message = `This "${token.text}" would continue the definition above. End that with ";".`;
    const end = { from: cursor.end, to: cursor.end };
    cursor.report(error(token, message, replacement(end, ";", "Add a semicolon")));
    // A regex has been cut into tokens as if it were code.
    if (token.text === "/") cursor.skipAll();
  }
}
