// Fields that are there, or have a value, together with others.

import { call, field, literal, object, spread, type Code, type Entry } from "../../build/code.ts";
import { whenPresent } from "../../build/inspect.ts";
import { isChoice, offers, sometimes, weighted } from "../rates.ts";
import { groupBy } from "../../meaning/statistics.ts";
import {
  ENOUGH_RESULTS,
  isAlwaysFilled,
  isAmong,
  mayRead,
  narrowed,
  type Column,
  type Draft,
} from "./draft.ts";

const MOST_COLUMNS = 40;
const MOST_STATES = 8;
/** A state decides where chance would do as well less often than this. */
const CHANCE = 0.002;

/** A value that only some states have, as only a shipped order has a day of shipping. */
export function followStates({ columns, rows }: Draft): void {
  const states = columns
    .filter((column) => isChoice(column.code) && isAlwaysFilled(column))
    .slice(0, MOST_COLUMNS);
  for (const column of columns
    .filter(({ code }) => isCallOf("nullable", code))
    .slice(0, MOST_COLUMNS)) {
    const nulls = rows.filter((row) => row.get(column.key) === null).length / rows.length;
    for (const state of states.filter((other) => mayRead(column, other))) {
      const groups = [...groupBy(rows, (row) => row.get(state.key))];
      if (groups.length > MOST_STATES || groups.some(([value]) => typeof value !== "string"))
        continue;
      const [empty, filled] = [true, false].map((isNull) =>
        groups
          .filter(([, some]) => some.every((row) => (row.get(column.key) === null) === isNull))
          .map(([value]) => value as string),
      ) as [string[], string[]];
      const chance = (nulls ** 2 + (1 - nulls) ** 2) ** (rows.length - groups.length);
      const fewer = filled.length <= empty.length ? filled : empty;
      if (
        empty.length + filled.length < groups.length ||
        chance > CHANCE ||
        !fewer.every((value) => offers(state.code, value))
      )
        continue;
      const branches = [whenPresent(column.code).value, literal(null)];
      column.code = call(
        "if",
        isAmong(state, fewer),
        ...(fewer === filled ? branches : branches.reverse()),
      );
      column.reads.add(state);
      break;
    }
  }
}

/**
 * The entries in order. Keys that are missing together are spread from one object, and those of
 * which each object has just one from a choice.
 */
export function groupKeys({ columns, rows, hidden }: Draft): Entry[] {
  const entriesOf = (column: Column, code: Code) => [
    ...(hidden.get(column) ?? []),
    field(column.key, code),
  ];
  const read = new Set(columns.flatMap(({ reads }) => [...reads]));
  const isFree = (column: Column) => !read.has(column) && !hidden.has(column);
  const optional = columns.filter((column) => isCallOf("optional", column.code) && isFree(column));
  const presenceOf = ({ key }: Column) => rows.map((row) => Number(row.has(key))).join("");
  const groups =
    rows.length < ENOUGH_RESULTS || optional.length > MOST_COLUMNS
      ? []
      : [...groupBy(optional, presenceOf).values()];
  const rowsOf = ([first]: readonly Column[]) => rows.filter((row) => row.has(first!.key));
  const objectOf = (group: readonly Column[]) =>
    object(
      group.flatMap((column) =>
        entriesOf(column, (column.code as Code & { type: "call" }).args[0]!),
      ),
      { isInline: group.length === 1 },
    );

  const exclusive: Column[][] = [];
  for (const group of groups)
    if (!exclusive.some(([other]) => rowsOf(group).some((row) => row.has(other!.key))))
      exclusive.push(group);
  const areVariants = exclusive.length > 1 && exclusive.flatMap(rowsOf).length === rows.length;
  const spreads = new Map<Column, Entry[]>();
  const replace = (all: readonly Column[], value: Code) =>
    all.forEach((column, at) => spreads.set(column, at === 0 ? [spread(value)] : []));
  if (areVariants) {
    const valuesOf = (column: Column, group: readonly Column[]) =>
      rowsOf(group).map((row) => row.get(column.key)!);
    // A `type` that tells which keys follow goes with them.
    const tells = (column: Column) =>
      exclusive.flatMap((group) => [...new Set(valuesOf(column, group))]).length ===
      new Set(rows.map((row) => row.get(column.key))).size;
    const tags = columns.filter(
      (column) =>
        isFree(column) &&
        isChoice(column.code) &&
        column.values.every((value) => typeof value === "string") &&
        tells(column),
    );
    const variantOf = (group: readonly Column[]) => {
      const own = columns.filter((column) => tags.includes(column) || group.includes(column));
      return object(
        own.map((column) => field(column.key, narrowed(column.code, valuesOf(column, group)))),
        { isInline: own.length === 1 },
      );
    };
    replace(
      [...exclusive.flat(), ...tags].sort((a, b) => columns.indexOf(a) - columns.indexOf(b)),
      weighted(exclusive.map((group) => [variantOf(group), rowsOf(group).length])),
    );
  }
  for (const group of groups.filter(([first, second]) => second && !spreads.has(first!)))
    replace(
      group,
      sometimes("nullable", objectOf(group), rows.length - rowsOf(group).length, rows.length),
    );
  return columns.flatMap((column) => spreads.get(column) ?? entriesOf(column, column.code));
}

function isCallOf(name: string, code: Code): boolean {
  return code.type === "call" && code.name === name;
}
