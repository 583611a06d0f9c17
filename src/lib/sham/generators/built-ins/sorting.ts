import { Budget } from "../../data/convert.ts";
import {
  elementAt,
  LazyList,
  numericOf,
  Struct,
  type Datum,
  type List,
  type Numeric,
} from "../../data/datum.ts";
import { elementShape, type Shape } from "../../data/shape.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import { refuse, suggestion } from "../arguments.ts";

type SortKey = Numeric | string | boolean | null;

/** Refuses a key that the elements are known not to have. */
export function checkSortKey(array: Shape, key: Datum | undefined): void {
  const { kinds, fields } = elementShape(array);
  if (typeof key !== "string" || !fields || kinds.has("unknown") || fields.has(key)) return;
  throw new Fault(
    `There is no field ${quoted(key)} to sort by.${suggestion(key, [...fields.keys()])}`,
  );
}

export function sort(list: List, field: string | undefined): Datum[] {
  const budget = new Budget();
  budget.spend(list.length);
  const elements = Array.from({ length: list.length }, (_, i) => {
    const element = elementAt(list, i);
    if (list instanceof LazyList) budget.spendWithin(element);
    return element;
  });
  const keys = elements.map((element) => sortKeyOf(element, field));
  const kindOf = (key: SortKey) => (typeof key === "bigint" ? "number" : typeof key);
  const first = keys.find((key) => key !== null) ?? null;
  const other = keys.find((key) => key !== null && kindOf(key) !== kindOf(first));
  if (other !== undefined)
    refuse("everything that is sorted", "of one kind, like the first", other);
  return [...keys.keys()]
    .sort((a, b) => compare(keys[a]!, keys[b]!))
    .map((position) => elements[position]!);
}

function sortKeyOf(element: Datum, field: string | undefined): SortKey {
  let value = element;
  if (field !== undefined && element !== null) {
    if (!(element instanceof Struct))
      refuse("each element", `an object with the field ${quoted(field)}`, element);
    value = element.get(field) ?? null;
  }
  if (typeof value !== "object" || value === null) return value;
  const advice =
    field === undefined && value instanceof Struct
      ? ' Name the field to sort by, as in sort($users, "name").'
      : "";
  return numericOf(value) ?? refuse("what is sorted", "numbers, texts or booleans", value, advice);
}

function compare(a: SortKey, b: SortKey): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a !== "string" || typeof b !== "string") return a < b ? -1 : a > b ? 1 : 0;
  // `<` goes by UTF-16 units, which puts an emoji before U+FF21.
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}
