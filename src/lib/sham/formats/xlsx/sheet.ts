import { ByteBuffer, Encoded } from "../../data/bytes.ts";
import type { Fault } from "../../syntax/diagnostics.ts";
import { appendPlain, byteSet } from "../escapes.ts";
import type { Append } from "./archive.ts";
import { cellTooLong, MAX_CELL_LENGTH, MAX_ROWS, tooManyRows } from "./limits.ts";
import { escape, SHEET_END, sheetStart, STYLES, type Style } from "./parts.ts";

/** So much XML is compressed at a time. The first such block decides the widths. */
const BLOCK_BYTES = 65_536;
const WIDTH = { least: 8, most: 60, margin: 2 };
/** East Asian scripts take twice the room of the digits that widths count. */
const BROAD = /[\u2E80-\uD7FF]/g;

/** Leaves room for capitals and bold type. */
const LETTER_WIDTH = 1.1;

const SPECIAL = byteSet(/[^ -~]|[&<>_]/);
const [ROW, TAG_END, ROW_END] = [new Encoded('<row r="'), new Encoded('">'), new Encoded("</row>")];
const [VALUE_END, TEXT_END] = [new Encoded("</v></c>"), new Encoded("</t></is></c>")];
const BOOLEAN = new Encoded(`" s="${STYLES.indexOf("boolean")}" t="b"><v>`);
const forEachStyle = (spell: (id: number) => string) =>
  Object.fromEntries(STYLES.map((style, id) => [style, new Encoded(spell(id))]));
const NUMBER = forEachStyle((id) => (id > 0 ? `" s="${id}"><v>` : '"><v>'));
const TEXT = forEachStyle((id) => `" s="${id}" t="inlineStr"><is><t xml:space="preserve">`);

export interface Heading {
  readonly name: string;
  /** Over numbers and dates, which a spreadsheet sets to the right. */
  readonly isRight: boolean;
}

/** The XML of one table. Its strings are inline, since a shared list would have to be held whole. */
export class Sheet {
  /** Where the next value goes. */
  column = 0;
  private row = 0;
  private readonly xml = new ByteBuffer();
  private readonly cellStarts: readonly Encoded[];
  /** Until the sheet's start has been written. */
  private widths?: number[];
  private append?: Append;
  private isEnded = false;

  constructor(
    private readonly table: string,
    private readonly header: readonly Heading[],
    private readonly openFile: () => Append,
  ) {
    this.cellStarts = header.map((_, column) => new Encoded(`<c r="${lettersOf(column)}`));
    this.widths = header.map(() => WIDTH.least);
  }

  beginRow(): void {
    if (this.row === 0) this.writeHeader();
    if (this.row > MAX_ROWS) throw tooManyRows(this.table);
    this.openRow();
  }

  endRow(): void {
    this.xml.encoded(ROW_END);
    if (this.xml.length >= BLOCK_BYTES) this.compress();
  }

  text(value: string, style: Style = "text"): void {
    if (value.length > MAX_CELL_LENGTH) throw this.tooLong();
    this.beginCell(TEXT[style]!);
    if (!appendPlain(this.xml, value, SPECIAL)) this.xml.text(escape(value));
    this.xml.encoded(TEXT_END);
    if (this.widths) this.makeRoom(Math.round(value.replace(BROAD, "xx").length * LETTER_WIDTH));
  }

  /** `shown` is about what the cell displays. */
  number(value: number, style: Style, shown: string | number = value): void {
    this.beginCell(NUMBER[style]!);
    this.xml.number(value);
    this.xml.encoded(VALUE_END);
    if (this.widths) this.makeRoom(String(shown).length);
  }

  boolean(value: boolean): void {
    this.beginCell(BOOLEAN);
    this.xml.number(Number(value));
    this.xml.encoded(VALUE_END);
  }

  end(): void {
    if (this.isEnded) return;
    if (this.row === 0) this.writeHeader();
    this.isEnded = true;
    this.xml.text(SHEET_END);
    this.compress();
  }

  tooLong(): Fault {
    return cellTooLong(this.table, this.header[this.column]!.name, this.row);
  }

  private writeHeader(): void {
    this.openRow();
    this.header.forEach(({ name, isRight }, column) => {
      this.column = column;
      this.text(name, isRight ? "rightHeader" : "header");
    });
    this.xml.encoded(ROW_END);
  }

  private openRow(): void {
    this.xml.encoded(ROW);
    this.xml.number(++this.row);
    this.xml.encoded(TAG_END);
  }

  private beginCell(type: Encoded): void {
    this.xml.encoded(this.cellStarts[this.column]!);
    this.xml.number(this.row);
    this.xml.encoded(type);
  }

  private makeRoom(characters: number): void {
    const { column, widths = [] } = this;
    widths[column] = Math.min(Math.max(widths[column]!, characters + WIDTH.margin), WIDTH.most);
  }

  private compress(): void {
    const append = (this.append ??= this.openFile());
    if (this.widths) append(new TextEncoder().encode(sheetStart(this.widths)));
    this.widths = undefined;
    append(this.xml.take(), this.isEnded);
  }
}

/** `A` to `Z`, then `AA` and so on. */
function lettersOf(column: number): string {
  const last = String.fromCharCode(0x41 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}
