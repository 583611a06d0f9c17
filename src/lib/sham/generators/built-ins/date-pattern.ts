import { UTCDateMini } from "@date-fns/utc/date/mini";
import { format, type FormatOptions } from "date-fns/format";
import { enUS } from "date-fns/locale/en-US";
import { Fault } from "../../syntax/diagnostics.ts";

// Everything is spelt out, because the program around us may have changed date-fns's defaults.
const OPTIONS: FormatOptions = {
  in: (instant) => new UTCDateMini(instant),
  locale: enUS,
  weekStartsOn: 0,
  firstWeekContainsDate: 1,
  // Without these, date-fns reports `YYYY` and `DD` on the console.
  useAdditionalWeekYearTokens: true,
  useAdditionalDayOfYearTokens: true,
};

/** Writes an instant in UTC by a pattern of Unicode date symbols. */
export function formatByPattern(instant: number, pattern: string): string {
  refuseSlips(pattern.replace(/'[^']*'?/g, ""));
  if (pattern === "") return "";
  try {
    return format(instant, pattern, OPTIONS);
  } catch (cause) {
    const letter = cause instanceof RangeError && /`(.)`/.exec(cause.message)?.[1];
    if (!letter) throw cause;
    throw new Fault(
      `"${letter}" is not a date symbol. Put plain text in single quotes, as in "d MMM 'at' HH:mm".`,
    );
  }
}

/** Other libraries spell the year and the day in capitals, which mean something else here. */
function refuseSlips(symbols: string): void {
  if (symbols.includes("Y") && !symbols.includes("w")) {
    throw new Fault('"Y" is the year that a week belongs to. Write "yyyy" for the calendar year.');
  }
  if (symbols.includes("D") && symbols.includes("M")) {
    throw new Fault('"D" is the day of the year. Write "dd" for the day of the month.');
  }
}
