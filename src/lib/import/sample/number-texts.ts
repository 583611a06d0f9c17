// Numbers written as text: "598.94", "$1,200.00", "15%", "200 ms".

import { call, literal, regex, template, type Code } from "../build/code.ts";
import { describeCodes } from "./codes.ts";
import { describeCompactDates, describeEpochs } from "./dates.ts";
import type { Field } from "./field.ts";
import { describeNumbers } from "./numbers.ts";
import { describeRange } from "./ranges.ts";
import { weighted } from "./rates.ts";
import { groupBy, spread } from "../meaning/statistics.ts";

const UNIT =
  String.raw`%|\p{Sc}|°[CF]?|[kKMGT]i?B|[mµn]?s|[mhdgLlWVx]|min|[kcm]m|[km]g|m[lL]|lbs?|oz|ft|in|mi|mph|px|r?em|pt|k?Hz|kWh?|USD|EUR|GBP|CHF|kr|` +
  "(?:second|minute|hour|day|week|month|year|item|piece|byte)s?";
const AMOUNT = new RegExp(
  String.raw`^(-?)((?:\p{Sc}|USD|EUR|GBP|CHF) ?)?(-?(?:0|[1-9]\d{0,18}|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+|,\d\d?)?)(\s?(?:${UNIT}))?$`,
  "u",
);
const JOINT = / ?[/:x×-] ?/;
const MOST_UNITS = 4;

interface Amount {
  readonly before: string;
  /** As in JSON. */
  readonly number: string;
  readonly after: string;
  readonly hasDecimalComma: boolean;
}

export function describeNumberTexts(values: readonly string[], field: Field): Code | undefined {
  const amounts: Amount[] = [];
  for (const value of values) {
    const amount = readAmount(value);
    if (!amount) return undefined;
    amounts.push(amount);
  }
  const byUnit = groupBy(amounts, ({ before, after }) => `${before} ${after}`);
  if (byUnit.size > MOST_UNITS) return undefined;
  // Long digits in quotes are a code, such as a barcode, unless they tell a time.
  const areCodes =
    values.every((value) => /^\d{8,}$/.test(value)) && !describeEpochs(values, field);
  return (
    describeCompactDates(values, field) ??
    (areCodes ? describeCodes(spread(values, 500)) : undefined) ??
    weighted([...byUnit.values()].map((group) => [describeAmounts(group, field), group.length]))
  );
}

/** Two or three small numbers with a range each: a blood pressure, a score, a parcel's size. */
export function describeJoinedNumbers(values: readonly string[], field: Field): Code | undefined {
  const joint = JOINT.exec(values[0]!)?.[0];
  if (!joint || field.role !== "unknown") return undefined;
  const lists = values.map((value) => value.split(joint));
  const { length } = lists[0]!;
  const isSmall = (text: string) => /^(?:0|[1-9]\d{0,2})$/.test(text);
  const most = /[x×]/.test(joint) ? 3 : 2;
  if (length > most || !lists.every((list) => list.length === length && list.every(isSmall)))
    return undefined;
  const rangeAt = (at: number) =>
    describeRange(
      lists.map((list) => list[at]!),
      field,
    );
  return template(...lists[0]!.flatMap((_, at) => [joint, rangeAt(at)]).slice(1));
}

export function readAmount(value: string): Amount | undefined {
  const [, sign, before = "", digits, after = ""] = AMOUNT.exec(value) ?? [];
  if (digits === undefined || (sign && digits.startsWith("-"))) return undefined;
  const hasDecimalComma = /,\d\d?$/.test(digits);
  const number = sign + digits.replace(/,(?=\d\d?$)/, ".").replaceAll(",", "");
  return { before, number, after, hasDecimalComma };
}

function describeAmounts(amounts: readonly Amount[], field: Field): Code {
  const { before, after, hasDecimalComma } = amounts[0]!;
  const numbers = amounts.map(({ number }) => number);
  const inner = { ...field, isElement: false, ...(after.endsWith("%") && { phrase: "percent" }) };
  if (hasDecimalComma) {
    const wholes = numbers.map((number) => number.replace(/\..*/, ""));
    return template(before, describeNumbers(wholes, inner), ",", regex("\\d\\d"), after);
  }
  const number = describeNumbers(numbers, inner);
  if (number.type === "number") return literal(before + number.text + after);
  const decimals = new Set(numbers.map((number) => number.split(".")[1]?.length ?? 0));
  const [places = 0] = decimals;
  if (decimals.size > 1 || places === 0 || places > 10) return template(before, number, after);
  const fixed = call("fixed", number, places);
  return before || after ? template(before, fixed, after) : fixed;
}
