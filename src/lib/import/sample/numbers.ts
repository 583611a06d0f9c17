import { binary, call, numeral, type Code } from "../build/code.ts";
import { isMoney } from "../meaning/roles.ts";
import { describeEpochs, describeNumericDates } from "./dates.ts";
import type { Field } from "./field.ts";
import { describeDigits, describeRange, type Axis } from "./ranges.ts";
import { weighted } from "./rates.ts";
import { constantStep, extent, share, tally } from "../meaning/statistics.ts";

const MOST_CHOICES = 8;
export const COUNTER_KEY =
  /\b(?:id|no|nr|num|number|index|idx|position|rank|seq|sequence|row|line|order)$/;
/** Numbers that stand for something, so that their neighbours mean nothing. */
export const CODE_KEY = /\b(?:version|v|code|level|status|type|kind|schema)$/;
export const AXIS_KEY = /\b(?:lat|latitude|lon|lng|long|longitude)$/;
/** Where a scale starts. */
const ORIGIN_KEY = /^(?:min|minimum|scale|offset)$|\bthreshold$/;
const CONTACT_KEY =
  /\b(?:phone|telephone|mobile|tel|fax|zip|zipcode|postcode|postal|card|account)(?: (?:number|no|code))?$/;
/** Ids from here on are not shown, even as bounds. */
const LONG_ID = 1_000_000;

/** An expression for numbers, given as they were written. */
export function describeNumbers(texts: readonly string[], field: Field): Code {
  // Some exports write every number with a point, ids too.
  const wholes = texts[0]!.endsWith(".0") ? texts.map((text) => text.replace(/\.0$/, "")) : texts;
  const areWhole = wholes.every((text) => /^-?\d+$/.test(text));
  const fractions = texts.filter((text) => !Number.isInteger(Number(text)));
  if (
    fractions.length > 0 &&
    fractions.length <= strayLimit(texts.length) &&
    !axisOf(texts, field)
  ) {
    const others = texts
      .filter((text) => Number.isInteger(Number(text)))
      .map((text) => text.replace(/\.0+$/, ""));
    return weighted([
      [describeNumbers(others, field), others.length],
      [describeRange(fractions, field), fractions.length],
    ]);
  }
  const special = areWhole ? describeWholeNumbers(wholes, field) : undefined;
  const axis = axisOf(texts, field);
  return (
    special ??
    (axis ? undefined : describeRepeated(texts, field)) ??
    describeRange(texts, field, axis)
  );
}

/** So few fractions leave the other numbers whole. */
function strayLimit(count: number): number {
  return count < 5 ? 0 : Math.max(count / 10, 1);
}

function describeWholeNumbers(texts: readonly string[], field: Field): Code | undefined {
  const numbers = texts.map(Number);
  const [min, max] = extent(numbers);
  const dates = describeEpochs(texts, field) ?? describeNumericDates(texts, field);
  if (dates) return dates;
  const isAmount =
    /\b(?:count|total|amount|balance|length|limit|used|duration|token|session)$/.test(field.phrase);
  const isPrivate = field.role === "secret" || CONTACT_KEY.test(field.phrase);
  if (isPrivate && !isAmount && max >= 100) return describeDigits(texts);

  const isId = field.role === "id" || field.role === "person";
  const counting = describeCounter(numbers, field);
  if (counting) return counting;
  if (max >= LONG_ID && (isId || COUNTER_KEY.test(field.phrase))) return describeDigits(texts);
  if (isId)
    return describeRange(
      min === max && min > 0 ? ["1", String(10 ** String(max).length)] : texts,
      field,
    );
  return undefined;
}

/** Running ids as `seq`, and positions that start again in each array as `index`. */
function describeCounter(numbers: readonly number[], field: Field): Code | undefined {
  const start = numbers[0]!;
  if (!numbers.every(Number.isSafeInteger)) return;
  const isOwnId = field.phrase === "id" || field.phrase === `${field.owner} id`;
  const isCounter = COUNTER_KEY.test(field.phrase) && !field.isElement;
  const step = constantStep(numbers);
  if (
    step !== undefined &&
    numbers.length >= (isCounter ? 2 : 5) &&
    (isCounter || field.isInEachRow || step === 1)
  )
    if (numbers.length > 2 || step === 1) return counter(start, step);

  const isRising = numbers.every((number, at) => at === 0 || number > numbers[at - 1]!);
  const isDense = numbers.at(-1)! - start < 3 * numbers.length;
  if (isRising && start < LONG_ID && (isOwnId || (isCounter && isDense && numbers.length > 2)))
    return counter(start, 1);
  const isId =
    isOwnId ||
    (isCounter && (field.role === "id" || !/(?:rank|position|order)$/.test(field.phrase)));
  if (isId && numbers.length > 2 && new Set(numbers).size === numbers.length) {
    const [min, max] = extent(numbers);
    if (max - min < 3 * numbers.length || (isOwnId && min < LONG_ID)) return counter(min, 1);
  }

  const restarts = (number: number, at: number) =>
    number === start || number === numbers[at - 1]! + 1;
  const mostlyRises =
    share(numbers, (number) => number !== start) >= 0.3 ||
    /^(?:position|index)$/.test(field.phrase);
  if (
    isCounter &&
    field.isInEachRow &&
    (start === 0 || start === 1) &&
    mostlyRises &&
    numbers.every(restarts)
  )
    return start === 0 ? call("index") : binary(call("index"), "+", 1);
  return undefined;
}

function counter(first: number, step: number): Code {
  const start = first >= LONG_ID ? Number(String(first).replace(/\B\d/g, "0")) : first;
  return call("seq", ...(step !== 1 ? [start, step] : start !== 1 ? [start] : []));
}

/** A few values that come again and again, at the rates seen. */
function describeRepeated(texts: readonly string[], field: Field): Code | undefined {
  const counts = tally(texts);
  if (counts.size > MOST_CHOICES || texts.some((text) => /\d{7}/.test(text))) return;
  const isCode =
    !field.isElement &&
    (CODE_KEY.test(field.phrase) || (field.role === "category" && !/size$/.test(field.phrase)));
  if (counts.size === 1) {
    // Nothing paid and no tax are facts, and other amounts add up only while they hold.
    const isNothing =
      Number(texts[0]) === 0 && (isMoney(field.phrase) || ORIGIN_KEY.test(field.phrase));
    const isProved = texts.length >= 3 && !field.isPasted;
    const isConstant = field.survey.keepsConstants && (isCode || isNothing || isProved);
    return isConstant ? numeral(texts[0]!) : undefined;
  }
  if (!isCode && texts.length < 4 * counts.size) return;
  const [min, max] = extent([...counts.keys()].map(Number));
  const [rarest, commonest] = extent([...counts.values()]);
  const isEvenRange = max - min + 1 === counts.size && commonest <= 2 * rarest;
  return isEvenRange
    ? undefined
    : weighted(Array.from(counts, ([text, count]) => [numeral(text), count]));
}

function axisOf(texts: readonly string[], { phrase }: Field): Axis | undefined {
  const within = (limit: number) => texts.every((text) => Math.abs(Number(text)) <= limit);
  if (/\blat(?:itude)?$/.test(phrase) && within(90)) return "latitude";
  return /\b(?:lon|lng|long|longitude)$/.test(phrase) && within(180) ? "longitude" : undefined;
}
