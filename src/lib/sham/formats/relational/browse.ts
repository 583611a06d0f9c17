// The tables of relational SQL one at a time, for a view that shows their rows and keys.

import type { ByteBuffer, TextSource } from "../../data/bytes.ts";
import type { Kind } from "../../data/shape.ts";
import type { Random } from "../../random/random.ts";
import type { CellWriter } from "../cells.ts";
import type { RunDescription, Writer } from "../writer.ts";
import { DatabaseRows, type DatabaseCells } from "./child-rows.ts";
import { describeDatabase, type DatabaseTable } from "./database.ts";

export interface ColumnKeys {
  /** A primary key may have several columns. */
  readonly key?: "primary" | "unique";
  readonly references?: { readonly table: string; readonly column: string };
}

export interface BrowsedTable {
  readonly name: string;
  readonly columns: readonly (ColumnKeys & {
    readonly name: string;
    readonly kinds: readonly Kind[];
  })[];
  /** Sends this table's rows, and no others, to `cells`. */
  writer(cells: CellWriter): Writer;
}

/** In the schema's order, each before its child tables. */
export function browseDatabase(run: RunDescription): BrowsedTable[] {
  const { tables } = describeDatabase({ ...run, table: undefined, noCreate: false });
  return tables.map((table) => ({
    name: table.title,
    columns: table.columns.map(({ name, kinds }, i) => ({ name, kinds, ...keysOf(table, i) })),
    writer(cells) {
      const family = tables.filter(({ root }) => root === table.root);
      return new DatabaseRows(family, new OneTable(family.indexOf(table), cells), run.skip);
    },
  }));
}

function keysOf({ primary, uniques, links }: DatabaseTable, position: number): ColumnKeys {
  const isUnique = uniques.some((key) => key.length === 1 && key[0] === position);
  const link = links.find(({ column, kind }) => column === position && kind !== "copy");
  return {
    key: primary?.includes(position) ? "primary" : isUnique ? "unique" : undefined,
    references: link && { table: link.parent.title, column: link.parent.columns[link.key]!.name },
  };
}

class OneTable implements DatabaseCells {
  readonly out: ByteBuffer;
  /** For each open row, outermost first, where its cells go. */
  private readonly open: (CellWriter | undefined)[] = [];

  constructor(
    private readonly wanted: number,
    private readonly cells: CellWriter,
  ) {
    this.out = cells.out;
  }

  private get row(): CellWriter | undefined {
    return this.open.at(-1);
  }

  beginRun = () => this.cells.beginRun();
  endDocument = () => {};
  endRun = () => this.cells.endRun();

  beginRow(table: number): void {
    this.open.push(table === this.wanted ? this.cells : undefined);
    this.row?.beginRow(0);
  }

  endRow = () => this.open.pop()?.endRow();
  beginCell = (column: number) => this.row?.beginCell(column);

  absent(column: number): void {
    this.beginCell(column);
    this.null();
  }

  string = (value: string) => this.row?.string(value);
  text = (source: TextSource, random: Random) => this.row?.text(source, random);
  number = (value: number) => this.row?.number(value);
  numeral = (text: string) => this.row?.numeral(text);
  boolean = (value: boolean) => this.row?.boolean(value);
  null = () => this.row?.null();
  beginJson = () => this.row?.beginJson();
  endJson = () => this.row?.endJson();

  moveJson(part: ByteBuffer): void {
    this.row?.moveJson(part);
    part.length = 0;
  }
}
