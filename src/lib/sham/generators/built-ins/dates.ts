import {
  addMonths,
  DAY,
  formatDay,
  formatInstant,
  formatTime,
  hasFourDigitYear,
  isBareDate,
  MINUTE,
  monthsBetween,
  parseInstant,
  SECOND,
} from "../../data/dates.ts";
import type { Datum } from "../../data/datum.ts";
import { mayBe, shapeOf, type Kind, type Shape } from "../../data/shape.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { instantOf, refuse, refuseChoice } from "../arguments.ts";
import type { Constants } from "../generator.ts";
import { formatByPattern } from "./date-pattern.ts";
import { category, optional, required, TEXT, type BuiltIn } from "./define.ts";
import { timeZoneOf } from "./time-zones.ts";

interface Unit {
  readonly add: (instant: number, count: number) => number;
  /** How many fit between two instants, of which the first is the earlier. */
  readonly count: (from: number, to: number) => number;
  /** Whether a date without a time stays one. */
  readonly wholeDays: boolean;
}

const fixedUnit = (length: number): Unit => ({
  add: (instant, count) => instant + count * length,
  count: (from, to) => Math.floor((to - from) / length),
  wholeDays: length >= DAY,
});

const calendarUnit = (months: number): Unit => ({
  add: (instant, count) => addMonths(instant, count * months),
  count: (from, to) => Math.floor(monthsBetween(from, to) / months),
  wholeDays: true,
});

const UNITS = new Map<string, Unit>([
  ["seconds", fixedUnit(SECOND)],
  ["minutes", fixedUnit(MINUTE)],
  ["hours", fixedUnit(60 * MINUTE)],
  ["days", fixedUnit(DAY)],
  ["weeks", fixedUnit(7 * DAY)],
  ["months", calendarUnit(1)],
  ["years", calendarUnit(12)],
]);

/** The instants that a generator draws from, numbered in order. */
interface Steps {
  /** The number of the first that a span with this start holds. */
  readonly first: (start: number) => number;
  readonly last: (end: number) => number;
  readonly write: (step: number) => string;
}

/** A day counts if any of it is in the span. */
const DAYS: Steps = {
  first: (start) => Math.floor(start / DAY),
  last: (end) => Math.floor(end / DAY),
  write: (day) => formatDay(day * DAY),
};

/** A second counts only if its start is in the span. */
const SECONDS: Steps = {
  first: (start) => Math.ceil(start / SECOND),
  last: (end) => Math.floor(end / SECOND),
  write: (second) => formatInstant(second * SECOND),
};

/** 1970 began on a Thursday. */
const A_MONDAY = -3;

const WORKDAYS: Steps = {
  first: (start) => workdaysBefore(DAYS.first(start)),
  last: (end) => workdaysBefore(DAYS.last(end) + 1) - 1,
  write: (workday) => DAYS.write(A_MONDAY + workday + 2 * Math.floor(workday / 5)),
};

const SECONDS_A_DAY = DAY / SECOND;

const DATE = required("date", "text");
const SPAN = [optional("from", "text"), optional("to", "text")];

export const DATES = category("Dates", [
  {
    name: "now",
    summary: "The run's now, as a timestamp.",
    result: shapeOf("timestamp"),
    generate: (_random, _args, { now }) => formatInstant(writable(now)),
  },
  between("date", "date", "A day such as 2024-03-09", DAYS),
  between("workday", "date", "A day from Monday to Friday", WORKDAYS),
  between("timestamp", "timestamp", "A time in UTC such as 2015-09-19T14:05:29Z", SECONDS),
  {
    name: "time",
    parameters: SPAN,
    summary:
      'A time of day such as 14:05:29, or one in a span such as "09:00" to "17:30", with both ends included. If to is before from, the span runs through midnight.',
    passesNull: true,
    result: TEXT,
    validate: (span) => void secondsOfDay(span),
    generate(random, span) {
      const [first, last] = secondsOfDay(span);
      return formatTime(random.int(first, last < first ? last + SECONDS_A_DAY : last) * SECOND);
    },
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
    prepare([, , name]) {
      if (typeof name !== "string" || !UNITS.has(name)) return undefined;
      const unit = unitOf(name);
      return (_, args) => addTime(args, unit);
    },
    generate: (_, args) => addTime(args, unitOf(args[2] as string)),
  },
  {
    name: "timeBetween",
    parameters: [
      required("from", "text"),
      required("to", "text", "null"),
      required("unit", "text"),
    ],
    summary:
      "The whole units from one date or timestamp to another, negative if to is the earlier, and null if either is null. The units are those of addTime.",
    example: 'timeBetween("1990-06-15", now, "years")',
    passesNull: true,
    result: ([, to]) => (mayBe(to!, "null") ? shapeOf("integer", "null") : shapeOf("integer")),
    validate([from, to, unit]) {
      checkDate(from, "from");
      checkDate(to, "to");
      if (typeof unit === "string") unitOf(unit);
    },
    generate(_, args) {
      const [from, to, unit] = args as [string, string | null, string];
      if (to === null) return null;
      const { count } = unitOf(unit);
      const [start, end] = [instantOf("from", from), instantOf("to", to)];
      return start <= end ? count(start, end) : 0 - count(end, start);
    },
  },
  {
    name: "formatDate",
    parameters: [DATE, required("pattern", "text"), optional("zone", "text")],
    summary:
      'A date or timestamp written with Unicode date symbols and English names, in UTC or in a zone such as "Europe/Berlin". A date without a time keeps its day.',
    example: 'formatDate(timestamp, "dd/MM/yyyy HH:mm")',
    passesNull: true,
    result: TEXT,
    validate([date, pattern, zone]) {
      checkDate(date);
      if (typeof pattern === "string") formatByPattern(0, pattern);
      if (typeof zone === "string") timeZoneOf(zone);
    },
    generate(_, args) {
      const [date, pattern, zone] = args as [string, string, string?];
      const instant = instantOf("date", date);
      if (zone === undefined) return formatByPattern(instant, pattern);
      const offsetAt = timeZoneOf(zone);
      if (!isBareDate(date)) return formatByPattern(instant, pattern, offsetAt(instant));
      const offset = offsetAt(instant - offsetAt(instant) * MINUTE);
      return formatByPattern(instant - offset * MINUTE, pattern, offset);
    },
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

function between(name: string, kind: Kind, what: string, scale: Steps): BuiltIn {
  function steps([from, to]: Constants, now: number): [first: number, last: number] {
    const start = typeof from === "string" ? instantOf("from", from) : 0;
    const end =
      typeof to === "string" ? instantOf("to", to) + (isBareDate(to) ? DAY - 1 : 0) : writable(now);
    const [first, last] = [scale.first(start), scale.last(end)];
    if (first <= last) return [first, last];
    throw new Fault(
      `There is no ${name} from ${from ?? "1970"} to ${to ?? `now (${formatInstant(now)})`}.`,
    );
  }

  return {
    name,
    parameters: SPAN,
    summary: `${what}, with both ends included. By default from 1970 to now.`,
    example: `${name}("2023-01-01", "2025-06-30")`,
    passesNull: true,
    result: shapeOf(kind),
    validate([from, to]) {
      if (typeof from === "string" && typeof to === "string") steps([from, to], 0);
      checkDate(from, "from");
      checkDate(to, "to");
    },
    prepare([from, to]) {
      if (typeof from !== "string" || typeof to !== "string") return undefined;
      const [first, last] = steps([from, to], 0);
      return (random) => scale.write(random.int(first, last));
    },
    generate(random, args, { now }) {
      const [first, last] = steps(args, now);
      return scale.write(random.int(first, last));
    },
  };
}

function addTime(args: readonly Datum[], { add, wholeDays }: Unit): string {
  const date = args[0] as string;
  const instant = writable(add(instantOf("date", date), Number(args[1])));
  return wholeDays && isBareDate(date)
    ? formatDay(instant)
    : formatInstant(instant, date.includes("."));
}

function workdaysBefore(day: number): number {
  const weeks = Math.floor((day - A_MONDAY) / 7);
  return weeks * 5 + Math.min(day - A_MONDAY - weeks * 7, 5);
}

function secondsOfDay([from, to]: Constants): [first: number, last: number] {
  return [
    typeof from === "string" ? secondOfDay("from", from) : 0,
    typeof to === "string" && to !== "24:00" ? secondOfDay("to", to) : SECONDS_A_DAY - 1,
  ];
}

function secondOfDay(name: string, time: string): number {
  const padded = time.replace(/^\d:/, "0$&");
  const instant = /^[\d:]+$/.test(time) ? parseInstant(`1970-01-01T${padded}`) : undefined;
  return (instant ?? refuse(name, 'a time of day such as "09:00" or "17:30:15"', time)) / SECOND;
}

function checkDate(constant: Datum | undefined, name = "date"): void {
  if (typeof constant === "string") instantOf(name, constant);
}

function unitOf(name: string): Unit {
  return UNITS.get(name) ?? refuseChoice("unit", [...UNITS.keys()], name);
}

export function writable(instant: number): number {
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
