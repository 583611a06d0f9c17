// ISO dates in UTC, by arithmetic alone: `Date` is slow, and engines differ in what they accept.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const DAY = 86_400_000;

const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;
export const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, "0"));
const YEARS = new Array<string | undefined>(10_000);
const MONTH_DAYS = TWO_DIGITS.slice(1, 13).map((month) =>
  TWO_DIGITS.slice(0, 32).map((day) => `-${month}-${day}`),
);
/** The days from 1970 to 2059 that have been written. */
const DAY_TEXTS = new Array<string | undefined>(2 ** 15);
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_528;

const FIRST_INSTANT = dayNumber(0, 0) * DAY;
const END_INSTANT = dayNumber(10_000, 0) * DAY;

/** An ISO date, or date and time, in milliseconds since 1970. Without a zone it is UTC. */
export function parseInstant(text: string): number | undefined {
  // A bare date is checked as it is read, which is quicker than the pattern.
  if (isBareDate(text) ? text[4] !== "-" || text[7] !== "-" : !ISO.test(text)) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5) - 1;
  const day = twoDigitsAt(text, 8);
  if (year < 0 || month < 0 || month > 11 || day < 1 || (day > 28 && day > daysIn(year, month)))
    return undefined;
  const midnight = (dayNumber(year, month) + day - 1) * DAY;
  if (isBareDate(text)) return midnight;

  const seconds = text[16] === ":" ? twoDigitsAt(text, 17) : 0;
  const milliseconds = text[19] === "." ? Number(/\.(\d{1,3})/.exec(text)![1]!.padEnd(3, "0")) : 0;
  const sign = text[text.length - 6];
  const offset =
    sign === "+" || sign === "-" ? (sign === "-" ? -1 : 1) * clockTime(text, text.length - 5) : 0;
  const instant = midnight + clockTime(text, 11, seconds) + milliseconds - offset;
  return hasFourDigitYear(instant) ? instant : undefined;
}

/** Whether an ISO text has no time of day. */
export function isBareDate(text: string): boolean {
  return text.length === "yyyy-mm-dd".length;
}

/** Whether the functions below can write this instant. */
export function hasFourDigitYear(instant: number): boolean {
  return instant >= FIRST_INSTANT && instant < END_INSTANT;
}

/** As in `2024-03-09`. */
export function formatDay(instant: number): string {
  const days = Math.floor(instant / DAY);
  return days >= 0 && days < DAY_TEXTS.length
    ? (DAY_TEXTS[days] ??= spellDay(instant))
    : spellDay(instant);
}

function spellDay(instant: number): string {
  const { year, month, day } = calendarDate(instant);
  return (YEARS[year] ??= String(year).padStart(4, "0")) + MONTH_DAYS[month]![day];
}

/** As in `14:05:29`. */
export function formatTime(instant: number): string {
  const seconds = Math.floor(sinceMidnight(instant) / SECOND);
  const minutes = Math.floor(seconds / 60);
  return `${TWO_DIGITS[Math.floor(minutes / 60)]}:${TWO_DIGITS[minutes % 60]}:${TWO_DIGITS[seconds % 60]}`;
}

/** As in `2015-09-19T14:05:29Z`; by default with milliseconds only where there are any. */
export function formatInstant(instant: number, withMilliseconds = instant % SECOND !== 0): string {
  const fraction = withMilliseconds
    ? `.${String(sinceMidnight(instant) % SECOND).padStart(3, "0")}`
    : "";
  return `${formatDay(instant)}T${formatTime(instant)}${fraction}Z`;
}

/** Keeps the day of the month, or takes the last day of a month that is too short for it. */
export function addMonths(instant: number, count: number): number {
  const from = calendarDate(instant);
  const months = from.year * 12 + from.month + count;
  const year = Math.floor(months / 12);
  const month = months - year * 12;
  const day = Math.min(from.day, daysIn(year, month));
  return (dayNumber(year, month) + day - 1) * DAY + sinceMidnight(instant);
}

/** The most months that can be added to `from` without passing `to`. */
export function monthsBetween(from: number, to: number): number {
  const [start, end] = [calendarDate(from), calendarDate(to)];
  const months = (end.year - start.year) * 12 + end.month - start.month;
  return addMonths(from, months) > to ? months - 1 : months;
}

/** Days from 1970 to the first of a month. Months count from 0, and 12 is the next January. */
function dayNumber(year: number, month: number): number {
  const leapYears = month < 2 ? year : year + 1;
  const leapDays =
    (((leapYears + 3) / 4) | 0) - (((leapYears + 99) / 100) | 0) + (((leapYears + 399) / 400) | 0);
  return year * 365 + leapDays + DAYS_BEFORE_MONTH[month]! - DAYS_BEFORE_1970;
}

function daysIn(year: number, month: number): number {
  return dayNumber(year, month + 1) - dayNumber(year, month);
}

/** Months count from 0, and days from 1. */
export function calendarDate(instant: number): { year: number; month: number; day: number } {
  const days = Math.floor(instant / DAY);
  // Each guess is right or one too high.
  let year = Math.floor((days + DAYS_BEFORE_1970 + 2) / 365.2425);
  if (dayNumber(year, 0) > days) year--;
  let month = Math.floor((days - dayNumber(year, 0)) / 31) + 1;
  if (dayNumber(year, month) > days) month--;
  return { year, month, day: days - dayNumber(year, month) + 1 };
}

export function sinceMidnight(instant: number): number {
  return instant - Math.floor(instant / DAY) * DAY;
}

/** The `hh:mm` at a position, in milliseconds; NaN for a time that no clock shows. */
function clockTime(text: string, at: number, second = 0): number {
  const hour = twoDigitsAt(text, at);
  const minute = twoDigitsAt(text, at + 3);
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  return ((hour * 60 + minute) * 60 + second) * SECOND;
}

/** Where they are not digits, far below zero. */
function twoDigitsAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ 0x30;
  const ones = text.charCodeAt(at + 1) ^ 0x30;
  return tens < 10 && ones < 10 ? tens * 10 + ones : -100_000;
}
