// Plain values, wherever they go: in an element of their own, an attribute, or the open element.

import { ByteBuffer, Encoded, type TextSource } from "../data/bytes.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import type { JsonHost } from "./embedded-json.ts";
import { appendPlain, byteSet, holdsAny } from "./escapes.ts";
import type { ElementWriter, Label } from "./xml-elements.ts";

const SPECIAL = byteSet(/[^ -~]|[&<>"]/);
const IN_TEXT = /[&<>]|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const IN_ATTRIBUTE = /[&<>"]|[^ -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const [QUOTE, NOTHING] = [new Encoded('"'), new Encoded("")];

/** Where a value goes. */
export interface Spot {
  /** An `item` is an element of an array; `held` is an attribute that cannot be written yet. */
  readonly role: "field" | "item" | "text" | "attribute" | "held";
  readonly label: Label;
  /** An attribute's position among those of its element. */
  readonly attribute: number;
}

export class TextWriter implements JsonHost {
  private readonly held = new ByteBuffer();
  private end = NOTHING;

  constructor(
    private readonly out: ByteBuffer,
    private readonly elements: ElementWriter,
    /** Where the next value goes. */
    public spot: Spot,
  ) {}

  string(value: string): void {
    const out = this.begin();
    if (!appendPlain(out, value, SPECIAL)) out.text(this.escape(value));
    this.finish();
  }

  text(source: TextSource, random: Random): void {
    const out = this.begin();
    const start = out.length;
    source(random, out);
    if (holdsAny(out, start, SPECIAL)) out.text(this.escape(out.cut(start)));
    this.finish();
  }

  number(value: number): void {
    this.begin().number(value);
    this.finish();
  }

  beginJson(): void {
    this.begin();
  }

  moveJson(part: ByteBuffer): void {
    (this.spot.role === "held" ? this.held : this.out).text(this.escape(part.cut(0)));
    if (this.held.length > LIMITS.stringLength) {
      throw new Fault(
        `An attribute up to the last "@xmlns" may hold at most ${withCommas(LIMITS.stringLength)} bytes. Move it after that one.`,
      );
    }
  }

  endJson(): void {
    this.finish();
  }

  /** Writes what comes before the value, and returns where to write that. */
  private begin(): ByteBuffer {
    const { role, label, attribute } = this.spot;
    if (role === "field" || role === "item") {
      this.end = this.elements.openLeaf(label);
    } else if (role === "attribute") {
      this.elements.beginAttribute(attribute);
      this.end = QUOTE;
    } else if (role === "text") {
      this.elements.beginText();
      this.end = NOTHING;
    }
    return role === "held" ? this.held : this.out;
  }

  private finish(): void {
    const { role, attribute } = this.spot;
    if (role === "held") this.elements.hold(attribute, this.held.cut(0));
    else this.out.encoded(this.end);
  }

  private escape(text: string): string {
    const { role } = this.spot;
    const special = role === "attribute" || role === "held" ? IN_ATTRIBUTE : IN_TEXT;
    return text.replace(special, (char) => ENTITIES[char] ?? "\uFFFD");
  }
}
