// What a database would know of itself after running the DDL. Everything refers to everything else
// by name, as the SQL does, since a table may be named before it exists or be replaced.

import type { Dialect } from "../../../sham/formats/options.ts";
import type { Expression } from "./expression.ts";

export interface Catalogue {
  readonly dialect: Dialect;
  /** By `identityOf` their names, in the order of their making. */
  readonly tables: Map<string, Table>;
  /** Tables that have triggers here but are made elsewhere, as Supabase's `auth.users` is. */
  readonly outsiders: Map<string, Table>;
  /** Enums, domains and composite types, likewise. */
  readonly types: Map<string, NamedType>;
  readonly notes: string[];
}

export interface Name {
  /** None for the default schema. */
  readonly schema?: string;
  readonly name: string;
}

export interface Table extends Name {
  /** Its name before PostgreSQL folded it, where `OrderLine` still shows its words. */
  written?: string;
  columns: Column[];
  keys: Key[];
  foreignKeys: ForeignKey[];
  checks: Check[];
  triggers: Trigger[];
  /** What could not be read of it. */
  remarks: string[];
  /** Where the file has rows for it: their count, or the greatest whole number that starts one. */
  usedIds?: number;
  isVirtual?: boolean;
  partitionKey?: readonly Expression[];
  partitionOf?: { readonly parent: Table; readonly test?: Expression };
}

export interface Column {
  name: string;
  written?: string;
  type: SqlType;
  isRequired: boolean;
  default?: Expression;
  /** Serial, identity or AUTO_INCREMENT. */
  isCounter?: boolean;
  /** What a generated column is worked out from. */
  formula?: Expression;
}

export interface SqlType {
  /** In lower case, without a schema or modifiers: `character varying`. Empty if there is none. */
  readonly name: string;
  readonly schema?: string;
  /** Lengths, precision and scale, or the members of an enum or set. */
  readonly args: readonly (string | number)[];
  readonly dimensions: number;
  readonly isUnsigned?: boolean;
}

export type NamedType =
  | { readonly kind: "enum"; labels: string[] }
  | { readonly kind: "domain"; readonly column: Column; checks: Check[] }
  | { readonly kind: "composite"; readonly columns: readonly Column[] };

export interface Key {
  name?: string;
  readonly isPrimary?: boolean;
  parts: readonly Expression[];
  /** Of a partial index. */
  where?: Expression;
  readonly nullsAreEqual?: boolean;
}

export interface ForeignKey {
  name?: string;
  columns: readonly string[];
  parent: Name;
  /** None for the parent's primary key. */
  parentColumns: readonly string[];
}

export interface Check {
  name?: string;
  test: Expression;
  /** As written, for a note. */
  readonly text: string;
}

/** A trigger or rule that an insert sets off. */
export interface Trigger {
  readonly name: string;
  /** The function that it runs, whose body may be given later. */
  readonly routine?: string;
  effects: Effects;
}

export interface Effects {
  /** The tables that it inserts into, and which of their columns take which of the new row's. */
  readonly inserts: readonly { table: Name; copies: ReadonlyMap<string, string> }[];
  /** The columns of other tables that it compares with the new row's column of that name. */
  readonly compares: readonly { table: string; column: string }[];
}

export function newTable({ schema, name }: Name): Table {
  return {
    schema,
    name,
    columns: [],
    keys: [],
    foreignKeys: [],
    checks: [],
    triggers: [],
    remarks: [],
  };
}

export function fullName({ schema, name }: Name): string {
  return schema === undefined ? name : `${schema}.${name}`;
}

/** PostgreSQL's names are folded as they are read, and the others' are compared without case. */
export function identityOf({ schema = "", name }: Name, dialect: Dialect): string {
  const identity = `${schema}\0${name}`;
  return dialect === "postgres" ? identity : identity.toLowerCase();
}

/** The name that shows most of its words. A rename outdates the written one. */
export function tellingName({ name, written }: { name: string; written?: string }): string {
  return sameName(name, written) ? written! : name;
}

export function findTable({ tables, dialect }: Catalogue, name: Name): Table | undefined {
  return tables.get(identityOf(name, dialect));
}

export function sameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}

export function findColumn({ columns }: Table, name: string): Column | undefined {
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => sameName(column.name, name))
  );
}
