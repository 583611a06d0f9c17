import { Layout, Struct, type Datum, type List } from "../data/datum.ts";
import { objectShape } from "../data/shape.ts";
import { streamDatum, writeDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { CountedArray } from "./counted-array.ts";
import { ABSENT, Frame } from "./frame.ts";
import { chosen, LIGHT, Memory, Node } from "./node.ts";
import type { ObjectScope, Slot } from "./scope.ts";

/** A field's value in one object, generated when it is first needed. `undefined` if it is absent. */
export function fieldValue(slot: Slot, frame: Frame): Datum | undefined {
  const { fields, run } = frame;
  const known = fields[slot.number];
  if (known !== undefined) return known === ABSENT ? undefined : known;
  // Each referenced field has the limit to itself.
  const held = run.budget.used;
  run.budget.used = 0;
  const value = generateField(slot, frame, frame.high, frame.low);
  run.budget.used = held;
  fields[slot.number] = value === undefined ? ABSENT : value;
  return value;
}

function generateField(
  { node, salt }: Slot,
  frame: Frame,
  objectHigh: number,
  objectLow: number,
): Datum | undefined {
  const high = childHigh(objectHigh, objectLow, salt.high);
  const low = childLow(high, objectLow, salt.low);
  return chosen(node!, frame, high, low)?.value(frame, high, low);
}

export class ObjectNode extends Node {
  readonly visible: readonly Slot[];
  private readonly layout: Layout;
  private readonly needsFrame: boolean;
  /** Generated for every object, read or not, so that counters don't depend on who reads them. */
  private readonly remembering: readonly Slot[];

  constructor(
    span: Span,
    private readonly scope: ObjectScope,
  ) {
    const used = [...scope.slots.values()].filter(
      ({ field, referenced }) => !field.hidden || referenced,
    );
    const visible = used.filter(({ field }) => !field.hidden);
    super(
      span,
      objectShape(visible.map(({ field, node }) => [field.key, node!.shape])),
      visible.reduce((sum, { field, node }) => sum + field.key.length + 4 + node!.weight, 2),
      used.map(({ node }) => node!),
    );
    this.visible = visible;
    this.layout = new Layout(visible.map(({ field }) => field.key));
    this.needsFrame = used.some(({ referenced }) => referenced);
    this.remembering = used.filter(
      ({ referenced, node }) => referenced && node!.memory > Memory.none,
    );
    const constants = visible.map(({ node }) => node!.constant);
    if (!constants.includes(undefined)) this.constant = new Struct(this.layout, constants);
  }

  value(outer: Frame, high: number, low: number): Struct {
    const frame = this.enter(outer, high, low);
    frame.run.budget.spend(this.visible.length, this.span);
    const values = new Array<Datum | undefined>(this.visible.length);
    for (let i = 0; i < values.length; i++) {
      const slot = this.visible[i]!;
      values[i] = slot.referenced ? fieldValue(slot, frame) : generateField(slot, frame, high, low);
    }
    this.leave(frame);
    return new Struct(this.layout, values);
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const frame = this.enter(outer, high, low);
    const plans = writer.beginObject(this.layout);
    for (let i = 0; i < plans.length; i++) {
      const plan = plans[i]!;
      const slot = this.visible[plan.position]!;
      if (slot.referenced) {
        const value = fieldValue(slot, frame);
        if (value === undefined) continue;
        writer.field(plan);
        writeDatum(value, writer);
      } else {
        const fieldHigh = childHigh(high, low, slot.salt.high);
        const fieldLow = childLow(fieldHigh, low, slot.salt.low);
        const node = chosen(slot.node!, frame, fieldHigh, fieldLow);
        if (!node) continue;
        writer.field(plan);
        node.write(frame, fieldHigh, fieldLow, writer);
      }
    }
    this.leave(frame);
    writer.endObject();
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(outer, high, low, writer);
    const frame = this.enter(outer, high, low);
    for (const plan of writer.beginObject(this.layout)) {
      const slot = this.visible[plan.position]!;
      const fieldHigh = childHigh(high, low, slot.salt.high);
      const fieldLow = childLow(fieldHigh, low, slot.salt.low);
      if (!slot.referenced) {
        const node = chosen(slot.node!, frame, fieldHigh, fieldLow);
        if (!node) continue;
        writer.field(plan);
        yield* node.stream(frame, fieldHigh, fieldLow, writer);
      } else if (slot.node instanceof CountedArray) {
        writer.field(plan);
        const known = frame.fields[slot.number] as List | undefined;
        frame.fields[slot.number] = yield* slot.node.streamAndKeep(
          frame,
          fieldHigh,
          fieldLow,
          writer,
          known,
        );
      } else {
        const value = fieldValue(slot, frame);
        if (value === undefined) continue;
        writer.field(plan);
        yield* streamDatum(value, writer);
      }
    }
    this.leave(frame);
    writer.endObject();
  }

  private enter(outer: Frame, high: number, low: number): Frame {
    if (!this.needsFrame) return outer;
    const frame = new Frame(outer.run, outer, this.scope, high, low);
    frame.fields = new Array(this.scope.slots.size);
    return frame;
  }

  private leave(frame: Frame): void {
    const { remembering } = this;
    for (let i = 0; i < remembering.length; i++) fieldValue(remembering[i]!, frame);
  }
}
