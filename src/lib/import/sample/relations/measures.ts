// Numbers and dates, apart from the way that they are spelt and from their blanks.

import { reference, type Code } from "../../build/code.ts";
import { contains } from "../../build/inspect.ts";
import { numberOf, Numeral, type Sample } from "../../read/sample.ts";
import { isBlank, whenFilled } from "../scalars.ts";
import { readDate, wallClock } from "../date-spelling.ts";
import { clockInstant } from "../dates.ts";
import { readAmount } from "../number-texts.ts";
import { CODE_KEY } from "../numbers.ts";
import { LONG_NUMBER } from "../ranges.ts";
import { filledValues, isScalar, type Column, type Draft } from "./draft.ts";

/** Measures are compared with each other, so their number is bounded. */
const MOST_MEASURES = 24;
const MOMENTS = ["date", "workday", "timestamp", "date.between", "addTime"];

interface Unwrapped {
  /** The number, or the ISO date. */
  readonly core: Code;
  /** The column's code with another core. */
  readonly around: (core: Code) => Code;
  readonly read: (value: Sample) => number;
}

export class Measure {
  core: Code;
  /** For each row of the draft; `NaN` where it is blank. Dates are in milliseconds. */
  readonly readings: readonly number[];
  /** Whether the core is what the column shows. */
  readonly isBare: boolean;
  private hiddenName?: string;
  private isChanged = false;

  constructor(
    private readonly draft: Draft,
    readonly column: Column,
    private readonly unwrapped: Unwrapped,
  ) {
    this.core = unwrapped.core;
    this.isBare = this.core === whenFilled(column.code).value;
    this.readings = draft.rows.map((row) => {
      const value = row.get(column.key);
      return isBlank(value) ? NaN : unwrapped.read(value!);
    });
  }

  /** Its value in every row. What is spelt out, or sometimes blank, is made in a hidden field. */
  refer(): Code {
    const { column, unwrapped } = this;
    if (unwrapped.core === column.code) return reference(column.key);
    this.hiddenName ??= this.draft.name(
      `${isDate(unwrapped.core) ? "iso" : "raw"} ${column.key.slice(0, 40)}`,
    );
    return reference(this.hiddenName);
  }

  follow(core: Code, others: readonly Column[]): void {
    this.core = core;
    this.isChanged = this.column.isTied = true;
    for (const other of others) this.column.reads.add(other);
  }

  write(): void {
    const { column, core, hiddenName } = this;
    if (hiddenName) this.draft.hide(column, hiddenName, core);
    if (hiddenName || this.isChanged)
      column.code = this.unwrapped.around(hiddenName ? reference(hiddenName) : core);
  }
}

export function measuresOf(draft: Draft, kind: "dates" | "numbers"): Measure[] {
  return draft.columns
    .filter(isScalar)
    .flatMap((column) => {
      const { value, replacedBy } = whenFilled(column.code);
      const date = unwrapDate(value);
      const inner = kind === "dates" ? date : date ? undefined : unwrapNumber(value, column);
      return inner
        ? [{ column, inner: { ...inner, around: (core: Code) => replacedBy(inner.around(core)) } }]
        : [];
    })
    .slice(0, MOST_MEASURES)
    .map(({ column, inner }) => new Measure(draft, column, inner));
}

export function isDate(code: Code): boolean {
  return contains(code, (part) => part.type === "call" && [...MOMENTS, "time"].includes(part.name));
}

/** The differences in the rows that have both, or nothing unless `high` is never below `low`. */
export function gapsBetween(
  low: Measure,
  high: Measure,
  floor = (x: number) => x,
): number[] | undefined {
  const gaps = high.readings
    .map((reading, row) => reading - floor(low.readings[row]!))
    .filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 && gaps.every((gap) => gap >= 0) ? gaps : undefined;
}

export function filledReadings({ readings }: Measure): number[] {
  return readings.filter((reading) => !Number.isNaN(reading));
}

function unwrapDate(code: Code): Unwrapped | undefined {
  if (code.type === "template") return inside(code, unwrapDate);
  if (code.type === "binary" && code.operator === "*" && code.right.type === "number") {
    const [inner, factor] = [unwrapDate(code.left), Number(code.right.text)];
    return (
      inner && {
        ...inner,
        around: (core) => ({ ...code, left: inner.around(core) }),
        read: (value) => inner.read(value) / factor,
      }
    );
  }
  if (code.type !== "call") return undefined;
  if (MOMENTS.includes(code.name))
    return { core: code, around: (core) => core, read: (value) => instantOf(value, "") };
  const [first, pattern] = code.args;
  const inner = code.name === "unix" || code.name === "formatDate" ? unwrapDate(first!) : undefined;
  const read = (value: Sample) =>
    pattern?.type === "string" ? instantOf(value, pattern.value) : amountOf(value) * 1000;
  return (
    inner && { ...inner, around: (core) => ({ ...code, args: code.args.with(0, core) }), read }
  );
}

function unwrapNumber(code: Code, column: Column): Unwrapped | undefined {
  const { role, phrase } = column.field;
  const isCounter = contains(
    code,
    (part) => part.type === "call" && (part.name === "seq" || part.name === "index"),
  );
  if (isCounter || !["unknown", "category", "label"].includes(role) || CODE_KEY.test(phrase))
    return undefined;
  const values = filledValues(column);
  const plain = (core: Code): Unwrapped => ({ core, around: (other) => other, read: amountOf });
  if (values.length === 0 || values.some((value) => !(Math.abs(amountOf(value)) < LONG_NUMBER)))
    return undefined;
  if (values.every((value) => value instanceof Numeral)) return plain(code);
  const unwrapFixed = (part: Code): Unwrapped | undefined => {
    if (part.type !== "call" || part.name !== "fixed") return undefined;
    return {
      ...plain(part.args[0]!),
      around: (core) => ({ ...part, args: part.args.with(0, core) }),
    };
  };
  const isNumber = (part: Code) =>
    !contains(
      part,
      (inner) => inner.type === "string" || inner.type === "regex" || inner.type === "reference",
    );
  return (
    unwrapFixed(code) ??
    inside(code, (hole) => (isNumber(hole) ? (unwrapFixed(hole) ?? plain(hole)) : undefined))
  );
}

/** The only hole of a template. */
function inside(code: Code, unwrap: (hole: Code) => Unwrapped | undefined): Unwrapped | undefined {
  if (code.type !== "template") return undefined;
  const [hole, ...more] = code.parts.filter((part) => typeof part !== "string");
  const inner = hole && more.length === 0 ? unwrap(hole) : undefined;
  const around = (core: Code) => ({
    ...code,
    parts: code.parts.map((part) => (part === hole ? inner!.around(core) : part)),
  });
  return inner && { ...inner, around };
}

function amountOf(value: Sample): number {
  return typeof value === "string" ? Number(readAmount(value)?.number) : numberOf(value);
}

export function instantOf(value: Sample, pattern: string): number {
  if (typeof value !== "string") return NaN;
  const date = readDate(value.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"));
  return date ? (wallClock(date, /^[^M]*d/.test(pattern)) ?? NaN) : clockInstant(value);
}
