// An end that never comes before its start, and a maximum that is never below its minimum.

import { DAY, parseInstant } from "../../sham/data/dates.ts";
import { keyWords, phraseOf } from "../meaning/words.ts";
import { call, hidden, literal, range, reference, type Code, type Entry } from "../build/code.ts";
import { contains, partsOf, whenPresent } from "../build/inspect.ts";
import { spell } from "../build/spell.ts";
import { numberOf, type Sample, type SampleObject } from "../read/sample.ts";
import { readDate, wallClock } from "./date-spelling.ts";
import { decimalsOf } from "./ranges.ts";
import { preciseMoment } from "./dates.ts";
import { extent } from "./statistics.ts";

/** Candidates are compared with each other, so their number is bounded. */
const MOST_DATES = 12;
const MINUTE = 60_000;

const LATER_KEY =
  /\b(?:end|ended|to|until|updated|modified|closed|resolved|due|expires?|expiry|ship\w*|deliver\w*|finish\w*|completed|last|out)\b/;
const LOWER_WORDS: Readonly<Record<string, string>> = {
  max: "min",
  maximum: "minimum",
  high: "low",
  highest: "lowest",
  upper: "lower",
  end: "start",
  ended: "started",
  to: "from",
};

export type Sources = Map<string, Code>;

interface DateField {
  readonly key: string;
  /** The call that draws the moment, and the whole value with another in its place. */
  readonly moment: Code;
  readonly around: (moment: Code) => Code;
  readonly isIso: boolean;
  readonly instantOf: (value: Sample | undefined) => number;
  readonly generator: string;
  readonly last: string;
  readonly isAlwaysThere: boolean;
  readonly isEnd: boolean;
}

/** Returns the hidden fields that this needs, each under the key that it goes before. */
export function orderDates(sources: Sources, objects: readonly SampleObject[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const keysByName = new Map<string, string>();
  const dates = [...sources].flatMap(readDateField).slice(0, MOST_DATES);
  const write = ({ key, around }: DateField, moment: Code) => sources.set(key, around(moment));
  // Date functions read only ISO dates, so another spelling is made from a hidden one.
  const referTo = (start: DateField) => {
    if (start.isIso) return reference(start.key);
    let name = `iso_${keyWords(start.key).join("_").replace(/\W/g, "")}`;
    while (sources.has(name) || (keysByName.get(name) ?? start.key) !== start.key) name += "_";
    keysByName.set(name, start.key);
    entries.set(start.key, hidden(name, start.moment));
    write(start, reference(name));
    return reference(name);
  };

  const starts = dates.filter(({ isEnd, isAlwaysThere }) => !isEnd && isAlwaysThere).reverse();
  for (const end of dates.filter(({ isEnd }) => isEnd)) {
    const ended = objects.filter((object) => (object.get(end.key) ?? null) !== null);
    const instantsOf = (date: DateField) =>
      ended.map((object) => date.instantOf(object.get(date.key)));
    const ends = instantsOf(end);
    for (const start of likeliestFirst(starts, end)) {
      const gaps = instantsOf(start).map((instant, at) => ends[at]! - instant);
      if (gaps.length === 0 || !gaps.every((gap) => gap >= 0)) continue;
      const last = limitOf(start) > limitOf(end) ? start.last : end.last;
      write(end, describeEnd(end.generator, referTo(start), last, gaps, ends));
      break;
    }
  }
  return entries;
}

/** The starts that an end can follow: `period_start` for `period_end`, else the creation, else the nearest. */
function likeliestFirst(starts: readonly DateField[], end: DateField): DateField[] {
  const opposite = oppositeOf(phraseOf(end.key));
  const rank = ({ key }: DateField) =>
    phraseOf(key) === opposite ? 0 : /\bcreated\b/.test(phraseOf(key)) ? 1 : 2;
  return starts
    .filter(({ generator }) => generator === end.generator)
    .sort((a, b) => rank(a) - rank(b));
}

function oppositeOf(phrase: string): string {
  return phrase.replace(/\w+/g, (word) =>
    Object.hasOwn(LOWER_WORDS, word) ? LOWER_WORDS[word]! : word,
  );
}

function readDateField([key, source]: [string, Code]): DateField[] {
  const { value, replacedBy } = whenPresent(source);
  const [product, factor] = value.type === "binary" ? [value, value.right] : [];
  const outer = product?.left ?? value;
  if (outer.type !== "call") return [];
  const isIso = outer.name !== "formatDate" && outer.name !== "unix";
  const moment = isIso ? outer : outer.args[0]!;
  if (moment.type !== "call" || !["date", "timestamp", "date.between"].includes(moment.name))
    return [];
  const last = moment.args[1] ?? partsOf(moment.args[0] ?? moment)[1];
  if (last?.type !== "string") return [];
  const around = (other: Code) => {
    const spelt = isIso ? other : { ...outer, args: outer.args.with(0, other) };
    return replacedBy(product ? { ...product, left: spelt } : spelt);
  };
  const instantOf = (sample: Sample | undefined) => {
    if (outer.name === "unix")
      return (numberOf(sample) * 1000) / Number(factor ? spell(factor) : 1);
    const date = typeof sample === "string" ? readDate(sample) : undefined;
    return (date && wallClock(date, !isIso && /^[^M]*d/.test(spell(outer.args[1]!)))) ?? NaN;
  };
  const facts = { isAlwaysThere: value === source, isEnd: LATER_KEY.test(phraseOf(key)) };
  return [
    { key, moment, around, isIso, instantOf, generator: moment.name, last: last.value, ...facts },
  ];
}

/** A bare date as a bound stands for its whole day, but to faker for its midnight. */
function limitOf({ last, generator }: DateField): number {
  return parseInstant(last)! + (last.includes("T") || generator === "date.between" ? 0 : DAY - 1);
}

/** Soon after the start where the sample's ends are, and otherwise any time up to `last`. */
function describeEnd(
  generator: string,
  start: Code,
  last: string,
  gaps: readonly number[],
  ends: readonly number[],
): Code {
  if (generator === "date.between") return preciseMoment(start, last);
  const [earliest, latest] = extent(ends);
  const [shortest, longest] = extent(gaps);
  const isDate = generator === "date";
  if (longest >= (latest - earliest) / 4 || isDate === last.includes("T"))
    return call(generator, start, last);
  const [unit, length] = isDate
    ? ["days", DAY]
    : longest < 10 * MINUTE
      ? ["seconds", 1000]
      : ["minutes", MINUTE];
  const [least, most] = [shortest, longest].map((gap) => Math.ceil(gap / length));
  const count = least === most ? literal(least!) : range(least!, most!);
  return call("min", call("addTime", start, count, unit), last);
}

/** Pairs such as `temp_min` and `temp_max`, whose keys differ in one word. */
export function orderNumbers(sources: Sources, objects: readonly SampleObject[]): void {
  // A computed minimum could read the maximum, so only plain ranges take part.
  const ranges = [...sources].filter(([, source]) => isPlainNumber(whenPresent(source).value));
  const keysByPhrase = new Map(ranges.map(([key]) => [phraseOf(key), key]));
  for (const [phrase, high] of keysByPhrase) {
    const low = keysByPhrase.get(oppositeOf(phrase));
    if (low === undefined || low === high) continue;
    if (objects.some((object) => numberOf(object.get(low)) > numberOf(object.get(high)))) continue;
    const { value, replacedBy } = whenPresent(sources.get(high)!);
    sources.set(high, replacedBy(atLeast(reference(low), sources.get(low)!, value)));
  }
}

/** A range, or a choice of numbers and ranges. */
export function isPlainNumber(code: Code): boolean {
  const isOther = (part: Code) =>
    part.type !== "number" &&
    part.type !== "range" &&
    !(part.type === "call" && part.name === "oneOf");
  return code.type !== "number" && !contains(code, isOther);
}

function atLeast(floor: Code, lowSource: Code, source: Code): Code {
  if (lowSource.type !== "range" || source.type !== "range") return call("max", floor, source);
  const [low, high] = [partsOf(lowSource).map(spell), partsOf(source).map(spell)];
  if (Number(low[1]) <= Number(high[0])) return source;
  // A computed bound must be a multiple of the step, and not above the other bound.
  const fits = decimalsOf(low) <= decimalsOf(high) && Number(low[1]) <= Number(high[1]);
  return fits ? range(floor, source.max) : call("max", floor, source);
}
