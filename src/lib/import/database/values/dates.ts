import {
  DAY,
  formatDay,
  formatInstant,
  formatTime,
  MINUTE,
  parseInstant,
  SECOND,
} from "../../../sham/data/dates.ts";
import { call, literal, type Code } from "../../build/code.ts";
import { guessValues } from "../../meaning/guess.ts";
import { stageOf, type Stage } from "../../meaning/stages.ts";
import { stepOf } from "../column-types.ts";
import { PRESENT, YEAR } from "../constants.ts";
import type { Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import type { Value } from "./value.ts";

const RECENT = parseInstant("2023-01-01")!;
const BIRTHS = { min: parseInstant("1950-01-01")!, max: parseInstant("2006-01-01")! - SECOND };
/** A run's now is taken to be before this. */
export const HORIZON = parseInstant("2036-01-01")!;
const WRITABLE = { min: parseInstant("1000-01-01")!, max: parseInstant("9999-12-30")! };
const HOUR = 60 * MINUTE;
const USUAL_HOURS: Partial<Record<Stage, readonly [number, number]>> = {
  start: [7, 12],
  end: [14, 20],
};

export function dateValue(field: Field, domain: Domain, needed: number): Value {
  const { type, meaning } = field;
  const isBirth = stageOf(meaning.phrase) === "birth";
  const step = stepOf(type)!;
  const usual = isBirth ? BIRTHS : { min: RECENT, max: PRESENT };
  const width = Math.max(usual.max - usual.min, 4 * needed * step);
  const [low, high] = [Math.max(domain.min, WRITABLE.min), Math.min(domain.max, WRITABLE.max)];
  let max = Math.min(high, low < usual.max - 30 * DAY ? usual.max : low + YEAR);
  let min = Math.max(
    low,
    max < usual.min + 30 * DAY || width > usual.max - usual.min ? max - width : usual.min,
  );
  if (max - min > 4 * DAY) {
    // A bound without a zone is in the database's, which may be up to a day from UTC.
    const margin = (isBound: boolean) => (isBound && type.kind === "timestamp" ? DAY : 0);
    min = Math.ceil(min / DAY) * DAY + margin(min === domain.min);
    if (max !== PRESENT || high < HORIZON)
      max = Math.floor((max + step) / DAY) * DAY - step - margin(max === domain.max);
  }
  const variety = Math.floor((max - min) / step) + 1;
  if (max === PRESENT && high >= HORIZON)
    return { code: call(type.kind, startOf(min)), variety, min, max: HORIZON, isPast: true };
  const guess =
    isBirth && type.kind === "date" && low <= BIRTHS.min - YEAR * 10 && high > PRESENT
      ? guessValues(meaning)[0]
      : undefined;
  return {
    code: call(type.kind, startOf(min), endOf(max, field)),
    variety,
    min,
    max,
    isPast: max <= PRESENT,
    guess,
  };
}

export function startOf(instant: number): Code {
  return literal(instant % DAY === 0 ? formatDay(instant) : formatInstant(instant));
}

/** As the end of a span, a day stands for all of it. */
export function endOf(instant: number, { type }: Field): Code {
  const isDay = type.kind === "date" || (instant + SECOND) % DAY === 0;
  return literal(isDay ? formatDay(instant) : formatInstant(Math.floor(instant / SECOND) * SECOND));
}

/** `addTime` by this many milliseconds, in the largest unit that is exact. */
export function shifted(code: Code, amount: number): Code {
  if (amount === 0) return code;
  const units = [
    [DAY, "days"],
    [HOUR, "hours"],
    [MINUTE, "minutes"],
    [SECOND, "seconds"],
  ] as const;
  const [size, unit] = units.find(([length]) => amount % length === 0) ?? units[3];
  return call("addTime", code, Math.ceil(amount / size), unit);
}

export function timeValue({ meaning }: Field, domain: Domain): Value {
  const [first, last] = USUAL_HOURS[stageOf(meaning.phrase)] ?? [8, 18];
  const isUsual = domain.min < (last - 1) * HOUR && domain.max > (first + 1) * HOUR;
  const min = Math.max(domain.min, isUsual ? first * HOUR : 0);
  const max = Math.min(domain.max, isUsual ? last * HOUR : DAY);
  const [from, to] = [min, max].map((time) => formatTime(time).replace(/:00$/, ""));
  return {
    code: call("time", from!, to!),
    variety: Math.floor((max - min) / SECOND) + 1,
    min,
    max,
  };
}
