import { ByteBuffer, Encoded, sampleText, type TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import { appendPlain, byteSet, holdsAny, moveDoubling } from "./escapes.ts";
import type { ColumnType, SqlDialect } from "./sql-dialects.ts";

export const BATCH_ROWS = 500;
/** Roughly; far below the size of statement that a server refuses. */
export const BATCH_BYTES = 500_000;

const SPACE = 0x20;
const ZERO = 0x30;
const APOSTROPHE = 0x27;
const BACKSLASH = 0x5c;
const SPECIAL = byteSet(/['\\\p{Cc}]/u);
const [TRUE, FALSE, NULL] = [new Encoded("TRUE"), new Encoded("FALSE"), new Encoded("NULL")];

/** A column's own way to write values. */
export interface Spelling {
  /** Gives a whole expression. */
  readonly text?: (value: string) => string;
  /** Makes a literal of an array or object, from its compact JSON in parts of whole tokens. */
  readonly json?: { readonly open: string; readonly part: (json: string) => string };
}

export interface CellType {
  readonly type: ColumnType;
  readonly spelling?: Spelling;
}

/** Writes the value of a cell as a literal. */
export class SqlValues {
  /** Where values go. */
  current = new ByteBuffer();
  protected cell: CellType = { type: "text" };
  /** Counts the bytes of strings and JSON. */
  protected textBytes = 0;

  constructor(protected readonly dialect: SqlDialect) {}

  string(value: string): void {
    const out = this.current;
    const start = out.length;
    const spell = this.cell.spelling?.text;
    if (spell) return this.rewrite(start, spell(value));
    out.byte(APOSTROPHE);
    if (appendPlain(out, value, SPECIAL)) this.endPlain(start);
    else this.rewrite(start, this.dialect.string(value));
  }

  text(source: TextSource, random: Random): void {
    if (this.cell.spelling) return this.string(sampleText(source, random));
    const out = this.current;
    const start = out.length;
    out.byte(APOSTROPHE);
    source(random, out);
    if (!holdsAny(out, start + 1, SPECIAL)) this.endPlain(start);
    else this.rewrite(start, this.dialect.string(out.cut(start + 1)));
  }

  number(value: number): void {
    if (this.cell.type === "text") this.asText(String(value));
    else this.current.number(value);
  }

  numeral(text: string): void {
    if (this.cell.type === "text") this.asText(text);
    else this.current.text(text);
  }

  boolean(value: boolean): void {
    if (this.cell.type === "text") this.asText(String(value));
    else this.current.encoded(value ? TRUE : FALSE);
  }

  null(): void {
    this.current.encoded(NULL);
  }

  beginJson(): void {
    this.current.text(this.cell.spelling?.json?.open ?? "'");
  }

  moveJson(part: ByteBuffer): void {
    const { current, dialect } = this;
    const json = this.cell.spelling?.json;
    this.textBytes += part.length;
    if (json) current.text(json.part(part.cut(0)));
    else moveDoubling(part, current, APOSTROPHE, dialect.backslashEscapes ? BACKSLASH : APOSTROPHE);
  }

  endJson(): void {
    this.current.byte(APOSTROPHE);
  }

  /** A number or a boolean is JSON as it stands. */
  private asText(json: string): void {
    const spelling = this.cell.spelling?.json;
    if (spelling) this.current.text(`${spelling.open}${spelling.part(json)}'`);
    else this.string(json);
  }

  /** Ends the string that began at `start`. */
  private endPlain(start: number): void {
    const { current: out, cell } = this;
    if (cell.type === "date" || cell.type === "timestamp") this.adaptDate(start + 1);
    out.byte(APOSTROPHE);
    this.textBytes += out.length - start;
  }

  /** Changes the ISO text from `start` on to what the dialect reads. */
  private adaptDate(start: number): void {
    const { current: out, dialect } = this;
    if (this.cell.type === "timestamp" && dialect.plainTimestamps) {
      out.bytes[start + "2024-03-09".length] = SPACE;
      out.length -= "Z".length;
    } else if (dialect.noYearZero && out.bytes[start] === ZERO) {
      out.text(out.cut(start).replace(/^0000(.*)/, "0001$1 BC"));
    }
  }

  /** Puts a literal in place of whatever was written from `start` on. */
  private rewrite(start: number, literal: string): void {
    const out = this.current;
    out.length = start;
    out.text(literal);
    this.textBytes += out.length - start;
  }
}
