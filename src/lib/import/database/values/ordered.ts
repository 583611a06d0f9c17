// A number, date or time that has to come after or before others.

import { DAY, SECOND } from "../../../sham/data/dates.ts";
import { binary, call, literal, range, type Code } from "../../build/code.ts";
import { stageOf } from "../../meaning/stages.ts";
import { onStep } from "../column-types.ts";
import type { Relation } from "../conditions.ts";
import { PRESENT } from "../constants.ts";
import type { Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import { endOf, HORIZON, shifted, startOf, timeValue } from "./dates.ts";
import { placesOf } from "./numbers.ts";
import type { Value } from "./value.ts";

/** `field operator value + offset`, where the value is known. */
export interface Tie {
  readonly operator: Relation["operator"];
  readonly value: Value;
  readonly offset: number;
  /** The field that the value is, if it is just that. */
  readonly field?: Field;
}

/** One end of the span that the value is drawn from. */
interface End {
  readonly ties: readonly Tie[];
  /** A bound of its own, where the ties may be null or outside its domain. */
  readonly own?: number;
  /** The furthest in and out that the ties can put this end. */
  readonly inner: number;
  readonly outer: number;
}

/** The most days that a date lies after the one before it, when nothing else bounds it. */
const SOON = 30;

export function tieCode({ value, offset }: Tie, { type }: Field): Code {
  if (type.kind !== "number") return shifted(value.code, offset);
  return offset === 0
    ? value.code
    : binary(value.code, offset > 0 ? "+" : "-", Number(Math.abs(offset).toPrecision(12)));
}

/** `plain` is what the value would be without the ties. Undefined if they may leave it no room. */
export function orderedValue(
  field: Field,
  domain: Domain,
  plain: Value,
  ties: readonly Tie[],
): Value | undefined {
  const after = ties.filter(({ operator }) => operator === ">=");
  const before = ties.filter(({ operator }) => operator === "<=");
  const highestAfter = Math.max(...after.map(({ value, offset }) => value.max! + offset));
  const lowestBefore = Math.min(...before.map(({ value, offset }) => value.min! + offset));
  if (highestAfter <= plain.min! && lowestBefore >= plain.max!) return plain;
  if (!(highestAfter <= domain.max && lowestBefore >= domain.min)) return undefined;
  if (field.type.kind === "time") {
    const [min, max] = [Math.max(domain.min, highestAfter), Math.min(domain.max, lowestBefore)];
    return min <= max ? timeValue(field, { ...domain, min, max }) : undefined;
  }

  const isNumber = field.type.kind === "number";
  const room = isNumber ? (plain.max! - plain.min!) / 2 : SOON * DAY;
  const lowest = Math.max(
    ...after.map(({ value, offset }) => (value.mayBeNull ? -Infinity : value.min! + offset)),
  );
  const highest = Math.min(
    ...before.map(({ value, offset }) => (value.mayBeNull ? Infinity : value.max! + offset)),
  );
  const floor =
    Number.isFinite(lowest) && lowest >= domain.min
      ? undefined
      : Math.max(domain.min, Math.min(plain.min!, lowestBefore - room));
  const ceiling =
    Number.isFinite(highest) && highest <= domain.max
      ? undefined
      : Math.min(domain.max, Math.max(plain.max!, highestAfter + room));
  const from = { ties: after, own: floor, inner: highestAfter, outer: floor ?? lowest };
  const to = { ties: before, own: ceiling, inner: lowestBefore, outer: ceiling ?? highest };
  return (isNumber ? orderedNumber : orderedDate)(field, domain, from, to);
}

/** `max` and `min` pass over null, so a missing value bounds nothing. */
function endCode(
  extreme: "max" | "min",
  { ties, own }: End,
  ofTie: (tie: Tie) => Code,
  ofOwn: (bound: number) => Code,
): Code {
  const codes = [...ties.map(ofTie), ...(own === undefined ? [] : [ofOwn(own)])];
  return codes.length === 1 ? codes[0]! : call(extreme, ...codes);
}

function orderedNumber(field: Field, domain: Domain, from: End, to: End): Value {
  // With the decimals that the checks' bounds were worked out in, two ends that meet still leave a value.
  const places = Math.max(placesOf(field, domain), Math.min(field.type.places ?? 2, 2));
  const step = 10 ** -places;
  const code = (extreme: "max" | "min", end: End, round: "ceil" | "floor") =>
    endCode(
      extreme,
      end,
      (tie) =>
        places > 0 || (tie.field?.type.places === 0 && Number.isInteger(tie.offset))
          ? tieCode(tie, field)
          : call(round, tieCode(tie, field)),
      (bound) => literal(onStep(bound, step, Math[round])),
    );
  const [low, high] = [code("max", from, "ceil"), code("min", to, "floor")];
  return {
    code: places === 0 ? range(low, high) : call("float", low, high, places),
    variety:
      to.ties.length > 0
        ? 1
        : Math.max(Math.floor((to.outer - Math.max(from.outer, from.inner)) / step), 1),
    min: from.outer,
    max: to.outer,
  };
}

function orderedDate(field: Field, domain: Domain, from: End, to: End): Value {
  const { kind } = field.type;
  const isOpen = to.ties.length === 0 && domain.max >= Math.max(HORIZON, from.inner) + SOON * DAY;
  const isAlike = (tie: Tie) => tie.field?.type.kind === kind;
  const isPast =
    (from.own ?? PRESENT) <= PRESENT &&
    from.ties.every(
      (tie) => tie.value.isPast && tie.offset <= 0 && (kind === "timestamp" || isAlike(tie)),
    );
  const span = { variety: isOpen ? SOON : 1, min: from.outer, max: to.outer };

  const [only, ...others] = from.ties;
  const isSoon = !isPast || ["end", "due"].includes(stageOf(field.meaning.phrase));
  if (only && others.length === 0 && isOpen && isSoon && isAlike(only) && only.offset <= DAY) {
    const { code, min, mayBeNull } = only.value;
    if (min! >= domain.min && (!mayBeNull || domain.nulls !== "never"))
      return { ...span, code: call("addTime", code, range(1, SOON), "days"), min, mayBeNull };
  }

  // A day counts from its midnight, which is before any other time on it. As an end, it stands for all of it.
  const roundUp = (tie: Tie) =>
    kind === "timestamp" || isAlike(tie) ? 0 : isOpen ? DAY : DAY - SECOND;
  const start = endCode(
    "max",
    from,
    (tie) => shifted(tie.value.code, tie.offset + roundUp(tie)),
    startOf,
  );
  if (isOpen && isPast)
    return {
      ...span,
      code: call(kind, start),
      variety: kind === "date" ? 1 : SOON,
      max: HORIZON,
      isPast,
    };
  if (isOpen)
    return { ...span, code: call(kind, start, shifted(start, SOON * DAY)), max: span.max + DAY };
  const endAt = (tie: Tie) =>
    kind === "date" || isAlike(tie)
      ? tieCode(tie, field)
      : call("addTime", tie.value.code, tie.offset / SECOND, "seconds");
  return {
    ...span,
    code: call(
      kind,
      start,
      endCode("min", to, endAt, (bound) => endOf(bound, field)),
    ),
  };
}
