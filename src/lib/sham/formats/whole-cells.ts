import { ByteBuffer, sampleText, type TextSource } from "../data/bytes.ts";
import type { Random } from "../random/random.ts";
import type { Fault } from "../syntax/diagnostics.ts";

/** The part of a cell writer that gathers text and JSON, for a format that needs each value whole. */
export abstract class WholeCells {
  private readonly gathered = new ByteBuffer();

  constructor(private readonly mostJsonBytes: number) {}

  abstract string(value: string): void;
  /** Text that needs no reading, such as JSON. */
  protected abstract verbatim(text: string): void;
  protected abstract tooLong(): Fault;

  text(source: TextSource, random: Random): void {
    this.string(sampleText(source, random));
  }

  beginJson(): void {}

  moveJson(part: ByteBuffer): void {
    this.gathered.move(part);
    if (this.gathered.length > this.mostJsonBytes) throw this.tooLong();
  }

  endJson(): void {
    this.verbatim(this.gathered.cut(0));
  }
}
