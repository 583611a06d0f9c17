import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import { discardingWriter } from "./discard.ts";
import type { Writer } from "./writer.ts";

/** The base of a writer that passes some elements on to another, and drops the rest. */
export abstract class Filter {
  readonly out: ByteBuffer;
  /** Asks for every field, so that counters move as they do in the whole run. */
  protected readonly discard = discardingWriter();
  /** Where the present element goes. */
  protected target: Writer;

  constructor(protected readonly writer: Writer) {
    this.out = writer.out;
    this.target = writer;
  }

  get guardedCells(): number | undefined {
    return this.writer.guardedCells;
  }

  string(value: string): void {
    this.target.string(value);
  }

  text(source: TextSource, random: Random): void {
    this.target.text(source, random);
  }

  number(value: number): void {
    this.target.number(value);
  }

  numeral(text: string): void {
    this.target.numeral(text);
  }

  boolean(value: boolean): void {
    this.target.boolean(value);
  }

  null(): void {
    this.target.null();
  }
}
