// How a schema's root divides a run into tables.

import { elementShape, mayBe, objectShape, type Kind, type Shape } from "../data/shape.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { listedChoices, quoted } from "../syntax/names.ts";
import { distinctNames } from "./distinct-names.ts";

export const DEFAULT_ROOT = "data";

export interface Table {
  readonly name: string;
  readonly row: Shape;
  /**
   * A row is the whole document, an element of it, an element of its field `name`, or the fields
   * that belong to no other table.
   */
  readonly source: "document" | "elements" | "field" | "rest";
}

/** The names of a run's tables; none where it is one unnamed table. */
export function tableNames(shape: Shape, root?: string): string[] {
  return tablesOf(shape, root)
    .filter(({ source }) => source === "field" || source === "rest")
    .map(({ name }) => name);
}

/** The table that the options pick, or else all of them. */
export function chooseTables(
  run: { shape: Shape; root?: string; table?: string },
  isTable = holdsRecords,
): Table[] {
  const { shape, root, table: name } = run;
  const tables = tablesOf(shape, root, isTable);
  if (name === undefined) return tables;
  const rest = tables.filter(({ source }) => source === "rest");
  const choices = [...arrayTables(shape), ...rest];
  // `schema.tables` cannot know `root`, so the name that it gives the other fields works too.
  const chosen =
    choices.find((table) => table.name === name) ??
    (tableNames(shape).includes(name) ? rest[0] : undefined);
  if (chosen) return [chosen];
  const advice =
    choices.length > 0
      ? `Choose ${listTables(choices)}.`
      : "A table is an array in the root object, and this schema has none.";
  throw new Fault(`There is no table ${quoted(name)}. ${advice}`);
}

/** For a format whose files hold one table each. */
export function onlyTable(run: Parameters<typeof chooseTables>[0], format: string): Table {
  const tables = chooseTables(run);
  if (tables.length === 1) return tables[0]!;
  throw new Fault(
    `A ${format} file holds one table, and this schema has ${tables.length}. Choose ${listTables(tables)} with --table, or the table option.`,
  );
}

/** A run's tables; where that is just the document, also the array of objects in it. */
export function browsableTables(shape: Shape): Table[] {
  const tables = tablesOf(shape);
  if (tables[0]!.source !== "document" || shape.kinds.size > 1) return tables;
  const arrays = [...(shape.fields ?? [])].filter(([, field]) => holdsRecords(field));
  const name = distinctNames(["whole document"], { reserved: arrays.map(([key]) => key) })[0];
  return [...arrays.map(fieldTable), documentTable(shape, name)];
}

export function documentTable(shape: Shape, name = DEFAULT_ROOT): Table {
  return { name, row: shape, source: "document" };
}

function listTables(tables: readonly Table[]): string {
  return listedChoices(tables.map(({ name }) => name));
}

function tablesOf(shape: Shape, root = DEFAULT_ROOT, isTable = holdsRecords): Table[] {
  if (shape.kinds.size > 1) return [documentTable(shape, root)];
  if (shape.kinds.has("array")) {
    return [{ name: root, row: elementShape(shape), source: "elements" }];
  }
  const fields = [...(shape.fields ?? [])];
  const tables = fields.filter(([, field]) => isTable(field)).map(fieldTable);
  const others = fields.filter(([, field]) => !isTable(field));
  if (tables.length < (others.length > 0 ? 2 : 1)) return [documentTable(shape, root)];
  if (others.length === 0) return tables;
  const reserved = arrayTables(shape).map(({ name }) => name);
  const name = distinctNames([root], { reserved })[0]!;
  return [...tables, { name, row: objectShape(others), source: "rest" }];
}

/** Every field of the root that `table` can pick. */
function arrayTables({ fields }: Shape): Table[] {
  return [...(fields ?? [])].filter(([, field]) => mayBe(field, "array")).map(fieldTable);
}

function fieldTable([name, field]: readonly [string, Shape]): Table {
  return { name, row: elementShape(field), source: "field" };
}

export function holdsRecords(field: Shape): boolean {
  return field.counted === true && holdsObjects(field);
}

export function holdsObjects(field: Shape): boolean {
  return isOnly(field, "array") && isOnly(elementShape(field), "object");
}

/** Whether a value is of this kind whenever there is one. */
function isOnly(shape: Shape, kind: Kind): boolean {
  const kinds = valueKinds(shape);
  return kinds.length === 1 && kinds[0] === kind;
}

/** The kinds of a shape, but for those that leave a cell empty. */
export function valueKinds({ kinds }: Shape): Kind[] {
  return [...kinds].filter((kind) => kind !== "null" && kind !== "absent");
}
