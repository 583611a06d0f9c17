import { ByteBuffer } from "../data/bytes.ts";
import { JsonWriter } from "./json.ts";
import { RowFinder, type RowWriter } from "./rows.ts";
import { chooseTables, documentTable } from "./tables.ts";
import type { RunDescription, Writer } from "./writer.ts";

const NEWLINE = 0x0a;

class JsonLines extends JsonWriter implements RowWriter {
  beginRun(): void {}

  beginRow(): void {}

  endRow(): void {
    this.out.byte(NEWLINE);
  }

  endRun(): void {}
}

export function ndjsonFormat(run: RunDescription): Writer {
  const tables = chooseTables(run);
  return new RowFinder(
    tables.length > 1 ? [documentTable(run.shape)] : tables,
    new JsonLines(new ByteBuffer()),
  );
}
