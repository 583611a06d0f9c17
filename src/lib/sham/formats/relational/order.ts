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

interface Edge extends LateLink {
  /** Whether a database may check it. */
  readonly isChecked: boolean;
}

/** Families stay together, and in the schema's order unless a link needs another. */
export function orderTables(tables: readonly DatabaseTable[], noCreate: boolean) {
  const written = new Map(tables.map(({ root }, i) => [root, i]));
  const edges = edgesOf(tables, noCreate).filter(({ link }) => written.has(link.parent.root));
  // In a circle, the link that comes last here gives way.
  const rank = ({ table, link, isChecked, canWait }: Edge) =>
    (!isChecked ? 4 : canWait ? 2 : 0) +
    (written.get(link.parent.root)! > written.get(table.root)! ? 1 : 0);
  const graph = new Dependencies([...written.keys()]);
  for (const { table, link } of edges.sort((a, b) => rank(a) - rank(b))) {
    graph.add(table.root, link.parent.root);
  }

  const positions = new Map(graph.sorted().map((root, i) => [root, i]));
  const position = ({ root }: DatabaseTable) => positions.get(root)!;
  const late: LateLink[] = edges.filter(({ table, link, isChecked }) => {
    const lead = position(table) - position(link.parent);
    return isChecked && (lead < 0 || (lead === 0 && !link.looksBack));
  });
  return { tables: [...tables].sort((a, b) => position(a) - position(b)), late };
}

function edgesOf(tables: readonly DatabaseTable[], noCreate: boolean): Edge[] {
  // In a table that is there already, a copy may be part of a foreign key of several columns.
  const isKey = ({ root }: DatabaseTable, { kind, parent }: Link) =>
    kind !== "copy" || (noCreate && parent.root !== root);
  const referred = new Set(
    tables.flatMap((table) =>
      table.links
        .filter((link) => isKey(table, link))
        .map(({ parent, key }) => parent.columns[key]),
    ),
  );
  return tables.flatMap((table) => {
    const canWait = ({ column }: Link) =>
      table.columns[column]!.isOptional && !!table.primary && !referred.has(table.columns[column]);
    // Such a key is not checked while any part of it is `NULL`.
    const waitsWithOther = (link: Link) =>
      link.kind === "copy" &&
      !canWait(link) &&
      table.links.some((it) => it.parent === link.parent && it.row === link.row && canWait(it));
    return table.links.map((link) => ({
      table,
      link,
      isChecked: isKey(table, link) && !waitsWithOther(link),
      canWait: canWait(link),
    }));
  });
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
