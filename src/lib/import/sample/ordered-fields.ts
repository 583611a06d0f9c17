// An end that never comes before its start, and a maximum that is never below its minimum.

import { DAY, parseInstant } from "../../sham/data/dates.ts";
import { keyWords, phraseOf } from "../meaning/words.ts";
import { spellReference } from "../../sham/syntax/spell.ts";
import { numberOf, type Sample, type SampleObject } from "../read/sample.ts";
import { readDate, wallClock } from "./date-spelling.ts";
import { decimalsOf } from "./ranges.ts";
import { whenPresent, type Sources } from "./source.ts";
import { extent } from "./statistics.ts";

/** Candidates are compared with each other, so their number is bounded. */
const MOST_DATES = 12;
const MINUTE = 60_000;

const SPAN =
  /^((?:formatDate|unix)\()?((date|timestamp|date\.between)\((?:\{ from: )?"[^"]+", (?:to: )?"([^"]+)"(?: \})?\))(.*)$/;
const LATER_KEY =
  /\b(?:end|ended|to|until|updated|modified|closed|resolved|due|expires?|expiry|ship\w*|deliver\w*|finish\w*|completed|last|out)\b/;
const RANGE = /^\((-?[\d.]+), (-?[\d.]+)\)$/;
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

interface DateField {
  readonly key: string;
  /** The call that draws the moment, and the source around it that spells it. */
  readonly call: string;
  readonly before: string;
  readonly after: string;
  readonly generator: string;
  readonly last: string;
  readonly isAlwaysThere: boolean;
  readonly isEnd: boolean;
}

/** Returns the hidden fields that this needs, each under the key that it goes before. */
export function orderDates(sources: Sources, objects: readonly SampleObject[]): Sources {
  const hidden: Sources = new Map();
  const keysByName = new Map<string, string>();
  const dates = [...sources].flatMap(readDateField).slice(0, MOST_DATES);
  const write = ({ key, before, after }: DateField, call: string) =>
    sources.set(key, whenPresent(sources.get(key)!).replacedBy(before + call + after));
  // Date functions read only ISO dates, so another spelling is made from a hidden one.
  const referTo = (start: DateField) => {
    if (!start.before) return spellReference(start.key);
    let name = `iso_${keyWords(start.key).join("_").replace(/\W/g, "")}`;
    while (sources.has(name) || (keysByName.get(name) ?? start.key) !== start.key) name += "_";
    keysByName.set(name, start.key);
    hidden.set(start.key, `$${name}: ${start.call}`);
    write(start, `$${name}`);
    return `$${name}`;
  };

  const starts = dates.filter(({ isEnd, isAlwaysThere }) => !isEnd && isAlwaysThere).reverse();
  for (const end of dates.filter(({ isEnd }) => isEnd)) {
    const ended = objects.filter((object) => (object.get(end.key) ?? null) !== null);
    const instantsOf = (date: DateField) =>
      ended.map((object) => instantOf(object.get(date.key), date));
    const ends = instantsOf(end);
    for (const start of likeliestFirst(starts, end)) {
      const gaps = instantsOf(start).map((instant, at) => ends[at]! - instant);
      if (gaps.length === 0 || !gaps.every((gap) => gap >= 0)) continue;
      const last = limitOf(start) > limitOf(end) ? start.last : end.last;
      write(end, spellEnd(end.generator, referTo(start), last, gaps, ends));
      break;
    }
  }
  return hidden;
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

function readDateField([key, source]: [string, string]): DateField[] {
  const { value } = whenPresent(source);
  const [, before = "", call, generator, last, after] = SPAN.exec(value) ?? [];
  if (!call) return [];
  const facts = { isAlwaysThere: value === source, isEnd: LATER_KEY.test(phraseOf(key)) };
  return [{ key, call, before, after: after!, generator: generator!, last: last!, ...facts }];
}

function instantOf(value: Sample | undefined, { before, after }: DateField): number {
  if (before === "unix(") return (numberOf(value) * 1000) / Number(/\d+/.exec(after)?.[0] ?? 1);
  const date = typeof value === "string" ? readDate(value) : undefined;
  return (date && wallClock(date, /^[^M]*d/.test(after))) ?? NaN;
}

/** A bare date as a bound stands for its whole day, but to faker for its midnight. */
function limitOf({ last, generator }: DateField): number {
  return parseInstant(last)! + (last.includes("T") || generator === "date.between" ? 0 : DAY - 1);
}

/** Soon after the start where the sample's ends are, and otherwise any time up to `last`. */
function spellEnd(
  generator: string,
  start: string,
  last: string,
  gaps: readonly number[],
  ends: readonly number[],
): string {
  if (generator === "date.between") return `date.between({ from: ${start}, to: "${last}" })`;
  const [earliest, latest] = extent(ends);
  const [shortest, longest] = extent(gaps);
  const isDate = generator === "date";
  if (longest >= (latest - earliest) / 4 || isDate === last.includes("T"))
    return `${generator}(${start}, "${last}")`;
  const [unit, length] = isDate
    ? ["days", DAY]
    : longest < 10 * MINUTE
      ? ["seconds", 1000]
      : ["minutes", MINUTE];
  const [least, most] = [shortest, longest].map((gap) => Math.ceil(gap / length));
  const count = least === most ? least : `(${least}, ${most})`;
  return `min(addTime(${start}, ${count}, "${unit}"), "${last}")`;
}

/** Pairs such as `temp_min` and `temp_max`, whose keys differ in one word. */
export function orderNumbers(sources: Sources, objects: readonly SampleObject[]): void {
  // A computed minimum could read the maximum, so only plain ranges take part.
  const ranges = [...sources].filter(([, source]) =>
    /^(?:oneOf)?\([-\d\s.,:()]+$/.test(whenPresent(source).value),
  );
  const keysByPhrase = new Map(ranges.map(([key]) => [phraseOf(key), key]));
  for (const [phrase, high] of keysByPhrase) {
    const low = keysByPhrase.get(oppositeOf(phrase));
    if (low === undefined || low === high) continue;
    if (objects.some((object) => numberOf(object.get(low)) > numberOf(object.get(high)))) continue;
    const { value, replacedBy } = whenPresent(sources.get(high)!);
    sources.set(high, replacedBy(spellAtLeast(spellReference(low), sources.get(low)!, value)));
  }
}

function spellAtLeast(reference: string, lowSource: string, source: string): string {
  const [low, high] = [lowSource, source].map((range) => RANGE.exec(range)?.slice(1));
  if (!low || !high) return `max(${reference}, ${source})`;
  if (Number(low[1]) <= Number(high[0])) return source;
  // A computed bound must be a multiple of the step, and not above the other bound.
  const fits = decimalsOf(low) <= decimalsOf(high) && Number(low[1]) <= Number(high[1]);
  return fits ? `(${reference}, ${high[1]})` : `max(${reference}, ${source})`;
}
