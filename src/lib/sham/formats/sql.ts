import { ByteBuffer, Encoded, type TextSource } from "../data/bytes.ts";
import { withCommas } from "../limits.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import { CellSpreader, type CellWriter } from "./cells.ts";
import { columnsOf, type Column } from "./columns.ts";
import { appendPlain, byteSet, holdsAny, moveDoubling } from "./escapes.ts";
import { RowFinder } from "./rows.ts";
import {
  columnType,
  quotedColumnNames,
  quotedTableNames,
  SQL_DIALECTS,
  type ColumnType,
  type SqlDialect,
} from "./sql-dialects.ts";
import { chooseTables } from "./tables.ts";
import type { RunDescription, Writer } from "./writer.ts";

const BATCH_ROWS = 500;
/** Roughly; far below the size of statement that a server refuses. */
const BATCH_BYTES = 500_000;
const CELL_BYTES = 16;

const SPACE = 0x20;
const ZERO = 0x30;
const APOSTROPHE = 0x27;
const BACKSLASH = 0x5c;
const SPECIAL = byteSet(/['\\\p{Cc}]/u);
const [TRUE, FALSE, NULL] = [new Encoded("TRUE"), new Encoded("FALSE"), new Encoded("NULL")];
const NEXT_CELL = new Encoded(", ");
const NEXT_ROW = new Encoded("),\n(");
const END_BATCH = new Encoded(");\n");

interface SqlTable {
  readonly create: string;
  /** Up to the first row's first value. */
  readonly insert: Encoded;
  readonly types: readonly ColumnType[];
}

class SqlCells implements CellWriter {
  readonly out = new ByteBuffer();
  /** The table of the open `INSERT`. */
  private table?: SqlTable;
  private type: ColumnType = "text";
  private batchRows = 0;
  private batchBytes = 0;

  constructor(
    private readonly dialect: SqlDialect,
    private readonly tables: readonly SqlTable[],
    private readonly noCreate: boolean,
  ) {}

  beginRun(): void {
    const { settings, begin, createsCommit } = this.dialect;
    const creates = this.noCreate ? "" : this.tables.map(({ create }) => create).join("");
    this.out.text(settings + (createsCommit ? creates + begin : begin + creates));
  }

  beginRow(position: number): void {
    const table = this.tables[position]!;
    if (table === this.table && this.batchRows < BATCH_ROWS && this.batchBytes < BATCH_BYTES) {
      return this.out.encoded(NEXT_ROW);
    }
    this.endBatch();
    this.table = table;
    this.out.encoded(table.insert);
  }

  beginCell(column: number): void {
    if (column > 0) this.out.encoded(NEXT_CELL);
    this.type = this.table!.types[column]!;
    this.batchBytes += CELL_BYTES;
  }

  endRow(): void {
    this.batchRows++;
  }

  endRun(): void {
    this.endBatch();
    this.out.text("COMMIT;\n");
  }

  string(value: string): void {
    const { out } = this;
    const start = out.length;
    out.byte(APOSTROPHE);
    if (appendPlain(out, value, SPECIAL)) this.endPlain(start);
    else this.escaped(start, value);
  }

  text(source: TextSource, random: Random): void {
    const { out } = this;
    const start = out.length;
    out.byte(APOSTROPHE);
    source(random, out);
    if (holdsAny(out, start + 1, SPECIAL)) this.escaped(start, out.cut(start + 1));
    else this.endPlain(start);
  }

  number(value: number): void {
    if (this.type === "text") this.string(String(value));
    else this.out.number(value);
  }

  numeral(text: string): void {
    if (this.type === "text") this.string(text);
    else this.out.text(text);
  }

  boolean(value: boolean): void {
    if (this.type === "text") this.string(String(value));
    else this.out.encoded(value ? TRUE : FALSE);
  }

  null(): void {
    this.out.encoded(NULL);
  }

  beginJson(): void {
    this.out.byte(APOSTROPHE);
  }

  moveJson(part: ByteBuffer): void {
    this.batchBytes += part.length;
    moveDoubling(
      part,
      this.out,
      APOSTROPHE,
      this.dialect.backslashEscapes ? BACKSLASH : APOSTROPHE,
    );
  }

  endJson(): void {
    this.out.byte(APOSTROPHE);
  }

  /** Ends the string that began at `start`. */
  private endPlain(start: number): void {
    const { out } = this;
    if (this.type === "date" || this.type === "timestamp") this.adaptDate(start + 1);
    out.byte(APOSTROPHE);
    this.batchBytes += out.length - start;
  }

  /** Changes the ISO text from `start` on to what the dialect reads. */
  private adaptDate(start: number): void {
    const { out, dialect } = this;
    if (this.type === "timestamp" && dialect.plainTimestamps) {
      out.bytes[start + "2024-03-09".length] = SPACE;
      out.length -= "Z".length;
    } else if (dialect.noYearZero && out.bytes[start] === ZERO) {
      out.text(out.cut(start).replace(/^0000(.*)/, "0001$1 BC"));
    }
  }

  /** Writes the string that began at `start` again. */
  private escaped(start: number, value: string): void {
    const { out } = this;
    out.length = start;
    out.text(this.dialect.string(value));
    this.batchBytes += out.length - start;
  }

  private endBatch(): void {
    if (this.table) this.out.encoded(END_BATCH);
    this.batchRows = this.batchBytes = 0;
  }
}

function describeTable(name: string, columns: readonly Column[], dialect: SqlDialect): SqlTable {
  const names = quotedColumnNames(
    columns.map((column) => column.name),
    dialect,
  );
  const types = columns.map(({ kinds }) => columnType(kinds, dialect));
  const definitions = types.map((type, i) => `  ${names[i]} ${dialect.types[type]}`);
  return {
    create: `CREATE TABLE ${name} (\n${definitions.join(",\n")}\n)${dialect.tableOptions ?? ""};\n`,
    insert: new Encoded(`INSERT INTO ${name} (${names.join(", ")}) VALUES\n(`),
    types,
  };
}

export function sqlFormat(run: RunDescription): Writer {
  const dialect = SQL_DIALECTS[run.dialect];
  const tables = chooseTables(run);
  const names = quotedTableNames(
    tables.map(({ name }) => name),
    dialect,
  );
  const columns = tables.map(({ row }) => columnsOf(row));
  const described = columns.map(({ columns }, i) => {
    if (columns.length <= dialect.maxColumns) return describeTable(names[i]!, columns, dialect);
    throw new Fault(
      `The table ${quoted(tables[i]!.name)} has ${withCommas(columns.length)} columns, and ${dialect.title} takes at most ${withCommas(dialect.maxColumns)}.`,
    );
  });
  const cells = new SqlCells(dialect, described, run.noCreate);
  return new RowFinder(tables, new CellSpreader(columns, cells));
}
