import type { ByteBuffer } from "../../data/bytes.ts";
import { DAY, isBareDate, parseInstant, SECOND } from "../../data/dates.ts";
import { fitsDouble } from "../../data/decimal.ts";
import type { Kind } from "../../data/shape.ts";
import type { Fault } from "../../syntax/diagnostics.ts";
import { CellSpreader, type CellWriter } from "../cells.ts";
import { columnsOf, type Column } from "../columns.ts";
import { distinctNames, wellFormed } from "../distinct-names.ts";
import { RowFinder } from "../rows.ts";
import { chooseTables, type Table } from "../tables.ts";
import { WholeCells } from "../whole-cells.ts";
import type { RunDescription, Writer } from "../writer.ts";
import { Archive } from "./archive.ts";
import { MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS, tooManyColumns, tooManyRows } from "./limits.ts";
import { sheetNames, sheetPath, workbookParts } from "./parts.ts";
import { Sheet } from "./sheet.ts";

/** A date is the number of days since this one. */
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel has no dates before 1900, and takes that for a leap year, which other readers do not. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
/** Excel keeps 15 digits of a number, and shows an exponent from 12 on unless told otherwise. */
const LONG_INTEGER = /^-?\d{16,}$/;
const SHOWN_WITH_EXPONENT = 1e11;
const SET_RIGHT: readonly Kind[] = ["integer", "long", "decimal", "date", "timestamp"];
/** About what is left of a cell, and of each of its characters, once compressed. */
const PACKED = { cell: 6, character: 0.38 };

class XlsxCells extends WholeCells implements CellWriter {
  readonly out: ByteBuffer;
  estimatedBytes = 0;
  private readonly archive: Archive;
  private readonly sheets: readonly Sheet[];
  /** For each column of each table, whether all its strings are dates. */
  private readonly dateColumns: readonly (readonly boolean[])[];
  private table = 0;
  private sheet: Sheet;
  private hasRows = false;

  constructor(
    tables: readonly Table[],
    columns: readonly (readonly Column[])[],
    /** Whether a table's rows all come together, so that it is whole when another's begin. */
    private readonly comesInTurn: boolean,
  ) {
    // UTF-8 has up to three bytes for each unit of UTF-16.
    super(3 * MAX_CELL_LENGTH);
    this.archive = new Archive(workbookParts(sheetNames(tables.map(({ name }) => name))));
    this.out = this.archive.out;
    this.sheets = tables.map(({ name }, i) => {
      const names = distinctNames(columns[i]!.map((column) => wellFormed(column.name)));
      const header = columns[i]!.map(({ kinds }, column) => ({
        name: names[column]!,
        isRight: kinds.every((kind) => SET_RIGHT.includes(kind)),
      }));
      return new Sheet(name, header, () => this.archive.open(sheetPath(i)));
    });
    this.sheet = this.sheets[0]!;
    this.dateColumns = columns.map((own) =>
      own.map(({ kinds }) => !kinds.includes("text") && !kinds.includes("unknown")),
    );
  }

  beginRun(): void {}

  beginRow(table: number): void {
    if (table !== this.table && this.hasRows && this.comesInTurn) this.sheet.end();
    this.hasRows = true;
    this.table = table;
    this.sheet = this.sheets[table]!;
    this.sheet.beginRow();
  }

  beginCell(column: number): void {
    this.sheet.column = column;
    this.estimatedBytes += PACKED.cell;
  }

  endRow(): void {
    this.sheet.endRow();
  }

  endRun(): void {
    for (const sheet of this.sheets) sheet.end();
    this.archive.end();
  }

  string(value: string): void {
    const instant = this.dateColumns[this.table]![this.sheet.column] && parseInstant(value);
    if (typeof instant !== "number" || instant < FIRST_DATE) return this.verbatim(value);
    const style = isBareDate(value) ? "date" : instant % SECOND === 0 ? "seconds" : "milliseconds";
    this.sheet.number((instant - EPOCH) / DAY, style, value);
  }

  number(value: number): void {
    if (Math.abs(value) < SHOWN_WITH_EXPONENT) return this.sheet.number(value, "general");
    const text = String(value);
    if (LONG_INTEGER.test(text)) this.verbatim(text);
    else this.sheet.number(value, /^-?\d+$/.test(text) ? "digits" : "general");
  }

  numeral(text: string): void {
    if (LONG_INTEGER.test(text) || !fitsDouble(text)) this.verbatim(text);
    else this.number(Number(text));
  }

  boolean(value: boolean): void {
    this.sheet.boolean(value);
  }

  null(): void {}

  protected verbatim(text: string): void {
    this.sheet.text(text);
    this.estimatedBytes += PACKED.character * text.length;
  }

  protected tooLong(): Fault {
    return this.sheet.tooLong();
  }
}

export function xlsxFormat(run: RunDescription): Writer {
  const tables = chooseTables(run);
  const spread = tables.map(({ row }) => columnsOf(row));
  const columns = spread.map((own) => own.columns);
  tables.forEach(({ name, source }, i) => {
    const isArray = source === "elements" || source === "field";
    const rows = run.count * (isArray ? run.fewestElements(source === "field" ? [name] : []) : 1);
    if (rows > MAX_ROWS) throw tooManyRows(name, rows);
    if (columns[i]!.length > MAX_COLUMNS) throw tooManyColumns(name, columns[i]!.length);
  });
  const cells = new XlsxCells(tables, columns, run.count === 1);
  return new RowFinder(tables, new CellSpreader(spread, cells));
}
