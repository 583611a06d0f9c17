import { Layout, Struct, type Datum } from "../data/datum.ts";
import { mapShape, union } from "../data/shape.ts";
import { MAP, type Writer } from "../formats/writer.ts";
import { LIMITS } from "../limits.ts";
import { childHigh, childLow, positionSalt, REDRAWN } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { Fields } from "./fields.ts";
import type { Frame } from "./frame.ts";
import { drawKey, tooFewKeys, type GeneratedEntry } from "./generated-keys.ts";
import { SCALAR_WEIGHT, triesFor } from "./leaves.ts";
import { tooManyKeys } from "./limit-faults.ts";
import { LIGHT, Memory } from "./node.ts";
import type { Repeat, Round } from "./repeat.ts";
import { Repeating } from "./repeating.ts";
import type { ObjectScope } from "./scope.ts";

/** An object whose entries repeat. It remembers only its keys. */
export class CountedObject extends Repeating {
  readonly fields: Fields;

  constructor(
    span: Span,
    repeat: Repeat,
    scope: ObjectScope,
    private readonly entries: readonly GeneratedEntry[],
  ) {
    const values = entries.map(({ value }) => value.node!);
    const fields = new Fields(
      scope,
      entries.map(({ value }) => value),
      true,
    );
    const shape = union(values.map(({ shape }) => shape));
    super(span, mapShape(shape), repeat, {
      parts: [...fields.nodes, ...entries.map(({ key }) => key.node!)],
      weight: values.reduce((sum, { weight }) => sum + SCALAR_WEIGHT + weight, 0),
      memory: Memory.array,
      addsOne: entries.length === 1 && !shape.kinds.has("absent"),
    });
    this.fields = fields;
  }

  value(outer: Frame, high: number, low: number): Struct {
    const round = this.start(outer, high, low);
    const keys: string[] = [];
    const values: Datum[] = [];
    outer.run.budget.spend(round.filters ? 0 : round.length * this.entries.length, this.span);
    for (let i = 0; i < round.length; i++) {
      const drawn = this.draw(round, i);
      if (!drawn) continue;
      const { frame } = drawn;
      if (round.filters) outer.run.budget.spend(this.entries.length, this.span);
      this.entries.forEach((entry, j) => {
        const value = this.fields.value(entry.value, frame, frame.high, frame.low);
        if (value === undefined) return;
        round.keys.add(drawn.keys[j]!);
        outer.run.budget.spendText(drawn.keys[j]!);
        keys.push(drawn.keys[j]!);
        values.push(value);
      });
      this.fields.leave(frame);
    }
    return new Struct(new Layout(keys, "all"), values);
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const round = this.start(outer, high, low);
    writer.beginObject(MAP, round.length);
    this.writeRepeats(round, writer, 0, round.length);
    writer.endObject();
  }

  override *stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    if (this.weight <= LIGHT) return yield* super.stream(outer, high, low, writer);
    const round = this.start(outer, high, low);
    writer.beginObject(MAP, round.length);
    yield* this.streamWanted(round, writer);
    writer.endObject();
  }

  protected writeRepeats(round: Round, writer: Writer, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const drawn = this.draw(round, i);
      if (!drawn) continue;
      const { frame, keys } = drawn;
      for (let j = 0; j < keys.length; j++) {
        const slot = this.entries[j]!.value;
        const high = childHigh(frame.high, frame.low, slot.salt.high);
        const low = childLow(high, frame.low, slot.salt.low);
        const node = this.fields.writerOf(slot, frame, high, low);
        if (!node) continue;
        this.announce(round, writer, keys[j]!);
        node.write(frame, high, low, writer);
      }
      this.fields.leave(frame);
    }
  }

  protected *streamRepeat(round: Round, writer: Writer, position: number): Generator<number> {
    const drawn = this.draw(round, position);
    if (!drawn) return;
    const { frame, keys } = drawn;
    for (const [j, key] of keys.entries()) {
      const announce = () => this.announce(round, writer, key);
      yield* this.fields.stream(
        this.entries[j]!.value,
        frame,
        frame.high,
        frame.low,
        writer,
        announce,
      );
    }
    this.fields.leave(frame);
  }

  private announce(round: Round, writer: Writer, key: string): void {
    if (round.isTable) round.outer.run.rows++;
    round.keys.add(key);
    writer.key(key);
  }

  /** Makes a repeat, hidden fields and all, again and again until its keys are new. */
  private draw(round: Round, position: number): { frame: Frame; keys: string[] } | undefined {
    const element = round.enter(position);
    if (!element) return undefined;
    const { high, low, keys: taken } = round;
    if (taken.size >= LIMITS.uniqueValues) throw tooManyKeys(this.span);
    let frame = this.fields.enter(element, high, low);
    for (let attempt = 1; ; attempt++) {
      const keys: string[] = [];
      for (const { key: slot } of this.entries) {
        const key = drawKey(slot, frame, frame.high, frame.low);
        if (!taken.has(key) && !keys.includes(key)) keys.push(key);
        else if (attempt < triesFor(taken.size)) break;
        else throw tooFewKeys(slot, taken.size + keys.length, key);
      }
      if (keys.length === this.entries.length) return { frame, keys };
      const nextHigh = childHigh(high, low, positionSalt(attempt));
      frame = this.fields.enter(element, nextHigh, childLow(nextHigh, low, REDRAWN));
    }
  }
}
