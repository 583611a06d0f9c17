// A text that is made from others as bytes, as in `email($name)`, with no string in between.

import { ByteBuffer, plain, sampleText } from "../data/bytes.ts";
import type { Shape } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import type { Environment, Spell } from "../generators/generator.ts";
import { childHigh, childLow, PART, positionSalt } from "../random/keys.ts";
import { Random } from "../random/random.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { Reference } from "./fields.ts";
import { frameOf, type Frame } from "./frame.ts";
import { markAt, partValue, Text } from "./leaves.ts";
import { Node } from "./node.ts";
import type { Expectation } from "./types.ts";

const SPACE = 0x20;

/** Appends an argument's text, given the call's key. Gives `false` for `null`. */
type Append = (frame: Frame, high: number, low: number, out: ByteBuffer) => boolean;

export class SpeltCall extends Node {
  private readonly appenders: readonly Append[];
  private readonly random = new Random();
  /** The arguments of the last call. Missing while they are made, which may come back here. */
  private given: ByteBuffer | undefined = undefined;
  private environment: Environment | undefined = undefined;
  private readonly source;

  constructor(
    span: Span,
    shape: Shape,
    weight: number,
    spell: Spell,
    args: readonly Node[],
    expectations: readonly (Expectation | undefined)[],
  ) {
    super(span, shape, weight, args);
    this.appenders = args.map((arg, position) =>
      appenderOf(arg, position, expectations[position]!),
    );
    this.source = plain((random, out) =>
      spell(random, args.length > 0 ? this.given : undefined, this.environment!, out),
    );
  }

  value(frame: Frame, high: number, low: number): string | null {
    const { budget } = frame.run;
    const held = budget.used;
    const hasText = this.begin(frame, high, low);
    budget.used = held;
    return hasText ? sampleText(this.source, this.random.start(high, low)) : null;
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    frame.run.budget.used = 0;
    if (this.begin(frame, high, low)) writer.text(this.source, this.random.start(high, low));
    else writer.null();
  }

  /** Makes the arguments, and says whether none is `null`. */
  private begin(frame: Frame, high: number, low: number): boolean {
    const { appenders, given = new ByteBuffer() } = this;
    this.given = undefined;
    given.length = 0;
    let hasText = true;
    try {
      for (let i = 0; i < appenders.length; i++) {
        if (i > 0) given.byte(SPACE);
        if (!appenders[i]!(frame, high, low, given)) hasText = false;
      }
    } catch (cause) {
      throw markAt(this.span, cause);
    }
    this.given = given;
    this.environment = frame.environment;
    return hasText;
  }
}

function appenderOf(arg: Node, position: number, expected: Expectation): Append {
  if (arg instanceof Text) {
    const salt = positionSalt(position);
    return (frame, high, low, out) => spellChild(arg, frame, high, low, salt, PART, out);
  }
  if (arg instanceof Reference && arg.slot.isQuickText) {
    const { node, scope, salt } = arg.slot;
    return (inner, _high, _low, out) => {
      const frame = frameOf(scope, inner);
      return spellChild(node as Text, frame, frame.high, frame.low, salt.high, salt.low, out);
    };
  }
  return (frame, high, low, out) => {
    const text = expected.accept(partValue(arg, position, frame, high, low));
    if (text !== null) out.text(text as string);
    return text !== null;
  };
}

function spellChild(
  text: Text,
  frame: Frame,
  high: number,
  low: number,
  saltHigh: number,
  saltLow: number,
  out: ByteBuffer,
): true {
  const ownHigh = childHigh(high, low, saltHigh);
  text.spell(frame, ownHigh, childLow(ownHigh, low, saltLow), out);
  return true;
}
