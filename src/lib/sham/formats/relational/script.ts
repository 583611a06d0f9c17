// The `sql` format with `relational`.

import { checkWidth } from "../sql-dialects.ts";
import type { Table } from "../tables.ts";
import type { RunDescription, Writer } from "../writer.ts";
import { Batch } from "./batch.ts";
import { DatabaseRows } from "./child-rows.ts";
import { relationalCellType } from "./column-types.ts";
import { createStatements } from "./create.ts";
import { describeDatabase } from "./database.ts";
import { RELATIONAL_DIALECTS } from "./dialects.ts";
import { Inserts } from "./inserts.ts";
import { quoteNames } from "./names.ts";
import { orderTables } from "./order.ts";
import { advanceSequences } from "./sequences.ts";

export function relationalFormat(run: RunDescription): Writer {
  const { noCreate } = run;
  const dialect = RELATIONAL_DIALECTS[run.dialect];
  const database = describeDatabase(run);
  const { tables, late: allLate } = orderTables(database.tables, noCreate);
  const written = tables.filter((table) => database.written.has(table));
  const late = allLate.filter(({ table, link }) =>
    [table, link.parent].every((end) => database.written.has(end)),
  );
  const names = quoteNames(tables, dialect, noCreate);
  for (const { title, columns } of written) checkWidth(title, columns.length, dialect);

  const families = new Map<Table, { position: number; batches: Batch[] }>();
  for (const { root, parent } of tables) {
    if (!parent) families.set(root, { position: families.size, batches: [] });
  }
  // Tables of our own get their late foreign keys after their rows.
  const circles = noCreate ? late : [];
  const batches = tables.map((table) => {
    const { position, batches: family } = families.get(table.root)!;
    const needed = circles
      .filter((circle) => circle.table.root === table.root && !circle.canWait)
      .map(({ link }) => families.get(link.parent.root)!.position);
    const waiting = circles.filter((circle) => circle.table === table && circle.canWait);
    const plan = {
      names: names.get(table)!,
      cells: table.columns.map((column) => relationalCellType(column, dialect)),
      exists: noCreate,
      waiting: [...new Set(waiting.map(({ link }) => link.column))],
      key: table.primary ?? [],
    };
    const checkedAfter = needed.length > 0 ? Math.max(...needed) : undefined;
    const isWritten = database.written.has(table);
    family.push(new Batch(plan, dialect, family, position, checkedAfter, isWritten));
    return family.at(-1)!;
  });

  const { settings, begin, createsCommit, hasSequences } = dialect;
  const tableNames = written.map((table) => names.get(table)!.table);
  const { before, after } = noCreate
    ? { before: "", after: hasSequences ? advanceSequences(tableNames, dialect) : "" }
    : createStatements(written, names, new Set(late.map(({ link }) => link)), dialect);
  const script = createsCommit
    ? { start: settings + before + begin, end: `COMMIT;\n${after}` }
    : { start: settings + begin + before, end: `${after}COMMIT;\n` };
  return new DatabaseRows(tables, new Inserts(dialect, batches, script), run.skip);
}
