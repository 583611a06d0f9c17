// One of several shares of a run, for another process or machine to write.

import { objectShape, type Shape } from "../data/shape.ts";
import { isBinary } from "../formats/options.ts";
import { browsableTables, chooseTables, type Table } from "../formats/tables.ts";
import type { RunDescription, Stretch } from "../formats/writer.ts";
import type { Part, ResolvedOptions } from "../options.ts";
import { Fault } from "../syntax/diagnostics.ts";

export interface Share {
  /** The documents to generate. */
  readonly skip: number;
  readonly count: number;
  /** What the writer is told instead. */
  readonly description: RunDescription;
  /** Those whose rows are shared out within the one document. */
  readonly tables: readonly Table[];
}

export function stretchOf({ number, of }: Part, length: number): Stretch {
  return { from: Math.floor((length * (number - 1)) / of), to: Math.floor((length * number) / of) };
}

/** Several documents are shared out whole. Of one, each table is, and the first part gets all else. */
export function shareOf(part: Part, options: ResolvedOptions, run: RunDescription): Share {
  const { skip, count, format } = options;
  if (format === "sql" && options.relational)
    throw new Fault(
      "A part's keys would point to rows in other parts. Leave out relational, or part.",
    );
  if (count !== 1) {
    const { from, to } = stretchOf(part, count);
    // A text format keeps the array around its documents, even where a part has only one.
    const description = isBinary(format) ? { ...run, count: to - from } : run;
    return { skip: skip + from, count: to - from, description, tables: [] };
  }
  const isTabular = !["json", "xml", "yaml"].includes(format);
  const all = isTabular ? chooseTables(run) : browsableTables(run.shape);
  if (format === "ndjson" && all.length > 1)
    throw new Fault(
      "NDJSON writes several tables as one line, which has no parts. Choose one with --table, or the table option.",
    );
  const tables = all.filter(({ source }) => source === "field" || source === "elements");
  const isLater = part.number > 1;
  const hasRest = isTabular && tables.length > 0 && tables.length < all.length;
  const description = {
    ...run,
    shape: isLater && hasRest ? onlyFields(run.shape, tables) : run.shape,
    count: isLater && tables.length === 0 ? 0 : 1,
    fewestElements: (keys: readonly string[]) => Math.floor(run.fewestElements(keys) / part.of),
  };
  return { skip, count: description.count, description, tables };
}

function onlyFields({ fields }: Shape, tables: readonly Table[]): Shape {
  return objectShape(tables.map(({ name }) => [name, fields!.get(name)!]));
}
