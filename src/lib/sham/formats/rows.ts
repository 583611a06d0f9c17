import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import { Layout } from "../data/datum.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import type { Table } from "./tables.ts";
import { LayoutCache, type FieldPlan, type ValueWriter, type Writer } from "./writer.ts";

/** Writes rows, each of which arrives as one value. */
export interface RowWriter extends ValueWriter {
  readonly out: ByteBuffer;
  readonly current?: ByteBuffer;
  readonly guardedCells?: number;
  readonly estimatedBytes?: number;
  beginRun(): void;
  /** `table` is a position in the list of tables. */
  beginRow(table: number): void;
  endRow(): void;
  endRun(): void;
}

/** A field of the root object: a table, or a part of the row of other fields. */
interface RootField extends FieldPlan {
  readonly table: number;
  readonly inRest?: FieldPlan;
}

/** Finds the rows in each document, and passes them on. */
export class RowFinder implements Writer {
  readonly out: ByteBuffer;
  /** Open arrays and objects in the document. */
  private depth = 0;
  /** The depth at which the open row began, or -1 between rows. */
  private rowDepth = -1;
  private table = 0;
  private readonly source: Table["source"];
  private readonly rest: number;
  /** The row of other fields is open. Each of its values is passed on as if it were a row. */
  private inRest = false;
  private readonly rootPlans = new LayoutCache((layout) => this.planRoot(layout));

  constructor(
    private readonly tables: readonly Table[],
    private readonly rows: RowWriter,
  ) {
    this.out = rows.out;
    this.source = tables[0]!.source;
    this.rest = tables.findIndex(({ source }) => source === "rest");
  }

  get current(): ByteBuffer | undefined {
    return this.rows.current;
  }

  get guardedCells(): number | undefined {
    return this.rows.guardedCells;
  }

  get estimatedBytes(): number | undefined {
    return this.rows.estimatedBytes;
  }

  beginRun(): void {
    this.rows.beginRun();
  }

  beginDocument(): void {
    if (this.source === "document") this.beginRow();
  }

  endDocument(): void {}

  endRun(): void {
    this.rows.endRun();
  }

  beginObject(layout: Layout): readonly FieldPlan[] {
    if (this.rowDepth >= 0) {
      this.depth++;
      return this.rows.beginObject(layout);
    }
    if (this.depth++ > 0) throw this.notAnArray();
    const { restLayout, plansFor } = this.rootPlans.get(layout);
    if (this.rest < 0) return plansFor([]);
    this.inRest = true;
    this.rows.beginRow(this.rest);
    return plansFor(this.rows.beginObject(restLayout));
  }

  field(plan: FieldPlan): void {
    if (this.rowDepth >= 0) return this.rows.field(plan);
    const { table, inRest } = plan as RootField;
    this.table = table;
    if (!inRest) return this.endRest();
    this.rowDepth = this.depth;
    this.rows.field(inRest);
  }

  key(key: string): void {
    this.openRow().key(key);
  }

  endObject(): void {
    this.depth--;
    if (this.rowDepth < 0) return this.endRest();
    this.rows.endObject();
    this.endValue();
  }

  beginArray(): void {
    if (this.rowDepth >= 0) this.rows.beginArray();
    // A root that is only sometimes an object has no rows when it is an array.
    else if (this.depth === 0 && this.source !== "elements") throw this.notAnArray();
    this.depth++;
  }

  element(): void {
    if (this.rowDepth >= 0) this.rows.element();
    else this.beginRow();
  }

  endArray(): void {
    this.depth--;
    if (this.rowDepth < 0) return;
    this.rows.endArray();
    this.endValue();
  }

  string(value: string): void {
    this.openRow().string(value);
    this.endValue();
  }

  text(source: TextSource, random: Random): void {
    this.openRow().text(source, random);
    this.endValue();
  }

  number(value: number): void {
    this.openRow().number(value);
    this.endValue();
  }

  numeral(text: string): void {
    this.openRow().numeral(text);
    this.endValue();
  }

  boolean(value: boolean): void {
    this.openRow().boolean(value);
    this.endValue();
  }

  null(): void {
    if (this.rowDepth < 0) return;
    this.rows.null();
    this.endValue();
  }

  private beginRow(): void {
    this.rowDepth = this.depth;
    this.rows.beginRow(this.table);
  }

  private openRow(): RowWriter {
    if (this.rowDepth < 0) throw this.notAnArray();
    return this.rows;
  }

  private endValue(): void {
    if (this.depth !== this.rowDepth) return;
    this.rowDepth = -1;
    if (!this.inRest) this.rows.endRow();
  }

  private endRest(): void {
    if (!this.inRest) return;
    this.inRest = false;
    this.rows.endObject();
    this.rows.endRow();
  }

  private notAnArray(): Fault {
    const name = quoted(this.tables[this.table]!.name);
    return new Fault(`The table ${name} has to be an array in the root object of every document.`);
  }

  /** The other fields come first and together, since they make one row. */
  private planRoot(layout: Layout) {
    const restFields = this.tables[this.rest]?.row.fields;
    const restLayout = new Layout(layout.keys.filter((key) => restFields?.has(key)));
    const tableFields = this.tables.flatMap(({ name, source }, table) => {
      const position = source === "field" ? layout.positionOf(name) : undefined;
      return position === undefined ? [] : [{ position, table }];
    });
    const restField = (inRest: FieldPlan): RootField => {
      const position = layout.positionOf(restLayout.keys[inRest.position]!)!;
      return { position, table: this.rest, inRest };
    };
    let plans: RootField[] | undefined;
    const plansFor = (restPlans: readonly FieldPlan[]) =>
      (plans ??= [...restPlans.map(restField), ...tableFields]);
    return { restLayout, plansFor };
  }
}
