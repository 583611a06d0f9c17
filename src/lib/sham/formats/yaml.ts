import { ByteBuffer, Encoded, type TextSource } from "../data/bytes.ts";
import type { Layout } from "../data/datum.ts";
import type { Random } from "../random/random.ts";
import { appendPlain, LineStarts } from "./escapes.ts";
import { LayoutCache, type FieldPlan, type RunDescription, type Writer } from "./writer.ts";
import { doubleQuoted, finishString, NEEDS_CARE, yamlNumeral } from "./yaml-scalars.ts";

const SPACE = 0x20;
const NEWLINE = 0x0a;
const COLON = 0x3a;
/** YAML allows 1,024 characters in a key that has no `?` before it. */
const LONGEST_SIMPLE_KEY = 1000;
const [TRUE, FALSE, NULL] = [new Encoded("true"), new Encoded("false"), new Encoded("null")];
const [NO_FIELDS, NO_ELEMENTS] = [new Encoded("{}"), new Encoded("[]")];
const DASH = new Encoded("- ");
const DOCUMENT_START = new Encoded("---\n");

interface YamlField extends FieldPlan {
  readonly key: Encoded;
  /** The key starts with `?`, and its colon goes on the next line. */
  readonly explicit: boolean;
}

class YamlFormat implements Writer<YamlField> {
  readonly out = new ByteBuffer();
  private readonly inArray: boolean;
  private readonly lineStarts = new LineStarts(2);
  private readonly plans = new LayoutCache(({ keys }) => keys.map(planField));
  private depth = -1;
  /** Nothing has been written in the innermost open object or array. */
  private empty = false;
  /** What came last. An entry may share the line of a dash, but not that of a key. */
  private last: "start" | "key" | "value" = "start";

  constructor(private readonly run: RunDescription) {
    this.inArray = run.wrap && run.count !== 1;
  }

  beginRun(): void {
    if (this.inArray) this.beginArray();
  }

  beginDocument(): void {
    if (this.inArray) return this.element();
    if (!this.run.wrap) this.out.encoded(DOCUMENT_START);
    this.last = "start";
  }

  endDocument(): void {
    if (!this.inArray) this.out.byte(NEWLINE);
  }

  endRun(): void {
    if (!this.inArray) return;
    this.endArray();
    this.out.byte(NEWLINE);
  }

  beginObject(layout: Layout): readonly YamlField[] {
    this.beginArray();
    return this.plans.get(layout);
  }

  field({ key, explicit }: YamlField): void {
    this.beginEntry();
    this.out.encoded(key);
    if (explicit) this.out.encoded(this.lineStarts.at(this.depth));
    this.out.byte(COLON);
    this.last = "key";
  }

  key(key: string): void {
    // No character takes more than ten bytes as an escape.
    if (key.length * 10 > LONGEST_SIMPLE_KEY) return this.field(planField(key, 0));
    this.beginEntry();
    writeString(this.out, key);
    this.out.byte(COLON);
    this.last = "key";
  }

  endObject(): void {
    this.close(NO_FIELDS);
  }

  beginArray(): void {
    this.depth++;
    this.empty = true;
  }

  element(): void {
    this.beginEntry();
    this.out.encoded(DASH);
    this.last = "start";
  }

  endArray(): void {
    this.close(NO_ELEMENTS);
  }

  string(value: string): void {
    writeString(this.beginScalar(), value);
  }

  text(source: TextSource, random: Random): void {
    const out = this.beginScalar();
    const start = out.length;
    source(random, out);
    finishString(out, start);
  }

  number(value: number): void {
    if ((value | 0) === value) this.beginScalar().number(value);
    else this.numeral(String(value));
  }

  numeral(text: string): void {
    this.beginScalar().text(yamlNumeral(text));
  }

  boolean(value: boolean): void {
    this.beginScalar().encoded(value ? TRUE : FALSE);
  }

  null(): void {
    this.beginScalar().encoded(NULL);
  }

  private beginEntry(): void {
    if (this.last !== "start") this.out.encoded(this.lineStarts.at(this.depth));
    this.empty = false;
  }

  private beginScalar(): ByteBuffer {
    if (this.last === "key") this.out.byte(SPACE);
    this.last = "value";
    return this.out;
  }

  private close(whenEmpty: Encoded): void {
    if (this.empty) this.beginScalar().encoded(whenEmpty);
    this.empty = false;
    this.depth--;
  }
}

function writeString(out: ByteBuffer, value: string): void {
  const start = out.length;
  if (appendPlain(out, value, NEEDS_CARE)) finishString(out, start);
  else out.text(doubleQuoted(value));
}

function planField(key: string, position: number): YamlField {
  const scalar = new ByteBuffer(0);
  writeString(scalar, key);
  const explicit = scalar.length > LONGEST_SIMPLE_KEY;
  return { position, key: new Encoded((explicit ? "? " : "") + scalar.cut(0)), explicit };
}

export function yamlFormat(run: RunDescription): Writer {
  return new YamlFormat(run);
}
