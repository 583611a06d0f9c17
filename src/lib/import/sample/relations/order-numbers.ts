// A number that is never below another in the sample is never below it in the schema.

import { binary, call, numeral, range, type Code } from "../../build/code.ts";
import { isMoney } from "../../meaning/roles.ts";
import { decimalsOf } from "../ranges.ts";
import { isChoice } from "../rates.ts";
import { extent, quantile } from "../../meaning/statistics.ts";
import { ENOUGH_RESULTS, mayRead } from "./draft.ts";
import { filledReadings, gapsBetween, type Measure } from "./measures.ts";

type Bounds = readonly [low: number, high: number];

/** A number follows another where that leaves at most this part of its spread to chance. */
const CLOSE = 0.75;
const MANY_GAPS = 50;
/** An order counts where shuffled rows would keep it less often than this. */
const CHANCE = 0.05;
const LOWER_KEY = /\b(?:min|minimum|low|lowest|lower|start|from|subtotal|net)\b/;
const UPPER_KEY = /\b(?:max|maximum|high|highest|upper|end|to|total|gross)\b/;

interface Limit {
  readonly other: Measure;
  /** Whether the other is the lower one. */
  readonly isFloor: boolean;
  readonly gaps: readonly number[];
}

export function orderNumbers(measures: readonly Measure[]): void {
  const bounds = new Map(
    measures.map((one) => [one, boundsOf(one.core) ?? extent(filledReadings(one))]),
  );
  const isFree = ({ column, core }: Measure) =>
    !column.isTied && core.type !== "number" && boundsOf(core);
  const settled = measures.filter((one) => !isFree(one));
  const middle = (one: Measure) => quantile(filledReadings(one), 0.5);

  for (const measure of measures.filter(isFree).sort((a, b) => middle(a) - middle(b))) {
    const limits = settled
      .filter(({ column }) => mayRead(measure.column, column))
      .flatMap((other) => limitOf(measure, other) ?? []);
    const mayCross = ({ other, isFloor }: Limit) => {
      const [low, high] = isFloor ? [other, measure] : [measure, other];
      return bounds.get(low)![1] > bounds.get(high)![0];
    };
    settled.push(measure);
    if (!limits.some(mayCross)) continue;

    const close = isChoice(measure.core)
      ? undefined
      : closest(measure, limits.filter(mayCross), bounds);
    if (close) bounds.set(measure, close.bounds);
    const rest = limits.filter((limit) => limit !== close?.limit && mayCross(limit));
    const needed = rest.filter(
      (limit) => ![close?.limit, ...rest].some((by) => by && implies(by, limit)),
    );
    let core = close?.code() ?? measure.core;
    for (const isFloor of [true, false]) {
      const others = needed.filter((limit) => limit.isFloor === isFloor).map(({ other }) => other);
      if (others.length === 0) continue;
      core = call(isFloor ? "max" : "min", ...others.map((other) => other.refer()), core);
      bounds.set(
        measure,
        widened(
          bounds.get(measure)!,
          others.map((other) => bounds.get(other)!),
          isFloor,
        ),
      );
    }
    measure.follow(
      core,
      [...(close ? [close.limit] : []), ...needed].map(({ other }) => other.column),
    );
  }
}

/** The fewer the rows, the more the keys must do to tell an order from chance. */
function limitOf(measure: Measure, other: Measure): Limit | undefined {
  for (const isFloor of [true, false]) {
    const [low, high] = isFloor ? [other, measure] : [measure, other];
    const gaps = gapsBetween(low, high);
    if (!gaps) continue;
    const isShown =
      gaps.length >= ENOUGH_RESULTS && (areAkin(low, high) || chanceOfOrder(low, high) < CHANCE);
    if (isShown || areOpposites(low, high)) return { other, isFloor, gaps };
  }
  return undefined;
}

/** The share of all ways to pair the two columns' values in which the order holds. */
function chanceOfOrder(low: Measure, high: Measure): number {
  const beside = (own: Measure, other: Measure) =>
    own.readings.filter((x, row) => !Number.isNaN(x + other.readings[row]!)).sort((a, b) => b - a);
  const [lows, highs] = [beside(low, high), beside(high, low)];
  let [chance, fitting] = [1, 0];
  for (const [paired, reading] of lows.entries()) {
    while (highs[fitting]! >= reading) fitting++;
    chance *= (fitting - paired) / (lows.length - paired);
  }
  return chance;
}

/** Whether a key speaks of a bound, both are money, or they share a word. */
function areAkin(low: Measure, high: Measure): boolean {
  const [lower, upper] = [low.column.field.phrase, high.column.field.phrase];
  return (
    LOWER_KEY.test(lower) ||
    UPPER_KEY.test(upper) ||
    (isMoney(lower) && isMoney(upper)) ||
    lower.split(" ").some((word) => upper.split(" ").includes(word))
  );
}

function areOpposites(low: Measure, high: Measure): boolean {
  const [lower, upper] = [low.column.field.phrase, high.column.field.phrase];
  return (
    LOWER_KEY.test(lower) &&
    UPPER_KEY.test(upper) &&
    lower.replace(LOWER_KEY, "") === upper.replace(UPPER_KEY, "")
  );
}

/** Whether keeping to one limit keeps to the other too, since the first already does. */
function implies(by: Limit, limit: Limit): boolean {
  if (
    by === limit ||
    by.isFloor !== limit.isFloor ||
    !by.other.column.reads.has(limit.other.column)
  )
    return false;
  return Boolean(
    by.isFloor ? gapsBetween(limit.other, by.other) : gapsBetween(by.other, limit.other),
  );
}

function widened([low, high]: Bounds, others: readonly Bounds[], isFloor: boolean): Bounds {
  return isFloor
    ? [low, Math.max(high, ...others.map(([, top]) => top))]
    : [Math.min(low, ...others.map(([bottom]) => bottom)), high];
}

interface Following {
  readonly limit: Limit;
  /** How far the result varies for one value of the other. */
  readonly spread: number;
  readonly bounds: Bounds;
  readonly code: () => Code;
}

/** The other number with a gap or a factor like the sample's, whichever varies least. */
function closest(
  measure: Measure,
  limits: readonly Limit[],
  bounds: ReadonlyMap<Measure, Bounds>,
): Following | undefined {
  const readings = filledReadings(measure);
  const [least, most] = extent(readings);
  // A stray fraction does not make every gap one.
  const places = Math.min(
    quantile(
      readings.map((x) => decimalsOf([String(x)])),
      0.85,
    ),
    6,
  );
  const between = ([from, to]: Bounds, digits: number) => {
    const [first, last] = [from, to].map((x) => numeral(x.toFixed(digits))) as [Code, Code];
    return from.toFixed(digits) === to.toFixed(digits) ? first : range(first, last);
  };
  const ways = limits
    .filter(({ gaps }) => gaps.length >= ENOUGH_RESULTS)
    .flatMap((limit): Following[] => {
      const { other, isFloor, gaps } = limit;
      const [low, high] = bounds.get(other)!;
      // Among many gaps, the rare widest must not become usual.
      const gap: Bounds =
        gaps.length < MANY_GAPS ? extent(gaps) : [quantile(gaps, 0.05), quantile(gaps, 0.9)];
      const isCoarser =
        decimalsOf(filledReadings(other).map(String)) > decimalsOf(readings.map(String));
      if (isCoarser) return [];
      // What a formula gives can pass the sample's bounds, and this has to go along.
      const isBounded = boundsOf(other.core) !== undefined || other.column.isTied !== true;
      const [edge, passes] = isFloor
        ? [most, high + gap[1] > most && high <= most && isBounded]
        : [least, low - gap[1] < least && low >= least && (isBounded || least >= 0)];
      const byGap: Following = {
        limit,
        spread: gap[1] - gap[0],
        bounds: isFloor
          ? [low + gap[0], passes ? most : high + gap[1]]
          : [passes ? least : low - gap[1], high - gap[0]],
        code() {
          const moved = binary(other.refer(), isFloor ? "+" : "-", between(gap, places));
          return passes ? call(isFloor ? "min" : "max", moved, edge) : moved;
        },
      };
      if (low <= 0 || least <= 0) return [byGap];
      const factors = measure.readings
        .map((x, row) => x / other.readings[row]!)
        .filter(Number.isFinite);
      const factor = extent(factors);
      const byFactor: Following = {
        limit,
        spread: (factor[1] - factor[0]) * Math.max(...filledReadings(other)),
        bounds: [low * factor[0], high * factor[1]],
        code: () =>
          call(
            "round",
            binary(other.refer(), "*", between(factor, 2)),
            ...(places > 0 ? [places] : []),
          ),
      };
      const keepsOrder =
        places >= decimalsOf(filledReadings(other).map(String)) && factor[0] >= 0.05;
      return keepsOrder ? [byGap, byFactor] : [byGap];
    });
  return ways
    .filter(({ spread }) => spread < CLOSE * (most - least))
    .sort((a, b) => a.spread - b.spread)[0];
}

/** Of numbers and ranges, and of choices, multiples and sums of them. Nothing for any other code. */
export function boundsOf(code: Code): Bounds | undefined {
  if (code.type === "number") return [Number(code.text), Number(code.text)];
  if (code.type === "binary") {
    const [left, right] = [boundsOf(code.left), boundsOf(code.right)];
    if (!left || !right) return undefined;
    return code.operator === "*"
      ? [left[0] * right[0], left[1] * right[1]]
      : [left[0] + right[0], left[1] + right[1]];
  }
  const isOneOf = code.type === "call" && code.name === "oneOf";
  const parts = (isOneOf ? code.args : code.type === "range" ? [code.min, code.max] : []).map(
    boundsOf,
  );
  return parts.length > 0 && parts.every((part) => part !== undefined)
    ? extent(parts.flat())
    : undefined;
}
