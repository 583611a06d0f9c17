// A value that a check, or the order of time, ties to values that are already there.

import { DAY, SECOND } from "../../../sham/data/dates.ts";
import {
  binary,
  call,
  counted,
  literal,
  loop,
  numeral,
  range,
  reference,
  template,
  tuple,
  type Code,
} from "../../build/code.ts";
import { stageOf } from "../../meaning/stages.ts";
import { onStep, stepOf } from "../column-types.ts";
import type { Formula, Relation } from "../conditions.ts";
import type { Domain } from "../domain.ts";
import type { Field } from "../model.ts";
import { endOf, HORIZON, shifted, soonAfter, startOf, timeValue } from "./dates.ts";
import { placesOf } from "./numbers.ts";
import { constantOf, plainValue, type Value } from "./value.ts";

/** `field operator value + offset`, where the value is known. */
export interface Tie {
  readonly operator: Relation["operator"];
  readonly value: Value;
  readonly offset: number;
  /** The field that the value is, if it is just that. */
  readonly field?: Field;
}

/** The most that a date lies after the one before it, when nothing bounds it. */
const MONTH = 30 * DAY;

export function formulaValue(formula: Formula, known: (field: Field) => Value): Value {
  if (formula.type === "field")
    return { ...known(formula.field), code: reference(formula.field.name) };
  if (formula.type === "constant")
    return {
      code: literal(formula.value),
      variety: 1,
      min: Number(formula.value),
      max: Number(formula.value),
    };
  const { name } = formula;
  const values = formula.args.map((arg) => formulaValue(arg, known));
  const codes = values.map(({ code }) => code);
  const [a, b = a] = values as [Value, Value?];
  const common = { variety: 1, mayBeNull: values.some(({ mayBeNull }) => mayBeNull) };
  if (name === "||" || name === "concat")
    return {
      ...common,
      code: template(
        ...codes.flatMap((code) =>
          code.type === "string" ? [code.value] : code.type === "template" ? code.parts : [code],
        ),
      ),
    };
  if (name !== "+" && name !== "-" && name !== "*")
    return { ...common, code: call(name, ...codes), min: a.min, max: a.max };
  const corners = [a.min!, a.max!].flatMap((x) =>
    [b.min!, b.max!].map((y) => (name === "+" ? x + y : name === "-" ? x - y : x * y)),
  );
  return {
    ...common,
    code: binary(a.code, name, b.code),
    min: Math.min(...corners),
    max: Math.max(...corners),
  };
}

export function tieCode({ value, offset }: Tie, { type }: Field): Code {
  if (type.kind !== "number") return shifted(value.code, offset);
  return offset === 0
    ? value.code
    : binary(value.code, offset > 0 ? "+" : "-", Number(Math.abs(offset).toPrecision(12)));
}

/** That a candidate keeps to the ties. */
export function tieTest(candidate: Code, ties: readonly Tie[], field: Field): Code {
  const tests = ties.map((tie) => {
    const operator = tie.operator === "=" ? "==" : tie.operator === "<>" ? "!=" : tie.operator;
    const test = binary(candidate, operator, tieCode(tie, field));
    return tie.value.mayBeNull && operator !== "!="
      ? binary(binary(tie.value.code, "==", null), "||", test)
      : test;
  });
  return tests.reduce((a, b) => binary(a, "&&", b));
}

/** Undefined if the ties cannot be kept. `name` is free for a loop's element. */
export function tiedValue(
  field: Field,
  domain: Domain,
  needed: number,
  ties: readonly Tie[],
  name: () => string,
): Value | undefined {
  const plain = plainValue(field, domain, needed);
  const equal = ties.find(({ operator }) => operator === "=");
  if (equal) {
    const { min, max, mayBeNull } = equal.value;
    const code = tieCode(equal, field);
    return {
      code:
        mayBeNull && domain.nulls === "never"
          ? call("if", binary(equal.value.code, "==", null), plain.code, code)
          : code,
      variety: 1,
      min: min! + equal.offset,
      max: max! + equal.offset,
      mayBeNull,
    };
  }
  const orders = ties.filter(({ operator }) => operator !== "<>");
  const others = ties.filter(({ operator }) => operator === "<>");
  const chosenFrom = (options: Code, tests: readonly Tie[], variety: number): Value => {
    const element = name();
    return {
      ...plain,
      guess: undefined,
      isUnique: false,
      variety,
      code: call(
        "pick",
        counted(
          loop(element, options, tieTest(reference(element), tests, field)),
          reference(element),
        ),
      ),
    };
  };
  if (domain.among) {
    const options = tuple(domain.among.map((value) => constantOf(value, field.type)));
    return domain.among.length > others.length
      ? chosenFrom(options, ties, orders.length > 0 ? 1 : plain.variety - others.length)
      : undefined;
  }
  if (orders.length > 0)
    return stepOf(field.type) ? orderedValue(field, domain, plain, orders) : undefined;
  if (field.type.kind === "uuid") return plain;
  const varied = plainValue(field, domain, Math.max(needed, others.length + 1));
  if (varied.variety <= others.length) return undefined;
  const options = counted(
    others.length + 1,
    varied.isUnique ? varied.code : call("distinct", varied.code),
  );
  return chosenFrom(options, others, varied.variety - others.length);
}

function orderedValue(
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
    return min <= max ? timeValue({ ...domain, min, max }) : undefined;
  }
  const isNumber = field.type.kind === "number";
  const lowestAfter = Math.max(
    ...after.map(({ value, offset }) => (value.mayBeNull ? -Infinity : value.min! + offset)),
  );
  const highestBefore = Math.min(
    ...before.map(({ value, offset }) => (value.mayBeNull ? Infinity : value.max! + offset)),
  );
  const room = isNumber ? (plain.max! - plain.min!) / 2 : MONTH;
  const floor =
    lowestAfter >= domain.min && after.length > 0 && Number.isFinite(lowestAfter)
      ? undefined
      : Math.max(domain.min, Math.min(plain.min!, lowestBefore - room));
  const top = Math.min(domain.max, Math.max(plain.max!, highestAfter + room));
  const ceiling = highestBefore <= domain.max && Number.isFinite(highestBefore) ? undefined : top;
  const span = { min: floor ?? lowestAfter, max: ceiling ?? highestBefore };
  return isNumber
    ? orderedNumber(field, domain, after, before, floor, ceiling, span)
    : orderedDate(field, domain, after, before, floor, ceiling, span);
}

type Span = { readonly min: number; readonly max: number };

/** `max` and `min` pass over null, so a missing value bounds nothing. */
const bound = (extreme: "max" | "min", codes: readonly Code[]) =>
  codes.length === 1 ? codes[0]! : call(extreme, ...codes);

function orderedNumber(
  field: Field,
  domain: Domain,
  after: readonly Tie[],
  before: readonly Tie[],
  floor: number | undefined,
  ceiling: number | undefined,
  span: Span,
): Value {
  const isWhole = (tie: Tie) => tie.field?.type.places === 0 && Number.isInteger(tie.offset);
  // Bounds of its own decimals leave it a value even where they meet.
  const places =
    field.type.places === 0
      ? 0
      : Math.max(placesOf(field, domain), Math.min(field.type.places ?? 2, 2));
  const step = 10 ** -places;
  const side = (ties: readonly Tie[], own: number | undefined, round: "ceil" | "floor") => [
    ...ties.map((tie) =>
      places > 0 || isWhole(tie) ? tieCode(tie, field) : call(round, tieCode(tie, field)),
    ),
    ...(own === undefined ? [] : [numeral(String(onStep(own, step, Math[round])))]),
  ];
  const [from, to] = [
    bound("max", side(after, floor, "ceil")),
    bound("min", side(before, ceiling, "floor")),
  ];
  const highest = Math.max(span.min, ...after.map(({ value, offset }) => value.max! + offset));
  const variety = before.length > 0 ? 1 : Math.max(Math.floor((span.max - highest) / step), 1);
  return {
    code: places === 0 ? range(from, to) : call("float", from, to, places),
    variety,
    ...span,
  };
}

function orderedDate(
  field: Field,
  domain: Domain,
  after: readonly Tie[],
  before: readonly Tie[],
  floor: number | undefined,
  ceiling: number | undefined,
  span: Span,
): Value {
  const { kind } = field.type;
  const [first] = after;
  const isOpen =
    before.length === 0 &&
    domain.max >= Math.max(HORIZON, ...after.map(({ value }) => value.max!)) + 2 * MONTH;
  const stage = stageOf(field.meaning.phrase);
  const isPast = after.every(
    ({ value, offset, field: other }) =>
      value.isPast &&
      offset <= 0 &&
      (kind === "timestamp" || other?.type.kind === "date" || offset < 0),
  );
  const isSoon = !isPast || stage === "due" || stage === "end";
  if (
    isOpen &&
    isSoon &&
    after.length === 1 &&
    first!.offset <= DAY &&
    first!.field?.type.kind === kind &&
    first!.value.min! >= domain.min &&
    (!first!.value.mayBeNull || domain.nulls !== "never")
  )
    return {
      code: soonAfter(first!.value.code),
      variety: 30,
      min: first!.value.min,
      max: first!.value.max! + MONTH,
      mayBeNull: first!.value.mayBeNull,
    };

  // A day counts from its midnight, which is before any other time on it. As an end, it stands for all of it.
  const startAt = (tie: Tie) =>
    tieCode(
      kind === "date" && tie.field?.type.kind === "timestamp"
        ? { ...tie, offset: Math.floor(tie.offset / DAY + 1) * DAY }
        : tie,
      field,
    );
  const endAt = (tie: Tie) =>
    tieCode(
      kind === "timestamp" && tie.field?.type.kind === "date"
        ? { ...tie, offset: Math.floor(tie.offset / DAY - 1) * DAY }
        : tie,
      field,
    );
  const from = bound("max", [
    ...after.map(startAt),
    ...(floor === undefined ? [] : [startOf(Math.ceil(floor / SECOND) * SECOND)]),
  ]);
  if (
    isOpen &&
    isPast &&
    span.min < span.max - MONTH &&
    domain.min < (floor ?? span.min) + 1 &&
    !(floor! > Date.UTC(2026, 0))
  )
    return { code: call(kind, from), variety: 1, min: span.min, max: HORIZON, isPast: true };
  const ends = isOpen
    ? [shifted(from, MONTH)]
    : [...before.map(endAt), ...(ceiling === undefined ? [] : [endOf(ceiling, field)])];
  return { code: call(kind, from, bound("min", ends)), variety: isOpen ? 30 : 1, ...span };
}
