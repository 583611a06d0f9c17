// Partitions, as the checks that they amount to: a row must fit one of them.

import type { Catalogue, Table } from "./catalogue.ts";
import type { Cursor } from "./cursor.ts";
import { constant, operation, wholeExpression, type Expression } from "./expression.ts";

const expressions = (cursor: Cursor) => cursor.group().items().map(wholeExpression);

/** After `PARTITION BY`. MySQL lists the partitions here, and PostgreSQL makes them as tables. */
export function readPartitioning(cursor: Cursor, table: Table): void {
  const method = cursor.take("range", "list");
  if (cursor.dialect !== "postgres" && !method) return;
  cursor.take("columns", "hash");
  const key = expressions(cursor);
  if (cursor.dialect === "postgres") table.partitionKey = key;
  else if (key[0]) {
    while (!cursor.isDone && !cursor.sees("( partition")) cursor.skip();
    const tests = cursor.isDone
      ? []
      : cursor
          .group()
          .items()
          .map((item) => readListedBound(item, key[0]!));
    addCheck(table, method === "range" ? tests.slice(-1) : tests);
  }
}

function readListedBound(cursor: Cursor, key: Expression): Expression | undefined {
  if (cursor.seek("values in")) return operation("in", key, ...expressions(cursor));
  if (!cursor.seek("less than") || cursor.sees("maxvalue", "( maxvalue")) return undefined;
  return operation("<", key, ...expressions(cursor).slice(0, 1));
}

/** `FOR VALUES …` or `DEFAULT`. Only the first column of the key is kept within its bounds. */
export function readPartitionBound(cursor: Cursor, table: Table, parent: Table): void {
  const [key, ...others] = parent.partitionKey ?? [];
  let test: Expression | undefined;
  if (key && cursor.take("for values in")) test = operation("in", key, ...expressions(cursor));
  else if (key && cursor.take("for values from")) {
    const bound = (operator: string) => {
      const isOpen = cursor.sees("( minvalue", "( maxvalue");
      const [value] = expressions(cursor);
      return isOpen || !value ? constant(true) : operation(operator, key, value);
    };
    const from = bound(others.length > 0 ? ">" : ">=");
    cursor.expect("to");
    test = operation("and", from, bound("<"));
  }
  table.partitionOf = { parent, test };
}

/** No test stands for a partition that takes any row. */
function addCheck(table: Table, tests: readonly (Expression | undefined)[]): void {
  if (tests.length === 0 || tests.includes(undefined)) return;
  const test: Expression = { type: "operation", name: "or", args: tests as Expression[] };
  table.checks.push({ test, text: "the bounds of its partitions" });
}

/** Rows go in through the partitioned table, so it takes over its partitions' constraints. */
export function foldPartitions({ tables }: Catalogue): void {
  const all = [...tables.values()];
  const testsWithin = (parent: Table, root: Table): (Expression | undefined)[] =>
    all
      .filter((table) => table.partitionOf?.parent === parent && table !== root)
      .flatMap((table) => {
        root.keys.push(...table.keys.map((key) => ({ ...key, isPrimary: false })));
        root.foreignKeys.push(...table.foreignKeys);
        const own = table.partitionOf!.test;
        if (!table.partitionKey) return [own];
        return testsWithin(table, root).map((inner) =>
          own && inner ? operation("and", own, inner) : (own ?? inner),
        );
      });
  for (const table of all.filter(({ partitionKey, partitionOf }) => partitionKey && !partitionOf)) {
    const tests = testsWithin(table, table);
    addCheck(table, tests);
    if (tests.length > 0) table.partitionKey = undefined;
  }
  for (const [identity, table] of tables) if (table.partitionOf) tables.delete(identity);
}
