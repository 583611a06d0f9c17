import type { Shape } from "../../data/shape.ts";
import { listed, quoted } from "../../syntax/names.ts";
import { sealTyped } from "../sql-types.ts";
import { chooseTables, holdsObjects } from "../tables.ts";
import type { RunDescription } from "../writer.ts";

const MAX_NAMED = 5;

/** Says so where SQL without `relational` puts arrays that look like tables into a single row. */
export function collapseNotices(
  shape: Shape,
  run: Pick<RunDescription, "format" | "relational" | "root" | "table" | "count">,
): string[] {
  if (run.format !== "sql" || run.relational || run.table !== undefined) return [];
  const { row, source } = chooseTables({ shape: sealTyped(shape), root: run.root }).at(-1)!;
  if (source !== "document" && source !== "rest") return [];
  const arrays = [...(row.fields ?? [])].filter(([, field]) => holdsObjects(field));
  // Many documents with one array each are an ordinary table.
  if (arrays.length < (run.count > 1 && source === "document" ? 2 : 1)) return [];
  const names = arrays.slice(0, MAX_NAMED).map(([key]) => quoted(key));
  if (arrays.length > names.length) names.push(`${arrays.length - names.length} more`);
  const [cells, tables] =
    arrays.length > 1 ? ["are JSON cells", "them tables"] : ["is a JSON cell", "it a table"];
  const rows = run.count > 1 ? "one row for each document" : "a single row";
  return [`${listed(names, "and")} ${cells} in ${rows}. The relational option makes ${tables}.`];
}
