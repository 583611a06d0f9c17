// The first rows of a table as cells, in the columns that CSV and SQL give it.

import { ByteBuffer, sampleText, type TextSource } from "../sham/data/bytes.ts";
import { CellSpreader, type CellWriter } from "../sham/formats/cells.ts";
import { columnsOf } from "../sham/formats/columns.ts";
import { RowFinder } from "../sham/formats/rows.ts";
import { browsableTables } from "../sham/formats/tables.ts";
import { Runner } from "../sham/nodes/run.ts";
import { resolveOptions, type RunOptions } from "../sham/options.ts";
import type { Random } from "../sham/random/random.ts";
import type { CompiledSchema } from "../sham/schema.ts";
import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import { summarise, type Cell, type Summary } from "./summary.ts";

export interface TableSample {
  /** Every table that could be shown. */
  readonly names: readonly string[];
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly summary: Summary }[];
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
  options: RunOptions,
  wanted: string,
  isLate: () => boolean,
): TableSample {
  const tables = browsableTables(root.shape);
  const table =
    tables.find(({ name }) => name === wanted) ??
    tables.find(({ source, row }) => source !== "field" && row.fields?.has(wanted)) ??
    tables[0]!;
  const layout = columnsOf(table.row);
  const collector = new Collector(isLate);
  const writer = new RowFinder([table], new CellSpreader([layout], collector));
  let cut: TableSample["cut"];
  try {
    const chunks = new Runner(root, resolveOptions(options)).chunks(writer);
    while (!chunks.next().done) collector.stopIfLate();
  } catch (cause) {
    if (cause instanceof Fault) throw toShamError(source, cause);
    if (!(cause instanceof Enough)) throw cause;
    cut = collector.rows.length === MOST_ROWS ? "room" : "time";
  }
  const { rows } = collector;
  const columns = layout.columns.map(({ name, kinds }, i) => ({
    name,
    summary: summarise(
      rows.map((row) => row[i] ?? null),
      kinds,
    ),
  }));
  return { names: tables.map(({ name }) => name), name: table.name, columns, rows, cut };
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
