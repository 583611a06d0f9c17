// Reads a date without being told its pattern, and tells the pattern.

import { parseInstant } from "../../sham/data/dates.ts";

export const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
export const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");

const TIME =
  /(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:([.,])(\d{1,9}))?)?(?!\d|:\d)(?:( ?)([AP]M|[ap]m))?( ?(?:Z|UTC|GMT|[A-Z]{1,3}[SD]?T)?(?: ?[+-]\d\d(?::?\d\d)?)?(?![\w]))?/;
const TOKEN = /\d+(?:st|nd|rd|th)?|[A-Za-z]+|[^]/g;
/** Stands for the time while the date around it is read. */
const TIME_MARK = "\0";
/** Stand for the two numbers of `01/02/2024` until their order is known. */
export const FIRST = "<";
export const SECOND = ">";

/** One value, taken apart. */
export interface SpeltDate {
  /** Unicode date symbols, single where padding may vary, and `FIRST` and `SECOND`. */
  readonly layout: string;
  /** The text after the time, such as `Z` or ` -0500`. */
  readonly zone: string;
  readonly fractionDigits: number;
  /** The digits as written, by their symbol. */
  readonly digits: Readonly<Record<string, string>>;
  readonly year: number;
  /** From 1; missing where `FIRST` and `SECOND` stand for month and day. */
  readonly month?: number;
  /** `HH:mm:ss`, if it has a time. */
  readonly time?: string;
}

export function readDate(text: string): SpeltDate | undefined {
  if (text.length > 50) return;
  const digits: Record<string, string> = {};
  // In `10/Oct/2000:13:55:36` the year would pass for an hour.
  const searchFrom = /^\d\d\/\w{3}\/\d{4}:/.exec(text)?.[0].length ?? 0;
  const clock = TIME.exec(text.slice(searchFrom));
  const rest = clock
    ? text.slice(0, searchFrom) + text.slice(searchFrom).replace(clock[0].trimEnd(), TIME_MARK)
    : text;
  const day = readDay(rest.match(TOKEN) ?? [], digits);
  if (!day) return;
  if (!clock) return { ...day, digits, zone: "", fractionDigits: 0 };

  const [, hour, minute, second, point, fraction = "", space, half, zone = ""] = clock;
  digits[half ? "h" : "H"] = hour!;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const timeLayout = [
    half ? "h:mm" : "H:mm",
    second ? ":ss" : "",
    point ? `${point}S` : "",
    half ? `${space}${half === half.toLowerCase() ? "aaa" : "a"}` : "",
    "Z",
  ].join("");
  return {
    ...day,
    layout: day.layout.replace(TIME_MARK, timeLayout),
    digits,
    zone: zone.trimEnd(),
    fractionDigits: fraction.length,
    time: `${twoDigits(hours)}:${minute}:${second ?? "00"}`,
  };
}

/** The date as a clock in its own zone showed it, in milliseconds; nothing if there is no such day. */
export function wallClock(date: SpeltDate, dayFirst: boolean): number | undefined {
  const { digits, year, time } = date;
  const month = date.month ?? digits[dayFirst ? SECOND : FIRST]!;
  const day = digits.d ?? digits[dayFirst ? FIRST : SECOND] ?? 1;
  const iso = `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;
  return parseInstant(time ? `${iso}T${time}` : iso);
}

function readDay(
  tokens: readonly string[],
  digits: Record<string, string>,
): Pick<SpeltDate, "layout" | "year" | "month"> | undefined {
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const monthName = tokens.find((token) => nameIndex(MONTHS, token) >= 0);
  const symbols = numberSymbols(numbers, monthName !== undefined, tokens);
  if (!symbols) return;

  let layout = "";
  for (const token of tokens) {
    if (/^\d/.test(token)) {
      const symbol = symbols.shift()!;
      const isOrdinal = /\D$/.test(token);
      digits[symbol] = isOrdinal ? token.slice(0, -2) : token;
      layout += isOrdinal ? "do" : symbol;
    } else if (token === monthName) layout += token.length > 3 ? "LLLL" : "LLL";
    else if (nameIndex(WEEKDAYS, token) >= 0) layout += token.length > 3 ? "EEEE" : "EEE";
    else if (token === "T" || token === "at") layout += `'${token}'`;
    else if (token === TIME_MARK || "-/.,: ".includes(token)) layout += token;
    else return;
  }
  const short = Number(digits.yy);
  const year = digits.yyyy ? Number(digits.yyyy) : short + (short < 50 ? 2000 : 1900);
  const month = monthName
    ? nameIndex(MONTHS, monthName) + 1
    : digits.M
      ? Number(digits.M)
      : undefined;
  return { layout, year, month };
}

/** What each number of a date stands for. */
function numberSymbols(
  numbers: readonly string[],
  hasMonthName: boolean,
  tokens: readonly string[],
): string[] | undefined {
  const widths = numbers.map((number) => number.replace(/\D+$/, "").length).join("");
  if (hasMonthName) {
    if (widths === "4") return ["yyyy"];
    if (/^4[12]$/.test(widths)) return ["yyyy", "d"];
    return /^[12]4$/.test(widths)
      ? ["d", "yyyy"]
      : /^[12]2$/.test(widths)
        ? ["d", "yy"]
        : undefined;
  }
  const [, separator, , nextSeparator] = tokens.slice(tokens.indexOf(numbers[0]!));
  if (!separator || !"-/.".includes(separator)) return;
  if (
    tokens.length === 3 &&
    separator !== "." &&
    /^(?:19|20)\d\d$/.test(numbers[widths === "42" ? 0 : 1]!)
  )
    return widths === "42" ? ["yyyy", "M"] : widths === "24" ? ["M", "yyyy"] : undefined;
  if (separator !== nextSeparator) return;
  if (/^4[12][12]$/.test(widths)) return ["yyyy", "M", "d"];
  if (/^[12][12]4$/.test(widths)) return [FIRST, SECOND, "yyyy"];
  // `1.2.10` is a version.
  const hasShortYear = separator === "/" ? /^[12][12]2$/.test(widths) : widths === "222";
  return hasShortYear ? [FIRST, SECOND, "yy"] : undefined;
}

function nameIndex(names: readonly string[], token: string): number {
  if (token.length < 3) return -1;
  const word = token.toLowerCase();
  return names.findIndex((name) => name === word || name.slice(0, 3) === word);
}

function twoDigits(number: number | string): string {
  return String(number).padStart(2, "0");
}
