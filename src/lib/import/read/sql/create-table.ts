import { Fault } from "../../../sham/syntax/diagnostics.ts";
import { findTable, fullName, newTable, type Table } from "./catalogue.ts";
import { readElement, readKeyParts } from "./columns.ts";
import type { Cursor } from "./cursor.ts";
import { columnsIn, wholeExpression } from "./expression.ts";
import { readPartitionBound, readPartitioning } from "./partitions.ts";
import type { Reading } from "./reading.ts";

/** After `CREATE TABLE`. */
export function createTable(cursor: Cursor, reading: Reading, isVirtual: boolean): void {
  const keepsExisting = cursor.take("if not exists");
  const nameToken = cursor.peek();
  const table = newTable(reading.newName(cursor));
  table.written = cursor.peek(-1)?.text;
  if (keepsExisting && findTable(reading, table)) return;
  const parent = cursor.take("partition of") ? reading.table(cursor) : undefined;
  if (isVirtual) table.isVirtual = true;
  else if (parent) {
    if (cursor.sees("(")) cursor.skip();
    readPartitionBound(cursor, table, parent);
  } else if (cursor.sees("as", "select"))
    throw new Fault(`The columns of ${fullName(table)} come from a query.`, nameToken);
  else readElements(cursor.sees("like") ? [cursor] : cursor.group().items(), table, reading);
  reading.tables.set(reading.identity(table), table);

  if (cursor.take("inherits"))
    for (const item of cursor.group().items()) copyInto(table, reading.table(item), false);
  if (cursor.seek("partition by")) readPartitioning(cursor, table);
}

function readElements(items: readonly Cursor[], table: Table, reading: Reading): void {
  for (const item of items) {
    reading.tolerate(() => {
      if (!item.take("like")) return readElement(item, table, reading);
      const model = reading.table(item);
      copyInto(table, model, item.dialect === "mysql" || item.sees("including"));
    }, table);
  }
}

function copyInto(table: Table, model: Table | undefined, withKeys: boolean): void {
  if (!model) return;
  const added = model.columns.filter(({ name }) => !table.columns.some((own) => own.name === name));
  table.columns.unshift(...added.map((column) => ({ ...column })));
  table.checks.push(...model.checks.map((check) => ({ ...check })));
  if (withKeys) table.keys.push(...model.keys.map((key) => ({ ...key })));
}

/** After `CREATE UNIQUE INDEX`. */
export function createUniqueIndex(cursor: Cursor, reading: Reading): void {
  cursor.take("concurrently");
  cursor.take("if not exists");
  const name = cursor.sees("on") ? undefined : cursor.path().at(-1);
  if (!cursor.seek("on only", "on")) cursor.fail('"ON"');
  const table = reading.table(cursor);
  if (cursor.take("using")) cursor.skip();
  const parts = readKeyParts(cursor);
  const nullsAreEqual = cursor.seek("nulls not distinct") !== undefined;
  const where = cursor.seek("where") ? wholeExpression(cursor) : undefined;
  table?.keys.push({
    name: name ?? [table.name, ...parts.flatMap(columnsIn), "idx"].join("_"),
    parts,
    where,
    nullsAreEqual,
  });
}
