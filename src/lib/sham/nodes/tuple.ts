import type { Datum } from "../data/datum.ts";
import { arrayShape, union, without } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow, positionSalt } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { chosen, LIGHT, Node } from "./node.ts";

/** An array whose elements are listed. */
export class Tuple extends Node {
  constructor(
    span: Span,
    private readonly items: readonly Node[],
  ) {
    const element = without(union(items.map(({ shape }) => shape)), "absent");
    super(
      span,
      arrayShape(element),
      items.reduce((sum, { weight }) => sum + weight + 1, 2),
      items,
    );
    const constants = items.map((item) => item.constant);
    if (constants.every((item) => item !== undefined)) this.constant = constants;
  }

  value(frame: Frame, high: number, low: number): Datum[] {
    frame.run.budget.spend(this.items.length, this.span);
    const elements: Datum[] = [];
    for (const [item, itemHigh, itemLow] of this.present(frame, high, low)) {
      elements.push(item.value(frame, itemHigh, itemLow));
    }
    return elements;
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    writer.beginArray();
    for (const [item, itemHigh, itemLow] of this.present(frame, high, low)) {
      writer.element();
      item.write(frame, itemHigh, itemLow, writer);
    }
    writer.endArray();
  }

  override *stream(frame: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(frame, high, low, writer);
    writer.beginArray();
    for (const [item, itemHigh, itemLow] of this.present(frame, high, low)) {
      writer.element();
      yield* item.stream(frame, itemHigh, itemLow, writer);
    }
    writer.endArray();
  }

  /** The elements that are not left out, each with its key. */
  private present(frame: Frame, high: number, low: number): [Node, number, number][] {
    const present: [Node, number, number][] = [];
    this.items.forEach((item, position) => {
      const itemHigh = childHigh(high, low, positionSalt(position));
      const itemLow = childLow(itemHigh, low, 0);
      const node = chosen(item, frame, itemHigh, itemLow);
      if (node) present.push([node, itemHigh, itemLow]);
    });
    return present;
  }
}
