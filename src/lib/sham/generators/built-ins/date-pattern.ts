import { UTCDateMini } from "@date-fns/utc/date/mini";
import { format, type FormatOptions } from "date-fns/format";
import { enUS } from "date-fns/locale/en-US";
import { MINUTE, SECOND } from "../../data/dates.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { formatPlainly } from "./plain-date-pattern.ts";

// Everything is spelt out, because the program around us may have changed date-fns's defaults.
const OPTIONS: FormatOptions = {
  locale: enUS,
  weekStartsOn: 0,
  firstWeekContainsDate: 1,
  // Without these, date-fns reports `YYYY` and `DD` on the console.
  useAdditionalWeekYearTokens: true,
  useAdditionalDayOfYearTokens: true,
};

const QUOTED = /'[^']*'?/g;
const QUOTED_OR_MENDED = /'[^']*'?|T+|t+|Z+/g;

/** Shows a zone's clock: its time value is the instant plus the offset. */
class ClockReading extends UTCDateMini {
  offset = 0;

  override getTimezoneOffset() {
    // The base class promises 0, but date-fns writes whatever it is given.
    return -this.offset as 0;
  }
}

/** Writes an instant by a pattern of Unicode date symbols, on a clock `offset` minutes ahead of UTC. */
export function formatByPattern(instant: number, pattern: string, offset = 0): string {
  const time = instant + offset * MINUTE;
  const plain = formatPlainly(time, pattern);
  if (plain !== undefined) return plain;
  refuseSlips(pattern.replace(QUOTED, ""));
  if (pattern === "") return "";
  const reading = (value: Date | number | string) =>
    Object.assign(new ClockReading(value), { offset });
  try {
    return format(time, mend(pattern, instant), { ...OPTIONS, in: reading });
  } catch (cause) {
    const letter = cause instanceof RangeError && /`(.)`/.exec(cause.message)?.[1];
    if (!letter) throw cause;
    throw new Fault(
      `"${letter}" is not a date symbol. Put plain text in single quotes, as in "d MMM 'at' HH:mm".`,
    );
  }
}

/** Replaces the symbols that date-fns lacks, or would get wrong. */
function mend(pattern: string, instant: number): string {
  return pattern.replace(QUOTED_OR_MENDED, (symbol, at: number) => {
    if (symbol[0] === "'") return symbol;
    if (symbol[0] === "Z") return symbol.length < 4 ? "xx" : symbol.length === 4 ? "OOOO" : "XXX";
    if (at > 0 && /^[a-z]T[a-z\d]/i.test(pattern.slice(at - 1, at + 2)) && symbol === "T")
      return "'T'";
    const sinceEpoch = symbol[0] === "T" ? instant : Math.trunc(instant / SECOND);
    return (sinceEpoch < 0 ? "-" : "") + String(Math.abs(sinceEpoch)).padStart(symbol.length, "0");
  });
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
