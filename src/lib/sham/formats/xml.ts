import { ByteBuffer, type TextSource } from "../data/bytes.ts";
import type { Layout } from "../data/datum.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { quoted } from "../syntax/names.ts";
import { EmbeddedJson } from "./embedded-json.ts";
import type { JsonField } from "./json.ts";
import { DEFAULT_ROOT } from "./tables.ts";
import { LayoutCache, type FieldPlan, type RunDescription, type Writer } from "./writer.ts";
import { Attributes, ElementWriter, Label } from "./xml-elements.ts";
import { TextWriter, type Spot } from "./xml-text.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const TEXT_KEY = "#text";

interface XmlField extends FieldPlan, Spot {
  /** Where the elements go, if its value is an array. */
  readonly items: Spot;
}

class XmlFormat implements Writer {
  readonly out = new ByteBuffer();
  private readonly elements: ElementWriter;
  private readonly values: TextWriter;
  private readonly json: EmbeddedJson;
  private readonly plans = new LayoutCache(planFields);
  private readonly item = itemSpot(new Label("item"));
  private readonly root: Label;
  /** The element that an object or array at the top of a document becomes, if any. */
  private readonly documentLabel?: Label;
  /** For each open array, where its elements go; for each open object, `item`. */
  private readonly containers: Spot[] = [];
  /** For each of those, whether it has an element of its own. */
  private readonly ownElements: boolean[] = [];
  /** The root is around the `item` of a sole document that is a plain value. */
  private rootIsOpen = false;

  constructor(private readonly run: RunDescription) {
    this.elements = new ElementWriter(this.out, run.pretty ? run.indent : 0);
    this.values = new TextWriter(this.out, this.elements, this.item);
    this.json = new EmbeddedJson(this.values);
    this.root = new Label(run.root ?? DEFAULT_ROOT);
    if (!run.wrap) refuseAttributes([...(run.shape.fields?.keys() ?? [])]);
    else if (run.count !== 1) this.documentLabel = this.item.label;
    else if (!hasOwnRoot(run)) this.documentLabel = this.root;
  }

  get current(): ByteBuffer | undefined {
    return this.json.nesting > 0 ? this.json.out : undefined;
  }

  beginRun(): void {
    if (!this.run.wrap) return;
    this.out.text(DECLARATION);
    if (this.run.count !== 1) this.elements.open(this.root);
  }

  beginDocument(): void {
    this.values.spot = this.item;
  }

  endDocument(): void {
    if (!this.run.wrap) this.elements.endLine();
  }

  endRun(): void {
    if (!this.run.wrap) return;
    if (this.run.count !== 1 || this.rootIsOpen) this.elements.close();
    this.elements.endLine();
  }

  beginObject(layout: Layout): readonly FieldPlan[] {
    if (this.takesJson()) return this.json.beginObject(layout);
    const { fields, attributes } = this.plans.get(layout);
    const label = this.nextLabel();
    if (label) this.elements.open(label, attributes);
    else if (attributes) refuseAttributes(writtenKeys(layout));
    this.containers.push(this.item);
    this.ownElements.push(label !== undefined);
    return fields;
  }

  field(plan: FieldPlan): void {
    if (this.json.nesting > 0) this.json.field(plan as JsonField);
    else this.values.spot = plan as XmlField;
  }

  key(key: string): void {
    if (this.json.nesting > 0) this.json.key(key);
    else this.values.spot = planField(key, 0, "field");
  }

  endObject(): void {
    if (this.json.nesting > 0) this.json.endObject();
    else this.endContainer();
  }

  beginArray(): void {
    if (this.takesJson()) return this.json.beginArray();
    const { spot } = this.values;
    const isField = spot.role === "field";
    const label = isField ? undefined : this.nextLabel();
    if (label) this.elements.open(label);
    this.containers.push(isField ? (spot as XmlField).items : this.item);
    this.ownElements.push(label !== undefined);
  }

  element(): void {
    if (this.json.nesting > 0) this.json.element();
    else this.values.spot = this.containers[this.containers.length - 1]!;
  }

  endArray(): void {
    if (this.json.nesting > 0) this.json.endArray();
    else this.endContainer();
  }

  string(value: string): void {
    if (this.json.nesting > 0) this.json.string(value);
    else this.plain().string(value);
  }

  text(source: TextSource, random: Random): void {
    if (this.json.nesting > 0) this.json.text(source, random);
    else this.plain().text(source, random);
  }

  number(value: number): void {
    if (this.json.nesting > 0) this.json.number(value);
    else this.plain().number(value);
  }

  numeral(text: string): void {
    if (this.json.nesting > 0) this.json.numeral(text);
    else this.plain().string(text);
  }

  boolean(value: boolean): void {
    this.numeral(value ? "true" : "false");
  }

  null(): void {
    if (this.json.nesting > 0) this.json.null();
    else if (this.values.spot.role === "item") this.plain().string("");
  }

  private plain(): TextWriter {
    if (this.containers.length === 0 && this.documentLabel === this.root) {
      this.elements.open(this.root);
      this.rootIsOpen = true;
    }
    return this.values;
  }

  /** Attributes and text have no room for elements. */
  private takesJson(): boolean {
    const { role } = this.values.spot;
    return role !== "field" && role !== "item";
  }

  private nextLabel(): Label | undefined {
    return this.containers.length > 0 ? this.values.spot.label : this.documentLabel;
  }

  private endContainer(): void {
    this.containers.pop();
    if (this.ownElements.pop()) this.elements.close();
  }
}

function itemSpot(label: Label): Spot {
  return { role: "item", label, attribute: -1 };
}

function isAttribute(key: string): boolean {
  return key.startsWith("@");
}

function isElement(key: string): boolean {
  return !isAttribute(key) && key !== TEXT_KEY;
}

/** Whether the schema's only field is the root element. */
function hasOwnRoot({ root, wrapsOneObject, shape }: RunDescription): boolean {
  return root === undefined && wrapsOneObject && [...shape.fields!.keys()].every(isElement);
}

function refuseAttributes(rootKeys: readonly string[]): void {
  const key = rootKeys.find(isAttribute);
  if (key === undefined) return;
  throw new Fault(
    `The attribute ${quoted(key)} needs a root element to belong to. Use --wrap, or the wrap option.`,
  );
}

/** A generated key is always an element's name, whatever it starts with. */
function writtenKeys(layout: Layout): string[] {
  return layout.keys.filter((key) => !layout.isGenerated(key));
}

function planField(key: string, position: number, role: Spot["role"], attribute = -1): XmlField {
  const label = new Label(key);
  return { role, label, attribute, position, items: itemSpot(label) };
}

/** Attributes come first, since they are part of the start tag, and then the text. */
function planFields(layout: Layout) {
  const plan = (key: string, role: Spot["role"], attribute?: number) =>
    planField(key, layout.positionOf(key)!, role, attribute);
  const written = writtenKeys(layout);
  const attributeKeys = written.filter(isAttribute);
  const attributes = new Attributes(attributeKeys.map((key) => key.slice(1)));
  const fields = [
    ...attributeKeys.map((key, i) => plan(key, i < attributes.held ? "held" : "attribute", i)),
    ...written.filter((key) => key === TEXT_KEY).map((key) => plan(key, "text")),
    ...layout.keys
      .filter((key) => isElement(key) || layout.isGenerated(key))
      .map((key) => plan(key, "field")),
  ];
  return { fields, attributes: attributeKeys.length > 0 ? attributes : undefined };
}

export function xmlFormat(run: RunDescription): Writer {
  return new XmlFormat(run);
}
