import { ByteWriter, ParquetWriter, type SchemaElement } from "hyparquet-writer";
import { ByteBuffer } from "../../data/bytes.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import { CellSpreader, type CellWriter } from "../cells.ts";
import { columnsOf, type Column } from "../columns.ts";
import { distinctNames, wellFormed } from "../distinct-names.ts";
import { RowFinder } from "../rows.ts";
import { onlyTable } from "../tables.ts";
import { WholeCells } from "../whole-cells.ts";
import type { RunDescription, Writer } from "../writer.ts";
import { columnTypeOf, DOUBLE, type ColumnType } from "./column-types.ts";

/** A row group is held whole, so it ends at whichever of these comes first. */
const GROUP_ROWS = 65_536;
const GROUP_BYTES = 4_000_000;
/** About what a value takes in memory, beside its characters. */
const HELD_CELL_BYTES = 24;
/** About what is left of a value, and of each of its characters, once compressed. */
const PACKED = { cell: 2.5, character: 0.45 };

interface ParquetColumn extends ColumnType {
  readonly name: string;
  readonly isOptional: boolean;
  /** Those of the open row group. */
  values: unknown[];
}

class ParquetCells extends WholeCells implements CellWriter {
  readonly out = new ByteBuffer();
  estimatedBytes = 0;
  private readonly encoded = new ByteWriter();
  private readonly file: ParquetWriter;
  private column: ParquetColumn;
  private groupBytes = 0;

  constructor(private readonly columns: readonly ParquetColumn[]) {
    super(LIMITS.stringLength);
    this.column = columns[0]!;
    // Told that a column is JSON, the library would encode its texts a second time.
    const schema = schemaOf(columns).map((element) =>
      element.converted_type === "JSON" ? { ...element, converted_type: "UTF8" as const } : element,
    );
    this.file = new ParquetWriter({ writer: this.encoded, schema });
  }

  beginRun(): void {}

  beginRow(): void {}

  beginCell(column: number): void {
    this.column = this.columns[column]!;
  }

  endRow(): void {
    if (this.column.values.length >= GROUP_ROWS || this.groupBytes >= GROUP_BYTES) this.endGroup();
  }

  endRun(): void {
    this.endGroup();
    this.file.schema = schemaOf(this.columns);
    void this.file.finish();
    this.passOn();
  }

  string(value: string): void {
    this.add(this.column.fromString(value));
  }

  number(value: number): void {
    this.add(this.column.fromPlain(value));
  }

  numeral(text: string): void {
    const { element, fromPlain, name } = this.column;
    if (element === DOUBLE.element && /^-?\d+$/.test(text) && BigInt(text) !== BigInt(+text)) {
      throw new Fault(
        `${text} would lose digits in the Parquet column ${quoted(name)}, which also holds decimals. Make the column all integers, or all text.`,
      );
    }
    this.add(fromPlain(text));
  }

  boolean(value: boolean): void {
    this.add(this.column.fromPlain(value));
  }

  null(): void {
    this.add(null);
  }

  protected verbatim(text: string): void {
    this.add(text);
  }

  protected tooLong(): Fault {
    return new Fault(
      `A Parquet cell may hold at most ${withCommas(LIMITS.stringLength)} bytes of JSON, and one in the column ${quoted(this.column.name)} has more. If that array is the rows, pick it with --table, or the table option.`,
    );
  }

  private add(value: unknown): void {
    const characters = typeof value === "string" ? value.length : 0;
    this.column.values.push(value);
    this.groupBytes += HELD_CELL_BYTES + characters;
    this.estimatedBytes += PACKED.cell + PACKED.character * characters;
  }

  private endGroup(): void {
    // The least and greatest value of each group stay in memory, which long texts must not.
    const columnData = this.columns.map(({ name, element, values }) => ({
      name,
      data: values,
      statistics: element.type !== "BYTE_ARRAY",
    }));
    void this.file.write({ columnData, rowGroupSize: GROUP_ROWS });
    for (const column of this.columns) column.values = [];
    this.groupBytes = 0;
    this.passOn();
  }

  private passOn(): void {
    this.out.append(this.encoded.getBytes());
    this.encoded.index = 0;
  }
}

function schemaOf(columns: readonly ParquetColumn[]): SchemaElement[] {
  const leaves = columns.map(({ name, element, isOptional }): SchemaElement => ({
    ...element,
    name,
    repetition_type: isOptional ? "OPTIONAL" : "REQUIRED",
  }));
  return [{ name: "schema", num_children: columns.length }, ...leaves];
}

function describeColumns(columns: readonly Column[]): ParquetColumn[] {
  // Most readers take names in any letter case.
  const names = distinctNames(
    columns.map(({ name }) => wellFormed(name)),
    { identity: (name) => name.toLowerCase() },
  );
  return columns.map(({ kinds, isOptional }, i) => ({
    ...columnTypeOf(kinds),
    name: names[i]!,
    isOptional,
    values: [],
  }));
}

export function parquetFormat(run: RunDescription): Writer {
  const table = onlyTable(run, "Parquet");
  const columns = columnsOf(table.row);
  const cells = new ParquetCells(describeColumns(columns.columns));
  return new RowFinder([table], new CellSpreader([columns], cells));
}
