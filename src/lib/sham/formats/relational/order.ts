// The order of tables that puts parents first, and the links that no order can serve.

import type { Table } from "../tables.ts";
import type { DatabaseTable } from "./database.ts";
import type { Link } from "./links.ts";

/** A foreign key whose parent's row may be written after its own. */
export interface LateLink {
  readonly table: DatabaseTable;
  readonly link: Link;
  /** Whether the column can be `NULL` at first, and set once the parent is there. */
  readonly canWait: boolean;
}

/** Families stay together, and in the schema's order unless a link needs another. */
export function orderTables(tables: readonly DatabaseTable[]) {
  const written = new Map(tables.map(({ root }, i) => [root, i]));
  const links = tables.flatMap((table) => table.links.map((link) => ({ table, link })));
  const keys = links.filter(({ link }) => link.kind !== "copy");
  const referred = new Set(keys.map(({ link }) => link.parent.columns[link.key]));
  const edges = links
    .filter(({ link }) => written.has(link.parent.root))
    .map(({ table, link }): LateLink => {
      const column = table.columns[link.column]!;
      const canWait = column.isOptional && table.primary !== undefined && !referred.has(column);
      return { table, link, canWait };
    });

  // In a circle, the link that comes last here gives way.
  const rank = ({ table, link, canWait }: LateLink) =>
    (link.kind === "copy" ? 4 : canWait ? 2 : 0) +
    (written.get(link.parent.root)! > written.get(table.root)! ? 1 : 0);
  const graph = new Dependencies([...written.keys()]);
  for (const { table, link } of edges.sort((a, b) => rank(a) - rank(b))) {
    graph.add(table.root, link.parent.root);
  }

  const positions = new Map(graph.sorted().map((root, i) => [root, i]));
  const position = ({ root }: DatabaseTable) => positions.get(root)!;
  const late = edges.filter(({ table, link }) => {
    const lead = position(table) - position(link.parent);
    return link.kind !== "copy" && (lead < 0 || (lead === 0 && !link.looksBack));
  });
  return { tables: [...tables].sort((a, b) => position(a) - position(b)), late };
}

/** A graph without circles. */
class Dependencies {
  private readonly parents: Map<Table, Set<Table>>;

  constructor(tables: readonly Table[]) {
    // A document's other fields are always written first.
    const first = tables.filter(({ source }) => source === "rest");
    this.parents = new Map(tables.map((t) => [t, new Set(first.includes(t) ? [] : first)]));
  }

  /** Does nothing if that would close a circle. */
  add(child: Table, parent: Table): void {
    const ancestors = new Set([parent]);
    for (const table of ancestors) for (const next of this.parents.get(table)!) ancestors.add(next);
    if (!ancestors.has(child)) this.parents.get(child)!.add(parent);
  }

  sorted(): Table[] {
    const placed = new Set<Table>();
    const waiting = [...this.parents.keys()].reverse();
    while (waiting.length > 0) {
      const parent = [...this.parents.get(waiting.at(-1)!)!].find((table) => !placed.has(table));
      if (parent) waiting.push(parent);
      else placed.add(waiting.pop()!);
    }
    return [...placed];
  }
}
