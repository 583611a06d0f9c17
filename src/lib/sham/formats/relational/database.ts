// A run as a database: its tables, their child tables, and the columns that join them.

import { EACH, NO_FACTS, type Facts, type Path } from "../../data/facts.ts";
import { elementShape, shapeOf, type Shape } from "../../data/shape.ts";
import { LIMITS } from "../../limits.ts";
import { columnsOf, type Column, type Columns, type Place } from "../columns.ts";
import { sealTyped } from "../sql-types.ts";
import { chooseTables, holdsObjects, holdsRecords, type Table } from "../tables.ts";
import type { RunDescription } from "../writer.ts";
import { RELATIONAL_DIALECTS } from "./dialects.ts";
import { KeyFinder, type Key } from "./keys.ts";
import { findLinks, isCopyOf, type Link } from "./links.ts";
import { readTableName, type TableName } from "./names.ts";

/** Further arrays stay JSON, since shared parts of a schema may spell out to billions of them. */
const MAX_CHILD_TABLES = 1000;
const NO_COLUMNS: Columns = {
  columns: [],
  row: { first: 0, end: 0, fields: new Map() },
  nested: [],
};

export interface DatabaseColumn extends Column {
  readonly facts: Facts;
}

export interface DatabaseTable extends TableName {
  /** What the `table` option calls it. */
  readonly title: string;
  /** The table at the top of its family, as a document holds it. */
  readonly root: Table;
  readonly parent?: DatabaseTable;
  /** As `Place.nested` counts them. */
  readonly children: DatabaseTable[];
  /** A row's number and its parent's key, where they are added, and then its own. */
  readonly columns: readonly DatabaseColumn[];
  /** Where a row's own values go, counted from the first of its own columns. */
  readonly row: Place;
  /** Where rows are numbered: how many numbers each document has, so that `skip` changes none. */
  readonly numbersPerDocument?: bigint;
  readonly addsParentKey: boolean;
  readonly primary?: Key;
  readonly uniques: readonly Key[];
  /** The columns that are unique, even if no constraint can say so. */
  readonly distinct: readonly number[];
  readonly links: Link[];
}

export type DatabaseRun = Pick<
  RunDescription,
  "shape" | "prove" | "root" | "table" | "count" | "dialect" | "noCreate"
>;

/** Every table that the run passes through, each before its children, and those that it writes. */
export function describeDatabase(run: DatabaseRun) {
  const shape = sealTyped(run.shape);
  const choose = (table?: string) => chooseTables({ ...run, shape, table }, holdsObjects);
  const all = new DatabaseBuilder(run).build(choose());
  if (run.table === undefined) return { tables: all, written: new Set(all) };
  const named = shape.fields?.has(run.table)
    ? undefined
    : all.find(({ title, parent }) => parent && title === run.table);
  const tables = named
    ? all.filter(({ root }) => root === named.root)
    : new DatabaseBuilder(run).build(choose(run.table));
  return { tables, written: new Set(named ? withDescendants(named) : tables) };
}

function withDescendants(table: DatabaseTable): DatabaseTable[] {
  return [table, ...table.children.flatMap(withDescendants)];
}

/** Where the rows of a table are. */
interface Rows extends Pick<DatabaseTable, "title" | "schema" | "name" | "root" | "parent"> {
  readonly shape: Shape;
  readonly path: Path;
}

class DatabaseBuilder {
  private readonly titles = new Set<string>();
  private childTables = 0;

  constructor(private readonly run: DatabaseRun) {}

  build(roots: readonly Table[]): DatabaseTable[] {
    for (const { name } of roots) this.titles.add(name);
    const tables = roots.flatMap((root) => {
      const { name, row: shape, source } = root;
      const path: Path = source === "field" ? [name, EACH] : source === "elements" ? [EACH] : [];
      return withDescendants(
        this.table({ ...readTableName(name), title: name, root, shape, path }),
      );
    });
    findLinks(tables, RELATIONAL_DIALECTS[this.run.dialect]);
    return tables;
  }

  private table(rows: Rows): DatabaseTable {
    const { shape, path, parent, ...names } = rows;
    const layout = this.layout(shape, path);
    const own = layout.columns.map((column) => ({
      ...column,
      facts: column.kinds.length > 0 ? this.run.prove([...path, ...column.path]) : NO_FACTS,
    }));
    const boundary = 1 + path.filter((step) => step === EACH).length;
    const parentKey = parent?.columns[parent.primary![0]!];
    const copy = parentKey && own.find((column) => isCopyOf(column, parentKey));
    const toParent = parentKey && (copy ?? keyTo(parent, parentKey, boundary - 1));
    const joined = toParent && !copy ? [toParent, ...own] : own;

    // A child's rows need their parent's key, which therefore has to be made before them.
    const beforeChildren = joined.length - own.length + (layout.nested[0]?.first ?? Infinity);
    const keysOf = (columns: readonly DatabaseColumn[]) =>
      new KeyFinder(columns, boundary, this.run).find(beforeChildren);
    const isNumbered = layout.nested.length > 0 && keysOf(joined).primary?.length !== 1;
    const columns = isNumbered ? [rowNumber(own, boundary), ...joined] : joined;

    const table: DatabaseTable = {
      ...names,
      ...(isNumbered ? new KeyFinder(columns, boundary, this.run).find(1) : keysOf(columns)),
      parent,
      children: [],
      columns,
      row: layout.row,
      numbersPerDocument: isNumbered ? this.mostRows(path) : undefined,
      addsParentKey: joined !== own,
      links: [],
    };
    if (toParent) {
      const [column, key] = [columns.indexOf(toParent), parent.primary![0]!];
      table.links.push({ column, parent, key, kind: "constraint", looksBack: true });
    }
    for (const nested of layout.nested) {
      table.children.push(
        this.table({
          ...this.childName(rows, nested.path.join("_")),
          root: rows.root,
          parent: table,
          shape: elementShape(nested.shape),
          path: [...path, ...nested.path, EACH],
        }),
      );
    }
    return table;
  }

  private layout(shape: Shape, path: Path): Columns {
    const isEmpty = shape.fields?.size === 0 && shape.kinds.size === 1;
    if (isEmpty && this.run.noCreate) return NO_COLUMNS;
    const layout = columnsOf(shape, (field, keys) =>
      path.length === 0 && keys.length === 1
        ? holdsObjects(field)
        : keys.length > 0 && holdsRecords(field),
    );
    this.childTables += layout.nested.length;
    return this.childTables <= MAX_CHILD_TABLES ? layout : columnsOf(shape);
  }

  /** An array in a document that has no name of its own goes by its key alone. */
  private childName(parent: Rows, key: string) {
    const standsAlone = parent.path.length === 0 && this.run.root === undefined;
    let suffix = "";
    const title = () => (standsAlone ? key : `${parent.title}_${key}`) + suffix;
    for (let number = 2; this.titles.has(title()); number++) suffix = `_${number}`;
    this.titles.add(title());
    const name = standsAlone
      ? readTableName(title())
      : { schema: parent.schema, name: `${parent.name}_${key}${suffix}` };
    return { ...name, title: title() };
  }

  private mostRows(path: Path): bigint {
    const lengths = path.map((step, i) =>
      step === EACH ? (this.run.prove(path.slice(0, i)).length ?? LIMITS.length) : 1,
    );
    return BigInt(lengths.reduce((rows, length) => Math.min(rows * length, LIMITS.length), 1));
  }
}

function keyTo(parent: DatabaseTable, key: DatabaseColumn, boundary: number): DatabaseColumn {
  const { number, text } = key.facts;
  const facts = { ...NO_FACTS, number, text, identities: [{ from: 0, to: boundary }] };
  return { ...key, name: `${parent.name}_${key.name}`, facts };
}

function rowNumber(others: readonly Column[], boundary: number): DatabaseColumn {
  return {
    name: others.some(({ name }) => /^id$/i.test(name)) ? "row_id" : "id",
    path: [],
    kinds: ["long"],
    shape: shapeOf("long"),
    isOptional: false,
    facts: { ...NO_FACTS, identities: [{ from: 0, to: boundary }] },
  };
}
