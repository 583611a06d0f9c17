// One person or address in several objects, as an order has its customer's name on both of its addresses.

import type { Code } from "../../build/code.ts";
import { contains } from "../../build/inspect.ts";
import { whenFilled, isBlank, textOf } from "../scalars.ts";
import { isScalar, type Column, type Draft } from "./draft.ts";
import { codeAt, outerFrom, pathsOf, replaceAt, type Path } from "./paths.ts";

const MOST_USES = 12;
/** Two records are one only if they have this in common. */
const TELLING = /^(?:name|lastName|email|street)$/;

/** A hidden record in an object below the draft's. */
interface Use {
  readonly column: Column;
  readonly keys: readonly string[];
  readonly value: Code & { type: "call" };
  /** What each of the record's fields is in each row of the sample. */
  readonly readings: ReadonlyMap<string, readonly string[]>;
}

export function mergeRecords(draft: Draft): void {
  const holders = draft.columns.filter((column) => !isScalar(column));
  if (holders.length < 2) return;
  const uses = holders
    .flatMap((column) => pathsOf(column, draft.rows))
    .flatMap(usesAt)
    .slice(0, MOST_USES);
  while (uses.length > 0) {
    const first = uses.shift()!;
    const same = uses.filter((other) => areSame(first, other));
    if (same.length === 0) continue;
    const name = draft.name(`same ${first.value.name}`);
    draft.hide(first.column, name, first.value);
    for (const { column, keys } of [first, ...same])
      column.code = replaceAt(column.code, keys, (_, around) => outerFrom(around)(name))!;
    for (const use of same) uses.splice(uses.indexOf(use), 1);
  }
}

function usesAt({ column, keys, arrays, values }: Path): Use[] {
  const whole = arrays === 0 ? codeAt(column.code, keys) : undefined;
  const code = whole && whenFilled(whole).value;
  if (code?.type !== "object") return [];
  return code.entries.flatMap((entry) => {
    const { value } = entry;
    if (
      entry.type !== "hidden" ||
      value.type !== "call" ||
      !/^(?:person|address)$/.test(value.name)
    )
      return [];
    if (contains(value, ({ type }) => type === "reference")) return [];
    const readings = code.entries.flatMap((other) => {
      const read = whenFilled(other.value).value;
      if (
        other.type !== "field" ||
        read.type !== "member" ||
        read.target.type !== "reference" ||
        read.target.key !== entry.key
      )
        return [];
      const texts = values.map(([one]) =>
        one instanceof Map && !isBlank(one.get(other.key)) ? textOf(one.get(other.key)!) : "",
      );
      return [[read.key, texts] as const];
    });
    return { column, keys: [...keys, entry.key], value, readings: new Map(readings) };
  });
}

function areSame(a: Use, b: Use): boolean {
  const common = [...a.readings.keys()].filter((part) => b.readings.has(part));
  const agree = (part: string) =>
    a.readings.get(part)!.every((text, row) => text === b.readings.get(part)![row]);
  return (
    a.value.name === b.value.name &&
    common.some((part) => TELLING.test(part)) &&
    common.every(agree)
  );
}
