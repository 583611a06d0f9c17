import { ByteBuffer, Encoded } from "../../data/bytes.ts";
import { BATCH_BYTES, BATCH_ROWS, SqlValues } from "../sql-values.ts";
import type { Batch } from "./batch.ts";
import type { DatabaseCells } from "./child-rows.ts";
import type { RelationalDialect } from "./dialects.ts";

const END_STATEMENT = new Encoded(";\n");
const END_CLAUSE = new Encoded("\n)\n");
const NOWHERE = -1;

/**
 * Gathers the rows of a family of tables side by side, and writes them out together, parents first.
 * In a circle of foreign keys, it lets the database check them once all their rows are there.
 */
export class Inserts extends SqlValues implements DatabaseCells {
  readonly out = new ByteBuffer();
  /** Rows that have begun and not ended, outermost first. */
  private readonly open: Batch[] = [];
  private batch: Batch;
  private family: readonly Batch[] = [];
  private isDue = false;
  /** The last family whose rows come before foreign keys are checked again. */
  private uncheckedUntil = NOWHERE;
  /** In the one statement that holds them, where it takes that. */
  private clauses = 0;
  /** Sets the foreign keys that were left `NULL`, at the end of the document. */
  private readonly updates = new ByteBuffer();

  constructor(
    protected override readonly dialect: RelationalDialect,
    private readonly batches: readonly Batch[],
    private readonly script: { readonly start: string; readonly end: string },
  ) {
    super(dialect);
    this.batch = batches[0]!;
    this.current = this.out;
  }

  get heldBytes(): number {
    return this.family.reduce((sum, { bytes }) => sum + bytes.length, this.updates.length);
  }

  beginRun(): void {
    this.out.text(this.script.start);
  }

  beginRow(table: number): void {
    const batch = this.batches[table]!;
    if (batch.family !== this.family) this.enterFamily(batch);
    else if (this.isDue && this.open.length === 0) this.flush();
    this.open.push(batch);
    this.resume(batch);
    batch.beginRow();
  }

  beginCell(column: number): void {
    this.cell = this.batch.beginCell(column);
  }

  absent(column: number): void {
    this.batch.absent(column);
  }

  override moveJson(part: ByteBuffer): void {
    super.moveJson(part);
    const { batch } = this;
    if (batch.bytes.length < BATCH_BYTES || this.open.length > 1 || !batch.canSplitRow) return;
    // The row so far leaves at once, and nothing else can until it has ended.
    for (const earlier of this.family.slice(0, this.family.indexOf(batch))) this.write(earlier);
    this.writeStart(batch);
    this.isDue = true;
  }

  endRow(): void {
    const batch = this.open.pop()!;
    batch.endRow(this.updates);
    this.isDue ||= batch.rows >= BATCH_ROWS || batch.bytes.length >= BATCH_BYTES;
    if (this.open.length > 0) this.resume(this.open.at(-1)!);
  }

  endDocument(): void {
    if (this.uncheckedUntil === NOWHERE && this.updates.length === 0) return;
    this.flush();
    this.checkAgain();
    this.out.move(this.updates);
    this.family = [];
    this.current = this.out;
  }

  endRun(): void {
    this.flush();
    this.out.text(this.script.end);
  }

  private resume(batch: Batch): void {
    this.batch = batch;
    this.current = batch.bytes;
  }

  private enterFamily({ family, position, checkedAfter = NOWHERE }: Batch): void {
    this.flush();
    if (position > this.uncheckedUntil) this.checkAgain();
    if (checkedAfter !== NOWHERE && this.uncheckedUntil === NOWHERE) {
      this.out.text(this.dialect.lateChecks?.begin ?? "");
    }
    this.uncheckedUntil = Math.max(this.uncheckedUntil, checkedAfter);
    this.family = family;
  }

  private checkAgain(): void {
    if (this.uncheckedUntil === NOWHERE) return;
    this.out.text(this.dialect.lateChecks?.end ?? "SELECT;\n");
    this.uncheckedUntil = NOWHERE;
    this.clauses = 0;
  }

  private flush(): void {
    for (const batch of this.family) this.write(batch);
    this.isDue = false;
  }

  private write(batch: Batch): void {
    if (batch.rows === 0) return;
    this.writeStart(batch);
    if (batch.isWritten) this.out.encoded(this.isOneStatement ? END_CLAUSE : END_STATEMENT);
    batch.clear();
  }

  private writeStart(batch: Batch): void {
    if (!batch.isWritten) return void (batch.bytes.length = 0);
    if (this.isOneStatement && !batch.hasBegunToLeave) {
      this.out.text(`${this.clauses > 0 ? "," : "WITH"} rows${++this.clauses} AS (\n`);
    }
    batch.hasBegunToLeave = true;
    this.out.move(batch.bytes);
  }

  /** PostgreSQL checks any foreign key at the end of a statement, and few any later. */
  private get isOneStatement(): boolean {
    return this.uncheckedUntil !== NOWHERE && !this.dialect.lateChecks;
  }
}
