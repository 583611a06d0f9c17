// Tags: their names, attributes and indentation.

import { Encoded, type ByteBuffer } from "../data/bytes.ts";
import { LineStarts } from "./escapes.ts";
import {
  localName,
  mayDeclare,
  nameAttributes,
  NO_PREFIXES,
  qualifiedName,
  type Prefixes,
} from "./xml-names.ts";

const TAG_END = 0x3e;
const QUOTE = 0x22;

interface Tags {
  /** Without its `>`. */
  readonly unfinished: Encoded;
  readonly start: Encoded;
  readonly end: Encoded;
}

/** What an element is called, which depends on the prefixes in scope if its key has a colon. */
export class Label {
  private readonly hasColon: boolean;
  private name: string;
  private tags: Tags;
  private prefixes?: Prefixes;

  constructor(private readonly key: string) {
    this.hasColon = key.includes(":");
    this.name = localName(key);
    this.tags = tagsOf(this.name);
  }

  within(prefixes: Prefixes): Tags {
    if (this.hasColon && prefixes !== this.prefixes) {
      const name = qualifiedName(this.key, prefixes);
      if (name !== this.name) this.tags = tagsOf(name);
      this.name = name;
      this.prefixes = prefixes;
    }
    return this.tags;
  }
}

function tagsOf(name: string): Tags {
  return {
    unfinished: new Encoded(`<${name}`),
    start: new Encoded(`<${name}>`),
    end: new Encoded(`</${name}>`),
  };
}

/** The attributes of one layout. */
export class Attributes {
  /** So many are held back, up to the last that may declare a prefix for the names before it. */
  readonly held: number;
  private readonly declaring: readonly number[];
  private last?: {
    readonly values: readonly (string | undefined)[];
    readonly outer: Prefixes;
    readonly prefixes: Prefixes;
    /** Each up to its opening quote. */
    readonly starts: readonly Encoded[];
  };

  constructor(private readonly keys: readonly string[]) {
    this.declaring = keys.flatMap((key, i) => (mayDeclare(key) ? [i] : []));
    this.held = (this.declaring.at(-1) ?? -1) + 1;
  }

  named(values: readonly (string | undefined)[], outer: Prefixes) {
    const { last } = this;
    if (last?.outer === outer && this.declaring.every((i) => last.values[i] === values[i])) {
      return last;
    }
    const { names, prefixes } = nameAttributes(this.keys, values, outer);
    const starts = names.map((name) => new Encoded(` ${name}="`));
    return (this.last = { values, outer, prefixes, starts });
  }
}

/** An open element. One is kept for each depth. */
class Element {
  end?: Encoded;
  prefixes = NO_PREFIXES;
  hasChildren = false;
  /** Indenting would add to its text. */
  compact = false;
}

/** A start tag that is waiting for attributes. */
interface StartTag {
  readonly label: Label;
  readonly attributes: Attributes;
  readonly values: (string | undefined)[];
  /** Set once the name and the held attributes are written. */
  starts: readonly Encoded[] | undefined;
}

export class ElementWriter {
  /** The first stands for what is outside every element. */
  private readonly elements = [new Element()];
  private depth = 0;
  private current = this.elements[0]!;
  private startTag?: StartTag;
  private readonly lineStarts?: LineStarts;

  constructor(
    private readonly out: ByteBuffer,
    indent: number,
  ) {
    if (indent > 0) this.lineStarts = new LineStarts(indent);
  }

  open(label: Label, attributes?: Attributes): void {
    const { prefixes, compact } = this.beginChild();
    const element = (this.current = this.elements[++this.depth] ??= new Element());
    element.prefixes = prefixes;
    element.compact = compact;
    element.hasChildren = false;
    if (attributes) {
      this.startTag = { label, attributes, values: [], starts: undefined };
    } else {
      const { start, end } = label.within(prefixes);
      this.out.encoded(start);
      element.end = end;
    }
  }

  /** Starts an element that holds only text, and returns its end tag. */
  openLeaf(label: Label): Encoded {
    const { start, end } = label.within(this.beginChild().prefixes);
    this.out.encoded(start);
    return end;
  }

  close(): void {
    if (this.startTag) this.finishStartTag(this.startTag);
    const { end, hasChildren, compact } = this.current;
    this.current = this.elements[--this.depth]!;
    if (this.lineStarts && hasChildren && !compact)
      this.out.encoded(this.lineStarts.at(this.depth));
    this.out.encoded(end!);
  }

  /** Keeps the escaped value of an attribute that is held back. */
  hold(attribute: number, value: string): void {
    this.startTag!.values[attribute] = value;
  }

  /** Writes up to the opening quote of an attribute that is not held back. */
  beginAttribute(attribute: number): void {
    this.out.encoded(this.writeName(this.startTag!)[attribute]!);
  }

  beginText(): void {
    if (this.startTag) this.finishStartTag(this.startTag);
    this.current.compact = true;
  }

  /** Ends a line outside every element. */
  endLine(): void {
    this.out.text("\n");
    this.current.hasChildren = this.current.compact = false;
  }

  private beginChild(): Element {
    if (this.startTag) this.finishStartTag(this.startTag);
    const parent = this.current;
    if (this.lineStarts && !parent.compact && (this.depth > 0 || parent.hasChildren)) {
      this.out.encoded(this.lineStarts.at(this.depth));
    }
    parent.hasChildren = true;
    return parent;
  }

  private writeName(tag: StartTag): readonly Encoded[] {
    if (tag.starts) return tag.starts;
    const { out, current } = this;
    const { prefixes, starts } = tag.attributes.named(tag.values, current.prefixes);
    const { unfinished, end } = tag.label.within(prefixes);
    current.prefixes = prefixes;
    current.end = end;
    out.encoded(unfinished);
    tag.values.forEach((value, i) => {
      out.encoded(starts[i]!);
      out.text(value!);
      out.byte(QUOTE);
    });
    return (tag.starts = starts);
  }

  private finishStartTag(tag: StartTag): void {
    this.writeName(tag);
    this.out.byte(TAG_END);
    this.startTag = undefined;
  }
}
