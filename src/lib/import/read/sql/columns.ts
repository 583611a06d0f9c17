// What stands between the brackets of CREATE TABLE: columns and constraints.

import type { Column, Key, SqlType, Table } from "./catalogue.ts";
import type { Cursor } from "./cursor.ts";
import {
  column,
  columnsIn,
  constant,
  operation,
  readOperand,
  wholeExpression,
} from "./expression.ts";
import { argumentsOf, type Expression } from "./expression.ts";
import type { Reading } from "./reading.ts";
import { readType } from "./type.ts";

const NO_TYPE: SqlType = { name: "", args: [], dimensions: 0 };
const AFTER_TYPE = [
  "constraint",
  "primary",
  "not",
  "null",
  "unique",
  "check",
  "default",
  "references",
  "collate",
  "generated",
  "as",
];
const CONSTRAINTS = [
  "constraint",
  "primary key",
  "unique",
  "foreign key",
  "check (",
  "exclude using",
  "exclude (",
];
const INDEXES = ["key", "index", "fulltext", "spatial"];
const SIZED_TYPE = /char|binary|text|blob|int|numeric|decimal|enum|set|bit|time|float|double/i;
/** A type among a column's options shows that the comma before another column is missing. */
const COMMON_TYPES = [
  "int",
  "integer",
  "bigint",
  "text",
  "varchar",
  "boolean",
  "date",
  "timestamp",
  "numeric",
  "decimal",
  "uuid",
];

/** A column or a constraint. */
export function readElement(cursor: Cursor, table: Table, reading: Reading): void {
  if (cursor.sees(...CONSTRAINTS)) {
    // SQLite needs no commas between constraints.
    while (!cursor.isDone) if (!readConstraint(cursor, table, reading)) cursor.skip();
  } else if (!isPlainIndex(cursor) && !cursor.sees("period for")) {
    putColumn(table, readColumn(cursor, table, reading));
  }
}

/** A column that is there already, as an inherited one is, keeps its place. */
export function putColumn(table: Table, added: Column, replaced = added.name): void {
  const place = table.columns.findIndex(({ name }) => name === replaced);
  table.columns[place < 0 ? table.columns.length : place] = added;
}

/** MySQL's `KEY name (a)`, as against a column `key varchar(10)`. */
function isPlainIndex(cursor: Cursor): boolean {
  if (!cursor.sees(...INDEXES)) return false;
  if (cursor.dialect === "mysql" || cursor.peek(1)?.key === "(") return true;
  const isNamed = cursor.peek(2)?.key === "(" && cursor.peek(3)?.kind !== "number";
  return (
    isNamed && !SIZED_TYPE.test(cursor.peek(1)!.key) && !AFTER_TYPE.includes(cursor.peek(1)!.key)
  );
}

/** column = name [ type ] { option } */
export function readColumn(
  cursor: Cursor,
  table: Table,
  reading: Reading,
  name = cursor.name("a column's name"),
): Column {
  const written = cursor.peek(-1)?.text;
  const type =
    cursor.isDone || cursor.sees(...AFTER_TYPE) ? NO_TYPE : readColumnType(cursor, reading);
  const isCounter = /^(?:small|big)?serial\d?$/.test(type.name);
  const result: Column = { name, written, type, isRequired: isCounter, isCounter };
  reading.tolerate(() => {
    while (!cursor.isDone) readOption(cursor, result, table, reading);
  }, table);
  return result;
}

export function readColumnType(cursor: Cursor, reading: Reading): SqlType {
  const type = readType(cursor);
  const { schema } = reading.resolve(type.schema ? [type.schema, type.name] : [type.name]);
  return { ...type, schema };
}

function readOption(cursor: Cursor, target: Column, table: Table, reading: Reading): void {
  if (readConstraint(cursor, table, reading, target.name)) return;
  if (cursor.take("not null")) target.isRequired = true;
  else if (cursor.take("default")) setDefault(target, readOperand(cursor));
  else if (cursor.take("auto_increment", "autoincrement", "identity")) target.isCounter = true;
  else if (cursor.take("as row")) target.formula = operation("now");
  else if (cursor.sees("as (") && cursor.take("as"))
    target.formula = wholeExpression(cursor.group());
  else if (cursor.take("collate", "comment", "after", "character set", "using")) cursor.skip();
  else if (cursor.sees(...COMMON_TYPES) && cursor.dialect !== "sqlite") {
    cursor.position--;
    cursor.fail("a comma before the next column");
  } else if (!cursor.take("by default", "set default")) cursor.skip();
}

export function setDefault(target: Column, value: Expression | undefined): void {
  const isNull = value?.type === "constant" && value.value === null;
  target.default = isNull ? undefined : value;
  if (value && argumentsOf(value, "nextval")) target.isCounter = true;
}

/** Reads a constraint of the table, or of the column `owner`, if one stands here. */
function readConstraint(cursor: Cursor, table: Table, reading: Reading, owner?: string): boolean {
  const start = cursor.position;
  const isNamed = cursor.take("constraint") && !cursor.sees(...CONSTRAINTS);
  if (isNamed) cursor.take("if not exists");
  const name = isNamed ? cursor.name() : undefined;
  const kind = cursor.take(
    "primary key",
    "unique",
    "foreign key",
    "references",
    "check",
    "exclude",
  );
  if (kind === "check") {
    const inner = cursor.group();
    const test = wholeExpression(inner);
    const columns = columnsIn(test);
    const usual = usualName(table, owner ? [owner] : columns.length === 1 ? columns : [], "check");
    if (!cursor.take("not enforced"))
      table.checks.push({ name: name ?? usual, test, text: inner.text });
  } else if (kind === "foreign key" || kind === "references") {
    if (!owner && !cursor.sees("(")) cursor.name();
    const columns = owner ? [owner] : cursor.names();
    if (kind === "foreign key") cursor.expect("references");
    const parent = reading.knownName(cursor);
    const parentColumns = cursor.sees("(") ? cursor.names() : [];
    table.foreignKeys.push({
      name: name ?? usualName(table, columns, "fkey", cursor),
      columns,
      parent,
      parentColumns,
    });
  } else if (kind === "exclude") {
    table.keys.push({ name, ...readExclusion(cursor) });
  } else if (kind) {
    readKey(cursor, table, { name, isPrimary: kind === "primary key" }, owner);
  }
  return cursor.position > start;
}

function readKey(
  cursor: Cursor,
  table: Table,
  { name, isPrimary }: Omit<Key, "parts">,
  owner?: string,
): void {
  cursor.take("key", "index");
  const nullsAreEqual =
    cursor.take("nulls not distinct", "nulls distinct") === "nulls not distinct";
  if (cursor.take("using index")) {
    const indexName = cursor.name();
    const index = table.keys.find((key) => key.name === indexName);
    if (index)
      table.keys[table.keys.indexOf(index)] = { ...index, name: name ?? indexName, isPrimary };
    return;
  }
  if (!owner && !cursor.sees("(", "using", "clustered", "nonclustered")) name = cursor.name();
  while (!owner && !cursor.sees("(") && !cursor.isDone) cursor.skip();
  const parts = owner ? [column(owner)] : readKeyParts(cursor);
  const columns = parts.flatMap(columnsIn);
  if (cursor.dialect === "mysql") name ??= columns[0];
  name ??= isPrimary ? usualName(table, [], "pkey") : usualName(table, columns, "key");
  table.keys.push({ name, isPrimary, parts, nullsAreEqual });
}

/** parts = "(" list(name [ "(" length ")" ] | call | "(" expression ")") ")", each with any options */
export function readKeyParts(cursor: Cursor): Expression[] {
  return cursor.group().items().map(readKeyPart);
}

function readKeyPart(item: Cursor): Expression {
  const isOptions = (ahead: number) => item.peek(ahead)?.kind !== "symbol";
  if (item.peek(1)?.key === "(" && item.peek(2)?.kind === "number" && item.peek(3)?.key === ")")
    return operation("left", column(item.name()), constant(Number(item.peek(1)!.text)));
  if (isOptions(0) && isOptions(1) && !item.sees("case"))
    return column(item.name("a column's name"));
  const end = item.tokens.findLastIndex(({ key }) => key === ")") + 1;
  const hasOnlyOptionsAfter = end > 0 && isOptions(end) && !item.sees("case");
  return wholeExpression(hasOnlyOptionsAfter ? item.part(0, end) : item);
}

/** Rows that differ in the parts compared by `=` exclude none of each other, so those are a key. */
function readExclusion(cursor: Cursor): Key {
  if (cursor.take("using")) cursor.skip();
  const items = cursor.group().items();
  return { parts: items.filter(({ tokens }) => tokens.at(-1)!.key === "=").map(readKeyPart) };
}

/** What the database calls a constraint without a name, by which a migration may drop it. */
function usualName(
  table: Table,
  columns: readonly string[],
  suffix: string,
  cursor?: Cursor,
): string {
  if (cursor?.dialect === "mysql") return `${table.name}_ibfk_${table.foreignKeys.length + 1}`;
  return [table.name, ...columns, suffix].join("_");
}
