import { slotsFor, type Datum, type List } from "../data/datum.ts";
import { arrayShape, without } from "../data/shape.ts";
import { streamDatum, writeDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { lazyList, ListBuilder } from "./long-lists.ts";
import { chosen, LIGHT, Memory, type Node } from "./node.ts";
import type { Repeat, Round } from "./repeat.ts";
import { Repeating } from "./repeating.ts";
import { addElement, streamElement, writeElement, type Elements } from "./spread.ts";

/** Shorter arrays are always built whole. */
const LAZY_LENGTH = 64;

export class CountedArray extends Repeating implements Elements {
  /** Whether a repeat gives one element, which can be generated without the others. */
  private readonly standsAlone: boolean;
  /** As for a `Slot`. */
  private readonly mayChoose: boolean;

  constructor(
    span: Span,
    repeat: Repeat,
    readonly item: Node,
    /** Whether the item is a spread, or a choice that has one. */
    private readonly spreads: boolean,
  ) {
    super(span, arrayShape(without(item.shape, "absent"), true), repeat, {
      parts: [item],
      weight: item.weight,
      addsOne: !spreads && !item.shape.kinds.has("absent"),
    });
    this.standsAlone = !spreads && !item.shape.kinds.has("absent") && item.memory === Memory.none;
    this.mayChoose = item.choices > 0;
  }

  value(frame: Frame, high: number, low: number): List {
    const round = this.start(frame, high, low);
    let list: List;
    if (round.length < LAZY_LENGTH) {
      frame.run.budget.spend(round.length, this.span);
      list = this.buildWhole(round);
    } else if (this.standsAlone && !round.filters) {
      list = lazyList(round, this.item, this.span);
    } else {
      const builder = this.builderFor(round);
      for (let i = 0; i < round.length; i++) builder.add(i);
      list = builder.finish();
    }
    if (round.factor > 1) frame.run.estimate?.factors.set(list, round.factor);
    return list;
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const round = this.start(outer, high, low);
    writer.beginArray(round.length);
    this.writeRepeats(round, writer, 0, round.length);
    writer.endArray();
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(outer, high, low, writer);
    const round = this.start(outer, high, low);
    writer.beginArray(round.length);
    yield* this.streamWanted(round, writer);
    writer.endArray();
  }

  writeElements(outer: Frame, high: number, low: number, writer: Writer, isTable: boolean): void {
    const round = this.start(outer, high, low, isTable);
    this.writeRepeats(round, writer, 0, round.length);
  }

  streamElements(
    outer: Frame,
    high: number,
    low: number,
    writer: Writer,
    isTable: boolean,
  ): Generator<number> {
    const round = this.start(outer, high, low, isTable);
    return this.streamRepeats(round, writer, 0, round.length);
  }

  /** Writes an array that is referred to, and returns it. Output starts before the last element is made. */
  *streamAndKeep(
    frame: Frame,
    high: number,
    low: number,
    writer: Writer,
    known?: Datum,
  ): Generator<number, Datum> {
    const { run } = frame;
    const countRow = this.isTable ? () => run.rows++ : undefined;
    run.budget.used = 0;
    if (known !== undefined || (this.standsAlone && this.isExact) || run.estimate) {
      const list = (known as List | undefined) ?? this.value(frame, high, low);
      const before = run.estimate?.total;
      yield* streamDatum(list, writer, countRow);
      if (before) run.estimate?.scale(before, run.estimate.factors.get(list) ?? 1);
      return list;
    }
    const round = this.start(frame, high, low);
    const builder = this.builderFor(round);
    writer.beginArray(round.length);
    const { from, to } = this.wantedOf(round, writer);
    for (let i = 0; i < round.length; i++) {
      const elements = builder.add(i);
      for (let j = 0; i >= from && i < to && j < elements.length; j++) {
        countRow?.();
        writer.element();
        if (this.item.weight > LIGHT) yield* streamDatum(elements[j]!, writer);
        else writeDatum(elements[j]!, writer);
      }
      yield this.item.weight;
    }
    writer.endArray();
    return builder.finish();
  }

  protected writeRepeats(round: Round, writer: Writer, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const frame = round.enter(i);
      if (!frame) continue;
      const { high, low } = round;
      const item = this.mayChoose ? chosen(this.item, frame, high, low) : this.item;
      if (!item) continue;
      if (this.spreads) {
        writeElement(item, frame, high, low, writer, round.isTable);
        continue;
      }
      if (round.isTable) frame.run.rows++;
      writer.element();
      item.write(frame, high, low, writer);
    }
  }

  protected *streamRepeat(round: Round, writer: Writer, position: number): Generator<number> {
    const frame = round.enter(position);
    const { high, low } = round;
    const item = frame && chosen(this.item, frame, high, low);
    if (item) yield* streamElement(item, frame, high, low, writer, round.isTable);
  }

  private buildWhole(round: Round): Datum[] {
    // An array that grows reserves far more room than most need.
    const elements = slotsFor<Datum>(this.isExact ? round.length : 0);
    for (let i = 0; i < round.length; i++) {
      if (this.isExact) elements[i] = this.item.value(round.enter(i)!, round.high, round.low);
      else this.addRepeat(round, i, elements);
    }
    return elements;
  }

  private addRepeat(round: Round, position: number, elements: Datum[]): void {
    const frame = round.enter(position);
    const { high, low } = round;
    const item = frame && chosen(this.item, frame, high, low);
    if (item) addElement(item, frame, high, low, elements);
  }

  private builderFor(round: Round): ListBuilder {
    const addRepeat = (position: number, elements: Datum[]) =>
      this.addRepeat(round, position, elements);
    return new ListBuilder(round, addRepeat, this.isExact, !this.repeat.scope.looksBack, this.span);
  }
}
