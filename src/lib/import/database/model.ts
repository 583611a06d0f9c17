// The database as the importer sees it: tables whose names are resolved and whose checks are understood.

import type { Meaning } from "../meaning/meaning.ts";
import type { Check, Column, Table } from "../read/sql/catalogue.ts";
import type { ValueType } from "./column-types.ts";
import type { Condition } from "./conditions.ts";
import { narrow, type Domain, type Limit, type Scalar } from "./domain.ts";

export interface Entity {
  readonly table: Table;
  /** Its key in the schema. */
  readonly name: string;
  readonly phrase: string;
  /** The columns that are to get values. */
  fields: Field[];
  links: Link[];
  /** Sets of fields that no two rows may share. An empty one allows one row. */
  keys: (readonly Field[])[];
  /** What its checks ask, beyond the fields' own domains. */
  readonly rules: Rule[];
  readonly remarks: string[];
  /** It gives keys for others to read, and no rows. */
  isHidden?: boolean;
  /** A link each of whose parents must have a row here. */
  fullLink?: Link;
}

export interface Field {
  readonly name: string;
  readonly column: Column;
  readonly type: ValueType;
  readonly meaning: Meaning;
  domain: Domain;
  readonly remarks: string[];
  /** It is a flag that a partial key allows in only one of the rows that share these fields. */
  trueOncePer?: readonly Field[];
  /** It takes its listed values in turn, as other tables need rows with each. */
  takesTurns?: boolean;
}

export interface Rule {
  readonly condition: Condition;
  readonly check: Check;
}

/** A foreign key. */
export interface Link {
  readonly fields: readonly Field[];
  readonly parent: Entity;
  readonly parentFields: readonly Field[];
  /** The values that a check allows of a parent's field, where the parent has others too. */
  choice?: { readonly parentField: Field; readonly among: readonly Scalar[] };
  /** The fields that an earlier link has set, so that the parent must be one that agrees. */
  shared?: readonly Field[];
}

export function newEntity(table: Table, name: string, phrase: string): Entity {
  return { table, name, phrase, fields: [], links: [], keys: [], rules: [], remarks: [] };
}

/** Narrows a field's domain. False, and no change, if that would leave nothing. */
export function restrict(field: Field, limit: Limit): boolean {
  const narrowed = narrow(field.domain, limit);
  if (narrowed) field.domain = narrowed;
  return narrowed !== undefined;
}

export function isSubset<T>(part: readonly T[], whole: readonly T[]): boolean {
  return part.every((item) => whole.includes(item));
}

/** The parent's fields for those of these that the link has. */
export function inParent(link: Link, fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => link.parentFields[link.fields.indexOf(field)] ?? []);
}

/** The link that gives the field its value. */
export function sourceOf({ links }: Entity, field: Field): Link | undefined {
  return links.find((link) => ownFields(link).includes(field));
}

/** The fields that the link sets: not those that an earlier one sets, or that refer to themselves. */
export function ownFields({ fields, parentFields, shared = [] }: Link): Field[] {
  return fields.filter((field, i) => !shared.includes(field) && field !== parentFields[i]);
}

/** Whether a field has one value, so that all rows agree in it. */
export function isPinned({ domain }: Field): boolean {
  return domain.among?.length === 1;
}

export function isOptional({ fields }: Link): boolean {
  return fields.some(({ domain }) => domain.nulls !== "never");
}

/** Leaves a link without a parent, which takes a null in one of its fields. */
export function leaveNull(entity: Entity, link: Link, why: string): void {
  const nullable = link.fields.filter(({ domain }) => domain.nulls !== "never");
  const alone = nullable.filter((field) =>
    entity.links.every((other) => other === link || !other.fields.includes(field)),
  );
  const emptied = alone.length > 0 ? alone : nullable;
  for (const field of emptied) restrict(field, { nulls: "always" });
  emptied[0]?.remarks.push(why);
  entity.links = entity.links.filter(
    ({ fields }) => !fields.some((field) => emptied.includes(field)),
  );
}
