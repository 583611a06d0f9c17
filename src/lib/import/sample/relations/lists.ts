// Lists of numbers that go with their neighbours: series of one length, and the buckets of a histogram.

import {
  at,
  binary,
  call,
  counted,
  loop,
  member,
  reference,
  template,
  type Code,
} from "../../build/code.ts";
import { phraseOf } from "../../meaning/words.ts";
import { numberOf, type Sample } from "../../read/sample.ts";
import { constant } from "../kept-values.ts";
import { LONG_NUMBER } from "../ranges.ts";
import { weighted } from "../rates.ts";
import { textOf } from "../scalars.ts";
import { ENOUGH_RESULTS, mayRead, tie, type Column, type Draft } from "./draft.ts";
import { gapsBetween, type Measure } from "./measures.ts";
import { codeAt, pathsOf, replaceAt, type Path } from "./paths.ts";

const MOST_LISTS = 24;
const BOUNDS_KEY = /\b(?:bound|boundary|edge|bin|bucket|threshold)$/;
const SUM_KEY = /\b(?:count|total|sum)\b/;

const amountOf = (value: Sample) => (textOf(value) === "" ? NaN : Number(textOf(value)));
const isCounted = (code?: Code): code is Code & { type: "array" } =>
  code?.type === "array" && code.repeat !== undefined;

export function relateLists(draft: Draft, numbers: readonly Measure[]): void {
  const isList = (value: Sample) => Array.isArray(value) && !(value[0] instanceof Map);
  // Only a counted array can take another length, so the others lead.
  const lists = draft.columns
    .filter(({ values }) => values.length === draft.objects.length && values.every(isList))
    .slice(0, MOST_LISTS)
    .sort((a, b) => Number(isCounted(a.code)) - Number(isCounted(b.code)));
  matchLengths(draft, lists, numbers);
  sumLists(draft, numbers);
  sumSummary(numbers);
}

/** One list has as many elements as another in every row, or one more where the other has the bounds between them. */
function matchLengths(
  { rows }: Draft,
  lists: readonly Column[],
  numbers: readonly Measure[],
): void {
  const listsOf = ({ key }: Column) => rows.map((row) => row.get(key) as Sample[]);
  const areNumbers = (column: Column) =>
    listsOf(column).every((list) => list.every((one) => !Number.isNaN(amountOf(one))));
  const areBounds = (column: Column) =>
    BOUNDS_KEY.test(column.field.phrase) &&
    listsOf(column).every((list) =>
      list.every(
        (one, n) =>
          Math.abs(numberOf(one)) < LONG_NUMBER && !(numberOf(one) <= numberOf(list[n - 1])),
      ),
    );
  const bounds = lists.some(({ field }) => /\bcount$/.test(field.phrase))
    ? lists.find(areBounds)
    : undefined;
  const leaders = bounds ? [bounds] : [];
  for (const column of lists.filter((one) => one !== bounds)) {
    const lengths = listsOf(column).map(({ length }) => length);
    const extraOver = (other: Column) => {
      const [extra, varies] = new Set(
        listsOf(other).map(({ length }, row) => lengths[row]! - length),
      );
      return varies === undefined ? extra! : NaN;
    };
    const isTelling = new Set(lengths).size >= ENOUGH_RESULTS;
    const leader = leaders.find((other) => {
      if (!mayRead(column, other)) return false;
      if (other === bounds) return Math.abs(extraOver(other)) <= 1;
      const areSeries =
        lengths.some((length) => length >= ENOUGH_RESULTS) &&
        (areNumbers(column) || areNumbers(other));
      return extraOver(other) === 0 && (isTelling || areSeries);
    });
    if (!leader) leaders.push(column);
    if (!leader || !isCounted(column.code)) continue;
    const [length, extra] = [call("count", reference(leader.key)), extraOver(leader)];
    const repeat = extra === 0 ? length : binary(length, extra > 0 ? "+" : "-", 1);
    tie(column, counted(repeat, ...column.code.elements), [leader]);
    if (leader === bounds && !bounds.isTied) keepBounds(bounds, listsOf(bounds), numbers);
  }
}

/** Bounds are settings and not measurements. A `max` beyond the last one stays beyond it. */
function keepBounds(bounds: Column, lists: readonly Sample[][], numbers: readonly Measure[]): void {
  tie(bounds, weighted(lists.slice(0, MOST_LISTS).map((list) => [constant(list), 1])));
  const most = numbers.find(({ column }) => column.field.phrase === "max" && !column.isTied);
  if (most?.readings.every((reading, row) => reading > numberOf(lists[row]!.at(-1))))
    most.follow(call("max", most.core, binary(at(reference(bounds.key), -1), "+", 1)), [bounds]);
}

/** A total of a list, with or without one more count that is kept apart from it. */
function sumLists(draft: Draft, numbers: readonly Measure[]): void {
  const totals = numbers.filter(({ column }) => SUM_KEY.test(column.field.phrase));
  if (totals.length === 0) return;
  const lists = draft.columns
    .flatMap((column) => pathsOf(column, draft.rows))
    .filter(
      ({ column, keys, arrays, values }) =>
        arrays === 1 &&
        values.some(({ length }) => length > 1) &&
        isCounted(codeAt(column.code, keys)),
    )
    .slice(0, MOST_LISTS);
  for (const list of lists) {
    const sums = list.values.map((some) =>
      some.reduce<number>((sum, one) => sum + amountOf(one), 0),
    );
    const word = phraseOf(list.keys.at(-1) ?? list.column.key)
      .split(" ")
      .at(-1)!;
    const isNamed = ({ column }: Measure) => column.field.phrase.endsWith(word);
    const fits = (total: Measure, apart?: Measure) =>
      total !== apart &&
      [list, apart].every((part) => !part || mayRead(total.column, part.column)) &&
      total.readings.every(
        (reading, row) => Math.abs(reading - sums[row]! - (apart?.readings[row] ?? 0)) < 1e-6,
      );
    // Among equal numbers, the one that is named like the list is its total.
    const free = totals
      .filter(({ column }) => !column.isTied)
      .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
    const [found] = [undefined, ...totals.filter(isNamed)].flatMap((apart) =>
      free.filter((total) => fits(total, apart)).map((total) => ({ total, apart })),
    );
    const terms = found && numbersOf(draft, list);
    if (!terms) continue;
    const { total, apart } = found;
    const sum = call("sum", terms);
    total.follow(apart ? binary(sum, "+", apart.refer()) : sum, [
      list.column,
      ...(apart ? [apart.column] : []),
    ]);
  }
}

/** A list as numbers. One that has them in quotes is made in a hidden field. */
function numbersOf(draft: Draft, { column, keys, values }: Path): Code | undefined {
  if (values.every((some) => some.every((one) => typeof one !== "string")))
    return keys.reduce(member, reference(column.key));
  const list = codeAt(column.code, keys) as Code & { type: "array" };
  const [element] = list.elements;
  const [hole, more] =
    element?.type === "template" ? element.parts.filter((part) => part !== "") : [];
  if (typeof hole !== "object" || more || (keys.length > 0 && list.repeat!.type !== "range"))
    return undefined;
  const name = draft.name(`raw ${keys.at(-1) ?? column.key}`);
  draft.hide(column, name, counted(list.repeat!, hole));
  column.code = replaceAt(column.code, keys, () =>
    counted(loop("n", reference(name)), template(reference("n"))),
  )!;
  return reference(name);
}

/** The `sum` of `count` values lies between so many times their `min` and their `max`. */
function sumSummary(numbers: readonly Measure[]): void {
  const [sum, count, min, max] = ["sum", "count", "min", "max"].map((phrase) =>
    numbers.find(({ column }) => column.field.phrase === phrase),
  );
  if (!sum || !count || !min || !max || sum.column.isTied || !gapsBetween(min, max)) return;
  const holds = sum.readings.every(
    (total, row) =>
      total >= count.readings[row]! * min.readings[row]! &&
      total <= count.readings[row]! * max.readings[row]!,
  );
  const reads = [count, min, max].map(({ column }) => column);
  if (!holds || !reads.every((column) => mayRead(sum.column, column))) return;
  const middle = binary(binary(count.refer(), "*", binary(min.refer(), "+", max.refer())), "/", 2);
  sum.follow(sum.readings.every(Number.isInteger) ? call("round", middle) : middle, reads);
}
