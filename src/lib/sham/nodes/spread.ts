import { elementAt, type Datum, type List } from "../data/datum.ts";
import { elementShape } from "../data/shape.ts";
import { streamDatum, writeDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { markAt } from "./leaves.ts";
import { Node } from "./node.ts";
import { Expectation } from "./types.ts";

const SPREAD_ARRAY = new Expectation("what is spread in an array", ["array", "null"]);

/** An array that can write its elements into another. */
export interface Elements {
  writeElements(frame: Frame, high: number, low: number, writer: Writer, isTable: boolean): void;
  streamElements(
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    isTable: boolean,
  ): Generator<number>;
}

/** Adds the elements of an array to another. Its shape is that of one element. */
export class Spread extends Node implements Elements {
  private readonly array?: Elements;

  constructor(
    span: Span,
    readonly operand: Node,
  ) {
    SPREAD_ARRAY.check(operand);
    super(span, elementShape(operand.shape), operand.weight, [operand]);
    if ("writeElements" in operand) this.array = operand as Node & Elements;
  }

  value(frame: Frame, high: number, low: number): List {
    try {
      return (SPREAD_ARRAY.accept(this.operand.value(frame, high, low)) as List | null) ?? [];
    } catch (cause) {
      throw markAt(this.operand.span, cause);
    }
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    this.operand.write(frame, high, low, writer);
  }

  writeElements(frame: Frame, high: number, low: number, writer: Writer, isTable: boolean): void {
    if (this.array) return this.array.writeElements(frame, high, low, writer, isTable);
    frame.run.budget.used = 0;
    const list = this.value(frame, high, low);
    for (let i = 0; i < list.length; i++) {
      if (isTable) frame.run.rows++;
      writer.element();
      writeDatum(elementAt(list, i), writer);
    }
  }

  *streamElements(
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    isTable: boolean,
  ): Generator<number> {
    if (this.array) return yield* this.array.streamElements(frame, high, low, writer, isTable);
    const { run } = frame;
    run.budget.used = 0;
    const list = this.value(frame, high, low);
    const before = run.estimate?.total;
    for (let i = 0; i < list.length; i++) {
      if (isTable) run.rows++;
      writer.element();
      yield* streamDatum(elementAt(list, i), writer);
    }
    if (before) run.estimate?.scale(before, run.estimate.factors.get(list) ?? 1);
  }
}

// An item of an array is one element or, if it is a spread, any number.

export function addElement(
  item: Node,
  frame: Frame,
  high: number,
  low: number,
  elements: Datum[],
): void {
  if (!(item instanceof Spread)) return void elements.push(item.value(frame, high, low));
  const list = item.value(frame, high, low);
  // An array that was made for this has paid for its elements.
  if (!Array.isArray(list) || !("writeElements" in item.operand))
    frame.run.budget.spend(list.length, item.span);
  for (let i = 0; i < list.length; i++) elements.push(elementAt(list, i));
}

export function writeElement(
  item: Node,
  frame: Frame,
  high: number,
  low: number,
  writer: Writer,
  isTable: boolean,
): void {
  if (item instanceof Spread) return item.writeElements(frame, high, low, writer, isTable);
  if (isTable) frame.run.rows++;
  writer.element();
  item.write(frame, high, low, writer);
}

export function streamElement(
  item: Node,
  frame: Frame,
  high: number,
  low: number,
  writer: Writer,
  isTable: boolean,
): Generator<number> {
  if (item instanceof Spread) return item.streamElements(frame, high, low, writer, isTable);
  if (isTable) frame.run.rows++;
  writer.element();
  return item.stream(frame, high, low, writer);
}
