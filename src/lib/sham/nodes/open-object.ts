import { Layout, Struct, type Datum } from "../data/datum.ts";
import { entryShape, mapShape, union } from "../data/shape.ts";
import { streamDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow, positionSalt, REDRAWN } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { drain } from "./backlog.ts";
import { Fields, fieldValue } from "./fields.ts";
import type { Frame } from "./frame.ts";
import { drawKey, tooFewKeys, type GeneratedEntry } from "./generated-keys.ts";
import { SCALAR_WEIGHT, triesFor } from "./leaves.ts";
import { Node } from "./node.ts";
import { Slot, type ObjectScope } from "./scope.ts";

/** A field, the value of a spread, or a generated key with its value. */
export type OpenEntry = Slot | GeneratedEntry;

const isSpread = (entry: OpenEntry) => entry instanceof Slot && entry.kind === "part";

/** An object with keys that only a run shows: generated ones, or those of a spread. */
export class OpenObject extends Node {
  private readonly fields: Fields;
  /** Which a generated key cannot take, even where they come later. */
  private readonly written: ReadonlySet<string>;

  constructor(
    span: Span,
    scope: ObjectScope,
    private readonly entries: readonly OpenEntry[],
  ) {
    const slots = entries.map((entry) => (entry instanceof Slot ? entry : entry.value));
    const shown = slots.filter((slot, i) => !slot.field.hidden || isSpread(entries[i]!));
    const fields = new Fields(scope, shown, true);
    const shapes = entries.map((entry, i) =>
      isSpread(entry)
        ? entryShape(slots[i]!.node!.shape)
        : slots[i]!.field.hidden
          ? undefined
          : slots[i]!.node!.shape,
    );
    super(
      span,
      mapShape(union(shapes.filter((shape) => shape !== undefined))),
      shown.reduce((sum, { node }) => sum + SCALAR_WEIGHT + node!.weight, 2),
      [
        ...fields.nodes,
        ...entries.flatMap((entry) => (entry instanceof Slot ? [] : [entry.key.node!])),
      ],
    );
    this.fields = fields;
    this.memory = Math.max(this.memory, fields.memory);
    const named = [...scope.slots.values()].filter(({ field }) => !field.hidden);
    this.written = new Set(named.map(({ field }) => field.key));
  }

  value(outer: Frame, high: number, low: number): Struct {
    const frame = this.fields.enter(outer, high, low);
    const { layout, contents } = this.arrange(frame);
    frame.run.budget.spend(contents.length, this.span);
    const values = contents.map((content) =>
      content instanceof Slot ? this.fields.value(content, frame, high, low) : content,
    );
    this.fields.leave(frame);
    return new Struct(layout, values);
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    drain(this.stream(outer, high, low, writer));
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    const frame = this.fields.enter(outer, high, low);
    const { layout, contents } = this.arrange(frame);
    for (const plan of writer.beginObject(layout)) {
      const content = contents[plan.position] as Slot | Datum;
      if (content instanceof Slot) {
        yield* this.fields.stream(content, frame, high, low, writer, () => writer.field(plan));
      } else {
        writer.field(plan);
        yield* streamDatum(content, writer);
      }
    }
    this.fields.leave(frame);
    writer.endObject();
  }

  /** The keys of one object, each with its field or with the value that a spread gave it. */
  private arrange(frame: Frame): { layout: Layout; contents: (Slot | Datum)[] } {
    const contents = new Map<string, Slot | Datum>();
    const generated = new Set<string>();
    for (const entry of this.entries) {
      if (!(entry instanceof Slot)) {
        const key = this.freshKey(entry.key, frame, contents);
        contents.set(key, entry.value);
        generated.add(key);
      } else if (isSpread(entry)) {
        const spread = fieldValue(entry, frame) as Struct | null;
        spread?.layout.keys.forEach((key, position) => {
          const value = spread.at(position);
          if (value === undefined) return;
          contents.set(key, value);
          if (spread.layout.isGenerated(key)) generated.add(key);
        });
      } else {
        generated.delete(entry.field.key);
        if (entry.field.hidden) contents.delete(entry.field.key);
        else contents.set(entry.field.key, entry);
      }
    }
    return {
      layout: new Layout([...contents.keys()], generated),
      contents: [...contents.values()],
    };
  }

  private freshKey(slot: Slot, frame: Frame, taken: ReadonlyMap<string, unknown>): string {
    let { high, low } = frame;
    for (let attempt = 1; ; attempt++) {
      const key = drawKey(slot, frame, high, low);
      if (!taken.has(key) && !this.written.has(key)) return key;
      if (attempt >= triesFor(taken.size)) throw tooFewKeys(slot, Math.max(taken.size, 1), key);
      high = childHigh(frame.high, frame.low, positionSalt(attempt));
      low = childLow(high, frame.low, REDRAWN);
    }
  }
}
