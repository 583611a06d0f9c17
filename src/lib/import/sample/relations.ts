// Fields that follow from their neighbours in every object of the sample, and so do in the schema.

import { binary, call, reference, template, type Code, type Entry } from "../build/code.ts";
import { contains } from "../build/inspect.ts";
import { spell } from "../build/spell.ts";
import { numberOf, Numeral, type Sample, type SampleObject } from "../read/sample.ts";
import { phraseOf } from "../meaning/words.ts";
import { orderDates, orderNumbers, isPlainNumber, type Sources } from "./ordered-fields.ts";
import { groupBy, spread } from "./statistics.ts";

/** Candidates are compared with each other, so their number is bounded. */
const MOST_CANDIDATES = 12;
const EXAMPLES = 200;
/** Fewer different results than this could agree by chance. */
const ENOUGH_RESULTS = 3;

/** Replaces expressions, and returns the hidden fields that they need, by the key that each goes before. */
export function relateFields(
  sources: Sources,
  objects: readonly SampleObject[],
): Map<string, Entry> {
  const examples = spread(objects, EXAMPLES);
  relatePerson(sources);
  relateTotals(sources, examples);
  orderNumbers(sources, examples);
  return orderDates(sources, examples);
}

/** Where an object has one person, the email address and user name are theirs. */
function relatePerson(sources: Sources): void {
  const keysBySource = groupBy(sources.keys(), (key) => spell(sources.get(key)!));
  const only = (source: string) => {
    const keys = keysBySource.get(source);
    return keys?.length === 1 ? keys[0] : undefined;
  };
  const [first, last, full] = ["firstName", "lastName", "name"].map(only);
  const parts =
    first !== undefined && last !== undefined ? [first, last] : full !== undefined ? [full] : [];
  if (parts.length === 0) return;
  const references = parts.map((key) => reference(key));
  if (parts.length === 2 && full !== undefined && /^(?:full ?)?name$/.test(phraseOf(full)))
    sources.set(full, template(references[0]!, " ", references[1]!));
  for (const generator of ["email", "username"]) {
    const key = only(generator);
    if (key !== undefined) sources.set(key, call(generator, ...references));
  }
}

interface Formula {
  readonly source: Code;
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
  const isLong = (part: Code) => part.type === "number" && /\d{8}/.test(part.text);
  const isPlain = (key: string) =>
    isPlainNumber(sources.get(key)!) && !contains(sources.get(key)!, isLong);
  const numbers = keysWhere((value) => value instanceof Numeral).filter(isPlain);
  const arrays = keysWhere(Array.isArray);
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
      source: binary(reference(left), "*", reference(right)),
      evaluate: (object: SampleObject) => numberOf(object.get(left)) * numberOf(object.get(right)),
      reads: [left, right],
    })),
  );
}

function totalsOf(key: string, source: Code, objects: readonly SampleObject[]): Formula[] {
  if (source.type !== "array" || !source.repeat) return [];
  const elementsOf = (object: SampleObject) => object.get(key) as Sample[];
  const example = objects
    .map((object) => elementsOf(object)[0])
    .find((element) => element instanceof Map);
  // A key that stands for data is not in the schema.
  const columns = [...(example?.keys() ?? [])]
    .slice(0, MOST_CANDIDATES)
    .filter((column) =>
      contains(
        source,
        (part) =>
          part.type === "object" &&
          part.entries.some((entry) => entry.type === "field" && entry.key === column),
      ),
    );
  const sums = columns.map((column) => ({
    source: call("sum", reference(key, column)),
    evaluate: (object: SampleObject) =>
      elementsOf(object).reduce<number>(
        (sum, element) => sum + numberOf(element instanceof Map ? element.get(column) : null),
        0,
      ),
    reads: [],
  }));
  const count = {
    source: call("count", reference(key)),
    evaluate: (object: SampleObject) => elementsOf(object).length,
    reads: [],
  };
  return [count, ...sums];
}
