// Between the core's data and plain JavaScript data or text.

import { LIMITS, withCommas } from "../limits.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import {
  elementAt,
  isList,
  Layout,
  narrow,
  numericOf,
  SpelledNumber,
  Struct,
  type Datum,
} from "./datum.ts";

/** Plain JavaScript data. An integer beyond 2^53 is a `bigint`. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

/** A longer text counts as one value for each `CHARACTERS_PER_VALUE`. */
const SHORT_TEXT = 256;
const CHARACTERS_PER_VALUE = 64;

/** Counts the values that are about to be held in memory. */
export class Budget {
  used = 0;

  spendText({ length }: string): void {
    if (length > SHORT_TEXT) this.spend(Math.floor(length / CHARACTERS_PER_VALUE));
  }

  /** Counts a result that was begun with `held` in use. What went into a plain value is no longer held. */
  settle(datum: Datum, held: number): Datum {
    if (typeof datum !== "object" || datum === null) this.used = held;
    if (typeof datum === "string") this.spendText(datum);
    return datum;
  }

  /** For what is within a value that was made elsewhere. A lazy array holds nothing. */
  spendWithin(datum: Datum | undefined): void {
    if (typeof datum === "string") return this.spendText(datum);
    const parts = datum instanceof Struct ? datum.values : Array.isArray(datum) ? datum : [];
    this.spend(parts.length);
    for (const part of parts) this.spendWithin(part);
  }

  spend(count: number, span?: Span): void {
    this.used += count;
    if (this.used <= LIMITS.heldValues) return;
    throw new Fault(
      `More than ${withCommas(LIMITS.heldValues)} values would be held in memory at once, where every ${CHARACTERS_PER_VALUE} characters of a long text count as one. Only output that is written straight out has no limit.`,
      span,
    );
  }
}

export function toValue(datum: Datum, budget = new Budget()): Value {
  if (typeof datum === "string") budget.spendText(datum);
  if (typeof datum !== "object" || datum === null) return datum;
  if (datum instanceof SpelledNumber) return datum.value;
  if (isList(datum)) {
    budget.spend(datum.length);
    const list: Value[] = [];
    for (let i = 0; i < datum.length; i++) list.push(toValue(elementAt(datum, i), budget));
    return list;
  }
  budget.spend(datum.fields.length);
  const object: Record<string, Value> = {};
  datum.layout.keys.forEach((key, position) => {
    const field = datum.at(position);
    if (field === undefined) return;
    const value = toValue(field, budget);
    // Assigning to `__proto__` would change the object's prototype instead.
    if (key !== "__proto__") object[key] = value;
    else
      Object.defineProperty(object, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  });
  return object;
}

/** Reads what a JavaScript function returned much as `JSON.stringify` would. */
export function fromValue(value: unknown, depth = 0, budget = new Budget()): Datum {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "bigint") return narrow(value);
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  if (typeof value !== "object" || value instanceof Promise) {
    const found =
      typeof value === "number"
        ? value
        : `a ${typeof value === "object" ? "promise" : typeof value}`;
    throw new Fault(`Expected the generator to give JSON data, found ${found}.`);
  }
  if (depth >= LIMITS.depth) {
    throw new Fault(
      `The generator gave a value that holds itself, or is over ${LIMITS.depth} levels deep.`,
    );
  }
  if (value instanceof Date && Number.isNaN(value.getTime()))
    throw new Fault("The generator gave an invalid date.");
  const inner = (part: unknown) => fromValue(part, depth + 1, budget);
  if ("toJSON" in value && typeof value.toJSON === "function") return inner(value.toJSON());
  if (Array.isArray(value)) {
    budget.spend(value.length);
    return Array.from(value, inner);
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  budget.spend(fields.length);
  return new Struct(
    layoutOf(fields.map(([key]) => key)),
    fields.map(([, field]) => inner(field)),
  );
}

const MAX_SHARED_LAYOUTS = 256;
const sharedLayouts = new Map<string, Layout>();

/** Objects with the same keys share a layout, so that writers plan for it once. */
function layoutOf(keys: string[]): Layout {
  const name = JSON.stringify(keys);
  let layout = sharedLayouts.get(name);
  if (!layout) {
    if (sharedLayouts.size >= MAX_SHARED_LAYOUTS) sharedLayouts.clear();
    sharedLayouts.set(name, (layout = new Layout(keys)));
  }
  return layout;
}

export function checkStringLength(length: number): void {
  if (length <= LIMITS.stringLength) return;
  throw new Fault(
    `A generated string may have at most ${withCommas(LIMITS.stringLength)} characters.`,
  );
}

/** A datum as a template's hole shows it: text as it is, nothing for `null`, and otherwise compact JSON. */
export function toText(datum: Datum): string {
  if (typeof datum === "string") return datum;
  return datum === null ? "" : toJson(datum);
}

export function toJson(datum: Datum): string {
  return print(datum, false);
}

/** Text that two data share exactly when they are equal, whatever their keys' order or numbers' spelling. */
export function fingerprint(datum: Datum): string {
  return print(datum, true);
}

/** For a `Set` or `Map`: the same for two data exactly when they are equal. Most are their own. */
export function identityOf(datum: Datum): string | number {
  if (typeof datum === "string" && !datum.startsWith("\0")) return datum;
  const number = numericOf(datum);
  return typeof number === "number" && Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? number
    : `\0${fingerprint(datum)}`;
}

function print(root: Datum, canonical: boolean): string {
  let text = "";
  const append = (part: string) => checkStringLength((text += part).length);
  const visit = (datum: Datum): void => {
    if (typeof datum === "string") return append(JSON.stringify(datum));
    if (datum instanceof SpelledNumber) return canonical ? visit(datum.value) : append(datum.text);
    if (typeof datum !== "object" || datum === null) {
      return append(String(canonical && Number.isInteger(datum) ? BigInt(datum as number) : datum));
    }
    if (isList(datum)) {
      append("[");
      for (let i = 0; i < datum.length; i++) {
        if (i > 0) append(",");
        visit(elementAt(datum, i));
      }
      return append("]");
    }
    const keys = datum.layout.keys.filter((_, position) => datum.fields[position] !== undefined);
    append("{");
    (canonical ? keys.sort() : keys).forEach((key, i) => {
      append(`${i > 0 ? "," : ""}${JSON.stringify(key)}:`);
      visit(datum.get(key)!);
    });
    append("}");
  };
  visit(root);
  return text;
}
