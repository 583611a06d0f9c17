import { ByteBuffer, Encoded } from "../../data/bytes.ts";
import type { CellType } from "../sql-values.ts";
import type { RelationalDialect } from "./dialects.ts";
import type { Key } from "./keys.ts";
import type { QuotedNames } from "./names.ts";

const NEXT_CELL = new Encoded(", ");
const NEXT_ROW = new Encoded(",\n(");
const CLOSE = 0x29;
const NO_CELL = -1;

export interface BatchPlan {
  readonly names: QuotedNames;
  readonly cells: readonly CellType[];
  /** Whether the table is there already, and so may have defaults and identity columns. */
  readonly exists: boolean;
  /** Columns that are `NULL` at first, and the key by which an `UPDATE` finds their row. */
  readonly waiting: readonly number[];
  readonly key: Key;
}

/** The rows of one table that wait to be written, as `INSERT`s, of which the last has no end yet. */
export class Batch {
  readonly bytes = new ByteBuffer(0);
  rows = 0;
  /** Whether the start of its text has been moved out. */
  hasBegunToLeave = false;
  private readonly insert: Encoded;
  /** What an absent field is written as; nothing, where its column has to be left out. */
  private readonly absence?: Encoded;
  private cellsInRow = 0;
  /** Where the row's text begins, and where its values do. */
  private rowStart = 0;
  private valuesStart = 0;
  /** The columns that the row leaves out, and that the last statement does. */
  private omitted: number[] = [];
  private omittedBefore = "";
  /** The values in the row that an `UPDATE` needs, and the cell that is being added to them. */
  private readonly kept?: Map<number, string>;
  private keptCell = NO_CELL;
  private keptStart = 0;

  constructor(
    private readonly plan: BatchPlan,
    private readonly dialect: RelationalDialect,
    /** The batches of a table and its descendants, and their position among such families. */
    readonly family: readonly Batch[],
    readonly position: number,
    /** The last family that this one's foreign keys need, where it is not written before. */
    readonly checkedAfter: number | undefined,
    /** Otherwise its rows are made only for the sake of their children. */
    readonly isWritten: boolean,
  ) {
    const { names, exists, waiting } = plan;
    this.insert = new Encoded(this.statement(names.columns));
    if (dialect.hasDefaultValue || !exists) this.absence = new Encoded(exists ? "DEFAULT" : "NULL");
    if (waiting.length > 0) this.kept = new Map();
  }

  /** Whether the start of a row stays as it is, whatever follows. */
  get canSplitRow(): boolean {
    return this.absence !== undefined && this.keptCell === NO_CELL;
  }

  beginRow(): void {
    const { bytes } = this;
    this.rowStart = bytes.length;
    bytes.encoded(this.rows > 0 ? NEXT_ROW : this.insert);
    this.valuesStart = bytes.length;
    this.cellsInRow = 0;
  }

  beginCell(column: number): CellType {
    const { plan } = this;
    this.nextCell();
    if (this.kept && (plan.waiting.includes(column) || plan.key.includes(column))) {
      [this.keptCell, this.keptStart] = [column, this.bytes.length];
    }
    return plan.cells[column]!;
  }

  absent(column: number): void {
    if (!this.absence) return void this.omitted.push(column);
    this.nextCell();
    this.bytes.encoded(this.absence);
  }

  endRow(updates: ByteBuffer): void {
    if (this.kept) this.addUpdate(this.kept, updates);
    if (this.absence) {
      if (this.cellsInRow === 0) this.bytes.text(this.dialect.emptyRow ?? "");
      this.bytes.byte(CLOSE);
    } else {
      this.endRowOmitting();
    }
    this.rows++;
  }

  clear(): void {
    this.rows = 0;
    this.hasBegunToLeave = false;
    this.omittedBefore = "";
  }

  private nextCell(): void {
    if (this.keptCell !== NO_CELL) this.keepCell();
    if (this.cellsInRow++ > 0) this.bytes.encoded(NEXT_CELL);
  }

  private keepCell(): void {
    const literal = this.bytes.cut(this.keptStart);
    this.kept!.set(this.keptCell, literal);
    this.bytes.text(this.plan.waiting.includes(this.keptCell) ? "NULL" : literal);
    this.keptCell = NO_CELL;
  }

  private addUpdate(kept: Map<number, string>, updates: ByteBuffer): void {
    if (this.keptCell !== NO_CELL) this.keepCell();
    const { names, waiting, key } = this.plan;
    const pair = (column: number) => `${names.columns[column]} = ${kept.get(column)}`;
    const changes = waiting.filter((column) => (kept.get(column) ?? "NULL") !== "NULL").map(pair);
    if (changes.length > 0) {
      const test = key.map(pair).join(" AND ");
      updates.text(`UPDATE ${names.table} SET ${changes.join(", ")} WHERE ${test};\n`);
    }
    kept.clear();
  }

  /** A row that leaves out other columns than the one before begins a statement of its own. */
  private endRowOmitting(): void {
    const { bytes, omitted } = this;
    const isEmpty = this.cellsInRow === 0;
    if (isEmpty || omitted.join() !== this.omittedBefore) {
      const { table, columns } = this.plan.names;
      const values = bytes.cut(this.valuesStart);
      bytes.length = this.rowStart;
      if (this.rows > 0) bytes.text(";\n");
      if (isEmpty) bytes.text(`INSERT INTO ${table} DEFAULT VALUES`);
      else bytes.text(this.statement(columns.filter((_, i) => !omitted.includes(i))) + values);
      this.omittedBefore = omitted.join();
    }
    if (!isEmpty) bytes.byte(CLOSE);
    omitted.length = 0;
  }

  /** Up to the first row's first value. */
  private statement(columns: readonly string[]): string {
    const { names, exists } = this.plan;
    const list = columns.length > 0 ? ` (${columns.join(", ")})` : "";
    const override = exists ? (this.dialect.overrideIdentity ?? "") : "";
    return `INSERT INTO ${names.table}${list}${override} VALUES\n(`;
  }
}
