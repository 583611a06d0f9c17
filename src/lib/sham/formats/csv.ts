import { ByteBuffer, Encoded, isPlainText, type TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import { CellSpreader, type CellWriter } from "./cells.ts";
import { columnsOf } from "./columns.ts";
import { distinctNames, wellFormed } from "./distinct-names.ts";
import { appendPlain, byteSet, holdsAny, moveDoubling, type ByteSet } from "./escapes.ts";
import { RowFinder } from "./rows.ts";
import { onlyTable } from "./tables.ts";
import type { RunDescription, Writer } from "./writer.ts";

const QUOTE = 0x22;
const BOM = "\uFEFF";
const LINE_END = new Encoded("\r\n");
const DELIMITER = /^[^"\r\n\uFEFF\uD800-\uDFFF]$/u;
const STARTS_FORMULA = byteSet(/[=+\-@\t\r]/);
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;
const NEEDS_QUOTES = /["\r\n]|^\uFEFF|^$/;

class CsvCells implements CellWriter {
  readonly out = new ByteBuffer();
  guardedCells = 0;
  private readonly delimiter: Encoded;
  /** Bytes that may call for quotes. */
  private readonly special: ByteSet;
  private readonly delimiterInNumbers: boolean;
  /** Whether plain text is without the delimiter. */
  private readonly trustsPlain: boolean;

  constructor(
    private readonly run: RunDescription,
    private readonly header: readonly string[],
  ) {
    const encoded = new TextEncoder().encode(run.delimiter);
    this.delimiter = new Encoded(run.delimiter);
    this.special = byteSet(/["\r\n]/);
    for (const byte of [encoded[0]!, new TextEncoder().encode(BOM)[0]!]) this.special[byte] = 1;
    this.delimiterInNumbers = /[\d.eE+-]/.test(run.delimiter);
    this.trustsPlain = !isPlainText(run.delimiter);
  }

  beginRun(): void {
    if (this.run.bom) this.out.text(BOM);
    this.header.forEach((name, column) => {
      this.beginCell(column);
      this.string(name);
    });
    this.endRow();
  }

  beginRow(): void {}

  beginCell(column: number): void {
    if (column > 0) this.out.encoded(this.delimiter);
  }

  endRow(): void {
    this.out.encoded(LINE_END);
  }

  endRun(): void {}

  string(value: string): void {
    if (value !== "" && this.needsGuard(value.charCodeAt(0)) && !NEGATIVE_NUMBER.test(value)) {
      this.guardedCells++;
      value = `'${value}`;
    }
    this.unguarded(value);
  }

  text(source: TextSource, random: Random): void {
    const { out } = this;
    const start = out.length;
    source(random, out);
    if (
      out.length === start ||
      this.needsGuard(out.bytes[start]!) ||
      (!(source.isPlain && this.trustsPlain) && holdsAny(out, start, this.special))
    ) {
      this.string(out.cut(start));
    }
  }

  number(value: number): void {
    if (this.delimiterInNumbers) this.unguarded(String(value));
    else this.out.number(value);
  }

  numeral(text: string): void {
    this.unguarded(text);
  }

  boolean(value: boolean): void {
    this.unguarded(value ? "true" : "false");
  }

  /** Readers skip a blank line, so a row's only cell is never left blank. */
  null(): void {
    if (this.header.length === 1) this.unguarded("");
  }

  beginJson(): void {
    this.out.byte(QUOTE);
  }

  moveJson(part: ByteBuffer): void {
    moveDoubling(part, this.out, QUOTE, QUOTE);
  }

  endJson(): void {
    this.out.byte(QUOTE);
  }

  private needsGuard(first: number): boolean {
    return first < 0x80 && STARTS_FORMULA[first] === 1 && !this.run.rawCsv;
  }

  private unguarded(value: string): void {
    if (value !== "" && appendPlain(this.out, value, this.special)) return;
    const needsQuotes = NEEDS_QUOTES.test(value) || value.includes(this.run.delimiter);
    this.out.text(needsQuotes ? `"${value.replaceAll('"', '""')}"` : value);
  }
}

export function csvFormat(run: RunDescription): Writer {
  if (!DELIMITER.test(run.delimiter)) {
    throw new Fault(
      `Expected delimiter to be one character other than a double quote or a line break, found ${quoted(run.delimiter)}.`,
    );
  }
  const table = onlyTable(run, "CSV");
  const columns = columnsOf(table.row);
  // Names also collide when they differ only in a guard, or in a lone surrogate.
  const identity = (name: string) => wellFormed(name.replace(/^'(?=[=+\-@\t\r])/, ""));
  const header = distinctNames(
    columns.columns.map(({ name }) => name),
    { identity },
  );
  return new RowFinder([table], new CellSpreader([columns], new CsvCells(run, header)));
}
