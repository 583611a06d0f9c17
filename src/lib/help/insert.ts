// Where a generator that is picked from a list goes, so that the schema stays whole.

import type { Span } from "../sham/syntax/diagnostics.ts";
import { KEYWORDS } from "../sham/syntax/names.ts";
import { parseTree } from "../sham/syntax/parser.ts";
import type { Expression, ObjectExpression } from "../sham/syntax/tree.ts";
import { entriesOf, walk } from "../sham/syntax/walk.ts";
import { gapAt } from "./gap.ts";

export interface Edit extends Span {
  readonly insert: string;
}

/** The edits are in source order. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  return edits.reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    source,
  );
}

/**
 * Replaces a selected value, or fills a gap where one is missing or half typed. Anywhere else it adds a field
 * named `key` to the object at the cursor.
 */
export function placeValue(
  source: string,
  selection: Span,
  key: string,
  value: string,
  generators: readonly string[],
): Edit[] {
  const { from, to } = selection;
  if (from < to && !/[\n{}]/.test(source.slice(from, to))) return [{ from, to, insert: value }];
  const gap = gapAt(source, from);
  const isMissing = /^[ \t]*([,)\]}\n]|\/\/|$)/.test(source.slice(gap?.to));
  const { definitions, tree, problems } = parseTree(source);
  const typed = gap ? source.slice(gap.from, gap.to) : "";
  const wholeNames = [...generators, ...KEYWORDS, ...definitions.map(({ name }) => name)];
  const isUnfinished =
    typed === "" ? problems.length > 0 : !/^\$./.test(typed) && !wholeNames.includes(typed);
  if (gap?.kind === "value" && isMissing && isUnfinished)
    return [{ from: gap.from, to: gap.to, insert: value }];
  const own = objectsIn(tree);
  const objects = [...definitions.flatMap(({ value }) => objectsIn(value)), ...own];
  const object =
    objects.findLast((span) => span.from < from && from < span.to) ?? own[0] ?? objects[0];
  if (object) return addField(source, object, from, key, value);
  const last = tree.type === "array" ? tree.elements.at(-1) : undefined;
  return last
    ? [{ from: last.to, to: last.to, insert: `, ${value}` }]
    : [{ from, to, insert: value }];
}

function addField(
  source: string,
  object: ObjectExpression,
  cursor: number,
  key: string,
  value: string,
): Edit[] {
  const { fields, from, to } = object;
  const entries = entriesOf(object);
  let name = key;
  for (let number = 2; fields.some((field) => field.key === name); number++) name = key + number;
  const text = `"${name}": ${value}`;
  const at = (position: number, insert: string) => ({ from: position, to: position, insert });
  const previous =
    (cursor < to ? entries.findLast((entry) => entry.from <= cursor) : undefined) ?? entries.at(-1);
  if (!previous) return [at(from + 1, text)];
  const indent = source.slice(source.lastIndexOf("\n", previous.from) + 1, previous.from);
  if (indent.trim() !== "") return [at(previous.to, `, ${text}`)];
  // A comment beside the previous field stays beside it.
  const [rest, comma] = /^([ \t]*,)?[ \t]*\/\/.*/.exec(source.slice(previous.to)) ?? [];
  if (rest === undefined) return [at(previous.to, `,\n${indent}${text}`)];
  const line = at(previous.to + rest.length, `\n${indent}${text}${comma ? "," : ""}`);
  return comma ? [line] : [at(previous.to, ","), line];
}

/** Those that can take a field, which one that repeats cannot. Outer ones first. */
function objectsIn(expression: Expression): ObjectExpression[] {
  const objects: ObjectExpression[] = [];
  walk(expression, (part) => {
    if (part.type === "object" && !part.length && !part.loop) objects.push(part);
  });
  return objects;
}
