import { Layout, slotsFor, Struct, Unspelt, type Datum } from "../data/datum.ts";
import { objectShape } from "../data/shape.ts";
import { writeDatum } from "../formats/write-datum.ts";
import type { FieldPlan, Writer } from "../formats/writer.ts";
import { childHigh, childLow } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { Fields, fieldValue } from "./fields.ts";
import type { Frame } from "./frame.ts";
import type { Text } from "./leaves.ts";
import { chosen, LIGHT, Node } from "./node.ts";
import type { ObjectScope, Slot } from "./scope.ts";

/** An object whose keys the schema shows. */
export class ObjectNode extends Node {
  readonly fields: Fields;
  private readonly layout: Layout;

  constructor(
    span: Span,
    scope: ObjectScope,
    readonly visible: readonly Slot[],
  ) {
    const fields = new Fields(scope, visible);
    super(
      span,
      objectShape(visible.map(({ field, node }) => [field.key, node!.shape])),
      visible.reduce((sum, { field, node }) => sum + field.key.length + 4 + node!.weight, 2),
      fields.nodes,
    );
    this.fields = fields;
    this.memory = Math.max(this.memory, fields.memory);
    this.layout = new Layout(visible.map(({ field }) => field.key));
    const constants = visible.map(({ node }) => node!.constant);
    if (!constants.includes(undefined)) this.constant = new Struct(this.layout, constants);
  }

  value(outer: Frame, high: number, low: number): Struct {
    const { fields, visible } = this;
    const frame = fields.enter(outer, high, low);
    frame.run.budget.spend(visible.length, this.span);
    const values = slotsFor<Datum | Unspelt | undefined>(visible.length);
    for (let i = 0; i < values.length; i++) {
      const slot = visible[i]!;
      values[i] = slot.isQuickText
        ? unspelt(slot, frame, high, low)
        : fields.value(slot, frame, high, low);
    }
    fields.leave(frame);
    return new Struct(this.layout, values);
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const { fields } = this;
    const frame = fields.enter(outer, high, low);
    const plans = this.begin(writer, frame);
    for (let i = 0; i < plans.length; i++) {
      const plan = plans[i]!;
      const slot = this.visible[plan.position]!;
      if (slot.referenced && !slot.isQuickText) {
        const value = fieldValue(slot, frame);
        if (value === undefined) continue;
        writer.field(plan);
        writeDatum(value, writer);
      } else {
        const fieldHigh = childHigh(high, low, slot.salt.high);
        const fieldLow = childLow(fieldHigh, low, slot.salt.low);
        const node =
          slot.turn >= 0
            ? fields.writerOf(slot, frame, fieldHigh, fieldLow)
            : slot.mayChoose
              ? chosen(slot.node!, frame, fieldHigh, fieldLow)
              : slot.node;
        if (!node) continue;
        writer.field(plan);
        node.write(frame, fieldHigh, fieldLow, writer);
      }
    }
    fields.leave(frame);
    writer.endObject();
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(outer, high, low, writer);
    const { fields } = this;
    const frame = fields.enter(outer, high, low);
    for (const plan of this.begin(writer, frame)) {
      yield* fields.stream(this.visible[plan.position]!, frame, high, low, writer, () =>
        writer.field(plan),
      );
    }
    fields.leave(frame);
    writer.endObject();
  }

  private begin(writer: Writer, frame: Frame): readonly FieldPlan[] {
    const plans = writer.beginObject(this.layout);
    if (plans.length < this.visible.length) this.narrowTo(plans, frame);
    return plans;
  }

  private narrowTo(plans: readonly FieldPlan[], frame: Frame): void {
    this.fields.narrowTo(() => plans.map(({ position }) => this.visible[position]!), frame);
  }
}

function unspelt(
  { node, salt }: Slot,
  frame: Frame,
  objectHigh: number,
  objectLow: number,
): Unspelt {
  const high = childHigh(objectHigh, objectLow, salt.high);
  return new Unspelt((node as Text).sourceFor(frame), high, childLow(high, objectLow, salt.low));
}
