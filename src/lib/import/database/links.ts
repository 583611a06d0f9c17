// Resolves foreign keys, and finds those that only a column's name shows.

import { tablesNamedBy } from "../meaning/tables.ts";
import { findTable, fullName, identityOf, newTable, sameName } from "../read/sql/catalogue.ts";
import type { Catalogue, ForeignKey, Table } from "../read/sql/catalogue.ts";
import { column, columnsIn } from "../read/sql/expression.ts";
import { groupBy } from "../meaning/statistics.ts";
import { fieldsIn } from "./conditions.ts";
import { entityOf, finderIn } from "./entities.ts";
import {
  isSubset,
  leaveNull,
  restrict,
  sourceOf,
  type Entity,
  type Field,
  type Link,
} from "./model.ts";

/** A column that can hold numbers up to this, or a UUID, can hold any key that is generated. */
const ROOM = { max: 10_000, maxLength: 36 };

/** Makes a table of the keys alone for each parent that the file does not define. */
export function addMissingParents(catalogue: Catalogue): void {
  const added = new Set<Table>();
  for (const child of [...catalogue.tables.values()]) {
    for (const key of child.foreignKeys) {
      const identity = identityOf(key.parent, catalogue.dialect);
      const columns = key.columns.map((name) =>
        child.columns.find((own) => sameName(own.name, name)),
      );
      const known = findTable(catalogue, key.parent);
      if ((known && !added.has(known)) || columns.includes(undefined)) continue;
      const isNeeded =
        key.parent.schema !== child.schema ||
        columns.every((own) => own!.isRequired || isPrimary(child, own!.name));
      if (!known && !isNeeded) continue;
      const parent = known ?? catalogue.outsiders.get(identity) ?? newTable(key.parent);
      const names =
        key.parentColumns.length > 0
          ? key.parentColumns
          : columns.length === 1
            ? ["id"]
            : key.columns;
      for (const [i, name] of names.entries())
        if (!parent.columns.some((own) => own.name === name) && columns[i])
          parent.columns.push({ name, type: columns[i].type, isRequired: true });
      if (known) continue;
      parent.keys.push({ isPrimary: true, parts: names.map(column) });
      parent.remarks.push(
        "The file refers to this table without creating it, so only its key is filled. Add any other columns that it needs.",
      );
      catalogue.tables.set(identity, parent);
      added.add(parent);
    }
  }
}

function primaryNames({ keys }: Table): string[] {
  return keys.find((key) => key.isPrimary)?.parts.flatMap(columnsIn) ?? [];
}

const isPrimary = (table: Table, name: string) =>
  primaryNames(table).some((part) => sameName(part, name));

export function linkedEntities(catalogue: Catalogue): Entity[] {
  const entities = new Map(
    [...catalogue.tables.values()].map((table) => [table, entityOf(table, catalogue)]),
  );
  for (const entity of entities.values())
    for (const key of entity.table.foreignKeys)
      addForeignKey(entity, key, entities.get(findTable(catalogue, key.parent)!));
  return [...entities.values()];
}

function fieldsNamed(entity: Entity, names: readonly string[]): Field[] {
  const find = finderIn(entity);
  return names.flatMap((name) => find(name) ?? []);
}

function addForeignKey(entity: Entity, key: ForeignKey, parent: Entity | undefined): void {
  const fields = fieldsNamed(entity, key.columns);
  const parentFields = parent
    ? fieldsNamed(
        parent,
        key.parentColumns.length > 0 ? key.parentColumns : primaryNames(parent.table),
      )
    : [];
  if (
    parent &&
    fields.length === key.columns.length &&
    fields.length === parentFields.length &&
    fields.length > 0
  )
    return addLink(entity, { fields, parent, parentFields });
  const target = fullName(key.parent);
  const why = parent
    ? `The columns of its foreign key to ${target} were not found.`
    : `It refers to ${target}, which the file does not create.`;
  if (fields.some(({ domain }) => domain.nulls !== "never"))
    leaveNull(entity, { fields, parent: entity, parentFields }, `${why} It stays null.`);
  else (fields[0] ?? entity).remarks.push(why);
}

export function addLink(entity: Entity, link: Link): void {
  const { fields, parent, parentFields } = link;
  const isSame = (other: Link) =>
    other.parent === parent &&
    other.fields.length === fields.length &&
    fields.every((field, i) => other.parentFields[other.fields.indexOf(field)] === parentFields[i]);
  const isVoid =
    fields.some(({ domain }) => domain.nulls === "always") ||
    fields.every((field, i) => field === parentFields[i]);
  if (isVoid || entity.links.some(isSame)) return;
  entity.links.push(link);
  for (const field of parentFields) restrict(field, { nulls: "never" });
  // MySQL lets a foreign key refer to columns that are not unique.
  if (!parent.keys.some((key) => isSubset(key, parentFields))) parent.keys.push(parentFields);
}

/** Whether following links from one table leads to the other. */
export function leadsTo(from: Entity, to: Entity): boolean {
  const reached = new Set([from]);
  for (const { links } of reached) for (const { parent } of links) reached.add(parent);
  return reached.has(to);
}

/** Links `user_id` to `users`, where nothing stands against it. Gives how many links that made. */
export function inferLinks(entities: readonly Entity[]): number {
  const parents = entities.filter(
    ({ table, isHidden }) => !isHidden && primaryNames(table).length === 1,
  );
  const byPhrase = groupBy(parents, ({ phrase }) => phrase);
  let count = 0;
  for (const entity of entities) {
    const prefix = entity.phrase.split(" ")[0]!;
    const checked = entity.rules.flatMap(({ condition }) => fieldsIn(condition));
    const siblings = entity.fields.map(({ meaning }) => meaning.phrase);
    for (const field of entity.fields) {
      const names = tablesNamedBy(field.meaning.phrase);
      const isPolymorphic = siblings.includes(`${names[0]} type`);
      if (
        isPolymorphic ||
        field.column.isCounter ||
        checked.includes(field) ||
        sourceOf(entity, field)
      )
        continue;
      const named = names.flatMap((name) =>
        name === "parent"
          ? [entity]
          : (byPhrase.get(name) ?? byPhrase.get(`${prefix} ${name}`) ?? []),
      );
      const parent = named.find(({ table }) => table.schema === entity.table.schema) ?? named[0];
      const [key, ...more] = parent ? fieldsNamed(parent, primaryNames(parent.table)) : [];
      if (!parent || !key || more.length > 0 || key === field || !canHold(field, key)) continue;
      if (parent === entity ? field.domain.nulls === "never" : leadsTo(parent, entity)) continue;
      addLink(entity, { fields: [field], parent, parentFields: [key] });
      count++;
    }
  }
  return count;
}

function canHold({ type, domain }: Field, key: Field): boolean {
  const isPlain =
    !domain.among &&
    domain.matches.length + domain.avoids.length === 0 &&
    domain.minLength <= 1 &&
    domain.min <= 1;
  const hasRoom =
    domain.max >= Math.min(key.domain.max, ROOM.max) &&
    domain.maxLength >= Math.min(key.domain.maxLength, ROOM.maxLength);
  return type.kind === key.type.kind && domain.nulls !== "always" && isPlain && hasRoom;
}

/** What a child's column cannot hold, its parent must not have. `entities` has the parents first. */
export function fitParentsToChildren(entities: readonly Entity[]): void {
  for (const entity of entities.toReversed())
    for (const link of entity.links)
      for (const [i, field] of link.fields.entries()) {
        const parentField = link.parentFields[i]!;
        if (field.type.kind !== parentField.type.kind) continue;
        const { among } = field.domain;
        const listed = parentField.domain.among;
        const chosen = among && listed?.filter((value) => among.includes(value));
        if (
          chosen?.length &&
          chosen.length < listed!.length &&
          !link.choice &&
          link.parent !== entity &&
          !sourceOf(link.parent, parentField)
        ) {
          link.choice = { parentField, among: chosen };
          parentField.takesTurns = true;
        } else if (!restrict(parentField, { ...field.domain, nulls: "maybe" }))
          field.remarks.push(`No key of ${link.parent.name} was found that this column can hold.`);
      }
}
