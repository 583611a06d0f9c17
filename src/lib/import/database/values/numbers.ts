import { call, numeral, oneOf, range, binary, type Code } from "../../build/code.ts";
import { guessValues } from "../../meaning/guess.ts";
import type { NumberRange } from "../../meaning/guesses.ts";
import { valueOf } from "../../meaning/values.ts";
import { MOST_PLACES, onStep } from "../column-types.ts";
import { numberOf } from "../constants.ts";
import type { Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import type { Value } from "./value.ts";

const USUAL: NumberRange = { min: 1, max: 100 };
const CATEGORY: NumberRange = { min: 1, max: 3 };
const FLAG: NumberRange = { min: 0, max: 1, places: 0 };
/** A check's range up to this size is used whole. */
const SMALL_RANGE = 1000;
/** Drawing without repeats is quick while this many times the values needed are there. */
const SLACK = 4;
/** A counter is taken to go no further. */
const MOST_ROWS = 10_000;

/** The fewest decimals that the field's values need. */
export function placesOf({ type, meaning }: Field, { min, max }: Domain): number {
  const guessed = guessValues(meaning).find(({ kind }) => kind === "number")?.range?.places;
  let places = Math.min(guessed ?? 2, type.places ?? MOST_PLACES);
  const count = () =>
    (onStep(max, 10 ** -places, Math.floor) - onStep(min, 10 ** -places, Math.ceil)) * 10 ** places;
  while (places < (type.places ?? MOST_PLACES) && count() < 4) places++;
  return places;
}

export function numberValue(field: Field, domain: Domain, needed: number): Value {
  const { type, meaning } = field;
  const guesses = guessValues(meaning);
  const guess = guesses.find(({ kind }) => kind === "number");
  const isFlag =
    guesses[0]?.kind === "boolean" ||
    (/^(?:tinyint|bit)$/.test(type.name) && (type.args[0] ?? 0) === 1);
  const usual = isFlag ? FLAG : (guess?.range ?? usualRange(field));
  const isPlain = domain.except.length === 0 && !domain.multipleOf && needed <= 1;
  const isWithin = usual.min >= domain.min && usual.max <= domain.max;
  const fits = isPlain && isWithin && (type.places ?? MOST_PLACES) >= (usual.places ?? 2);
  if (guess && fits && !isFlag && !/^(?:int|float|seq)$/.test(guess.generator))
    return { code: valueOf(guess), variety: 1, ...usual, guess };

  const places = domain.multipleOf || isFlag ? 0 : placesOf(field, domain);
  const step = domain.multipleOf ?? 10 ** -places;
  const [low, high] = [onStep(domain.min, step, Math.ceil), onStep(domain.max, step, Math.floor)];
  const isChecked =
    domain.min > type.domain.min && domain.max < type.domain.max && high - low <= SMALL_RANGE;
  const wanted =
    isChecked && !(guess && isWithin)
      ? { min: low, max: high }
      : guess?.generator === "seq"
        ? USUAL
        : usual;
  const width = Math.max(
    wanted.max - wanted.min,
    needed > 1 ? needed * SLACK * step : 0,
    domain.multipleOf ? 10 * step : 0,
  );
  let min = Math.max(low, onStep(wanted.min, step, Math.ceil));
  if (min >= high)
    min = Math.max(
      low,
      Math.min(high > 0 ? 0 : high, high - step),
      high - onStep(width, step, Math.ceil),
    );
  const max = Math.min(
    high,
    onStep(
      min > wanted.max - step || needed > 1 || domain.multipleOf ? min + width : wanted.max,
      step,
      Math.ceil,
    ),
  );
  const value = spanValue(min, max, step, places, domain);
  return fits && guess?.part && domain.max >= 100 * usual.max ? { ...value, guess } : value;
}

/** For a name that suggests no range. A default shows how large the values are. */
function usualRange({ column, meaning }: Field): NumberRange {
  if (meaning.role === "category") return CATEGORY;
  const usual = column.default && numberOf(column.default);
  if (usual === undefined || usual < 0) return USUAL;
  return { min: Math.floor(usual / 2), max: Math.max(Math.ceil(usual * 2), 10) };
}

/** The steps from `min` to `max`, but for those that a check rules out. */
function spanValue(
  min: number,
  max: number,
  step: number,
  places: number,
  { except, multipleOf }: Domain,
): Value {
  const holes = except
    .filter((value): value is number => typeof value === "number" && value >= min && value <= max)
    .sort((a, b) => a - b);
  const spans = [min - step, ...holes]
    .map(
      (hole, i) =>
        [
          onStep(hole, step, (steps) => Math.floor(steps) + 1),
          onStep(holes[i] ?? max + step, step, (steps) => Math.ceil(steps) - 1),
        ] as const,
    )
    .filter(([from, to]) => from <= to);
  const codeOf = ([from, to]: readonly [number, number]) =>
    multipleOf && from < to
      ? binary(range(from / step, to / step), "*", step)
      : numberRange(from, to, places);
  const variety = spans.reduce((sum, [from, to]) => sum + Math.round((to - from) / step) + 1, 0);
  return {
    code: oneOf((spans.length > 0 ? spans : [[min, min] as const]).map(codeOf)),
    variety: Math.max(variety, 1),
    min,
    max,
  };
}

function numberRange(min: number, max: number, places: number): Code {
  const [from, to] = [min, max].map((bound) => numeral(bound.toFixed(places)));
  return min === max ? from! : range(from!, to!);
}

/** `seq` for a key of whole numbers, and `index + 1` for one that counts within its parent. */
export function counterValue(
  domain: Domain,
  usedIds: number | undefined,
  isWithinParent: boolean,
): Value | undefined {
  if (domain.among || domain.multipleOf || !Number.isFinite(domain.max)) return undefined;
  const afterUsed = usedIds && !isWithinParent ? 10 ** String(usedIds).length + 1 : 1;
  const wanted = afterUsed * 2 <= domain.max ? afterUsed : Math.min(1, Math.floor(domain.max));
  const isSmall = domain.min > -SMALL_RANGE / 10 && domain.max - domain.min < SMALL_RANGE / 10;
  const start = Math.ceil(isSmall ? domain.min : Math.max(wanted, domain.min));
  const holes = domain.except.filter(
    (value): value is number => typeof value === "number" && value >= start,
  );
  const max = Math.min(
    Math.floor(domain.max),
    start + MOST_ROWS,
    ...holes.map((hole) => Math.ceil(hole) - 1),
  );
  if (max < start || (wanted < 1 && !isSmall)) return undefined;
  const code = isWithinParent
    ? binary(call("index"), "+", start)
    : start === 1
      ? call("seq")
      : call("seq", start);
  return { code, variety: max - start + 1, isUnique: true, min: start, max };
}
