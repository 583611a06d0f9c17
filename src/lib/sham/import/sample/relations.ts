// Fields that follow from their neighbours in every object of the sample, and so do in the schema.

import { DAY, parseInstant } from "../../data/dates.ts";
import { spellKey, spellReference } from "../../syntax/spell.ts";
import { Numeral, type Sample, type SampleObject } from "../read/sample.ts";
import { phraseOf } from "./field.ts";
import { extent, groupBy, spread } from "./statistics.ts";

/** Each key's expression, which a relation replaces. */
type Sources = Map<string, string>;

/** Candidates are compared with each other, so their number is bounded. */
const MOST_CANDIDATES = 12;
const EXAMPLES = 200;
/** Fewer different results than this could agree by chance. */
const ENOUGH_RESULTS = 3;

const DATE_CALL = /^(date|timestamp)\("[^"]+", "([^"]+)"\)$/;
const LATER_KEY =
  /\b(?:end|to|until|updated|modified|closed|due|expires?|expiry|ship\w*|deliver\w*|finish\w*|completed|last|out)\b/;

export function relateFields(sources: Sources, objects: readonly SampleObject[]): void {
  const examples = spread(objects, EXAMPLES);
  relatePerson(sources);
  relateDates(sources, examples);
  relateTotals(sources, examples);
}

/** Where an object has one person, the email address and user name are theirs. */
function relatePerson(sources: Sources): void {
  const keysBySource = groupBy(sources.keys(), (key) => sources.get(key)!);
  const only = (source: string) => {
    const keys = keysBySource.get(source);
    return keys?.length === 1 ? keys[0] : undefined;
  };
  const [first, last, full] = ["firstName", "lastName", "name"].map(only);
  const parts =
    first !== undefined && last !== undefined ? [first, last] : full !== undefined ? [full] : [];
  if (parts.length === 0) return;
  const references = parts.map(spellReference);
  if (parts.length === 2 && full !== undefined && /^(?:full ?)?name$/.test(phraseOf(full)))
    sources.set(full, `\`{${references.join("} {")}}\``);
  for (const generator of ["email", "username"]) {
    const key = only(generator);
    if (key !== undefined) sources.set(key, `${generator}(${references.join(", ")})`);
  }
}

/** An end that never comes before its start. */
function relateDates(sources: Sources, objects: readonly SampleObject[]): void {
  const dates = [...sources]
    .flatMap(([key, source]) => {
      const [, generator, last] = DATE_CALL.exec(source) ?? [];
      return generator ? [{ key, generator, last: last! }] : [];
    })
    .slice(0, MOST_CANDIDATES);
  const instantsOf = (key: string) =>
    objects.map((object) => parseInstant(object.get(key) as string) ?? NaN);
  const isEnd = ({ key }: { key: string }) => LATER_KEY.test(phraseOf(key));
  // A bare date as a bound stands for its whole day.
  const limitOf = ({ last }: { last: string }) =>
    parseInstant(last)! + (last.includes("T") ? 0 : DAY - 1);

  for (const end of dates.filter(isEnd)) {
    const ends = instantsOf(end.key);
    const starts = dates.filter(
      (start) =>
        !isEnd(start) && start.generator === end.generator && limitOf(start) <= limitOf(end),
    );
    for (const start of starts.reverse()) {
      const gaps = instantsOf(start.key).map((instant, at) => (ends[at]! - instant) / DAY);
      if (!gaps.every((gap) => gap >= 0)) continue;
      const from = spellReference(start.key);
      const [shortest, longest] = extent(gaps);
      const [first, last] = extent(ends);
      const isSoonAfter = end.generator === "date" && longest < (last - first) / DAY / 4;
      const days = shortest === longest ? shortest : `(${shortest}, ${longest})`;
      sources.set(
        end.key,
        isSoonAfter
          ? `min(addTime(${from}, ${days}, "days"), "${end.last}")`
          : `${end.generator}(${from}, "${end.last}")`,
      );
      break;
    }
  }
}

interface Formula {
  readonly source: string;
  readonly evaluate: (object: SampleObject) => number;
  /** The numeric fields of this object that it reads. */
  readonly reads: readonly string[];
}

/** A product of two fields, or the count or a sum of an array's elements. */
function relateTotals(sources: Sources, objects: readonly SampleObject[]): void {
  if (objects.length < ENOUGH_RESULTS) return;
  const keysWhere = (test: (value: Sample | undefined) => boolean) =>
    [...sources.keys()]
      .filter((key) => objects.every((object) => test(object.get(key))))
      .slice(0, MOST_CANDIDATES);
  // Products of these stay exact, and what is sometimes missing has another source.
  const isPlain = (key: string) => /^(?:oneOf)?\((?!.*\d{8})[\d\s.,:()-]+$/.test(sources.get(key)!);
  const numbers = keysWhere((value) => value instanceof Numeral).filter(isPlain);
  const arrays = keysWhere(Array.isArray).filter((key) => sources.get(key)!.startsWith("[("));
  const formulas = [
    ...arrays.flatMap((key) => totalsOf(key, sources.get(key)!, objects)),
    ...productsOf(numbers, objects),
  ];

  const computed = new Set<string>();
  for (const key of numbers.toReversed()) {
    const results = objects.map((object) => numberOf(object.get(key)));
    if (new Set(results).size < ENOUGH_RESULTS) continue;
    const formula = formulas.find(
      ({ evaluate, reads }) =>
        reads.every((read) => read !== key && !computed.has(read)) &&
        objects.every(
          (object, at) =>
            Math.abs(evaluate(object) - results[at]!) <= 1e-9 * Math.abs(results[at]!),
        ),
    );
    if (!formula) continue;
    sources.set(key, formula.source);
    computed.add(key);
  }
}

function productsOf(keys: readonly string[], objects: readonly SampleObject[]): Formula[] {
  const factors = keys.filter((key) => objects.some((object) => numberOf(object.get(key)) !== 1));
  return factors.flatMap((left, at) =>
    factors.slice(at + 1).map((right) => ({
      source: `${spellReference(left)} * ${spellReference(right)}`,
      evaluate: (object: SampleObject) => numberOf(object.get(left)) * numberOf(object.get(right)),
      reads: [left, right],
    })),
  );
}

function totalsOf(key: string, source: string, objects: readonly SampleObject[]): Formula[] {
  const elementsOf = (object: SampleObject) => object.get(key) as Sample[];
  const example = objects
    .map((object) => elementsOf(object)[0])
    .find((element) => element instanceof Map);
  // A key that stands for data is not in the schema.
  const columns = [...(example?.keys() ?? [])]
    .slice(0, MOST_CANDIDATES)
    .filter((column) => source.includes(`${JSON.stringify(column)}: `));
  const sums = columns.map((column) => ({
    source: `sum(${spellReference(key)}.${spellKey(column)})`,
    evaluate: (object: SampleObject) =>
      elementsOf(object).reduce<number>(
        (sum, element) => sum + numberOf(element instanceof Map ? element.get(column) : null),
        0,
      ),
    reads: [],
  }));
  const count = {
    source: `count(${spellReference(key)})`,
    evaluate: (object: SampleObject) => elementsOf(object).length,
    reads: [],
  };
  return [count, ...sums];
}

function numberOf(value: Sample | undefined): number {
  return value instanceof Numeral ? Number(value.text) : NaN;
}
