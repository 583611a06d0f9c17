// Numbers that are not drawn anew for each row: they go by its category or season, or on from the row before.

import { DAY, formatDay } from "../../../sham/data/dates.ts";
import { binary, call, numeral, range } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { AXIS_KEY } from "../numbers.ts";
import { decimalsOf, describeRange } from "../ranges.ts";
import { isChoice, offers } from "../rates.ts";
import { extent, groupBy, mean, quantile } from "../../meaning/statistics.ts";
import {
  ENOUGH_RESULTS,
  isAlwaysFilled,
  isAmong,
  mayRead,
  type Column,
  type Draft,
} from "./draft.ts";
import { filledReadings, type Measure } from "./measures.ts";
import { boundsOf } from "./order-numbers.ts";

const ENOUGH_ROWS = 20;
/** A year is one full turn. */
const DAYS_PER_RADIAN = 58.13;
const MOST_CATEGORIES = 8;
const MOST_COLUMNS = 20;
/** A trend leaves at most this part of a number's deviation to chance. */
const CLOSE = 0.6;

/** Each stays within the sample's bounds, on which the order of numbers relies. */
export function followTrends(
  draft: Draft,
  measures: readonly Measure[],
  dates: readonly Measure[],
): void {
  const categories = draft.columns
    .filter(
      (column) =>
        isChoice(column.choice ?? column.code) &&
        isAlwaysFilled(column) &&
        column.values.every((value) => typeof value === "string"),
    )
    .slice(0, MOST_COLUMNS);
  for (const measure of measures) {
    const { column, core } = measure;
    if (column.isTied || !boundsOf(core) || filledReadings(measure).length < ENOUGH_ROWS) continue;
    // A track of positions would start at someone's door.
    if (
      new Set(filledReadings(measure)).size < ENOUGH_RESULTS ||
      AXIS_KEY.test(column.field.phrase)
    )
      continue;
    const [best] = categories
      .filter((category) => mayRead(column, category))
      .flatMap((category) => byCategory(draft, measure, category) ?? [])
      .sort((a, b) => a.deviation - b.deviation);
    if (best) measure.follow(best.code(), [best.category]);
    else if (!dates.some((date) => followSeasons(measure, date))) followRowBefore(measure);
  }
}

function deviationOf(numbers: readonly number[]): number {
  const middle = mean(numbers);
  return mean(numbers.map((number) => Math.abs(number - middle)));
}

/** A range for each category, where they differ widely or one has a single value throughout. */
function byCategory({ rows }: Draft, measure: Measure, category: Column) {
  const { readings, column } = measure;
  const filled = [...rows.keys()].filter((row) => !Number.isNaN(readings[row]));
  const groups = [...groupBy(filled, (row) => rows[row]!.get(category.key) as string)]
    .map(([name, some]) => ({ name, numbers: some.map((row) => readings[row]!) }))
    .sort((a, b) => a.numbers.length - b.numbers.length);
  if (groups.length < 2 || groups.length > Math.min(MOST_CATEGORIES, filled.length / 3))
    return undefined;
  if (!groups.every(({ name }) => offers(category.choice ?? category.code, name))) return undefined;
  const all = filledReadings(measure);
  const within =
    groups.reduce((sum, { numbers }) => sum + numbers.length * deviationOf(numbers), 0) /
    all.length;
  const isFixed = (numbers: readonly number[]) =>
    numbers.every((x) => x === numbers[0]) &&
    (all.filter((x) => x === numbers[0]).length / all.length) ** numbers.length < 1e-4;
  const deviation = within / deviationOf(all);
  if (!(deviation <= CLOSE) && !groups.some(({ numbers }) => isFixed(numbers))) return undefined;

  const places = Math.min(decimalsOf(all.map(String)), 10);
  const rangeOf = ({ numbers }: (typeof groups)[number]) => {
    const texts = numbers.map((number) => number.toFixed(places));
    return new Set(texts).size === 1 ? numeral(texts[0]!) : describeRange(texts, column.field);
  };
  const code = () => {
    const alike = groupBy(
      groups.map((group) => ({ ...group, code: rangeOf(group) })),
      ({ code }) => spell(code),
    );
    const branches = [...alike.values()].sort((a, b) => a.length - b.length);
    return branches.slice(0, -1).reduceRight(
      (rest, branch) =>
        call(
          "if",
          isAmong(
            category,
            branch.map(({ name }) => name),
          ),
          branch[0]!.code,
          rest,
        ),
      branches.at(-1)![0]!.code,
    );
  };
  return { category, deviation, code };
}

/** The wave with a length of one year that fits best, where the sample has all of one. */
function followSeasons(measure: Measure, date: Measure): boolean {
  const points = measure.readings
    .map((value, row) => ({ value, angle: date.readings[row]! / DAY / DAYS_PER_RADIAN }))
    .filter(({ value, angle }) => !Number.isNaN(value + angle));
  const [first, last] = extent(points.map(({ angle }) => angle));
  if (points.length < ENOUGH_ROWS || last - first < 6 || !mayRead(measure.column, date.column))
    return false;
  const values = points.map(({ value }) => value);
  const middle = mean(values);
  const weightOf = (wave: (angle: number) => number) =>
    2 * mean(points.map(({ value, angle }) => (value - middle) * wave(angle)));
  const [sine, cosine] = [weightOf(Math.sin), weightOf(Math.cos)];
  const [height, shift] = [Math.hypot(sine, cosine), Math.atan2(cosine, sine)];
  const rest = deviationOf(
    points.map(({ value, angle }) => value - height * Math.sin(angle + shift)),
  );
  if (rest > CLOSE * deviationOf(values)) return false;

  const places = Math.min(decimalsOf(values.map(String)), 6);
  const fixed = (number: number) => numeral(number.toFixed(places));
  const start = formatDay(-Math.round(shift * DAYS_PER_RADIAN) * DAY);
  const angle = binary(call("timeBetween", start, date.refer(), "days"), "/", DAYS_PER_RADIAN);
  const level = range(fixed(middle - 2 * rest), fixed(middle + 2 * rest));
  const wave = call(
    "round",
    binary(level, "+", binary(fixed(height), "*", call("sin", angle))),
    places,
  );
  measure.follow(call("clamp", wave, ...extent(values).map(fixed)), [date.column]);
  return true;
}

/** Small steps, as a price or a temperature takes from one day to the next. */
function followRowBefore(measure: Measure): void {
  const readings = filledReadings(measure);
  const steps = readings.slice(1).map((reading, before) => reading - readings[before]!);
  const isSeries = measure.column.field.lists === 1 && !isChoice(measure.core);
  if (!isSeries || !(mean(steps.map(Math.abs)) < CLOSE * deviationOf(readings))) return;
  const places = Math.min(decimalsOf(readings.map(String)), 6);
  const fixed = (number: number) => numeral(number.toFixed(places));
  const [least, most] = extent(steps);
  const usual = Math.max(
    2 * (least >= 0 || most <= 0 ? mean(steps.map(Math.abs)) : quantile(steps.map(Math.abs), 0.5)),
    10 ** -places,
  );
  const step = range(fixed(least >= 0 ? 0 : -usual), fixed(most <= 0 ? 0 : usual));
  const next = binary(call("previous", measure.refer(), fixed(readings[0]!)), "+", step);
  measure.follow(call("clamp", next, ...extent(readings).map(fixed)), []);
}
