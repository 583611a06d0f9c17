// Runs one statement on the catalogue, or passes it over.

import { alterTable, dropTable, renameConstraint, renameTable } from "./alter-table.ts";
import { sameName } from "./catalogue.ts";
import { createTable, createUniqueIndex } from "./create-table.ts";
import type { Cursor } from "./cursor.ts";
import { alterType, createType } from "./named-types.ts";
import type { Reading } from "./reading.ts";
import { createFunction, createRule, createTrigger, statementsIn } from "./triggers.ts";

const CREATED = [
  "table",
  "index",
  "type",
  "domain",
  "trigger",
  "rule",
  "function",
  "procedure",
  "view",
  "schema",
  "event",
];
/** Statements that may follow others with no semicolon between: in a block, a batch or a CREATE SCHEMA. */
const STARTS = [
  "create table",
  "create unique",
  "create type",
  "create domain",
  "create index",
  "create view",
  "alter table",
  "alter type",
  "drop table",
];
/** These hold statements that do not run now. */
const HAVE_BODIES = ["trigger", "function", "procedure", "event"];

export function readStatement(cursor: Cursor, reading: Reading): void {
  if (cursor.take("insert", "replace", "copy")) return countRows(cursor, reading);
  if (cursor.take("do")) {
    const body = cursor.tokens.find(({ kind }) => kind === "string");
    if (body && cursor.source[body.from] === "$")
      for (const inner of statementsIn(body, cursor)) readDefinitions(inner, reading);
  } else if (cursor.take("set search_path", "set local search_path", "set session search_path")) {
    cursor.take("to", "=");
    const names = cursor.items().map((item) => item.name());
    const schemas = names.filter((name) => !["$user", "", "pg_catalog", "default"].includes(name));
    reading.searchPath = schemas.map((name) => reading.schemaCalled(name));
  } else if (!cursor.sees("grant", "revoke", "comment")) readDefinitions(cursor, reading);
}

function readDefinitions(cursor: Cursor, reading: Reading): void {
  const { searchPath } = reading;
  const head = cursor.part(0, 12).tokens.find(({ key }) => CREATED.includes(key));
  const starts = [0];
  if (!cursor.sees("create") || !HAVE_BODIES.includes(head?.key ?? ""))
    for (cursor.position = 1; !cursor.isDone; cursor.position++)
      if (cursor.sees(...STARTS)) starts.push(cursor.position);
  for (const [i, start] of starts.entries())
    reading.tolerate(() =>
      readDefinition(cursor.part(start, starts[i + 1] ?? cursor.tokens.length), reading),
    );
  reading.searchPath = searchPath;
}

function readDefinition(cursor: Cursor, reading: Reading): void {
  if (cursor.take("create")) create(cursor, reading);
  else if (cursor.take("drop")) drop(cursor, reading);
  else if (cursor.take("alter table")) alterTable(cursor, reading);
  else if (cursor.take("alter type", "alter domain")) alterType(cursor, reading);
  else if (cursor.take("alter index if exists", "alter index")) {
    const old = cursor.path().at(-1)!;
    const name = cursor.take("rename to") && cursor.name();
    if (name) for (const table of reading.tables.values()) renameConstraint(table, old, name);
  } else if (cursor.take("rename table")) {
    for (const item of cursor.items()) {
      const table = reading.table(item);
      item.expect("to");
      if (table) renameTable(table, reading.newName(item), reading);
    }
  }
}

function create(cursor: Cursor, reading: Reading): void {
  const modifiers = new Set<string>();
  while (cursor.position < 12 && !cursor.isDone && !cursor.sees(...CREATED))
    modifiers.add(cursor.next().key);
  const kind = cursor.take(...CREATED);
  if (
    ["temp", "temporary", "foreign", "publication", "extension"].some((word) => modifiers.has(word))
  )
    return;
  if (kind === "table") createTable(cursor, reading, modifiers.has("virtual"));
  else if (kind === "index" && modifiers.has("unique")) createUniqueIndex(cursor, reading);
  else if (kind === "type" || kind === "domain") createType(cursor, reading, kind === "domain");
  else if (kind === "trigger") createTrigger(cursor, reading);
  else if (kind === "rule") createRule(cursor, reading);
  else if (kind === "function") createFunction(cursor, reading);
  else if (kind === "schema") {
    cursor.take("if not exists");
    // It is the home of the tables that the same statement makes.
    reading.searchPath = [reading.schemaCalled(cursor.name()), ...reading.searchPath];
  } else if (!kind && cursor.tokens[3]?.key === "(" && /^t\w{3,5}$/.test(cursor.tokens[1]!.key)) {
    cursor.position = 1;
    cursor.fail('"TABLE"');
  }
}

function drop(cursor: Cursor, reading: Reading): void {
  const kind = cursor.take("table", "index", "trigger", "schema");
  if (!kind) return;
  cursor.take("concurrently");
  cursor.take("if exists");
  for (const item of cursor.items()) {
    if (kind === "table") {
      const table = reading.table(item);
      if (table) dropTable(table, reading);
      continue;
    }
    const name = item.path().at(-1)!;
    const owner = item.take("on") ? [reading.table(item) ?? []].flat() : reading.tables.values();
    for (const table of owner) {
      if (kind === "index") table.keys = table.keys.filter((key) => !sameName(key.name, name));
      else if (kind === "trigger")
        table.triggers = table.triggers.filter((trigger) => !sameName(trigger.name, name));
      else if (table.schema === reading.schemaCalled(name)) dropTable(table, reading);
    }
  }
}

/** Of a dump's rows, only how far their ids go is kept. */
function countRows(cursor: Cursor, reading: Reading): void {
  cursor.seek("into");
  const table = cursor.sees("(") ? undefined : reading.table(cursor);
  const last = cursor.tokens.at(-1)!;
  let firstCells: string[] = [];
  if (last.kind === "rows") firstCells = last.text.match(/^[^\t\r\n\\]+/gm) ?? [];
  else if (cursor.seek("values")) firstCells = cursor.items().map((row) => row.peek(1)?.text ?? "");
  if (!table || firstCells.length === 0) return;
  const count = (table.usedIds ?? 0) + firstCells.length;
  const ids = firstCells.filter((cell) => /^\d{1,9}$/.test(cell)).map(Number);
  table.usedIds = ids.reduce(
    (a, b) => Math.max(a, b),
    ids.length > 0 ? (table.usedIds ?? 0) : count,
  );
}
