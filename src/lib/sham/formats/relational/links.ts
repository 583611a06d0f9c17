// Which columns take their values from which others.

import { isSameRoute, type Source } from "../../data/facts.ts";
import { isSameType } from "../../data/sql-type.ts";
import { columnType, type SqlDialect } from "../sql-dialects.ts";
import type { DatabaseColumn, DatabaseTable } from "./database.ts";

/** With a table's other keys, within MySQL's 64 indexes. */
const MAX_CONSTRAINTS = 40;

/** Every value of a column, but for null, is in the column `key` of `parent`. */
export interface Link {
  readonly column: number;
  readonly parent: DatabaseTable;
  readonly key: number;
  /** A foreign key that we can declare, one that a table may have all the same, or a mere copy. */
  readonly kind: "constraint" | "key" | "copy";
  /** The same for links of a table that lead to the same row. */
  readonly row?: string;
  /** Within one family of tables: whether the parent's row is always written first. */
  readonly looksBack: boolean;
}

/** A column that holds all the values of a source. */
interface Holder {
  readonly table: DatabaseTable;
  readonly position: number;
  readonly column: DatabaseColumn;
}

/** Whether a child's column always has the value that its parent's row has. */
export function isCopyOf(column: DatabaseColumn, key: DatabaseColumn): boolean {
  return (
    !column.isOptional &&
    isSameType(column.shape.sqlType, key.shape.sqlType) &&
    [...column.facts.origins].some(([source, route]) =>
      isSameRoute(route, key.facts.origins.get(source)),
    )
  );
}

/** Adds to the links of each table. */
export function findLinks(tables: readonly DatabaseTable[], dialect: SqlDialect): void {
  const holders = holdersOf(tables);
  for (const table of tables) {
    const toParent = table.links[0]?.column;
    let constraints = 0;
    table.columns.forEach((column, position) => {
      if (position === toParent) return;
      for (const [source, route] of [...column.facts.origins].reverse()) {
        const holder = holders.get(source);
        if (!holder) continue;
        const { table: parent, position: key } = holder;
        const keyRoute = holder.column.facts.origins.get(source)!;
        if (parent === table && isSameRoute(route, keyRoute)) continue;
        const looksBack =
          isWithin(table, parent) &&
          isSameRoute(keyRoute, route.slice(0, keyRoute.length)) &&
          route.slice(keyRoute.length).every((hop) => hop.looksBack);
        const kind = !parent.distinct.includes(key)
          ? "copy"
          : canRefer(column, holder, dialect) && constraints++ < MAX_CONSTRAINTS
            ? "constraint"
            : "key";
        table.links.push({
          column: position,
          parent,
          key,
          kind,
          row: route.at(-1)?.name,
          looksBack,
        });
        if (kind !== "copy") break;
      }
    });
  }
}

/** Where several columns hold a source, the others refer to the one that is most plainly its own. */
function holdersOf(tables: readonly DatabaseTable[]): Map<Source, Holder> {
  const rank = ({ table, position, column }: Holder, source: Source) =>
    (table.distinct.includes(position) ? 0 : 1e6) +
    2 * column.facts.origins.get(source)!.length +
    (column.name === source.key || /^id$/i.test(column.name) ? 0 : 1);
  const holders = new Map<Source, Holder>();
  for (const table of tables) {
    table.columns.forEach((column, position) => {
      const holder = { table, position, column };
      for (const source of column.facts.covers) {
        const rival = holders.get(source);
        if (!rival || rank(holder, source) < rank(rival, source)) holders.set(source, holder);
      }
    });
  }
  return holders;
}

function isWithin(table: DatabaseTable | undefined, ancestor: DatabaseTable): boolean {
  return table !== undefined && (table === ancestor || isWithin(table.parent, ancestor));
}

function canRefer(column: DatabaseColumn, holder: Holder, dialect: SqlDialect): boolean {
  const { table, position, column: key } = holder;
  return (
    [table.primary, ...table.uniques].some((its) => its?.length === 1 && its[0] === position) &&
    isSameType(column.shape.sqlType, key.shape.sqlType) &&
    columnType(column.kinds, dialect) === columnType(key.kinds, dialect)
  );
}
