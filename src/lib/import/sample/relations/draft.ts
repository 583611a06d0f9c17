// An object whose fields have been described one by one, while they are being tied to each other.

import { onceForEach } from "../../../sham/data/memo.ts";
import { binary, hidden, reference, type Code, type Entry } from "../../build/code.ts";
import { identifiers } from "../../build/identifiers.ts";
import { spell } from "../../build/spell.ts";
import type { Sample, SampleObject } from "../../read/sample.ts";
import { isBlank, whenFilled } from "../scalars.ts";
import type { Field } from "../field.ts";
import { constant } from "../kept-values.ts";
import { isChoice, weighted, type Choice } from "../rates.ts";
import { addTo, spread, tally } from "../../meaning/statistics.ts";

/** What holds in so many rows, from all over the sample, is taken to hold in all. */
const MOST_ROWS = 1000;
/** Fewer different results than this could agree by chance. */
export const ENOUGH_RESULTS = 3;

export interface Column {
  readonly key: string;
  readonly field: Field;
  /** From the objects that have the key. */
  readonly values: readonly Sample[];
  code: Code;
  /** The other columns that its code refers to. */
  readonly reads: Set<Column>;
  /** Whether it already follows something else. */
  isTied?: boolean;
  /** The choice that it was, where it now reads the same values from a hidden one. */
  choice?: Code;
}

export class Draft {
  readonly rows: readonly SampleObject[];
  /** The hidden fields, under the column that each goes before. */
  readonly hidden = new Map<Column, Entry[]>();
  private readonly nameFor: (wanted: string) => string;

  constructor(
    readonly columns: readonly Column[],
    readonly objects: readonly SampleObject[],
    /** Where the objects are. */
    readonly field: Field,
  ) {
    this.rows = spread(objects, MOST_ROWS);
    const keys = new Set(columns.map(({ key }) => key));
    this.nameFor = identifiers((name) => keys.has(name));
  }

  /** The columns of texts, numbers or flags that nothing has tied yet. */
  get loose(): Column[] {
    return this.columns.filter((column) => !column.isTied && isScalar(column));
  }

  /** A free name for a hidden field. */
  name(wanted: string): string {
    return this.nameFor(this.columns.some(({ key }) => key === wanted) ? `the ${wanted}` : wanted);
  }

  hide(before: Column, name: string, value: Code): void {
    addTo(this.hidden, before, hidden(name, value));
  }
}

// Nearly every rule asks these of every column, which may have a million values.

export const isScalar = onceForEach(({ values }: Column) =>
  values.every((value) => !(value instanceof Map) && !Array.isArray(value)),
);

export const filledValues = onceForEach(({ values }: Column): readonly Sample[] =>
  values.filter((value) => !isBlank(value)),
);

/** The code for the rows that have a value. */
export function mainCode({ code }: Column): Code {
  return whenFilled(code).value;
}

/** Whether a reference to it always gives a value. */
export function isAlwaysFilled(column: Column): boolean {
  return mainCode(column) === column.code;
}

/** The test that a column has one of these values. */
export function isAmong({ key }: Column, values: readonly string[]): Code {
  return values
    .map((value) => binary(reference(key), "==", value))
    .reduce((a, b) => binary(a, "||", b));
}

/** The code for some rows that have the key. Of a choice, only what their values could come from. */
export function narrowed(whole: Code, values: readonly Sample[]): Code {
  const code = whole.type === "call" && whole.name === "optional" ? whole.args[0]! : whole;
  if (code.type !== "call") return code;
  if (code.name === "boolean" && values.length > 1 && new Set(values).size === 1)
    return constant(values[0]!);
  if (code.name !== "oneOf") return code;
  const optionFor = (value: Sample) => {
    const own = value instanceof Map || Array.isArray(value) ? undefined : spell(constant(value));
    const open = code.args.filter(
      (option) => !isChoice(option) && (option.type === "object") === value instanceof Map,
    );
    return (
      code.args.find((option) => spell(option) === own) ?? (open.length === 1 ? open[0] : undefined)
    );
  };
  const options = Array.from(tally(values), ([value, count]) => [optionFor(value), count] as const);
  return options.every(([option]) => option) ? weighted(options as Choice[]) : code;
}

/** Gives a column another value, and keeps its blanks. */
export function tie(column: Column, value: Code, reads: readonly Column[] = []): void {
  column.code = whenFilled(column.code).replacedBy(value);
  column.isTied = true;
  for (const other of reads) column.reads.add(other);
}

/** Fields cannot depend on each other in a circle. */
export function mayRead(column: Column, other: Column): boolean {
  const reached = new Set([other]);
  for (const { reads } of reached) for (const read of reads) reached.add(read);
  return !reached.has(column);
}
