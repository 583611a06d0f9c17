// What migrations do to a table that exists.

import { Fault } from "../../../sham/syntax/diagnostics.ts";
import { findColumn, findTable, fullName, sameName } from "./catalogue.ts";
import type { Column, ForeignKey, Name, Table } from "./catalogue.ts";
import { putColumn, readColumn, readColumnType, readElement, setDefault } from "./columns.ts";
import type { Cursor } from "./cursor.ts";
import { column, columnsIn, readOperand, replaceColumns, type Expression } from "./expression.ts";
import { readPartitionBound, readPartitioning } from "./partitions.ts";
import type { Reading } from "./reading.ts";

/** After `ALTER TABLE`. */
export function alterTable(cursor: Cursor, reading: Reading): void {
  cursor.take("if exists");
  cursor.take("only");
  const nameToken = cursor.peek();
  const name = reading.knownName(cursor);
  const table = findTable(reading, name);
  cursor.take("with check", "with nocheck");
  if (table) {
    for (const action of cursor.items())
      reading.tolerate(() => alter(action, table, reading), table);
  } else if (cursor.sees("add")) {
    throw new Fault(`The table ${fullName(name)} is changed, but never created.`, nameToken);
  }
}

function alter(cursor: Cursor, table: Table, reading: Reading): void {
  const verb = cursor.take("add", "drop", "rename", "alter", "modify", "change");
  if (verb === "add") add(cursor, table, reading);
  else if (verb === "drop") drop(cursor, table, reading);
  else if (verb === "rename") rename(cursor, table, reading);
  else if (verb === "alter") alterColumn(cursor, table, reading);
  else if (verb) redefineColumn(cursor, table, reading, verb === "change");
  else if (cursor.take("set schema"))
    renameTable(table, { name: table.name, schema: reading.schemaCalled(cursor.name()) }, reading);
  else if (cursor.take("partition by")) readPartitioning(cursor, table);
  else if (cursor.take("attach partition")) {
    const partition = reading.table(cursor);
    if (partition) readPartitionBound(cursor, partition, table);
  } else if (cursor.take("detach partition")) {
    const partition = reading.table(cursor);
    if (partition)
      Object.assign(partition, {
        partitionOf: undefined,
        columns: table.columns.map((own) => ({ ...own })),
      });
  }
}

function add(cursor: Cursor, table: Table, reading: Reading): void {
  if (cursor.sees("partition", "default")) return;
  cursor.take("column");
  if (cursor.take("if not exists") && findColumn(table, cursor.peek()?.text ?? "")) return;
  for (const item of cursor.sees("(") ? cursor.group().items() : [cursor])
    readElement(item, table, reading);
}

function drop(cursor: Cursor, table: Table, reading: Reading): void {
  if (cursor.take("primary key")) {
    table.keys = table.keys.filter((key) => !key.isPrimary);
    return;
  }
  const isMysql = cursor.dialect === "mysql";
  const kind = cursor.take(
    "column",
    "constraint",
    ...(isMysql ? ["foreign key", "index", "key", "check", "partition"] : []),
  );
  cursor.take("if exists");
  const name = cursor.name();
  const isOther = (constraint: { name?: string }) => !sameName(constraint.name, name);
  if (kind === undefined || kind === "column")
    return dropColumn(table, findColumn(table, name), reading);
  if (kind !== "foreign key") table.keys = table.keys.filter(isOther);
  if (kind === "index" || kind === "key") return;
  table.foreignKeys = table.foreignKeys.filter(isOther);
  table.checks = table.checks.filter(isOther);
}

function dropColumn(table: Table, dropped: Column | undefined, reading: Reading): void {
  const isDropped = (name: string) => findColumn(table, name) === dropped;
  const uses = (expression?: Expression) => expression && columnsIn(expression).some(isDropped);
  if (!dropped) return;
  // MySQL takes the column out of a key, and the others drop the key.
  if (reading.dialect === "mysql")
    for (const key of table.keys)
      if (key.parts.length > 1) key.parts = key.parts.filter((part) => !uses(part));
  table.keys = table.keys.filter(({ parts, where }) => !parts.some(uses) && !uses(where));
  table.checks = table.checks.filter(({ test }) => !uses(test));
  table.foreignKeys = table.foreignKeys.filter(({ columns }) => !columns.some(isDropped));
  dropKeysTo(table, reading, ({ parentColumns }) => parentColumns.some(isDropped));
  table.columns = table.columns.filter((other) => other !== dropped);
}

function keysTo(table: Table, reading: Reading): ForeignKey[] {
  return [...reading.tables.values()].flatMap(({ foreignKeys }) =>
    foreignKeys.filter(
      ({ parent }) => sameName(parent.name, table.name) && findTable(reading, parent) === table,
    ),
  );
}

function dropKeysTo(table: Table, reading: Reading, test: (key: ForeignKey) => boolean): void {
  const dropped = keysTo(table, reading).filter(test);
  if (dropped.length === 0) return;
  for (const child of reading.tables.values())
    child.foreignKeys = child.foreignKeys.filter((key) => !dropped.includes(key));
}

export function dropTable(table: Table, reading: Reading): void {
  // In the others, a foreign key waits for the next table of that name.
  if (reading.dialect === "postgres") dropKeysTo(table, reading, () => true);
  reading.tables.delete(reading.identity(table));
}

function rename(cursor: Cursor, table: Table, reading: Reading): void {
  const kind =
    cursor.take("column", "constraint") ??
    (cursor.peek(2)?.key === "to" ? cursor.take("index", "key") : undefined);
  if (!kind && (cursor.take("to", "as") || cursor.peek(1)?.key !== "to"))
    return renameTable(table, { schema: table.schema, name: cursor.path().at(-1)! }, reading);
  const old = cursor.name();
  cursor.expect("to");
  if (kind && kind !== "column") renameConstraint(table, old, cursor.name());
  else renameColumn(table, findColumn(table, old), cursor.name(), reading);
}

export function renameConstraint(table: Table, old: string, name: string): void {
  for (const constraint of [...table.keys, ...table.foreignKeys, ...table.checks])
    if (sameName(constraint.name, old)) constraint.name = name;
}

export function renameTable(table: Table, { schema, name }: Name, reading: Reading): void {
  for (const key of keysTo(table, reading)) key.parent = { schema, name };
  reading.tables.delete(reading.identity(table));
  reading.tables.set(reading.identity({ schema, name }), Object.assign(table, { schema, name }));
}

function renameColumn(
  table: Table,
  target: Column | undefined,
  name: string,
  reading: Reading,
): void {
  if (!target || target.name === name) return;
  const renamed = (old: string) => (findColumn(table, old) === target ? name : old);
  const within = (expression: Expression) =>
    replaceColumns(expression, (old) => column(renamed(old)));
  for (const key of table.keys) {
    key.parts = key.parts.map(within);
    key.where &&= within(key.where);
  }
  for (const check of table.checks) check.test = within(check.test);
  for (const other of table.columns) other.formula &&= within(other.formula);
  for (const key of table.foreignKeys) key.columns = key.columns.map(renamed);
  for (const key of keysTo(table, reading)) key.parentColumns = key.parentColumns.map(renamed);
  target.name = name;
}

function alterColumn(cursor: Cursor, table: Table, reading: Reading): void {
  cursor.take("column");
  const target = findColumn(table, cursor.name());
  if (!target) return;
  if (cursor.take("set not null")) target.isRequired = true;
  else if (cursor.take("drop not null")) target.isRequired = false;
  else if (cursor.take("set default")) setDefault(target, readOperand(cursor));
  else if (cursor.take("drop default")) setDefault(target, undefined);
  else if (cursor.take("drop expression")) target.formula = undefined;
  else if (cursor.take("add generated")) target.isCounter = target.isRequired = true;
  else if (cursor.take("set data type", "type")) target.type = readColumnType(cursor, reading);
}

/** MySQL's `MODIFY name definition` and `CHANGE old name definition`. */
function redefineColumn(cursor: Cursor, table: Table, reading: Reading, isRenamed: boolean): void {
  cursor.take("column");
  cursor.take("if exists");
  const target = findColumn(table, cursor.name());
  if (!target) return;
  if (isRenamed) renameColumn(table, target, cursor.name(), reading);
  putColumn(table, readColumn(cursor, table, reading, target.name));
}
