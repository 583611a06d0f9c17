// Numbers that measure a change: the time between two dates, and a balance from row to row.

import { DAY } from "../../../sham/data/dates.ts";
import { binary, call, numeral } from "../../build/code.ts";
import { decimalsOf } from "../ranges.ts";
import { ENOUGH_RESULTS, isAlwaysFilled, mayRead, type Draft } from "./draft.ts";
import { filledReadings, type Measure } from "./measures.ts";

const UNITS = { days: DAY, hours: 3_600_000, minutes: 60_000, seconds: 1000 };

const isOpen = (measure: Measure) =>
  !measure.column.isTied && new Set(filledReadings(measure)).size >= ENOUGH_RESULTS;

/** Nights between check-in and check-out, minutes between departure and arrival. */
export function findDurations(numbers: readonly Measure[], dates: readonly Measure[]): void {
  const spans = dates.flatMap((from) =>
    dates.flatMap((to) => Object.entries(UNITS).map(([unit, size]) => ({ from, to, unit, size }))),
  );
  for (const number of numbers.filter(isOpen)) {
    const span = spans.find(
      ({ from, to, size }) =>
        number.readings.every(
          (length, row) =>
            Number.isNaN(length) ||
            length === Math.trunc((to.readings[row]! - from.readings[row]!) / size),
        ) && [from, to].every(({ column }) => mayRead(number.column, column)),
    );
    if (!span) continue;
    const { from, to, unit } = span;
    number.follow(call("timeBetween", from.refer(), to.refer(), unit), [from.column, to.column]);
  }
}

/** Each row's balance is the one before it, and its own amount more or less. */
export function findBalances({ field, rows }: Draft, numbers: readonly Measure[]): void {
  if (field.lists !== 1 || rows.length <= ENOUGH_RESULTS) return;
  const whole = numbers.filter(({ column }) => isAlwaysFilled(column));
  for (const balance of whole.filter(isOpen)) {
    const { readings } = balance;
    const adds = (amount: Measure, sign: number) =>
      mayRead(balance.column, amount.column) &&
      readings.every(
        (now, row) =>
          row === 0 || Math.abs(now - readings[row - 1]! - sign * amount.readings[row]!) < 1e-6,
      );
    for (const sign of [1, -1]) {
      const amount = whole.find((other) => adds(other, sign));
      if (!amount) continue;
      const places = Math.min(decimalsOf(readings.map(String)), 6);
      const opening = numeral((readings[0]! - sign * amount.readings[0]!).toFixed(places));
      const before = call("previous", balance.refer(), opening);
      balance.follow(binary(before, sign > 0 ? "+" : "-", amount.refer()), [amount.column]);
    }
  }
}
