// The values and the code at the paths below a column.

import { outerReference, type Code } from "../../build/code.ts";
import { contains } from "../../build/inspect.ts";
import { phraseOf } from "../../meaning/words.ts";
import type { Sample, SampleObject } from "../../read/sample.ts";
import { whenFilled } from "../scalars.ts";
import { filledValues, type Column } from "./draft.ts";

/** Every object looks this far down, so the whole sample is visited as many times. */
const DEEPEST = 4;
const MOST_KEYS = 80;
/** These only write a number or a date in some way. */
const SPELLING = /^(?:fixed|formatDate|unix)$/;

type Around = readonly (Code & { type: "object" })[];
/** Refers to a field of the object that has the column, from below it. */
export type Outer = (key: string) => Code;

export interface Path {
  readonly column: Column;
  /** From the column down, without positions in arrays. */
  readonly keys: readonly string[];
  /** How many arrays lie around its values. */
  readonly arrays: number;
  /** Its values in each row. */
  readonly values: readonly (readonly Sample[])[];
}

/** The column's own path, and those below it. An array and its elements have the same keys. */
export function pathsOf(column: Column, rows: readonly SampleObject[]): Path[] {
  const values = rows.map((row) => (row.has(column.key) ? [row.get(column.key)!] : []));
  const paths: Path[] = [{ column, keys: [], arrays: 0, values }];
  for (const path of paths) {
    const first = path.values.find((some) => some.some(Boolean))?.find(Boolean);
    const below = (get: (value: Sample) => Sample[]) =>
      path.values.map((some) => some.flatMap(get));
    if (Array.isArray(first) && path.arrays < 2)
      paths.push({
        ...path,
        arrays: path.arrays + 1,
        values: below((value) => (Array.isArray(value) ? value : [])),
      });
    if (!(first instanceof Map) || path.keys.length >= DEEPEST) continue;
    const keys = new Set(
      path.values
        .flat()
        .slice(0, 20)
        .flatMap((one) => (one instanceof Map ? [...one.keys()] : [])),
    );
    for (const key of [...keys].slice(0, MOST_KEYS))
      paths.push({
        ...path,
        keys: [...path.keys, key],
        values: below((value) => (value instanceof Map && value.has(key) ? [value.get(key)!] : [])),
      });
  }
  return paths;
}

/** In a list of objects, the key with such a phrase that has such a value somewhere. */
export function keyBelow(
  column: Column,
  phrase: RegExp,
  fits: (value: Sample) => boolean,
): string | undefined {
  const rows = filledValues(column)
    .flat()
    .slice(0, MOST_KEYS)
    .filter((row) => row instanceof Map);
  return rows
    .flatMap((row) => [...row])
    .find(([key, value]) => fits(value) && phrase.test(phraseOf(key)))?.[0];
}

export function outerFrom(around: Around): Outer {
  return (key) => {
    const isHidden = around.some(({ entries }) =>
      entries.some((entry) => "key" in entry && entry.key === key),
    );
    return outerReference(key, isHidden ? around.length : 0);
  };
}

/** Makes a field below a column from something else, and keeps its spelling and its blanks. Tells whether it could. */
export function replaceSource(
  column: Column,
  keys: readonly string[],
  replace: (source: Code, outer: Outer) => Code | undefined,
): boolean {
  let hidden: string | undefined;
  const within = (code: Code, around: Around): Code | undefined => {
    if (code.type === "call" && SPELLING.test(code.name)) {
      const inner = within(code.args[0]!, around);
      return inner && { ...code, args: code.args.with(0, inner) };
    }
    const isMadeApart =
      code.type === "reference" &&
      code.outward === 0 &&
      around.at(-1)?.entries.some((entry) => entry.type === "hidden" && entry.key === code.key);
    if (isMadeApart) hidden = code.key;
    return isMadeApart ? undefined : replace(code, outerFrom(around));
  };
  const code = replaceAt(column.code, keys, (own, around) => {
    const { value, replacedBy } = whenFilled(own);
    const inner = within(value, around);
    return inner && replacedBy(inner);
  });
  if (code) column.code = replaceAt(code, keys.slice(0, -1), withoutUnread)!;
  return hidden ? replaceSource(column, keys.with(-1, hidden), replace) : code !== undefined;
}

/** An object, or a list of objects, without the hidden fields that nothing in it reads any more. */
function withoutUnread(code: Code): Code {
  const { value, replacedBy } = whenFilled(code);
  if (value.type === "array")
    return replacedBy({
      ...value,
      elements: value.elements.map((one) => (one.type === "spread" ? one : withoutUnread(one))),
    });
  if (value.type !== "object") return code;
  const isRead = (key: string) =>
    contains(value, (part) => part.type === "reference" && part.key === key);
  return replacedBy({
    ...value,
    entries: value.entries.filter((entry) => entry.type !== "hidden" || isRead(entry.key)),
  });
}

/** The code of a field at these keys, through counted arrays and blanks. */
export function codeAt(code: Code, keys: readonly string[]): Code | undefined {
  let found: Code | undefined;
  replaceAt(code, keys, (own) => (found = own));
  return found;
}

/**
 * The code with another value at these keys, or nothing where the schema has no such field.
 * `replace` is also given the objects that the value is in.
 */
export function replaceAt(
  code: Code,
  keys: readonly string[],
  replace: (code: Code, around: Around) => Code | undefined,
  around: Around = [],
): Code | undefined {
  if (keys.length === 0) return replace(code, around);
  const { value, replacedBy } = whenFilled(code);
  if (value.type === "array") {
    const [element] = value.elements;
    const inner =
      value.repeat &&
      element!.type !== "spread" &&
      replaceAt(element as Code, keys, replace, around);
    return inner ? replacedBy({ ...value, elements: [inner] }) : undefined;
  }
  if (value.type !== "object") return undefined;
  const at = value.entries.findIndex((entry) => "key" in entry && entry.key === keys[0]);
  const entry = value.entries[at];
  const inner = entry && replaceAt(entry.value, keys.slice(1), replace, [...around, value]);
  return (
    inner && replacedBy({ ...value, entries: value.entries.with(at, { ...entry, value: inner }) })
  );
}
