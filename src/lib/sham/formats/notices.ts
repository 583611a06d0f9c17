import type { Shape } from "../data/shape.ts";
import { columnsOf } from "./columns.ts";
import { collapseNotices } from "./relational/notices.ts";
import { chooseTables } from "./tables.ts";
import type { RunDescription } from "./writer.ts";

type Options = Pick<
  RunDescription,
  "format" | "relational" | "root" | "table" | "count" | "bom" | "delimiter"
>;

/** Sentences of advice, where a run may not give what its options were meant to. */
export function noticesOf(shape: Shape, run: Options): string[] {
  return [...collapseNotices(shape, run), ...sylkNotices(shape, run)];
}

function sylkNotices(shape: Shape, run: Options): string[] {
  if (run.format !== "csv" || run.bom) return [];
  const isTakenForSylk = chooseTables({ ...run, shape }).some(({ row }) => {
    const header = columnsOf(row).columns[0]?.name ?? "";
    // In quotes, a header does no harm.
    return /^ID[^"\r\n]*$/.test(header) && !header.includes(run.delimiter);
  });
  return isTakenForSylk
    ? ["Excel takes a CSV file that starts with ID for a SYLK file. The bom option prevents that."]
    : [];
}
