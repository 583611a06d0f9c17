// Dates in the sample's own spelling and span.

import {
  addMonths,
  DAY,
  formatDay,
  formatInstant,
  hasFourDigitYear,
} from "../../sham/data/dates.ts";
import { quoted } from "../../sham/syntax/names.ts";
import {
  binary,
  call,
  field as entry,
  literal,
  object,
  range,
  type Code,
  type Value,
} from "../build/code.ts";
import { FIRST, readDate, SECOND, wallClock, type SpeltDate } from "./date-spelling.ts";
import { isInLog, type Field } from "./field.ts";
import { commonest, constantStep, extent, share, spread } from "../meaning/statistics.ts";

const INDEX = call("index");
const DATE_KEY = /\b(?:date|datum|day|dob|birth\w*|dt)\b/;
const TIME_KEY =
  /\b(?:time|timestamp|ts|date|epoch|created|updated|modified|expires?|expiry|exp|iat|nbf|since|until|seen|start|end)\b|\b(?:at|on|attempt|login)$/;
const CLOCK = /^(\d\d?):[0-5]\d(:[0-5]\d)?( ?[AP]M)?$/;
/** From 2001 to 2065, where seconds since 1970 have ten digits and a plausible size. */
const EPOCH_SECONDS = [1e9, 3e9] as const;

/** How each generator of dates writes them. */
export const ISO_PATTERNS = {
  date: "yyyy-MM-dd",
  timestamp: "yyyy-MM-dd'T'HH:mm:ss'Z'",
  "date.between": "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
};
/** The day that times without a date are put on. */
export const CLOCK_DAY = "2000-01-01";
/** Fewer dates could be in order, or on workdays, by chance. */
const ENOUGH_DATES = 8;

export function describeDates(values: readonly string[], field: Field): Code | undefined {
  if (share(spread(values, 20), (value) => readDate(value) !== undefined) < 0.8) return;
  // Days repeat in a long column, and reading one is the slow part.
  const readings = new Map(Array.from(new Set(values), (value) => [value, readDate(value)]));
  const dates = values.map((value) => readings.get(value)).filter((date) => date !== undefined);
  const isTwoWay = (date: SpeltDate) => date.month === undefined;
  const twoWay = dates.filter(isTwoWay);
  const { dayFirst, isAssumed } = dateOrder(twoWay, field);
  const clocks = new Map(Array.from(new Set(dates), (date) => [date, wallClock(date, dayFirst)]));
  const instants = dates.map((date) => clocks.get(date)).filter((at) => at !== undefined);
  if (instants.length < 0.8 * values.length) return;
  if (isAssumed) {
    field.survey.hasAssumedDateOrder = true;
    field.survey.notes.add(
      `The dates in ${quoted(field.key)} could have the day or the month first. The ${dayFirst ? "day" : "month"} was assumed to come first.`,
    );
  }

  const layout = commonest(dates.map(({ layout }) => layout));
  const usual = dates.filter((date) => date.layout === layout);
  const pattern = patternOf(usual, dayFirst);
  if (
    pattern === ISO_PATTERNS["date.between"] &&
    instants.some((at) => at % DAY !== 0) &&
    !isSorted(instants, field)
  ) {
    const [from, to] = span(instants, field, true);
    return preciseMoment(from, to);
  }
  const isAtMidnight = instants.length > 2 && instants.every((at) => at % DAY === 0);
  const hasTime = usual[0]!.time !== undefined;
  const source = moments(instants, field, hasTime && !isAtMidnight);
  const plain = ISO_PATTERNS[hasTime && !isAtMidnight ? "timestamp" : "date"];
  return pattern === plain ? source : call("formatDate", source, pattern);
}

/** A timestamp with milliseconds. */
export function preciseMoment(from: Value, to: Value): Code {
  return call("date.between", object([entry("from", from), entry("to", to)], { isInline: true }));
}

/** Times of day without a date. */
export function describeTimes(values: readonly string[]): Code | undefined {
  const clocks = values.map((value) => CLOCK.exec(value));
  if (!clocks.every((clock) => clock !== null)) return;
  const [, , seconds, half] = clocks[0]!;
  const instants = values.map(clockInstant);
  if (instants.some(Number.isNaN)) return;
  const hour = half ? "h" : "H";
  const isPadded = clocks.every(([, digits]) => digits!.length === 2);
  const pattern = `${isPadded ? hour + hour : hour}:mm${seconds ? ":ss" : ""}${half?.replace(/\w+/, "a") ?? ""}`;
  const [earliest, latest] = extent(instants);
  if (earliest === latest)
    return pattern === "HH:mm:ss" ? call("time") : call("formatDate", call("timestamp"), pattern);
  return call(
    "formatDate",
    call("timestamp", formatInstant(earliest), formatInstant(latest)),
    pattern,
  );
}

/** `NaN` for anything but a time of day. */
export function clockInstant(text: string): number {
  const date = CLOCK.test(text) ? readDate(`${CLOCK_DAY} ${text}`) : undefined;
  return (date && wallClock(date, false)) ?? NaN;
}

/** Digits under a key that speaks of time: `20240131`, as text. */
export function describeCompactDates(values: readonly string[], field: Field): Code | undefined {
  if (!areCompactDates(values, field)) return;
  const dates = values.map((value) => readDate(value.replace(/(....)(..)/, "$1-$2-"))!);
  const instants = dates.map((date) => wallClock(date, false));
  if (!instants.every((at) => at !== undefined)) return;
  return call("formatDate", moments(instants, field, false), "yyyyMMdd");
}

/** The same as a number, which only arithmetic can give. */
export function describeNumericDates(values: readonly string[], field: Field): Code | undefined {
  if (!areCompactDates(values, field)) return;
  const [first, last] = extent(values.map((value) => Number(value.slice(0, 4))));
  const year = binary(first === last ? literal(first) : range(first, last), "*", 10_000);
  return binary(binary(year, "+", binary(range(1, 12), "*", 100)), "+", range(1, 28));
}

function areCompactDates(values: readonly string[], { phrase }: Field): boolean {
  return (
    DATE_KEY.test(phrase) && values.every((value) => /^(?:19|20)\d\d[01]\d[0-3]\d$/.test(value))
  );
}

/** Whole numbers under a key that speaks of time: seconds since 1970, or finer units. */
export function describeEpochs(values: readonly string[], field: Field): Code | undefined {
  const extraDigits = values[0]!.length - 10;
  // The points of a time series have no keys.
  const isInSeries = field.isElement && extraDigits === 3 && field.role === "unknown";
  if (!TIME_KEY.test(field.phrase) && !isInSeries) return;
  if (![0, 3, 6, 9].includes(extraDigits)) return;
  const seconds = values.map((value) => Math.floor(Number(value) / 10 ** extraDigits));
  const [first, last] = extent(seconds);
  if (first < EPOCH_SECONDS[0] || last > EPOCH_SECONDS[1]) return;
  const unix = call(
    "unix",
    moments(
      seconds.map((second) => second * 1000),
      field,
      true,
    ),
  );
  return extraDigits === 0 ? unix : binary(unix, "*", 10 ** extraDigits);
}

/** An ISO date or timestamp: a series where the sample has one, and otherwise any in the span. */
function moments(instants: readonly number[], field: Field, hasTime: boolean): Code {
  const step = field.isInEachRow && instants.length > 4 ? constantStep(instants) : undefined;
  if (step !== undefined && Math.abs(step) <= 31 * DAY) {
    const units = { days: DAY, hours: 3_600_000, minutes: 60_000, seconds: 1000 };
    const [unit, length] = Object.entries(units).find(([, size]) => step % size === 0)!;
    const start = (hasTime ? formatInstant : formatDay)(instants[0]!);
    const count = step === length ? INDEX : binary(INDEX, "*", step / length);
    if (/^(?:19|20)/.test(start)) return call("addTime", start, count, unit);
  }
  const days = new Set(instants.map((at) => Math.floor(at / DAY)));
  const areWorkdays = days.size >= ENOUGH_DATES && [...days].every((day) => weekdayOf(day) < 5);
  if (areWorkdays && !hasTime) return workdays(instants, field);
  if (isSorted(instants, field)) return sortedMoments(instants, hasTime);
  return call(hasTime ? "timestamp" : "date", ...span(instants, field, hasTime));
}

/** From 0 for Monday, of a number of days since 1970. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** One after the other, as in a list of closing prices, or else any. */
function workdays(instants: readonly number[], field: Field): Code {
  const gaps = instants.slice(1).map((at, before) => (at - instants[before]!) / DAY);
  if (!isSorted(instants, field) || !gaps.every((gap) => gap >= 1 && gap <= 5))
    return call("workday", ...span(instants, field, false));
  const weekday = weekdayOf(instants[0]! / DAY);
  const position = weekday === 0 ? INDEX : binary(INDEX, "+", weekday);
  const weekends = binary(call("floor", binary(position, "/", 5)), "*", 2);
  return call("addTime", formatDay(instants[0]!), binary(INDEX, "+", weekends), "days");
}

/** Whether the rows are in order of these, either way round, as in a log. */
function isSorted(instants: readonly number[], field: Field): boolean {
  const isLogged =
    instants.length > 1 && isInLog(field) && /^(?:time|timestamp|ts)$/.test(field.phrase);
  if (!field.isInEachRow || field.lists > 1) return false;
  if (!isLogged && new Set(instants).size < ENOUGH_DATES) return false;
  const direction = Math.sign(instants.at(-1)! - instants[0]!) || 1;
  const isRecent = instants.every((at) => at > 0 && at < EPOCH_SECONDS[1] * 1000);
  return (
    isRecent && instants.every((at, row) => row === 0 || (at - instants[row - 1]!) * direction >= 0)
  );
}

/** Each row has its own stretch of the span. */
function sortedMoments(instants: readonly number[], hasTime: boolean): Code {
  const [unit, length] = hasTime ? ["seconds", 1000] : ["days", DAY];
  const step = (instants.at(-1)! - instants[0]!) / length / instants.length || 1;
  const whole = Math.trunc(step);
  const fewSteps =
    step === 1 ? INDEX : call("floor", binary(INDEX, "*", Number(step.toPrecision(2))));
  const count =
    Math.abs(step) < 5
      ? fewSteps
      : binary(binary(INDEX, "*", whole), whole > 0 ? "+" : "-", range(0, Math.abs(whole) - 1));
  return call("addTime", (hasTime ? formatInstant : formatDay)(instants[0]!), count, unit);
}

/** The bounds. One moment grows to its year, and a few birthdays to their decades. */
function span(instants: readonly number[], field: Field, hasTime: boolean): [string, string] {
  const [first, last] = extent(instants);
  const hidesBounds =
    /\b(?:dob|born|birth\w*|geburt\w*)\b/.test(field.phrase) && new Set(instants).size < 10;
  if (first < last && !hidesBounds) {
    const write = hasTime ? formatInstant : formatDay;
    return [write(first), write(last)];
  }
  const margin = hidesBounds ? 60 : 0;
  const yearOf = (instant: number, months: number) => {
    const shifted = addMonths(instant, months);
    return formatDay(hasFourDigitYear(shifted) ? shifted : instant).slice(0, 4);
  };
  return [`${yearOf(first, -margin)}-01-01`, `${yearOf(last, margin)}-12-31`];
}

function dateOrder(
  dates: readonly SpeltDate[],
  { survey }: Field,
): { dayFirst: boolean; isAssumed: boolean } {
  if (dates.length === 0) return { dayFirst: false, isAssumed: false };
  const exceedsMonths = (symbol: string) =>
    share(dates, ({ digits }) => Number(digits[symbol]) > 12);
  const [first, second] = [exceedsMonths(FIRST), exceedsMonths(SECOND)];
  if (first !== second) {
    survey.provenDayFirst.add(first > second);
    return { dayFirst: first > second, isAssumed: false };
  }
  // Where the month comes first, it is nearly always before a slash.
  return { dayFirst: survey.dayFirst ?? !dates[0]!.layout.includes("/"), isAssumed: true };
}

/** The pattern for `formatDate` of dates that share a layout. */
function patternOf(dates: readonly SpeltDate[], dayFirst: boolean): string {
  const { layout } = dates[0]!;
  const different = [...new Set(dates)];
  const has = (symbols: string, digits: RegExp) =>
    [...symbols].some((symbol) => different.some((date) => digits.test(date.digits[symbol] ?? "")));
  const isPadded = (symbol: string) => {
    if (has(symbol, /^\d$/) || has(symbol, /^0/)) return !has(symbol, /^\d$/);
    return /^LLL/.test(layout) && symbol === "d" ? false : !has(`Md${FIRST}${SECOND}`, /^\d$/);
  };
  const zone = commonest(different.map((date) => date.zone));
  const [, fractionDigits] = extent(different.map((date) => date.fractionDigits));
  const meanings: Record<string, string> = {
    [FIRST]: dayFirst ? "d" : "M",
    [SECOND]: dayFirst ? "M" : "d",
  };
  return layout.replace(/'\w+'|do|[MdHh<>SZL]/g, (symbol) => {
    if (symbol.length > 1) return symbol;
    if (symbol === "L") return "M";
    if (symbol === "S") return "S".repeat(fractionDigits);
    if (symbol === "Z") return zone.replace(/[A-Z]+/, "'$&'");
    return (meanings[symbol] ?? symbol).repeat(isPadded(symbol) ? 2 : 1);
  });
}
