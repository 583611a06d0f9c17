// A date that is never before another in the sample is never before it in the schema.

import { DAY, parseInstant } from "../../../sham/data/dates.ts";
import { binary, call, literal, range, type Code } from "../../build/code.ts";
import { contains, partsOf } from "../../build/inspect.ts";
import { stageOf, STAGES } from "../../meaning/stages.ts";
import { CLOCK_DAY, ISO_PATTERNS, preciseMoment } from "../dates.ts";
import { extent } from "../../meaning/statistics.ts";
import { isBlank } from "../scalars.ts";
import { isScalar, mayRead, type Draft } from "./draft.ts";
import { filledReadings, gapsBetween, instantOf, type Measure } from "./measures.ts";
import { codeAt, pathsOf, replaceSource } from "./paths.ts";

const MINUTE = 60_000;
const YEAR = 365 * DAY;
/** In a single row, dates so near each other stay near. */
const NEAR = 31 * DAY;
/** How far apart dates may be that are equal in a single row. */
const LONE_GAP = 10 * DAY;
/** A history starts again after so many periods. */
const MOST_PERIODS = 5;

/** The dates that a column can give. A series has no last one. */
interface Span {
  readonly measure: Measure;
  readonly generator: string;
  readonly precision: keyof typeof ISO_PATTERNS;
  readonly first: string;
  last?: string;
  /** The columns that it is sure not to be before. */
  readonly after: Set<Span>;
}

interface Start {
  readonly span: Span;
  readonly gaps: readonly number[];
}

export function orderDates(measures: readonly Measure[]): void {
  const spans = measures.flatMap(spanOf);
  const startsOf = new Map(
    spans.map((end) => [end, spans.flatMap((start) => (start === end ? [] : startOf(start, end)))]),
  );
  const done = new Set<Span>();
  const earliestFirst = spans.toSorted(
    (a, b) => startsOf.get(a)!.length - startsOf.get(b)!.length || rankOf(a) - rankOf(b),
  );
  for (const end of earliestFirst) {
    const starts = startsOf
      .get(end)!
      .filter(
        (start) =>
          done.has(start.span) && (isClose(start, end) || !isSurelyBefore(start.span, end)),
      );
    const needed = starts.filter(({ span }) => !starts.some((other) => other.span.after.has(span)));
    if (needed.length > 0)
      follow(
        end,
        needed.sort((a, b) => Math.max(...a.gaps) - Math.max(...b.gaps)),
      );
    for (const { span } of needed)
      for (const before of [span, ...span.after]) end.after.add(before);
    done.add(end);
  }
  if (spans.length === 2) spreadPeriods(earliestFirst as [Span, Span]);
}

/** A list with one period of years, such as a job or a lease, gets earlier ones after it. */
function spreadPeriods([start, end]: [Span, Span]): void {
  const { column, readings } = start.measure;
  const isPeriod = STAGES[rankOf(start)] === "start" && STAGES[rankOf(end)] === "end";
  if (!isPeriod || readings.length > 1 || !column.field.isInEachRow || end.measure.column.isTied)
    return;
  const years = parseInt(end.first) - parseInt(start.first) + 1;
  if (years < 2 || parseInt(start.first) < MOST_PERIODS * years) return;
  const shift = binary(binary(call("index"), "%", MOST_PERIODS), "*", -years);
  for (const { measure } of [start, end])
    measure.follow(call("addTime", measure.core, shift, "years"), []);
}

/** A date further in that is the object's own in every row, as when its lines were made with an order. */
export function shareMoments({ columns, rows }: Draft, dates: readonly Measure[]): void {
  if (dates.length === 0) return;
  // Such a date could pass the last that a neighbour of it allows.
  const isBound = (code: Code) =>
    code.type === "call" &&
    code.name in ISO_PATTERNS &&
    contains(code, ({ type }) => type === "reference");
  const holders = columns.filter((column) => !isScalar(column) && !contains(column.code, isBound));
  for (const { column, keys, values } of holders.flatMap((one) => pathsOf(one, rows))) {
    const code = codeAt(column.code, keys);
    if (keys.length === 0 || !code || values.every((some) => some.every(isBlank))) continue;
    const isSame = ({ readings }: Measure) =>
      values.every((some, row) =>
        some.every(
          (value) => isBlank(value) || Math.abs(instantOf(value, "") - readings[row]!) < 1000,
        ),
      );
    const date = dates.find((one) => mayRead(column, one.column) && isSame(one));
    if (!date) continue;
    replaceSource(column, keys, (source, outer) => {
      if (source.type !== "call" || !(source.name in ISO_PATTERNS)) return undefined;
      column.reads.add(date.column);
      const moment = outer((date.refer() as Code & { type: "reference" }).key);
      const isSpelt = contains(code, (part) => part.type === "call" && part.name === "formatDate");
      return isSpelt
        ? moment
        : call("formatDate", moment, ISO_PATTERNS[source.name as Span["precision"]]);
    });
  }
}

function spanOf(measure: Measure): Span[] {
  const { core } = measure;
  if (core.type !== "call") return [];
  const [first, last] = core.name === "date.between" ? partsOf(core.args[0]!) : core.args;
  if (first?.type !== "string") return [];
  const hasTime = core.name === "timestamp" || first.value.includes("T");
  const precision = core.name === "date.between" ? core.name : hasTime ? "timestamp" : "date";
  const bounds = { first: first.value, last: last?.type === "string" ? last.value : undefined };
  return [{ measure, generator: core.name, precision, ...bounds, after: new Set() }];
}

const rankOf = ({ measure }: Span) => STAGES.indexOf(stageOf(measure.column.field.phrase));
const isClock = ({ first }: Span) => first.startsWith(`${CLOCK_DAY}T`);

/** In a single row, only the keys can tell an order from chance. */
function startOf(start: Span, end: Span): Start[] {
  const floor = (at: number) => (end.precision === "date" ? Math.floor(at / DAY) * DAY : at);
  const gaps =
    isClock(start) === isClock(end) ? gapsBetween(start.measure, end.measure, floor) : undefined;
  return gaps && (gaps.length > 1 || rankOf(start) < rankOf(end)) ? [{ span: start, gaps }] : [];
}

/** Whether the end keeps close to the start, for all that both move. */
function isClose({ gaps }: Start, end: Span): boolean {
  const [earliest, latest] = extent(filledReadings(end.measure));
  const [shortest, longest] = extent(gaps);
  if (gaps.length === 1) return isLoneAndNear(gaps, end);
  return longest === 0 || longest - shortest < (latest - earliest) / 2;
}

function isLoneAndNear(gaps: readonly number[], end: Span): boolean {
  return gaps.length === 1 && gaps[0]! <= NEAR && !isClock(end);
}

/** A bare date as a bound stands for its whole day. */
function isSurelyBefore({ last }: Span, end: Span): boolean {
  return (
    last !== undefined &&
    parseInstant(last)! + (last.includes("T") ? 0 : DAY) <= parseInstant(end.first)!
  );
}

/** Soon after the nearest start where the sample's ends are, and otherwise any time up to the last. */
function follow(end: Span, starts: readonly Start[]): void {
  const [nearest, ...others] = starts as [Start, ...Start[]];
  const columns = starts.map(({ span }) => span.measure.column);
  const isAlike = ({ span }: Start) => span.generator === end.generator && span.last !== undefined;
  if (end.last !== undefined && starts.every(isAlike) && !isClose(nearest, end)) {
    const wholeDay = (bound: string) =>
      bound.includes("T") || end.precision !== "timestamp" ? bound : `${bound}T23:59:59Z`;
    const lasts = [end.last, ...starts.map(({ span }) => span.last!)];
    end.last = lasts.reduce((a, b) =>
      parseInstant(wholeDay(b))! > parseInstant(wholeDay(a))! ? b : a,
    );
    // Someone is not hired on the day that they are born.
    const isFar = Math.min(...nearest.gaps) > 2 * YEAR;
    const floors = [
      ...starts.map(({ span }) => span.measure.refer()),
      ...(isFar ? [literal(end.first)] : []),
    ];
    const from = floors.length === 1 ? floors[0]! : call("max", ...floors);
    return end.measure.follow(
      end.generator === "date.between"
        ? preciseMoment(from, end.last)
        : call(end.generator, from, end.last),
      columns,
    );
  }
  const floors = [afterGap(end, nearest), ...others.map(({ span }) => span.measure.refer())];
  let moment = floors.length === 1 ? floors[0]! : call("max", ...floors);
  // A time of day must not go round to the morning.
  if (isClock(end)) moment = call("min", moment, `${CLOCK_DAY}T23:59:59Z`);
  if (end.measure.isBare && starts.some(({ span }) => span.precision !== end.precision))
    moment = call("formatDate", moment, ISO_PATTERNS[end.precision]);
  end.last = undefined;
  end.measure.follow(moment, columns);
}

function afterGap(end: Span, { span, gaps }: Start): Code {
  const isWhole = (size: number) => gaps.every((gap) => gap % size === 0);
  const [gap] = gaps as [number];
  const [shortest, longest] = isLoneAndNear(gaps, end)
    ? [gap / 2, 2 * gap || LONE_GAP]
    : extent(gaps);
  const [unit, size] =
    end.precision === "date"
      ? ["days", DAY]
      : isWhole(MINUTE) || longest > DAY
        ? ["minutes", MINUTE]
        : ["seconds", 1000];
  const [least, most] = [Math.ceil(shortest / size), Math.ceil(longest / size)];
  const after = (count: Code | number) => call("addTime", span.measure.refer(), count, unit);
  if (most === 0 && span.precision === end.precision) return span.measure.refer();
  // Any three days in a row have a workday.
  if (end.generator === "workday")
    return call("workday", after(least), after(Math.max(most, least + 2)));
  return after(least === most ? least : range(least, most));
}
