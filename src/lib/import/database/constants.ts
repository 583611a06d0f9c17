// The values of constant expressions, as a column of some type takes them.

import { DAY, MINUTE, parseInstant, SECOND } from "../../sham/data/dates.ts";
import { defaultNow } from "../../sham/options.ts";
import { argumentsOf, type Expression } from "../read/sql/expression.ts";
import type { ValueType } from "./column-types.ts";
import type { Scalar } from "./domain.ts";

/** The earliest that a run's `now` is by default. */
export const PRESENT = parseInstant(defaultNow(true))!;
export const YEAR = 365.25 * DAY;

const CLOCKS = [
  "now",
  "current_timestamp",
  "curdate",
  "getdate",
  "sysdate",
  "clock_timestamp",
  "utc_timestamp",
];
/** These keep the order of dates, so a bound can be read through them. */
export const DATE_CONVERSIONS = [
  "date",
  "datetime",
  "julianday",
  "unixepoch",
  "unix_timestamp",
  "to_days",
];
const UNITS = { y: YEAR, mon: 31 * DAY, w: 7 * DAY, d: DAY, h: 60 * MINUTE, m: MINUTE, s: SECOND };

/** `isLowerBound` matters for the clock: the database's is somewhere between `PRESENT` and next year. */
export function scalarOf(
  expression: Expression,
  type: ValueType,
  isLowerBound = false,
): Scalar | undefined {
  const { kind } = type;
  if (kind === "date" || kind === "timestamp") return instantOf(expression, isLowerBound);
  if (kind === "number") return numberOf(expression);
  if (expression.type !== "constant" || expression.value === null) return undefined;
  const text = String(expression.value);
  if (kind === "time") return timeOf(text);
  if (kind === "boolean")
    return /^(?:1|t|true)$/i.test(text) || (/^(?:0|f|false)$/i.test(text) ? false : undefined);
  return kind === "text" || kind === "uuid" ? text : undefined;
}

export function numberOf(expression: Expression): number | undefined {
  const result = arithmetic(expression);
  return Number.isFinite(result) ? result : undefined;
}

function arithmetic(expression: Expression): number {
  if (expression.type === "constant")
    return expression.value === null || expression.value === "" ? NaN : Number(expression.value);
  if (expression.type === "column") return NaN;
  const { name, args } = expression;
  if (name === "interval") return durationOf(args[0]);
  const [a = NaN, b = NaN] = args.map(arithmetic);
  return name === "+" ? a + b : name === "-" ? a - b : name === "*" ? a * b : NaN;
}

/** `18 years` or `01:30:00` */
function durationOf(expression: Expression | undefined): number {
  const text = expression?.type === "constant" ? String(expression.value).toLowerCase() : "";
  const parts = [...text.matchAll(/(-?\d{1,9}(?:\.\d{1,9})?) ?(mon|[ywdhms])/g)];
  if (parts.length === 0) return timeOf(text) ?? NaN;
  return parts.reduce(
    (sum, [, count, unit]) => sum + Number(count) * UNITS[unit as keyof typeof UNITS],
    0,
  );
}

/** What is added to a value of this type. A plain number after a date counts days. */
export function offsetOf(
  expression: Expression,
  { kind }: Pick<ValueType, "kind">,
): number | undefined {
  const amount = numberOf(expression);
  if (amount === undefined || kind === "number" || argumentsOf(expression, "interval"))
    return amount;
  return amount * DAY;
}

function timeOf(text: string): number | undefined {
  const [, hours, minutes, seconds = 0] = /^(\d\d?):(\d\d)(?::(\d\d))?/.exec(text) ?? [];
  return hours
    ? (Number(hours) * 60 + Number(minutes)) * MINUTE + Number(seconds) * SECOND
    : undefined;
}

function instantOf(expression: Expression, isLowerBound: boolean): number | undefined {
  if (expression.type === "column") return undefined;
  const isClock =
    expression.type === "constant" ? expression.value === "now" : CLOCKS.includes(expression.name);
  if (isClock) return isLowerBound ? Date.UTC(new Date().getUTCFullYear() + 2, 0) : PRESENT;
  if (expression.type === "constant") {
    const text = String(expression.value)
      .replace(" ", "T")
      .replace(/(?<=:\d\d[+-]\d\d)$/, ":00");
    return parseInstant(text);
  }
  const { name, args } = expression;
  const start = args[0] && instantOf(args[0], isLowerBound);
  if (DATE_CONVERSIONS.includes(name) && args.length === 1) return start;
  const offset = args[1] && offsetOf(args[1], { kind: "date" });
  if (start === undefined || offset === undefined) return undefined;
  return name === "+" ? start + offset : name === "-" ? start - offset : undefined;
}
