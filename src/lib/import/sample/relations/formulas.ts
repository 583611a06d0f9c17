// Numbers that are worked out from their neighbours: sums, products, percentages and totals of a list.

import { binary, call, counted, loop, member, reference, type Code } from "../../build/code.ts";
import { isMoney } from "../../meaning/roles.ts";
import { phraseOf } from "../../meaning/words.ts";
import { numberOf, Numeral, type Sample, type SampleObject } from "../../read/sample.ts";
import { decimalsOf } from "../ranges.ts";
import { groupBy, mean } from "../../meaning/statistics.ts";
import { ENOUGH_RESULTS, isAlwaysFilled, mayRead, type Column, type Draft } from "./draft.ts";
import { filledReadings, type Measure } from "./measures.ts";
import { codeAt, pathsOf } from "./paths.ts";

/** Sums are looked for among all choices of terms, so their number is bounded. */
const MOST_OPERANDS = 14;
const MOST_TERMS = 5;
/** Real books have a row that does not add up. */
const RESULTS_PER_EXCEPTION = 15;
const TOTAL_KEY = /\b(?:(?:sub)?total|sum|net|gross|due)\b/;

interface Formula {
  readonly reads: readonly Column[];
  readonly evaluate: (row: number) => number;
  readonly code: () => Code;
}

export function findFormulas(draft: Draft, measures: readonly Measure[]): void {
  const targets = measures.filter(isTelling).toReversed();
  const operands = measures
    .filter((measure) => filledReadings(measure).some(Boolean))
    .slice(0, MOST_OPERANDS);
  const lists =
    targets.length > 0 ? draft.columns.flatMap((column) => totalsOf(column, draft.rows)) : [];
  sumLoneLines(draft, measures);
  // A total is the sum of its parts before any part is a difference.
  for (const formulasOf of [() => lists, sumsAndProducts, differences, rates]) {
    const ordered =
      formulasOf === differences ? targets.toSorted((a, b) => sizeOf(b) - sizeOf(a)) : targets;
    for (const target of ordered.filter(({ column }) => !column.isTied)) {
      const isReadable = (column: Column) => mayRead(target.column, column);
      const others = operands.filter(({ column }) => isReadable(column));
      const places = decimalsOf(filledReadings(target).map(String));
      const slack = Math.min(
        Math.floor(new Set(filledReadings(target)).size / RESULTS_PER_EXCEPTION),
        2,
      );
      for (const formula of formulasOf(others, target)) {
        const fit = fitOf(formula, target, places, slack);
        if (!fit || !formula.reads.every(isReadable)) continue;
        target.follow(
          fit === "exact" ? formula.code() : call("round", formula.code(), places),
          formula.reads,
        );
        break;
      }
    }
  }
  keepEqual(measures);
}

/** A subtotal that equals the amount of its only line is the sum of the lines. */
function sumLoneLines(draft: Draft, measures: readonly Measure[]): void {
  const totals = measures.filter(
    (one) => /^(?:sub ?)?total$/.test(one.column.field.phrase) && filledReadings(one).some(Boolean),
  );
  if (totals.length === 0 || draft.rows.length >= ENOUGH_RESULTS) return;
  const amounts = draft.columns
    .flatMap((column) => pathsOf(column, draft.rows))
    .filter(({ column, keys, arrays }) => {
      const isAmount =
        arrays === 1 && /^(?:amount|(?:sub ?)?total)$/.test(phraseOf(keys.at(-1) ?? ""));
      return isAmount && isAlwaysFilled(column) && codeAt(column.code, keys)?.type === "range";
    });
  for (const total of totals) {
    const lines = amounts.find(({ values }) =>
      values.every((some, row) => some.length === 1 && numberOf(some[0]) === total.readings[row]),
    );
    if (lines && !total.column.isTied && mayRead(total.column, lines.column))
      total.follow(call("sum", lines.keys.reduce(member, reference(lines.column.key))), [
        lines.column,
      ]);
  }
}

/** Amounts of money that are equal in every row, however few the rows. */
function keepEqual(measures: readonly Measure[]): void {
  const amounts = measures.filter(
    (one) => isMoney(one.column.field.phrase) && filledReadings(one).some(Boolean),
  );
  for (const equal of groupBy(amounts, ({ readings }) => readings.join()).values()) {
    const first = equal.find(({ column }) => column.isTied) ?? equal[0]!;
    for (const other of equal) {
      const isFree = !other.column.isTied && other.core.type !== "number";
      if (isFree && mayRead(other.column, first.column))
        other.follow(first.refer(), [first.column]);
    }
  }
}

const sizeOf = (measure: Measure) => mean(filledReadings(measure).map(Math.abs));

/** Whether it has enough results, or a total with enough digits, for a fit not to be chance. */
function isTelling(measure: Measure): boolean {
  const results = filledReadings(measure);
  const isLong = (result: number) => String(result).replace(/^[-0.]+|\.|0+$/g, "").length >= 3;
  return (
    new Set(results).size >= ENOUGH_RESULTS ||
    (TOTAL_KEY.test(measure.column.field.phrase) && results.some(isLong))
  );
}

function fitOf(
  { evaluate }: Formula,
  target: Measure,
  places: number,
  slack: number,
): "exact" | "rounded" | undefined {
  const { readings } = target;
  let [isExact, checked, filled] = [true, 0, 0];
  let exceptions = slack;
  for (const [row, reading] of readings.entries()) {
    const error = Math.abs(evaluate(row) - reading);
    if (!Number.isNaN(reading)) filled++;
    if (Number.isNaN(error)) continue;
    checked++;
    if (error <= 1e-9 * Math.abs(reading) + 1e-12) continue;
    // Small whole numbers are within a half of too much.
    const isOff = error > 0.5000001 * 10 ** -places || Math.abs(reading) * 10 ** places < 20;
    if (isOff && --exceptions < 0) return undefined;
    isExact &&= isOff;
  }
  return checked < 0.6 * filled ? undefined : isExact ? "exact" : "rounded";
}

function formula(
  terms: readonly Measure[],
  evaluate: (...x: number[]) => number,
  code: (...x: Code[]) => Code,
): Formula {
  return {
    reads: terms.map(({ column }) => column),
    evaluate: (row) => evaluate(...terms.map(({ readings }) => readings[row]!)),
    code: () => code(...terms.map((term) => term.refer())),
  };
}

const add = (...terms: number[]) => terms.reduce((sum, term) => sum + term);
const plus = (...terms: Code[]) => terms.reduce((sum, term) => binary(sum, "+", term));

function* sumsAndProducts(operands: readonly Measure[]): Generator<Formula> {
  const factors = operands.filter((measure) => filledReadings(measure).some((x) => x !== 1));
  for (const pair of choices(factors, 2))
    yield formula(
      pair,
      (a, b) => a * b,
      (a, b) => binary(a, "*", b),
    );
  const mostTerms = operands.length > 10 ? 3 : MOST_TERMS;
  for (let size = 2; size <= mostTerms; size++)
    for (const terms of choices(operands, size)) yield formula(terms, add, plus);
  for (const whole of factors)
    for (const percent of factors.filter((other) => other !== whole)) {
      const pair = [whole, percent];
      yield formula(
        pair,
        (a, p) => (a * p) / 100,
        (a, p) => binary(binary(a, "*", p), "/", 100),
      );
      for (const [sign, operator] of [
        [-1, "-"],
        [1, "+"],
      ] as const)
        yield formula(
          pair,
          (a, p) => a * (1 + (sign * p) / 100),
          (a, p) => binary(a, "*", binary(1, operator, binary(p, "/", 100))),
        );
    }
}

function* differences(operands: readonly Measure[]): Generator<Formula> {
  for (const size of [1, 2, 3].slice(0, operands.length > 10 ? 2 : 3))
    for (const terms of choices(operands, size))
      for (const less of operands.filter((other) => !terms.includes(other)))
        yield formula(
          [less, ...terms],
          (x, ...rest) => add(...rest) - x,
          (x, ...rest) => binary(plus(...rest), "-", x),
        );
}

/** A fixed rate, such as a tax. */
function* rates(operands: readonly Measure[], target: Measure): Generator<Formula> {
  if (new Set(filledReadings(target)).size < ENOUGH_RESULTS) return;
  const row = target.readings.indexOf(Math.max(...filledReadings(target)));
  for (const base of operands) {
    const rate = Number((target.readings[row]! / base.readings[row]!).toFixed(3));
    if (Number.isFinite(rate) && rate !== 0)
      yield formula(
        [base],
        (a) => a * rate,
        (a) => (rate === 1 ? a : binary(a, "*", rate)),
      );
  }
}

function* choices<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  else
    for (const [at, item] of items.entries())
      for (const rest of choices(items.slice(at + 1), size - 1)) yield [item, ...rest];
}

/** The sum of one field of a list's elements, or of the product of two. */
function totalsOf(column: Column, rows: readonly SampleObject[]): Formula[] {
  const { key, code } = column;
  const lists = rows.map((row) => row.get(key));
  if (code.type !== "array" || !code.repeat || !lists.every((list) => Array.isArray(list)))
    return [];
  const elements = lists.flat();
  if (elements.length <= rows.length && rows.length < ENOUGH_RESULTS) return [];
  if (!elements.every((element) => element instanceof Map)) return [];
  const isNumber = (value: Sample | undefined) =>
    (value ?? null) === null || value instanceof Numeral;
  const keys = [...(elements[0]?.keys() ?? [])]
    .filter(
      (name) => elements.every((element) => isNumber(element.get(name))) && codeAt(code, [name]),
    )
    .slice(0, MOST_OPERANDS);
  const total = (factors: readonly string[], terms: Code): Formula => ({
    reads: [column],
    evaluate: (row) =>
      add(
        0,
        ...(lists[row] as SampleObject[])
          .slice(0, 10_000)
          .map((element) => factors.reduce((x, name) => x * numberOf(element.get(name)), 1) || 0),
      ),
    code: () => call("sum", terms),
  });
  const item = key === "item" ? "line" : "item";
  return [
    ...keys.map((name) => total([name], reference(key, name))),
    ...Array.from(choices(keys, 2), ([a, b]) =>
      total(
        [a!, b!],
        counted(loop(item, reference(key)), binary(reference(item, a!), "*", reference(item, b!))),
      ),
    ),
  ];
}
