import { LIMITS, withCommas } from "../limits.ts";
import { Cursor } from "./cursor.ts";
import { parseDefinitions } from "./definitions.ts";
import { error, Fault, type Problem } from "./diagnostics.ts";
import { refuseFor } from "./first-tries.ts";
import type { Definition, Expression } from "./tree.ts";
import { ValueParser } from "./values.ts";

export interface Syntax {
  readonly definitions: readonly Definition[];
  /** The value that follows them. */
  readonly tree: Expression;
}

/** The syntax tree of any text, with its syntax errors. Names and types are not checked here. */
export function parseTree(source: string): Syntax & { problems: Problem[] } {
  const unread: Syntax = { definitions: [], tree: { type: "invalid", from: 0, to: source.length } };
  if (source.length > LIMITS.schemaLength) {
    const message = `A schema may have at most ${withCommas(LIMITS.schemaLength)} characters; this one has ${withCommas(source.length)}.`;
    return {
      ...unread,
      problems: [error({ from: LIMITS.schemaLength, to: source.length }, message)],
    };
  }
  const cursor = new Cursor(source);
  try {
    return { ...parseSchema(new ValueParser(cursor)), problems: cursor.problems };
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return {
      ...unread,
      problems: [...cursor.problems, error(fault.span ?? unread.tree, fault.message)],
    };
  }
}

/** schema = { definition } value */
function parseSchema(parser: ValueParser): Syntax {
  const { cursor } = parser;
  const definitions = parseDefinitions(parser);
  if (definitions.length > 0 && !cursor.peek()) {
    const hint = `A schema ends with the value to generate, such as ${definitions.at(-1)!.name}.`;
    cursor.fail("a value after the definitions", { hint });
  }
  const tree = parser.parseValue();
  if (cursor.atDefinition) {
    cursor.fail("the end of the schema", { hint: "Definitions go before the value." });
    return { definitions: [...definitions, ...parseDefinitions(parser)], tree };
  }
  if (cursor.peek() && !refuseFor(cursor)) {
    const wasKey = cursor.at(":") || cursor.at(",");
    const hint = wasKey
      ? "A schema is one value: put fields in { } and elements in [ ]."
      : undefined;
    cursor.fail("the end of the schema", { hint });
  }
  return { definitions, tree };
}
