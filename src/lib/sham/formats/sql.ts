import { Encoded } from "../data/bytes.ts";
import { CellSpreader, type CellWriter } from "./cells.ts";
import { columnsOf, type Column } from "./columns.ts";
import { relationalFormat } from "./relational/script.ts";
import { RowFinder } from "./rows.ts";
import {
  checkWidth,
  columnType,
  quotedColumnNames,
  quotedTableNames,
  SQL_DIALECTS,
  type SqlDialect,
} from "./sql-dialects.ts";
import { cellTypeOf, sealTyped, spellType } from "./sql-types.ts";
import { BATCH_BYTES, BATCH_ROWS, SqlValues, type CellType } from "./sql-values.ts";
import { chooseTables } from "./tables.ts";
import type { Batches, RunDescription, Writer } from "./writer.ts";

const CELL_BYTES = 16;

const NEXT_CELL = new Encoded(", ");
const NEXT_ROW = new Encoded("),\n(");
const END_BATCH = new Encoded(");\n");

interface SqlTable {
  readonly create: string;
  /** Up to the first row's first value. */
  readonly insert: Encoded;
  readonly cells: readonly CellType[];
}

class SqlCells extends SqlValues implements CellWriter, Batches {
  readonly out = this.current;
  /** The table of the open `INSERT`. */
  private table?: SqlTable;
  private batchRows = 0;

  constructor(
    dialect: SqlDialect,
    private readonly tables: readonly SqlTable[],
    private readonly noCreate: boolean,
  ) {
    super(dialect);
  }

  get isFull(): boolean {
    const batchBytes =
      this.textBytes + this.batchRows * (this.table?.cells.length ?? 0) * CELL_BYTES;
    return this.batchRows >= BATCH_ROWS || batchBytes >= BATCH_BYTES;
  }

  fill(): void {
    this.table ??= this.tables[0];
    this.batchRows = BATCH_ROWS;
  }

  beginRun(): void {
    const { settings, begin, createsCommit } = this.dialect;
    const creates = this.noCreate ? "" : this.tables.map(({ create }) => create).join("");
    this.out.text(settings + (createsCommit ? creates + begin : begin + creates));
  }

  beginRow(position: number): void {
    const table = this.tables[position]!;
    if (table === this.table && !this.isFull) return this.out.encoded(NEXT_ROW);
    this.endBatch();
    this.table = table;
    this.out.encoded(table.insert);
  }

  beginCell(column: number): void {
    if (column > 0) this.out.encoded(NEXT_CELL);
    this.cell = this.table!.cells[column]!;
  }

  endRow(): void {
    this.batchRows++;
  }

  endRun(): void {
    this.endBatch();
    this.out.text("COMMIT;\n");
  }

  private endBatch(): void {
    if (this.table) this.out.encoded(END_BATCH);
    this.batchRows = this.textBytes = 0;
  }
}

function describeTable(name: string, columns: readonly Column[], dialect: SqlDialect): SqlTable {
  const names = quotedColumnNames(
    columns.map((column) => column.name),
    dialect,
  );
  const definitions = columns.map(({ kinds, shape: { sqlType } }, i) => {
    const type = sqlType ? spellType(sqlType, dialect) : dialect.types[columnType(kinds, dialect)];
    return `  ${names[i]} ${type}`;
  });
  return {
    create: `CREATE TABLE ${name} (\n${definitions.join(",\n")}\n)${dialect.tableOptions ?? ""};\n`,
    insert: new Encoded(`INSERT INTO ${name} (${names.join(", ")}) VALUES\n(`),
    cells: columns.map((column) => cellTypeOf(column, dialect)),
  };
}

export function sqlFormat(run: RunDescription): Writer {
  if (run.relational) return relationalFormat(run);
  const dialect = SQL_DIALECTS[run.dialect];
  const tables = chooseTables({ ...run, shape: sealTyped(run.shape) });
  const names = quotedTableNames(
    tables.map(({ name }) => name),
    dialect,
  );
  const columns = tables.map(({ row }) => columnsOf(row));
  const described = columns.map(({ columns }, i) => {
    checkWidth(tables[i]!.name, columns.length, dialect);
    return describeTable(names[i]!, columns, dialect);
  });
  const cells = new SqlCells(dialect, described, run.noCreate);
  return Object.assign(new RowFinder(tables, new CellSpreader(columns, cells)), { batches: cells });
}
