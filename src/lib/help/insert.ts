// Where a generator that is picked from a list goes, so that the schema stays whole.

import type { Span } from "../sham/syntax/diagnostics.ts";
import { parseTree } from "../sham/syntax/parser.ts";
import type { Expression, ObjectExpression } from "../sham/syntax/tree.ts";
import { gapAt } from "./gap.ts";

export interface Edit extends Span {
  readonly insert: string;
}

/**
 * Replaces a selected value, or fills a gap where a value is missing. Anywhere else it adds a field
 * named `key` to the object at the cursor.
 */
export function placeValue(source: string, selection: Span, key: string, value: string): Edit[] {
  const { from, to } = selection;
  if (from < to && !/[\n{}]/.test(source.slice(from, to))) return [{ from, to, insert: value }];
  const gap = gapAt(source, from);
  const isMissing = /^[ \t]*([,)\]}\n]|\/\/|$)/.test(source.slice(gap?.to));
  const isTyped = gap !== undefined && gap.from < gap.to;
  const { tree, problems } = parseTree(source);
  if (gap?.kind === "value" && isMissing && (isTyped || problems.length > 0))
    return [{ from: gap.from, to: gap.to, insert: value }];
  const objects = objectsIn(tree);
  const object = objects.findLast((span) => span.from < from && from < span.to) ?? objects[0];
  if (object) return addField(source, object, from, key, value);
  const last = tree.type === "array" ? tree.elements.at(-1) : undefined;
  return last
    ? [{ from: last.to, to: last.to, insert: `, ${value}` }]
    : [{ from, to, insert: value }];
}

function addField(
  source: string,
  { fields, from, to }: ObjectExpression,
  cursor: number,
  key: string,
  value: string,
): Edit[] {
  let name = key;
  for (let number = 2; fields.some((field) => field.key === name); number++) name = key + number;
  const text = `"${name}": ${value}`;
  const at = (position: number, insert: string) => ({ from: position, to: position, insert });
  const previous =
    (cursor < to ? fields.findLast((field) => field.from <= cursor) : undefined) ?? fields.at(-1);
  if (!previous) return [at(from + 1, text)];
  const indent = source.slice(source.lastIndexOf("\n", previous.from) + 1, previous.from);
  if (indent.trim() !== "") return [at(previous.to, `, ${text}`)];
  // A comment beside the previous field stays beside it.
  const [rest, comma] = /^([ \t]*,)?[ \t]*\/\/.*/.exec(source.slice(previous.to)) ?? [];
  if (rest === undefined) return [at(previous.to, `,\n${indent}${text}`)];
  const line = at(previous.to + rest.length, `\n${indent}${text}${comma ? "," : ""}`);
  return comma ? [line] : [at(previous.to, ","), line];
}

/** Outer ones first. */
function objectsIn(expression: Expression): ObjectExpression[] {
  switch (expression.type) {
    case "object":
      return [expression, ...expression.fields.flatMap(({ value }) => objectsIn(value))];
    case "array":
      return expression.elements.flatMap(objectsIn);
    case "call":
      return expression.args.flatMap(({ value }) => objectsIn(value));
    default:
      return [];
  }
}
