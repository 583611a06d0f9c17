import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import type { Layout } from "../data/datum.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import type { Columns, Place } from "./columns.ts";
import { EmbeddedJson, type JsonHost } from "./embedded-json.ts";
import type { JsonField } from "./json.ts";
import type { RowWriter } from "./rows.ts";
import { LayoutCache, type FieldPlan, type ValueWriter } from "./writer.ts";

export type Scalars = Pick<
  ValueWriter,
  "string" | "text" | "number" | "numeral" | "boolean" | "null"
>;

/** Writes rows of cells. Every column gets `beginCell` and then one value, in order. */
export interface CellWriter
  extends
    Scalars,
    JsonHost,
    Pick<
      RowWriter,
      | "out"
      | "current"
      | "guardedCells"
      | "estimatedBytes"
      | "beginRun"
      | "beginRow"
      | "endRow"
      | "endRun"
    > {
  beginCell(column: number): void;
}

/** A place, with the plans for the objects that are spread out there. */
interface Target extends Omit<Place, "fields"> {
  readonly plans?: LayoutCache<CellField[]>;
}

interface CellField extends FieldPlan {
  readonly target: Target;
}

/** Spreads each row over its table's columns. */
export class CellSpreader implements RowWriter {
  readonly out: ByteBuffer;
  protected readonly json: EmbeddedJson;
  private readonly rows: readonly Target[];
  /** Where the next value goes. */
  protected target: Target;
  protected width = 0;
  protected nextColumn = 0;

  constructor(
    private readonly tables: readonly Pick<Columns, "columns" | "row">[],
    protected readonly cells: CellWriter,
  ) {
    this.out = cells.out;
    this.json = new EmbeddedJson(cells);
    this.rows = tables.map(({ row }) => targetOf(row));
    this.target = this.rows[0]!;
  }

  get current(): ByteBuffer | undefined {
    return this.json.nesting > 0 ? this.json.out : this.cells.current;
  }

  get guardedCells(): number | undefined {
    return this.cells.guardedCells;
  }

  get estimatedBytes(): number | undefined {
    return this.cells.estimatedBytes;
  }

  beginRun(): void {
    this.cells.beginRun();
  }

  beginRow(table: number): void {
    this.target = this.rows[table]!;
    this.width = this.tables[table]!.columns.length;
    this.nextColumn = 0;
    this.cells.beginRow(table);
  }

  endRow(): void {
    this.skipTo(this.width);
    this.cells.endRow();
  }

  endRun(): void {
    this.cells.endRun();
  }

  beginObject(layout: Layout): readonly FieldPlan[] {
    if (this.json.nesting === 0) {
      if (this.target.plans) return this.target.plans.get(layout);
      this.beginCell();
    }
    return this.json.beginObject(layout);
  }

  field(plan: FieldPlan): void {
    if (this.json.nesting > 0) this.json.field(plan as JsonField);
    else this.target = (plan as CellField).target;
  }

  key(key: string): void {
    this.json.key(key);
  }

  endObject(): void {
    if (this.json.nesting > 0) this.json.endObject();
  }

  beginArray(): void {
    if (this.json.nesting === 0) this.beginCell();
    this.json.beginArray();
  }

  element(): void {
    this.json.element();
  }

  endArray(): void {
    this.json.endArray();
  }

  string(value: string): void {
    if (this.json.nesting > 0) this.json.string(value);
    else this.beginCell().string(value);
  }

  text(source: TextSource, random: Random): void {
    if (this.json.nesting > 0) this.json.text(source, random);
    else this.beginCell().text(source, random);
  }

  number(value: number): void {
    if (this.json.nesting > 0) this.json.number(value);
    else this.beginCell().number(value);
  }

  numeral(text: string): void {
    if (this.json.nesting > 0) this.json.numeral(text);
    else this.beginCell().numeral(text);
  }

  boolean(value: boolean): void {
    if (this.json.nesting > 0) this.json.boolean(value);
    else this.beginCell().boolean(value);
  }

  /** Outside JSON, its cells are left to be skipped. */
  null(): void {
    if (this.json.nesting > 0) this.json.null();
  }

  protected beginCell(): Scalars {
    this.skipTo(this.target.first);
    this.cells.beginCell(this.nextColumn++);
    return this.cells;
  }

  protected skipTo(column: number): void {
    while (this.nextColumn < column) {
      this.cells.beginCell(this.nextColumn++);
      this.cells.null();
    }
  }
}

function targetOf({ first, end, nested, fields }: Place): Target {
  if (!fields) return { first, end, nested, plans: undefined };
  const targets = new Map([...fields].map(([key, place]) => [key, targetOf(place)]));
  const planField = (key: string, position: number): CellField => {
    const target = targets.get(key);
    if (!target) throw new Fault(`The schema shows no column for the field ${quoted(key)}.`);
    return { position, target };
  };
  const plans = new LayoutCache(({ keys }) =>
    keys.map(planField).sort((a, b) => a.target.first - b.target.first),
  );
  return { first, end, nested, plans };
}
