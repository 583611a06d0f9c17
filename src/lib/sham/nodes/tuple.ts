import { concatenate, type List } from "../data/datum.ts";
import { arrayShape, union, without } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow, positionSalt } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { chosen, LIGHT, Node } from "./node.ts";
import { checkLength } from "./repeat.ts";
import { Spread, streamElement, writeElement, type Elements } from "./spread.ts";

/** An array whose elements are listed. */
export class Tuple extends Node implements Elements {
  /** Whether its elements are the rows that progress is counted in. */
  isTable = false;
  /** A writer gets this hint only where spreads repeat something. */
  private readonly repeats?: number;

  constructor(
    span: Span,
    readonly items: readonly Node[],
  ) {
    const element = without(union(items.map(({ shape }) => shape)), "absent");
    // `[admin, ...[(100), user]]` is as much a table as the array within it.
    const counted = items.some((item) => item instanceof Spread && item.operand.shape.counted);
    super(
      span,
      arrayShape(element, counted),
      items.reduce((sum, { weight }) => sum + weight + 1, 2),
      items,
    );
    this.repeats = counted ? items.length : undefined;
    const constants = items.map((item) => item.constant);
    if (constants.every((item) => item !== undefined)) this.constant = constants;
  }

  value(frame: Frame, high: number, low: number): List {
    frame.run.budget.spend(this.items.length, this.span);
    const present = this.present(frame, high, low);
    const values = present.map(([item, itemHigh, itemLow]) => item.value(frame, itemHigh, itemLow));
    if (!present.some(([item]) => item instanceof Spread)) return values;
    const list = concatenate(
      values.map((value, i): List =>
        present[i]![0] instanceof Spread ? (value as List) : [value],
      ),
    );
    checkLength(list.length, this.span);
    return list;
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    writer.beginArray(this.repeats);
    this.writeElements(frame, high, low, writer, this.isTable);
    writer.endArray();
  }

  override *stream(frame: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(frame, high, low, writer);
    writer.beginArray(this.repeats);
    yield* this.streamElements(frame, high, low, writer, this.isTable);
    writer.endArray();
  }

  writeElements(frame: Frame, high: number, low: number, writer: Writer, isTable: boolean): void {
    for (const [item, itemHigh, itemLow] of this.present(frame, high, low))
      writeElement(item, frame, itemHigh, itemLow, writer, isTable);
  }

  *streamElements(
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    isTable: boolean,
  ): Generator<number> {
    for (const [item, itemHigh, itemLow] of this.present(frame, high, low))
      yield* streamElement(item, frame, itemHigh, itemLow, writer, isTable);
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
