import { call, counted, literal, range, tuple, type Code } from "../build/code.ts";
import { roleOf } from "../meaning/roles.ts";
import { phraseOf } from "../meaning/words.ts";
import { Numeral, type Sample } from "../read/sample.ts";
import type { Describe, Field } from "./field.ts";
import { isChoice, isConstant, weighted } from "./rates.ts";
import { boundsOf } from "./relations/order-numbers.ts";
import { describeRings, isRing } from "./rings.ts";
import { textOf } from "./scalars.ts";
import { describeSettings } from "./settings.ts";
import { keepFew } from "./stand-ins.ts";
import { extent, groupBy, mean as meanOf, quantile, share } from "../meaning/statistics.ts";

type List = readonly Sample[];

const LONGEST_TUPLE = 24;
const POINT_KEY =
  /\b(?:coordinate|coord|point|position|pos|location|loc|center|centre|centroid|geo|lat ?lng|lat ?lon|lng ?lat|lon ?lat|bbox|bound)\b/;
const TUPLE_KEY =
  /\b(?:range|extent|rgba?|colou?r|dimension|resolution|vector|xyz?|offset|scale|rotation|translation)$/;
/** Arrays stop growing past their samples here, since arrays inside arrays multiply. */
const MOST_GROWTH = 8;
/** Narrower rows may well be alike in real data. */
const FEWEST_PASTED_KEYS = 6;

export function describeArrays(arrays: readonly List[], field: Field, describe: Describe): Code {
  if (areTuples(arrays, field)) return describeTuples(arrays, field, describe);
  const elements = arrays.flat();
  if (elements.length === 0) return tuple([]);
  if (POINT_KEY.test(field.phrase) && arrays.every(isRing)) return describeRings(arrays);
  const settings = describeSettings(arrays, field, describe);
  if (settings) return settings;
  const { count, mean } = describeLength(
    arrays.map(({ length }) => length),
    field,
  );
  const growth = (field.growth * mean * arrays.length) / elements.length;
  const isPasted = field.isPasted || (arrays.length === 1 && arePasted(elements));
  const inner = {
    ...field,
    isElement: true,
    isInEachRow: true,
    isPasted,
    lists: arrays.length,
    longest: boundsOf(count)?.[1],
    growth,
  };
  const element = describe(elements, inner);
  // More of a lone element that never varies would only repeat it.
  if (elements.length === 1 && isConstant(element)) return counted(1, element);
  if (!elements.every((value) => typeof value === "string")) return counted(count, element);
  return describeTextList(arrays, count, keepFew(elements, element, inner), field);
}

/** Whether rows with their own ids are otherwise the same, as in a fixture made by copying. */
function arePasted(rows: List): boolean {
  const [first] = rows;
  if (!(first instanceof Map) || first.size < FEWEST_PASTED_KEYS || rows.length < 2) return false;
  if (!rows.every((row) => areAlike(first, row))) return false;
  const ids = rows.map((row) => (row instanceof Map ? textOf(row.get("id") ?? "") : ""));
  return new Set(ids).size === rows.length;
}

/** Whether two values differ in ids at most. */
function areAlike(a: Sample, b: Sample | undefined): boolean {
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((one, at) => areAlike(one, b[at]));
  if (!(a instanceof Map)) return b !== undefined && textOf(a) === textOf(b);
  return (
    b instanceof Map &&
    [...a].every(
      ([key, value]) => areAlike(value, b.get(key)) || roleOf(phraseOf(key), "") === "id",
    )
  );
}

/** Tags and the like, which no list of the sample has twice. */
function describeTextList(arrays: readonly List[], count: Code, element: Code, field: Field): Code {
  const areSets = arrays.every((array) => new Set(array).size === array.length);
  const isFew = element.type === "string" || (element.type === "call" && isChoice(element));
  if (!areSets || !isFew) return counted(count, element);
  const options = element.type === "call" ? element.args : [element];
  const longest = extent(arrays.map(({ length }) => length))[1];
  // `distinct` keeps the weights, but needs values to spare.
  if (options.length >= 2 * longest + 2) return counted(count, call("distinct", element));
  const all = tuple(options);
  const { standIns } = field.survey;
  if (standIns.has(element)) standIns.set(all, field.key);
  return call("sample", all, count);
}

export function describeLength(
  lengths: readonly number[],
  field: Field,
): { count: Code; mean: number } {
  const [min, max] = extent(lengths);
  const between = (from: number, to: number) => ({
    count: from === to ? literal(to) : range(from, to),
    mean: (from + to) / 2,
  });
  if (min === max) {
    const areRows = lengths.length === 1 && (max > 5 || (max > 1 && field.key === ""));
    const isFixed = areRows || (lengths.length >= 5 && max > 0) || field.growth > MOST_GROWTH;
    return isFixed ? between(min, max) : between(Math.ceil(min / 2), max + (max === 1 ? 2 : 1));
  }
  const mean = meanOf(lengths);
  if (lengths.length < 10 || (min + max) / 2 <= 2 * mean) return between(min, max);
  // A few long arrays among many short ones must stay few.
  const usual = quantile(lengths, 0.9);
  const long = lengths.filter((length) => length > usual);
  if (long.length === 0) return between(min, max);
  const choice = weighted([
    [between(min, usual).count, lengths.length - long.length],
    [between(...extent(long)).count, long.length],
  ]);
  return { count: choice, mean };
}

/** Whether each position has a meaning of its own. */
function areTuples(arrays: readonly List[], field: Field): boolean {
  const first = arrays[0]!;
  const width = first.length;
  if (width < 2 || width > LONGEST_TUPLE || arrays.some(({ length }) => length !== width))
    return false;
  const columns = first.map((_, at) =>
    arrays.map((array) => array[at]!).filter((value) => value !== null),
  );
  const types = columns.map((column) => [...groupBy(column, (value) => value.constructor).keys()]);
  if (types.some(({ length }) => length > 1)) return false;
  const distinctTypes = new Set(types.flat());
  if (distinctTypes.size > 1) return arrays.length > 1 || width <= 6;
  if (distinctTypes.has(String))
    return field.isElement && arrays.length > 2 && differInKind(columns as string[][]);
  if (!distinctTypes.has(Numeral)) return false;

  if (POINT_KEY.test(field.phrase) || TUPLE_KEY.test(field.phrase)) return width <= 6;
  if (field.isElement) return width <= 8 && arrays.length > 1;
  const haveDecimals = share(columns.flat() as Numeral[], ({ text }) => text.includes(".")) > 0.5;
  return (
    width <= 4 && !/s$/.test(field.key) && (arrays.length >= 3 || (haveDecimals && width <= 3))
  );
}

/** Whether some columns of text have digits or an at sign throughout, and others never. */
function differInKind(columns: readonly (readonly string[])[]): boolean {
  return [/\d/, /@/].some((mark) => {
    const shares = columns.map((column) => share(column, (value) => mark.test(value)));
    return shares.some((part) => part > 0.6) && shares.some((part) => part < 0.1);
  });
}

function describeTuples(arrays: readonly List[], field: Field, describe: Describe): Code {
  const width = arrays[0]!.length;
  const columns = Array.from({ length: width }, (_, at) => arrays.map((array) => array[at]!));
  const axes = POINT_KEY.test(field.phrase) ? axesOf(field, width) : [];
  const elements = columns.map((column, at) =>
    describe(column, {
      ...field,
      isElement: true,
      ...(axes[at] && { phrase: axes[at], role: "unknown" }),
    }),
  );
  return tuple(elements);
}

/** GeoJSON has the longitude first. An axis counts only where the values are in its range. */
function axesOf({ phrase }: Field, width: number): string[] {
  const pair = /\blat ?l/.test(phrase) ? ["latitude", "longitude"] : ["longitude", "latitude"];
  return width === 4 ? [...pair, ...pair] : pair;
}
