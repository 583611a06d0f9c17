import { ByteBuffer, Encoded, type TextSource } from "../data/bytes.ts";
import type { Layout } from "../data/datum.ts";
import type { Random } from "../random/random.ts";
import { appendPlain, byteSet, LineStarts } from "./escapes.ts";
import {
  LayoutCache,
  type FieldPlan,
  type RunDescription,
  type ValueWriter,
  type Writer,
} from "./writer.ts";

const QUOTE = 0x22;
const COMMA = 0x2c;
const NEWLINE = 0x0a;
const SPACES = 0x20202020;
const ONES = 0x01010101;
const ESCAPED = byteSet(/[^ -\uFFFF]|["\\]/);
const [TRUE, FALSE, NULL] = [new Encoded("true"), new Encoded("false"), new Encoded("null")];

export interface JsonField extends FieldPlan {
  readonly key: Encoded;
  readonly commaAndKey: Encoded;
}

/** Writes values with the layout and escapes of `JSON.stringify`. */
export class JsonWriter implements ValueWriter<JsonField> {
  private depth = 0;
  /** Nothing has been written in the innermost open object or array. */
  private empty = true;
  private readonly lineStarts: LineStarts;
  private readonly plans = new LayoutCache<JsonField[]>(({ keys }) =>
    keys.map((key, position) => ({
      position,
      key: new Encoded(JSON.stringify(key) + (this.indent > 0 ? ": " : ":")),
      commaAndKey: new Encoded(`,${JSON.stringify(key)}:`),
    })),
  );

  constructor(
    readonly out: ByteBuffer,
    private readonly indent = 0,
  ) {
    this.lineStarts = new LineStarts(indent);
  }

  beginObject(layout: Layout): readonly JsonField[] {
    this.open(0x7b);
    return this.plans.get(layout);
  }

  field({ key, commaAndKey }: JsonField): void {
    if (!this.empty && this.indent === 0) return this.out.encoded(commaAndKey);
    this.element();
    this.out.encoded(key);
  }

  key(key: string): void {
    this.element();
    this.string(key);
    this.out.text(this.indent > 0 ? ": " : ":");
  }

  endObject(): void {
    this.close(0x7d);
  }

  beginArray(): void {
    this.open(0x5b);
  }

  element(): void {
    if (this.empty) this.empty = false;
    else this.out.byte(COMMA);
    if (this.indent > 0) this.startLine();
  }

  endArray(): void {
    this.close(0x5d);
  }

  string(value: string): void {
    const { out } = this;
    out.byte(QUOTE);
    if (appendPlain(out, value, ESCAPED)) out.byte(QUOTE);
    else out.text(JSON.stringify(value).slice(1));
  }

  text(source: TextSource, random: Random): void {
    const { out } = this;
    out.byte(QUOTE);
    const start = out.length;
    source(random, out);
    if (source.isPlain || !holdsEscape(out, start)) out.byte(QUOTE);
    else out.text(JSON.stringify(out.cut(start)).slice(1));
  }

  number(value: number): void {
    this.out.number(value);
  }

  numeral(text: string): void {
    this.out.text(text);
  }

  boolean(value: boolean): void {
    this.out.encoded(value ? TRUE : FALSE);
  }

  null(): void {
    this.out.encoded(NULL);
  }

  private open(bracket: number): void {
    this.out.byte(bracket);
    this.depth++;
    this.empty = true;
  }

  private close(bracket: number): void {
    this.depth--;
    if (this.indent > 0 && !this.empty) this.startLine();
    this.empty = false;
    this.out.byte(bracket);
  }

  private startLine(): void {
    this.out.encoded(this.lineStarts.at(this.depth));
  }
}

function holdsEscape(out: ByteBuffer, start: number): boolean {
  out.reserve(4);
  const { view, length } = out;
  view.setInt32(length, SPACES);
  for (let at = start; at < length; at += 4)
    if (anyNeedsEscape(view.getInt32(at, true))) return true;
  return false;
}

/** Whether any of four bytes is in `ESCAPED`. Subtracting sets the top bit of a byte that was too small. */
function anyNeedsEscape(bytes: number): boolean {
  const quotes = bytes ^ 0x22222222;
  const backslashes = bytes ^ 0x5c5c5c5c;
  return (((bytes - SPACES) | (quotes - ONES) | (backslashes - ONES)) & ~bytes & 0x80808080) !== 0;
}

/** The `json` format: one document, an array of them, or one after another. */
class JsonFormat extends JsonWriter implements Writer<JsonField> {
  private readonly inArray: boolean;

  constructor({ pretty, indent, wrap, count }: RunDescription) {
    super(new ByteBuffer(), pretty ? indent : 0);
    this.inArray = wrap && count !== 1;
  }

  beginRun(): void {
    if (this.inArray) this.beginArray();
  }

  beginDocument(): void {
    if (this.inArray) this.element();
  }

  endDocument(): void {
    if (!this.inArray) this.out.byte(NEWLINE);
  }

  endRun(): void {
    if (!this.inArray) return;
    this.endArray();
    this.out.byte(NEWLINE);
  }
}

export function jsonFormat(run: RunDescription): Writer {
  return new JsonFormat(run);
}
