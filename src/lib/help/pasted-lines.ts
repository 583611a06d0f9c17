// A column from a spreadsheet or a list from a page, pasted where a value belongs.

import { withCommas } from "../sham/limits.ts";
import { error, locate, replacement } from "../sham/syntax/diagnostics.ts";
import type { Diagnostic, Fix, Span } from "../sham/syntax/diagnostics.ts";
import { spellString } from "../sham/syntax/spell.ts";
import { gapAt } from "./gap.ts";

/** A problem that may have a second way to mend it. */
export interface OfferedProblem extends Diagnostic {
  readonly otherFix?: Fix;
}

/** A line that only a schema or JSON would have. */
const CODE = /^([{}\])]|\/[/*]|(["'][^"']*["']|\$\w+)\s*:)|[{[(]$|^\[.*[\],]$/;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** A longer list gets a line for each item. */
const LONGEST_LINE = 60;

/** One problem for all the lines, with fixes that make them a list. None if they are not plain. */
export function offerList(source: string, pasted: Span): OfferedProblem | undefined {
  const text = source.slice(pasted.from, pasted.to);
  const lines = text.match(/\S(.*\S)?/g) ?? [];
  if (lines.length < 2 || lines.some((line) => CODE.test(line))) return undefined;
  const isInQuotes = source[pasted.from - 1] === '"' && source[pasted.to] === '"';
  const span = isInQuotes ? { from: pasted.from - 1, to: pasted.to + 1 } : pasted;
  const gap = gapAt(source, span.from);
  if (gap?.kind !== "value" || gap.from < span.from) return undefined;

  const before = source.slice(0, span.from);
  const items = layOut(spellItems(lines), before.slice(before.lastIndexOf("\n") + 1));
  const asList = (insert: string) => replacement(span, insert, "Make them a list");
  const isInList = gap.closers[0] === "]" || /\boneOf\(\s*$/.test(before.slice(-100));
  const message = `These ${withCommas(lines.length)} lines are plain text, which needs quotes and commas.`;
  const [problem] = locate(source, [error(span, message, asList(isInList ? items : `[${items}]`))]);
  const otherFix = replacement(span, `oneOf(${items})`, "Choose one at random");
  return isInList ? problem : { ...problem!, otherFix };
}

/** The source with a harmless value for the span, and all else on the same line and column. */
export function blankOut(source: string, { from, to }: Span): string {
  const blank = source.slice(from, to).replace(/[^\n]/g, " ").replace(" ", "0");
  return source.slice(0, from) + blank + source.slice(to);
}

/** Commas, quotes and numbers are taken as such only where every line has them. */
function spellItems(lines: readonly string[]): string[] {
  const hasCommas = lines.slice(0, -1).every((line) => line.endsWith(","));
  const items = lines.map((line) => (hasCommas ? line.replace(/\s*,$/, "") : line));
  if (items.every((item) => NUMBER.test(item))) return items;
  const hasQuotes = items.every((item) => /^(["']).*\1$/.test(item));
  return items.map((item) => spellString(hasQuotes ? item.slice(1, -1) : item));
}

function layOut(items: readonly string[], line: string): string {
  const inline = items.join(", ");
  if (inline.length <= LONGEST_LINE) return inline;
  const [indent] = /^\s*/.exec(line)!;
  if (indent === line) return items.join(`,\n${indent}`);
  return `${items.map((item) => `\n${indent}    ${item}`).join(",")}\n${indent}`;
}
