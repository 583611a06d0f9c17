// The statements that make the tables, with their constraints.

import { hashText } from "../../random/keys.ts";
import { columnDefinition, isText } from "./column-types.ts";
import type { DatabaseTable } from "./database.ts";
import type { RelationalDialect } from "./dialects.ts";
import type { Key } from "./keys.ts";
import type { Link } from "./links.ts";
import type { QuotedNames } from "./names.ts";

/** With more, short texts would fill the 65,535 bytes of a row in MySQL. */
const MAX_INLINE_TEXTS = 40;
/** MySQL names a foreign key after its table, and then refuses that name if it is too long. */
const MAX_UNNAMED = 55;

/** The statements that come before the rows, and those that add foreign keys after them. */
export function createStatements(
  tables: readonly DatabaseTable[],
  names: ReadonlyMap<DatabaseTable, QuotedNames>,
  late: ReadonlySet<Link>,
  dialect: RelationalDialect,
): { before: string; after: string } {
  const schemas = new Set(tables.flatMap((table) => names.get(table)!.schema ?? []));
  let before = [...schemas].map((schema) => `${dialect.createSchema} ${schema};\n`).join("");
  let after = "";
  for (const table of tables) {
    const { schema, own, table: name, columns } = names.get(table)!;
    const list = (key: Key) => `(${key.map((i) => columns[i]).join(", ")})`;
    const lines = definitionsOf(table, dialect).map((type, i) => `${columns[i]} ${type}`);
    if (table.primary) lines.push(`PRIMARY KEY ${list(table.primary)}`);
    lines.push(...table.uniques.map((key) => `UNIQUE ${list(key)}`));
    for (const link of table.links) {
      const parent =
        link.kind === "constraint" && tables.includes(link.parent) && names.get(link.parent);
      // From within another schema, MySQL has no way to name the connection's own.
      if (!parent || (dialect.tablesAreFiles && schema && !parent.schema)) continue;
      const { high, low } = hashText(`${name} ${link.column}`);
      const label =
        dialect.tablesAreFiles && own.length > MAX_UNNAMED
          ? `CONSTRAINT fk_${high >>> 0}_${low >>> 0} `
          : "";
      const constraint = `${label}FOREIGN KEY ${list([link.column])} REFERENCES ${parent.table} (${parent.columns[link.key]})`;
      if (!late.has(link)) lines.push(constraint);
      else if (dialect.lateConstraint) lines.push(constraint + dialect.lateConstraint);
      else after += `ALTER TABLE ${name} ADD ${constraint};\n`;
    }
    before += `CREATE TABLE ${name} (\n  ${lines.join(",\n  ")}\n)${dialect.tableOptions ?? ""};\n`;
  }
  return { before, after };
}

function definitionsOf(table: DatabaseTable, dialect: RelationalDialect): string[] {
  const hasRoom = table.columns.filter(isText).length <= MAX_INLINE_TEXTS;
  const keys = new Set([table.primary ?? [], ...table.uniques].flat());
  return table.columns.map((column, i) => {
    const key = referredColumn(table, i);
    const isKey = keys.has(i) || key !== column;
    return (
      columnDefinition(key, dialect, { isKey, hasRoom }) + (column.isOptional ? "" : " NOT NULL")
    );
  });
}

/** A foreign key has the very type of the column that it leads to in the end. */
function referredColumn(table: DatabaseTable, position: number) {
  const seen = new Set<Link>();
  for (;;) {
    const link = table.links.find(
      ({ column, kind }) => column === position && kind === "constraint",
    );
    if (!link || seen.has(link)) return table.columns[position]!;
    seen.add(link);
    ({ parent: table, key: position } = link);
  }
}
