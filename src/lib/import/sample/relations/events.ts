// In a log, each message has its own level, logger and fields.

import { field, object, spread, type Entry } from "../../build/code.ts";
import type { SampleObject } from "../../read/sample.ts";
import { describeWording, isLogMessage, MOST_WORDINGS, wordingOf } from "../messages.ts";
import { isChoice, sometimes, weighted } from "../rates.ts";
import { describeProse } from "../prose.ts";
import { isBlank } from "../scalars.ts";
import { groupBy } from "../statistics.ts";
import { narrowed, type Column, type Draft } from "./draft.ts";

/** The entries of a log's line, with one choice of objects for all that goes with the message. */
export function groupByMessage({ columns, rows, hidden }: Draft): Entry[] | undefined {
  const read = new Set(columns.flatMap(({ reads }) => [...reads]));
  const isFree = (column: Column) => !read.has(column) && !hidden.has(column);
  const message = columns.find((column) => isLogMessage(column.field));
  if (!message || !isFree(message) || message.isTied || message.field.isInPrivate) return;
  if (!message.values.every((text) => typeof text === "string" && !isBlank(text))) return;
  const events = groupBy(rows, (row) => {
    const text = row.get(message.key);
    return typeof text === "string" ? wordingOf(text, message.field) : undefined;
  });
  const others = events.get(undefined) ?? [];
  if (events.size < 2 || events.size > MOST_WORDINGS || others.length > rows.length / 2) return;

  const varies = (column: Column) =>
    rows.some((row) => !row.has(column.key)) ||
    (column.code.type === "call" && isChoice(column.code));
  const own = columns.filter((column) => column === message || (isFree(column) && varies(column)));
  const messageOf = (texts: readonly string[], lines: readonly SampleObject[]) =>
    (lines === others ? describeProse : describeWording)(texts, message.field);
  const eventOf = (lines: readonly SampleObject[]) =>
    object(
      own.flatMap((column) => {
        const values = lines
          .filter((line) => line.has(column.key))
          .map((line) => line.get(column.key)!);
        if (values.length === 0) return [];
        const code =
          column === message ? messageOf(values as string[], lines) : narrowed(column.code, values);
        const missing = lines.length - values.length;
        return [field(column.key, sometimes("optional", code, missing, lines.length))];
      }),
    );
  const choice = weighted(Array.from(events.values(), (lines) => [eventOf(lines), lines.length]));
  return columns.flatMap((column) => {
    if (own.includes(column)) return column === own[0] ? [spread(choice)] : [];
    return [...(hidden.get(column) ?? []), field(column.key, column.code)];
  });
}
