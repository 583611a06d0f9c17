// The tables that get no rows from the script, and what else triggers mean for it.

import {
  findColumn,
  findTable,
  fullName,
  sameName,
  type Catalogue,
} from "../read/sql/catalogue.ts";
import { finderIn } from "./entities.ts";
import { addLink, leadsTo } from "./links.ts";
import { isOptional, isSubset, leaveNull, restrict, type Entity, type Field } from "./model.ts";

const MIGRATIONS =
  /^_*(?:(?:schema|django|knex|prisma|drizzle|diesel_schema|sqlx|typeorm|kysely|seaql|pg)?_?migrations?(?:_lock|_versions?)?|ar_internal_metadata|alembic_version|(?:flyway_)?schema_(?:history|version)|databasechangelog(?:lock)?|efmigrationshistory|sequelizemeta|goose_db_version|doctrine_migration_versions|phinxlog)$/i;
const SHADOW = /_(?:content|segments|segdir|docsize|stat|data|idx|config|node|parent|rowid)$/;

/** Takes out the tables that are not the application's to fill, and gives the reason for each. */
export function dropSpecialTables(catalogue: Catalogue): string[] {
  const reasons: string[] = [];
  const all = [...catalogue.tables.values()];
  const parents = new Set(
    all.flatMap(({ foreignKeys }) => foreignKeys.map(({ parent }) => findTable(catalogue, parent))),
  );
  const virtual = all.filter(({ isVirtual }) => isVirtual).map(({ name }) => name);
  for (const [identity, table] of catalogue.tables) {
    const isInternal =
      /^sqlite_/i.test(table.name) || virtual.includes(table.name.replace(SHADOW, ""));
    const isMigrations = MIGRATIONS.test(table.name) && !parents.has(table);
    if (isMigrations)
      table.remarks.push(
        "It looks like a migration tool's. Delete it here if your database has rows for it.",
      );
    let reason;
    if (table.isVirtual) reason = "it is a virtual table";
    else if (table.partitionKey) reason = "it has no partition to take a row";
    else if (isMigrations && table.usedIds !== undefined)
      reason = "it is a migration tool's, and the file has its rows";
    else if (!isInternal) continue;
    if (reason) reasons.push(`${fullName(table)} is left alone: ${reason}.`);
    catalogue.tables.delete(identity);
  }
  return reasons;
}

/** Notes each trigger, and takes out the tables that one fills. Gives the reason for each of those. */
export function heedTriggers(entities: Entity[], catalogue: Catalogue): string[] {
  const byTable = new Map(entities.map((entity) => [entity.table, entity]));
  const reasons: string[] = [];
  for (const source of [...entities]) {
    const { triggers } = source.table;
    if (triggers.length > 0) {
      const names = triggers.map(({ name }) => name).join(", ");
      source.remarks.push(`An insert sets off ${names}, which may change or refuse a row.`);
    }
    for (const { name, effects } of triggers) {
      for (const compared of effects.compares)
        agreeWithParent(source, compared.table, compared.column);
      for (const { table, copies } of effects.inserts) {
        const filled = byTable.get(findTable(catalogue, table)!);
        if (!filled || filled.isHidden || !entities.includes(filled) || leadsTo(source, filled))
          continue;
        if (standIn(filled, source, copies, entities))
          reasons.push(
            `${filled.name} is left alone: the trigger ${name} on ${source.name} fills it.`,
          );
      }
    }
  }
  return reasons;
}

/** A trigger that compares a column with the parent's is taken to want them equal. */
function agreeWithParent(entity: Entity, parentName: string, columnName: string): void {
  const link = entity.links.find(
    ({ parent }) => parent !== entity && sameName(parent.table.name, parentName),
  );
  const [field, parentField] = link
    ? [entity, link.parent].map((side) => finderIn(side)(columnName))
    : [];
  if (!link || !field || !parentField || link.fields.includes(field) || field.meaning.role !== "id")
    return;
  entity.links = entity.links.filter((other) => other !== link);
  addLink(entity, {
    ...link,
    fields: [...link.fields, field],
    parentFields: [...link.parentFields, parentField],
  });
}

/**
 * Lets the filled table's children find their parents without it: by the source's columns that the
 * trigger copies, or by counting. False if a child needs a key that cannot be known.
 */
function standIn(
  filled: Entity,
  source: Entity,
  copies: ReadonlyMap<string, string>,
  entities: Entity[],
): boolean {
  const find = finderIn(source);
  const origins = new Map(
    [...copies].map(([name, origin]) => [findColumn(filled.table, name), find(origin)]),
  );
  const originsOf = (fields: readonly Field[]) =>
    fields.flatMap(({ column }) => origins.get(column) ?? []);
  const counter = filled.fields.find(
    ({ column, type }) =>
      type.kind === "number" &&
      !origins.has(column) &&
      filled.keys.some((key) => key.length === 1 && key[0]!.column === column),
  );
  const children = entities
    .filter((child) => child !== filled)
    .flatMap((child) =>
      child.links.filter(({ parent }) => parent === filled).map((link) => ({ child, link })),
    );
  const isCopied = (fields: readonly Field[]) => originsOf(fields).length === fields.length;
  const isCounted = (fields: readonly Field[]) =>
    counter !== undefined && isSubset(fields, [counter]);
  if (
    children.some(
      ({ link }) =>
        !isCopied(link.parentFields) && !isCounted(link.parentFields) && !isOptional(link),
    )
  )
    return false;

  for (const field of filled.fields) {
    const origin = origins.get(field.column);
    if (origin?.type.kind === field.type.kind) restrict(origin, field.domain);
  }
  for (const key of filled.keys)
    if (key.length > 0 && isCopied(key)) source.keys.push(originsOf(key));
  for (const { child, link } of children.filter(({ link }) => !isCounted(link.parentFields))) {
    if (!isCopied(link.parentFields))
      leaveNull(child, link, `The keys of ${filled.name} come from a trigger, so it stays null.`);
    else {
      child.links = child.links.filter((other) => other !== link);
      addLink(child, {
        fields: link.fields,
        parent: source,
        parentFields: originsOf(link.parentFields),
      });
    }
  }
  if (counter && children.some(({ link }) => isCounted(link.parentFields))) {
    const fullLink = { fields: [], parent: source, parentFields: [] };
    Object.assign(filled, {
      isHidden: true,
      fields: [counter],
      keys: [[counter]],
      rules: [],
      links: [fullLink],
      fullLink,
    });
    filled.remarks.push("These are the keys that a trigger gives, if the table starts empty.");
  } else entities.splice(entities.indexOf(filled), 1);
  return true;
}
