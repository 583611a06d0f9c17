// Numbers that are not drawn anew for each row: they go by its category, or on from the row before.

import { binary, call, numeral, range, type Code } from "../../build/code.ts";
import { spell } from "../../build/spell.ts";
import { AXIS_KEY } from "../numbers.ts";
import { decimalsOf, describeRange } from "../ranges.ts";
import { isChoice, offers } from "../rates.ts";
import { extent, groupBy, mean, quantile } from "../statistics.ts";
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
const MOST_CATEGORIES = 8;
const MOST_COLUMNS = 20;
/** A trend leaves at most this part of a number's deviation to chance. */
const CLOSE = 0.6;

/** Each stays within the sample's bounds, on which the order of numbers relies. */
export function followTrends(draft: Draft, measures: readonly Measure[]): void {
  const categories = draft.columns
    .filter(
      (column) =>
        isChoice(column.code) &&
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
    const walk = best ? undefined : byRowBefore(measure);
    if (best) measure.follow(best.code(), [best.category]);
    else if (walk) measure.follow(walk, []);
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
  if (!groups.every(({ name }) => offers(category.code, name))) return undefined;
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

/** Small steps, as a price or a temperature takes from one day to the next. */
function byRowBefore(measure: Measure): Code | undefined {
  const readings = filledReadings(measure);
  const steps = readings.slice(1).map((reading, before) => reading - readings[before]!);
  const isSeries = measure.column.field.lists === 1 && !isChoice(measure.core);
  if (!isSeries || !(mean(steps.map(Math.abs)) < CLOSE * deviationOf(readings))) return undefined;
  const places = Math.min(decimalsOf(readings.map(String)), 6);
  const fixed = (number: number) => numeral(number.toFixed(places));
  const [least, most] = extent(steps);
  const usual = Math.max(
    2 * (least >= 0 || most <= 0 ? mean(steps.map(Math.abs)) : quantile(steps.map(Math.abs), 0.5)),
    10 ** -places,
  );
  const step = range(fixed(least >= 0 ? 0 : -usual), fixed(most <= 0 ? 0 : usual));
  const next = binary(call("previous", measure.refer(), fixed(readings[0]!)), "+", step);
  return call("clamp", next, ...extent(readings).map(fixed));
}
