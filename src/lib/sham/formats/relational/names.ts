// The names of tables, which may be in a schema, and of their columns.

import { ownTableName, quotedColumnNames, quotedNames } from "../sql-dialects.ts";
import type { DatabaseTable } from "./database.ts";
import type { RelationalDialect } from "./dialects.ts";

export interface TableName {
  readonly schema?: string;
  readonly name: string;
}

/** Ready to be written. */
export interface QuotedNames {
  readonly schema?: string;
  readonly own: string;
  readonly table: string;
  readonly columns: readonly string[];
}

const PART = `"(?:[^"]|"")+"|[^."]+`;
const QUALIFIED = new RegExp(`^(?:(${PART})\\.)?(${PART})$`);
/** No database has a longer name. */
const MAX_LENGTH = 1000;

/** `app.users` is a table in a schema. A part that has a dot of its own goes in double quotes. */
export function readTableName(key: string): TableName {
  const [, schema, name] = (key.length <= MAX_LENGTH && QUALIFIED.exec(key)) || [];
  const unquoted = (part: string) => part.replace(/^"|"$/g, "").replaceAll('""', '"');
  return name ? { schema: schema && unquoted(schema), name: unquoted(name) } : { name: key };
}

export function quoteNames(
  tables: readonly DatabaseTable[],
  dialect: RelationalDialect,
  noCreate: boolean,
): Map<DatabaseTable, QuotedNames> {
  // A table that is there already has the name that it has.
  const allowed = (name: string) => (noCreate ? name : ownTableName(name, dialect));
  const bySchema = new Map<string | undefined, Map<DatabaseTable, string>>();
  // Children come last, so that they give way where names collide.
  for (const table of [...tables].sort((a, b) => Number(!!a.parent) - Number(!!b.parent))) {
    let { schema, name } = table;
    if (schema !== undefined && !noCreate) {
      if (!dialect.createSchema) [schema, name] = [undefined, `${schema}.${name}`];
      else if (dialect.systemSchema?.test(schema)) schema = `_${schema}`;
    }
    schema &&= quotedNames([allowed(schema)], dialect)[0];
    bySchema.set(schema, (bySchema.get(schema) ?? new Map()).set(table, allowed(name)));
  }
  const names = new Map<DatabaseTable, QuotedNames>();
  for (const [schema, members] of bySchema) {
    const quoted = quotedNames([...members.values()], dialect);
    [...members.keys()].forEach((table, i) => {
      const own = quoted[i]!;
      const columns = quoteColumns(table, dialect);
      names.set(table, { schema, own, table: schema ? `${schema}.${own}` : own, columns });
    });
  }
  return names;
}

export function addedColumns({ numbersPerDocument, addsParentKey }: DatabaseTable): number {
  return Number(numbersPerDocument !== undefined) + Number(addsParentKey);
}

/** The added columns give way to a row's own. */
function quoteColumns(table: DatabaseTable, dialect: RelationalDialect): string[] {
  const names = table.columns.map(({ name }) => name);
  const own = names.splice(addedColumns(table));
  const quoted = quotedColumnNames([...own, ...names], dialect);
  return [...quoted.splice(own.length), ...quoted];
}
