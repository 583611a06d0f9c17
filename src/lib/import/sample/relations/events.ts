// In a log, each message has its own level, logger and fields.

import { field, object, spread, type Entry } from "../../build/code.ts";
import type { SampleObject } from "../../read/sample.ts";
import { describeWording, isLogMessage, MOST_WORDINGS, wordingOf } from "../messages.ts";
import { isChoice, sometimes, weighted } from "../rates.ts";
import { describeProse } from "../prose.ts";
import { isBlank } from "../scalars.ts";
import { groupBy } from "../../meaning/statistics.ts";
import { narrowed, type Column, type Draft } from "./draft.ts";

export interface Log {
  readonly message: Column;
  /** The lines of each wording, and under `undefined` those whose wording is not kept. */
  readonly events: ReadonlyMap<string | undefined, readonly SampleObject[]>;
}

const isVaryingChoice = ({ code }: Column) => code.type === "call" && isChoice(code);

/** If the rows are a log. Its message and its choices are then not to be tied to anything else. */
export function findLog({ columns, rows, objects }: Draft): Log | undefined {
  const message = columns.find((column) => isLogMessage(column.field));
  if (!message || message.isTied || message.field.isInPrivate) return undefined;
  const texts = message.values.filter((text) => typeof text === "string" && !isBlank(text));
  if (texts.length < objects.length) return undefined;
  const events = groupBy(rows, (row) => wordingOf(row.get(message.key) as string, message.field));
  const others = events.get(undefined)?.length ?? 0;
  if (events.size < 2 || events.size > MOST_WORDINGS || others > rows.length / 2) return undefined;
  for (const column of [message, ...columns.filter(isVaryingChoice)]) column.isTied = true;
  return { message, events };
}

/** The entries of a log's line, with one choice of objects for all that goes with the message. */
export function groupByMessage(
  { columns, rows, hidden }: Draft,
  { message, events }: Log,
): Entry[] {
  const read = new Set(columns.flatMap(({ reads }) => [...reads]));
  const varies = (column: Column) => {
    const count = rows.filter((row) => row.has(column.key)).length;
    const isMixed = column.code.type === "call" && column.code.name === "oneOf";
    return column === message || (count > 0 && (count < rows.length || isMixed));
  };
  const own = columns.filter(
    (column) => !read.has(column) && !hidden.has(column) && varies(column),
  );
  const messageOf = (texts: readonly string[], lines: readonly SampleObject[]) =>
    (lines === events.get(undefined) ? describeProse : describeWording)(texts, message.field);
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
