import type { Datum } from "../data/datum.ts";
import type { Writer } from "../formats/writer.ts";
import type { Frame } from "./frame.ts";
import { chosen, Node } from "./node.ts";

/** Generates another node in a frame of its own, with that frame's key. */
export abstract class Framed extends Node {
  abstract readonly body: Node;

  protected abstract enter(outer: Frame, high: number, low: number): Frame;

  override choose(outer: Frame, high: number, low: number): Node | undefined {
    const { body } = this;
    if (!body.shape.kinds.has("absent")) return this;
    const frame = this.enter(outer, high, low);
    const branch = chosen(body, frame, frame.high, frame.low);
    return branch && new InFrame(branch, frame);
  }

  value(outer: Frame, high: number, low: number): Datum {
    const frame = this.enter(outer, high, low);
    return this.body.value(frame, frame.high, frame.low);
  }

  write(outer: Frame, high: number, low: number, writer: Writer): void {
    const frame = this.enter(outer, high, low);
    this.body.write(frame, frame.high, frame.low, writer);
  }

  override stream(outer: Frame, high: number, low: number, writer: Writer): Generator<number> {
    const frame = this.enter(outer, high, low);
    return this.body.stream(frame, frame.high, frame.low, writer);
  }
}

/** The branch that a body has chosen, with its frame and key. */
class InFrame extends Node {
  constructor(
    private readonly branch: Node,
    private readonly frame: Frame,
  ) {
    super(branch.span, branch.shape, branch.weight);
  }

  value(): Datum {
    return this.branch.value(this.frame, this.frame.high, this.frame.low);
  }

  write(_frame: Frame, _high: number, _low: number, writer: Writer): void {
    this.branch.write(this.frame, this.frame.high, this.frame.low, writer);
  }

  override stream(_frame: Frame, _high: number, _low: number, writer: Writer): Generator<number> {
    return this.branch.stream(this.frame, this.frame.high, this.frame.low, writer);
  }
}
