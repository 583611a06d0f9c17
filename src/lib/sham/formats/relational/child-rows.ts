import { sampleText } from "../../data/bytes.ts";
import { CellSpreader, type CellWriter, type Scalars } from "../cells.ts";
import type { Place } from "../columns.ts";
import { RowFinder } from "../rows.ts";
import type { DatabaseTable } from "./database.ts";
import { addedColumns } from "./names.ts";

/** Writes rows of cells, where a row may begin before the one that holds it has ended. */
export interface DatabaseCells extends CellWriter {
  readonly heldBytes?: number;
  /** Stands for `beginCell` and a value, where the row has no such field. */
  absent(column: number): void;
  endDocument(): void;
}

/** The row that is being written in a table. */
class Cursor {
  /** Writes the row's key again, for its children. */
  key?: (cells: Scalars) => void;
  lastNumber = 0n;
  isOpen = false;
  /** Its next column, while a child's rows are written. */
  nextColumn = 0;
  parent?: Cursor;
  children: readonly Cursor[] = [];
  readonly keyColumn: number;

  constructor(
    readonly table: DatabaseTable,
    readonly position: number,
  ) {
    this.keyColumn = table.children.length > 0 ? table.primary![0]! : -1;
  }
}

/** Spreads rows over their columns, and the arrays of rows within them over child tables. */
class ChildSpreader extends CellSpreader {
  private readonly numbered: readonly Cursor[];
  private cursor: Cursor;
  private readonly roots: readonly Cursor[];
  /** Passes a key on, and keeps it. */
  private readonly keyKeeper: Scalars = {
    string: (value) => this.keepKey((cells) => cells.string(value)),
    text: (source, random) => this.keyKeeper.string(sampleText(source, random)),
    number: (value) => this.keepKey((cells) => cells.number(value)),
    numeral: (text) => this.keepKey((cells) => cells.numeral(text)),
    boolean: (value) => this.keepKey((cells) => cells.boolean(value)),
    null: () => this.keepKey((cells) => cells.null()),
  };

  constructor(
    tables: readonly DatabaseTable[],
    protected override readonly cells: DatabaseCells,
  ) {
    super(
      tables.map((table) => ({ ...table, row: shifted(table.row, addedColumns(table)) })),
      cells,
    );
    const cursors = new Map(tables.map((table, i) => [table, new Cursor(table, i)]));
    for (const [{ parent, children }, cursor] of cursors) {
      cursor.parent = parent && cursors.get(parent);
      cursor.children = children.map((child) => cursors.get(child)!);
    }
    this.numbered = [...cursors.values()].filter(({ table }) => table.numbersPerDocument);
    this.roots = [...cursors.values()].filter(({ parent }) => !parent);
    this.cursor = this.roots[0]!;
  }

  beginDocument(number: number): void {
    for (const cursor of this.numbered) {
      const before = BigInt(number) * cursor.table.numbersPerDocument!;
      if (before > cursor.lastNumber) cursor.lastNumber = before;
    }
  }

  override beginRow(root: number): void {
    this.cursor = this.roots[root]!;
    this.openRow();
  }

  override endRow(): void {
    if (this.cursor.isOpen) super.endRow();
    this.cursor.isOpen = false;
  }

  override beginArray(): void {
    const { cursor, target } = this;
    if (this.json.nesting > 0 || target.nested === undefined) return super.beginArray();
    this.skipTo(target.first);
    // So that a long array's rows need not wait for their parent.
    if (target.first === this.width) this.endRow();
    cursor.nextColumn = this.nextColumn;
    this.cursor = cursor.children[target.nested]!;
  }

  override element(): void {
    if (this.json.nesting > 0) return super.element();
    this.endRow();
    this.openRow();
  }

  override endArray(): void {
    if (this.json.nesting > 0) return super.endArray();
    this.endRow();
    const parent = (this.cursor = this.cursor.parent!);
    this.nextColumn = parent.nextColumn;
    this.width = parent.table.columns.length;
  }

  override null(): void {
    if (this.json.nesting > 0) return super.null();
    const { first, end } = this.target;
    this.skipTo(first);
    super.skipTo(end);
  }

  protected override beginCell(): Scalars {
    const cells = super.beginCell();
    return this.target.first === this.cursor.keyColumn ? this.keyKeeper : cells;
  }

  protected override skipTo(column: number): void {
    while (this.nextColumn < column) this.cells.absent(this.nextColumn++);
  }

  private openRow(): void {
    const { cursor, cells } = this;
    const { numbersPerDocument, addsParentKey } = cursor.table;
    super.beginRow(cursor.position);
    cursor.isOpen = true;
    if (numbersPerDocument !== undefined) {
      cells.beginCell(this.nextColumn++);
      this.keyKeeper.numeral(String(++cursor.lastNumber));
    }
    if (addsParentKey) {
      cells.beginCell(this.nextColumn++);
      cursor.parent!.key!(cells);
    }
  }

  private keepKey(write: (cells: Scalars) => void): void {
    this.cursor.key = write;
    write(this.cells);
  }
}

/** Finds the rows of all tables in each document. `tables` has each before its children. */
export class DatabaseRows extends RowFinder {
  readonly numbersInnerRows: boolean;
  private readonly spreader: ChildSpreader;

  constructor(
    tables: readonly DatabaseTable[],
    private readonly cells: DatabaseCells,
    private nextDocument: number,
  ) {
    const spreader = new ChildSpreader(tables, cells);
    super([...new Set(tables.map(({ root }) => root))], spreader);
    this.spreader = spreader;
    this.numbersInnerRows = tables.some((table) => table.parent && table.numbersPerDocument);
  }

  get heldBytes(): number | undefined {
    return this.cells.heldBytes;
  }

  override beginDocument(): void {
    this.spreader.beginDocument(this.nextDocument++);
    super.beginDocument();
  }

  override endDocument(): void {
    this.cells.endDocument();
  }
}

function shifted({ first, end, fields, nested }: Place, by: number): Place {
  const places = fields && new Map([...fields].map(([key, place]) => [key, shifted(place, by)]));
  return { first: first + by, end: end + by, fields: places, nested };
}
