// The usual date patterns, written without date-fns, which parses a pattern anew for every date.

import { calendarDate, DAY, MINUTE, SECOND, sinceMidnight, TWO_DIGITS } from "../../data/dates.ts";

type Field = (time: number, date: ReturnType<typeof calendarDate>) => string | number;

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
/** From the first day of 1970. */
const WEEKDAYS = "Thursday Friday Saturday Sunday Monday Tuesday Wednesday".split(" ");

const weekday = (time: number) => WEEKDAYS.at(Math.floor(time / DAY) % 7)!;
const hour = (time: number) => Math.floor(sinceMidnight(time) / (60 * MINUTE));

const FIELDS = new Map<string, Field>([
  ["yyyy", (_, { year }) => year],
  ["yy", (_, { year }) => TWO_DIGITS[year % 100]!],
  ["MMMM", (_, { month }) => MONTHS[month]!],
  ["MMM", (_, { month }) => MONTHS[month]!.slice(0, 3)],
  ["MM", (_, { month }) => TWO_DIGITS[month + 1]!],
  ["M", (_, { month }) => month + 1],
  ["dd", (_, { day }) => TWO_DIGITS[day]!],
  ["d", (_, { day }) => day],
  ["EEEE", weekday],
  ["EEE", (time) => weekday(time).slice(0, 3)],
  ["HH", (time) => TWO_DIGITS[hour(time)]!],
  ["H", hour],
  ["hh", (time) => TWO_DIGITS[hour(time) % 12 || 12]!],
  ["h", (time) => hour(time) % 12 || 12],
  ["a", (time) => (hour(time) < 12 ? "AM" : "PM")],
  ["mm", (time) => TWO_DIGITS[Math.floor(sinceMidnight(time) / MINUTE) % 60]!],
  ["ss", (time) => TWO_DIGITS[Math.floor(sinceMidnight(time) / SECOND) % 60]!],
]);

const TOKEN = /([a-z])\1*|'[^']+'(?!')|[ ,./:-]+|[^]/gi;
const PLAIN_TEXT = /^[ ,./:-]+$|^'([^']+)'$/;
const MAX_KNOWN = 256;
const known = new Map<string, readonly Field[] | undefined>();

/** A clock's reading, or `undefined` for a pattern with other symbols or a year without four digits. */
export function formatPlainly(time: number, pattern: string): string | undefined {
  const fields = fieldsOf(pattern);
  if (!fields || !Number.isInteger(time)) return undefined;
  const date = calendarDate(time);
  if (!(date.year >= 1000 && date.year <= 9999)) return undefined;
  let text = "";
  for (const field of fields) text += field(time, date);
  return text;
}

function fieldsOf(pattern: string): readonly Field[] | undefined {
  if (!known.has(pattern)) {
    if (known.size >= MAX_KNOWN) known.clear();
    const fields = (pattern.match(TOKEN) ?? []).map((token) => FIELDS.get(token) ?? textOf(token));
    known.set(pattern, fields.every((field) => field !== undefined) ? fields : undefined);
  }
  return known.get(pattern);
}

function textOf(token: string): Field | undefined {
  const [whole, text = whole] = PLAIN_TEXT.exec(token) ?? [];
  return text === undefined ? undefined : () => text;
}
