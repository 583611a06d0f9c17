import {
  addMonths,
  DAY,
  formatDay,
  formatInstant,
  formatTime,
  hasFourDigitYear,
  isBareDate,
  SECOND,
} from "../../data/dates.ts";
import type { Datum } from "../../data/datum.ts";
import { mayBe, shapeOf, type Kind, type Shape } from "../../data/shape.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { instantOf, refuseChoice } from "../arguments.ts";
import type { Constants } from "../generator.ts";
import { formatByPattern } from "./date-pattern.ts";
import { category, optional, required, TEXT, type BuiltIn } from "./define.ts";

interface Unit {
  readonly add: (instant: number, count: number) => number;
  /** Whether a date without a time stays one. */
  readonly wholeDays: boolean;
}

const fixedUnit = (length: number): Unit => ({
  add: (instant, count) => instant + count * length,
  wholeDays: length >= DAY,
});

const UNITS = new Map<string, Unit>([
  ["seconds", fixedUnit(SECOND)],
  ["minutes", fixedUnit(60 * SECOND)],
  ["hours", fixedUnit(3600 * SECOND)],
  ["days", fixedUnit(DAY)],
  ["weeks", fixedUnit(7 * DAY)],
  ["months", { add: addMonths, wholeDays: true }],
  ["years", { add: (instant, count) => addMonths(instant, 12 * count), wholeDays: true }],
]);

const DATE = required("date", "text");

export const DATES = category("Dates", [
  {
    name: "now",
    summary: "The run's now, as a timestamp.",
    result: shapeOf("timestamp"),
    generate: (_random, _args, { now }) => formatInstant(writable(now)),
  },
  between("date", "A day such as 2024-03-09", DAY, formatDay),
  between("timestamp", "A time in UTC such as 2015-09-19T14:05:29Z", SECOND, formatInstant),
  {
    name: "time",
    summary: "A time of day such as 14:05:29.",
    result: TEXT,
    generate: (random) => formatTime(random.below(DAY / SECOND) * SECOND),
  },
  {
    name: "addTime",
    parameters: [DATE, required("n", "integer"), required("unit", "text")],
    summary: `A date or timestamp n units later, or earlier if n is negative. The units are ${[...UNITS.keys()].join(", ")}.`,
    example: 'addTime("2024-01-31", 1, "months")',
    passesNull: true,
    result: ([date], [text, , unit]) => shiftedShape(date!, text, unit),
    validate([date, , unit]) {
      checkDate(date);
      if (typeof unit === "string") unitOf(unit);
    },
    generate(_, args) {
      const [date, n, unit] = args as [string, number, string];
      const { add, wholeDays } = unitOf(unit);
      const instant = writable(add(instantOf("date", date), Number(n)));
      return wholeDays && isBareDate(date)
        ? formatDay(instant)
        : formatInstant(instant, date.includes("."));
    },
  },
  {
    name: "formatDate",
    parameters: [DATE, required("pattern", "text")],
    summary:
      "A date or timestamp written with Unicode date symbols, in UTC and with English names.",
    example: 'formatDate(timestamp, "dd/MM/yyyy HH:mm")',
    passesNull: true,
    result: TEXT,
    validate([date, pattern]) {
      checkDate(date);
      if (typeof pattern === "string") formatByPattern(0, pattern);
    },
    generate: (_, [date, pattern]) =>
      formatByPattern(instantOf("date", date as string), pattern as string),
  },
  {
    name: "unix",
    parameters: [DATE],
    summary: "The whole seconds from 1970 to a date or timestamp.",
    example: 'unix("2024-03-09")',
    passesNull: true,
    result: shapeOf("integer"),
    validate: ([date]) => checkDate(date),
    generate: (_, [date]) => Math.floor(instantOf("date", date as string) / SECOND),
  },
]);

function between(
  name: "date" | "timestamp",
  what: string,
  step: number,
  write: (instant: number) => string,
): BuiltIn {
  // A day counts if any of it is in the span, a second only if its start is.
  const firstStep = step === DAY ? Math.floor : Math.ceil;

  function steps([from, to]: Constants, now: number): [first: number, last: number] {
    const start = typeof from === "string" ? instantOf("from", from) : 0;
    const end =
      typeof to === "string" ? instantOf("to", to) + (isBareDate(to) ? DAY - 1 : 0) : writable(now);
    const [first, last] = [firstStep(start / step), Math.floor(end / step)];
    if (first <= last) return [first, last];
    throw new Fault(
      `There is no ${name} from ${from ?? "1970"} to ${to ?? `now (${formatInstant(now)})`}.`,
    );
  }

  return {
    name,
    parameters: [optional("from", "text"), optional("to", "text")],
    summary: `${what}, with both ends included. By default from 1970 to now.`,
    example: `${name}("2023-01-01", "2025-06-30")`,
    passesNull: true,
    result: shapeOf(name),
    validate([from, to]) {
      if (typeof from === "string" && typeof to === "string") steps([from, to], 0);
      checkDate(from, "from");
      checkDate(to, "to");
    },
    generate(random, args, { now }) {
      const [first, last] = steps(args, now);
      return write(random.int(first, last) * step);
    },
  };
}

function checkDate(constant: Datum | undefined, name = "date"): void {
  if (typeof constant === "string") instantOf(name, constant);
}

function unitOf(name: string): Unit {
  return UNITS.get(name) ?? refuseChoice("unit", [...UNITS.keys()], name);
}

function writable(instant: number): number {
  if (hasFourDigitYear(instant)) return instant;
  throw new Fault("A date must be in the years 0000 to 9999.");
}

function shiftedShape(date: Shape, text: Datum | undefined, unit: Datum | undefined): Shape {
  const wholeDays = typeof unit === "string" ? UNITS.get(unit)?.wholeDays : undefined;
  const mayBeBare = typeof text === "string" ? isBareDate(text) : mayBe(date, "date", "text");
  const mayHaveTime = typeof text === "string" ? !mayBeBare : mayBe(date, "timestamp", "text");
  const kinds: Kind[] = [];
  if (mayBeBare && wholeDays !== false) kinds.push("date");
  if (mayHaveTime || !wholeDays) kinds.push("timestamp");
  return shapeOf(...kinds);
}
