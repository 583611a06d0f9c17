import { ByteBuffer } from "../data/bytes.ts";
import type { Layout } from "../data/datum.ts";
import { JsonWriter, type JsonField } from "./json.ts";

const HELD_BYTES = 4096;

/** A format that has room only for text where an array or object has turned up. */
export interface JsonHost {
  beginJson(): void;
  /** Escapes the next part of the JSON, which is whole characters, and empties it. */
  moveJson(part: ByteBuffer): void;
  endJson(): void;
}

/** Writes an array or object as compact JSON inside another format, a part at a time. */
export class EmbeddedJson extends JsonWriter {
  /** Open arrays and objects. While there are any, the host passes every event on. */
  nesting = 0;

  constructor(private readonly host: JsonHost) {
    super(new ByteBuffer());
  }

  override beginObject(layout: Layout): readonly JsonField[] {
    this.enter();
    return super.beginObject(layout);
  }

  override endObject(): void {
    super.endObject();
    this.leave();
  }

  override beginArray(): void {
    this.enter();
    super.beginArray();
  }

  override endArray(): void {
    super.endArray();
    this.leave();
  }

  override element(): void {
    if (this.out.length > HELD_BYTES) this.host.moveJson(this.out);
    super.element();
  }

  private enter(): void {
    if (this.nesting++ === 0) this.host.beginJson();
  }

  private leave(): void {
    this.host.moveJson(this.out);
    if (--this.nesting === 0) this.host.endJson();
  }
}
