// PostgreSQL's enums, composite types and domains.

import { newTable, sameName, type Name, type NamedType } from "./catalogue.ts";
import { readColumn, readElement } from "./columns.ts";
import type { Cursor } from "./cursor.ts";
import type { Reading } from "./reading.ts";

/** A type's name is kept in lower case, as a column's type is. */
function lowered({ schema, name }: Name): Name {
  return { schema, name: name.toLowerCase() };
}

function knownType(cursor: Cursor, reading: Reading): Name {
  const path = cursor.path();
  return reading.resolve(path.with(-1, path.at(-1)!.toLowerCase()));
}

/** After `CREATE TYPE` or `CREATE DOMAIN`. */
export function createType(cursor: Cursor, reading: Reading, isDomain: boolean): void {
  const name = lowered(reading.newName(cursor));
  const parts = newTable(name);
  const define = (type: NamedType) => reading.types.set(reading.identity(name), type);
  cursor.take("as");
  if (isDomain) {
    const column = readColumn(cursor, parts, reading, "value");
    define({ kind: "domain", column, checks: parts.checks });
  } else if (cursor.take("enum")) {
    define({
      kind: "enum",
      labels: cursor
        .group()
        .items()
        .map((item) => item.next().text),
    });
  } else if (cursor.sees("(")) {
    const columns = cursor
      .group()
      .items()
      .map((item) => readColumn(item, parts, reading));
    define({ kind: "composite", columns });
  }
}

/** After `ALTER TYPE` or `ALTER DOMAIN`. */
export function alterType(cursor: Cursor, reading: Reading): void {
  const name = knownType(cursor, reading);
  const type = reading.types.get(reading.identity(name));
  if (type && cursor.take("rename to")) {
    renameType(name, lowered({ ...name, name: cursor.name() }), type, reading);
  } else if (type?.kind === "enum") {
    if (cursor.take("add value if not exists", "add value")) {
      type.labels = [...new Set([...type.labels, cursor.next().text])];
    } else if (cursor.take("rename value")) {
      const old = cursor.next().text;
      cursor.expect("to");
      const { text } = cursor.next();
      type.labels = type.labels.map((label) => (label === old ? text : label));
    }
  } else if (type?.kind === "domain") {
    if (cursor.take("set not null")) type.column.isRequired = true;
    else if (cursor.take("add"))
      readElement(cursor, { ...newTable(name), checks: type.checks }, reading);
    else if (cursor.take("drop constraint if exists", "drop constraint")) {
      const dropped = cursor.name();
      type.checks = type.checks.filter((check) => !sameName(check.name, dropped));
    }
  }
}

function renameType(old: Name, name: Name, type: NamedType, reading: Reading): void {
  reading.types.delete(reading.identity(old));
  reading.types.set(reading.identity(name), type);
  for (const column of [...reading.tables.values()].flatMap(({ columns }) => columns))
    if (reading.identity(column.type) === reading.identity(old))
      column.type = { ...column.type, ...name };
}
