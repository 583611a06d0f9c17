// The first rows of a table as cells, in the columns that CSV and SQL give it.

import { ByteBuffer, sampleText, type TextSource } from "../sham/data/bytes.ts";
import { CellSpreader, type CellWriter } from "../sham/formats/cells.ts";
import { columnsOf } from "../sham/formats/columns.ts";
import { isBinary } from "../sham/formats/options.ts";
import {
  browseDatabase,
  type BrowsedTable,
  type ColumnKeys,
} from "../sham/formats/relational/browse.ts";
import { RowFinder } from "../sham/formats/rows.ts";
import { browsableTables, chooseTables } from "../sham/formats/tables.ts";
import type { RunDescription } from "../sham/formats/writer.ts";
import { Runner } from "../sham/nodes/run.ts";
import { resolveOptions, type RenderOptions } from "../sham/options.ts";
import type { Random } from "../sham/random/random.ts";
import { describeRun, locatingFaults, type CompiledSchema } from "../sham/schema.ts";
import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import { summarise, type Cell, type Summary } from "./summary.ts";

export interface TableSample {
  /** Every table that could be shown. */
  readonly names: readonly string[];
  readonly name: string;
  readonly columns: readonly (ColumnKeys & { readonly name: string; readonly summary: Summary })[];
  readonly rows: readonly (readonly Cell[])[];
  /** What ran out, if the run has more rows than these. */
  readonly cut?: "room" | "time";
}

const MOST_ROWS = 1000;
/** Of an array or object in a cell. */
const KEPT_CHARACTERS = 300;

/** The table that is called `wanted` or has that field of the root, or else the first, until `isLate`. */
export function sampleTable(
  { source, root }: CompiledSchema,
  renderOptions: RenderOptions,
  wanted: string,
  isLate: () => boolean,
): TableSample {
  const collector = new Collector(isLate);
  const options = locatingFaults(source, () => resolveOptions(renderOptions));
  const tables = locatingFaults(source, () => shownTables(describeRun(root, options)));
  const isInRest = ({ name }: { name: string }) => `${name}.`.startsWith(`${wanted}.`);
  const table =
    tables.find(({ name }) => name === wanted) ??
    tables.findLast(({ columns }) => columns.some(isInRest)) ??
    tables[0]!;
  let cut: TableSample["cut"];
  try {
    const chunks = new Runner(root, options).chunks(table.writer(collector));
    while (!chunks.next().done) collector.stopIfLate();
  } catch (cause) {
    if (cause instanceof Fault) throw toShamError(source, cause);
    if (!(cause instanceof Enough)) throw cause;
    cut = collector.rows.length === MOST_ROWS ? "room" : "time";
  }
  const { rows } = collector;
  const columns = table.columns.map(({ name, kinds, key, references }, i) => ({
    name,
    key,
    references,
    summary: summarise(
      rows.map((row) => row[i] ?? null),
      kinds,
    ),
  }));
  return { names: tables.map(({ name }) => name), name: table.name, columns, rows, cut };
}

/** Relational SQL has tables of its own. In other formats, the same columns are keys all the same. */
function shownTables(run: RunDescription): BrowsedTable[] {
  if (run.format === "sql" && run.relational) return browseDatabase(run);
  const database = browseDatabase({ ...run, root: undefined });
  const keyed = new Map(database.map(({ name, columns }) => [name, columns]));
  // This is a binary format's only preview, so it shows the tables that are saved.
  const tables = isBinary(run.format) ? chooseTables(run) : browsableTables(run.shape);
  return tables.map((table) => {
    const layout = columnsOf(table.row);
    const keys = new Map(keyed.get(table.name)?.map((column) => [column.name, column]));
    return {
      name: table.name,
      columns: layout.columns.map(({ name, kinds }) => ({ ...keys.get(name), name, kinds })),
      writer: (cells) => new RowFinder([table], new CellSpreader([layout], cells)),
    };
  });
}

/** Ends a run from inside its writer. */
class Enough extends Error {}

class Collector implements CellWriter {
  readonly out = new ByteBuffer();
  readonly rows: Cell[][] = [];
  private row: Cell[] = [];
  private json = "";

  constructor(private readonly isLate: () => boolean) {}

  stopIfLate(): void {
    if (this.isLate()) throw new Enough();
  }

  beginRun(): void {}

  beginRow(): void {
    if (this.rows.length === MOST_ROWS) throw new Enough();
    if (this.rows.length > 0) this.stopIfLate();
    this.row = [];
  }

  beginCell(): void {}

  endRow(): void {
    this.rows.push(this.row);
  }

  endRun(): void {}

  string(text: string): void {
    this.row.push({ type: "string", text });
  }

  text(source: TextSource, random: Random): void {
    this.string(sampleText(source, random));
  }

  number(value: number): void {
    this.numeral(String(value));
  }

  numeral(text: string): void {
    this.row.push({ type: "number", text });
  }

  boolean(value: boolean): void {
    this.row.push({ type: "boolean", text: String(value) });
  }

  null(): void {
    this.row.push(null);
  }

  beginJson(): void {
    this.json = "";
  }

  moveJson(part: ByteBuffer): void {
    if (this.json.length < KEPT_CHARACTERS) this.json += part.cut(0);
    else this.stopIfLate();
    part.length = 0;
  }

  endJson(): void {
    this.row.push({ type: "json", text: this.json });
  }
}
