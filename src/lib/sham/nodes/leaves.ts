import { sampleText, type ByteBuffer, type TextSource } from "../data/bytes.ts";
import { numericOf, type Datum } from "../data/datum.ts";
import { fitsDouble, LONG_MAX, LONG_MIN } from "../data/decimal.ts";
import { mayBe, shapeOf, UNKNOWN, type Kind, type Shape } from "../data/shape.ts";
import { streamDatum, writeDatum } from "../formats/write-datum.ts";
import type { Writer } from "../formats/writer.ts";
import type { Environment } from "../generators/generator.ts";
import { childHigh, childLow, PART, positionSalt } from "../random/keys.ts";
import { Random } from "../random/random.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { LIGHT, Node } from "./node.ts";

export const SCALAR_WEIGHT = 32;
/** Without arguments, no generator gives a long text. */
export const SHORT_TEXT_WEIGHT = 128;

/** The weight of a value of which only the shape is known. */
export function weightOf(shape: Shape): number {
  if (mayBe(shape, "array", "object")) return Infinity;
  // A text could be of any length, so only a few go into one uninterrupted write.
  return mayBe(shape, "text") ? LIGHT / 16 : SCALAR_WEIGHT;
}

/** With one equally likely value left beside those `found`, this many tries miss it about once in 10^13. */
export function triesFor(found: number): number {
  return 1000 + 30 * found;
}

/** Gives a failure the span of the expression that it came from, unless it has one. */
export function markAt(span: Span, cause: unknown): unknown {
  return cause instanceof Fault && !cause.span
    ? new Fault(cause.message, span, { cause: cause.cause })
    : cause;
}

/** The value of an operand, argument or hole, from a key of its own. */
export function partValue(
  part: Node,
  position: number,
  frame: Frame,
  high: number,
  low: number,
  purpose = PART,
): Datum {
  const { constant } = part;
  if (constant !== undefined) return constant;
  const partHigh = childHigh(high, low, positionSalt(position));
  return part.value(frame, partHigh, childLow(partHigh, low, purpose));
}

/** A value that is built whole and then written. */
export abstract class Built extends Node {
  write(frame: Frame, high: number, low: number, writer: Writer): void {
    frame.run.budget.used = 0;
    writeDatum(this.value(frame, high, low), writer);
  }

  override stream(frame: Frame, high: number, low: number, writer: Writer): Generator<number> {
    frame.run.budget.used = 0;
    return streamDatum(this.value(frame, high, low), writer);
  }
}

/** The result of a function. A failure is marked at its span. */
export class Computed extends Built {
  constructor(
    span: Span,
    shape: Shape,
    parts: readonly Node[],
    private readonly compute: Node["value"],
    weight = weightOf(shape),
  ) {
    super(span, shape, weight, parts);
  }

  value(frame: Frame, high: number, low: number): Datum {
    const { budget } = frame.run;
    const held = budget.used;
    try {
      return budget.settle(this.compute(frame, high, low), held);
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }
}

/** A value that is neither an array nor an object, and always the same. */
export function constant(span: Span, datum: Datum, parts: readonly Node[] = []): Node {
  return new Constant(span, datum, parts);
}

class Constant extends Computed {
  constructor(span: Span, datum: Datum, parts: readonly Node[]) {
    const weight = typeof datum === "string" ? datum.length + 2 : SCALAR_WEIGHT;
    super(span, shapeOf(kindOf(datum)), parts, () => datum, weight);
    this.constant = datum;
  }

  override write(frame: Frame, _high: number, _low: number, writer: Writer): void {
    frame.run.budget.used = 0;
    writeDatum(this.constant!, writer);
  }
}

/** Stands for a loop's variable or an argument, whose value is put straight into the frame. */
export function given(span: Span, shape: Shape): Node {
  return new Computed(span, shape, [], () => null);
}

/** Stands for an expression with a mistake. It fits anywhere, so that no further error follows. */
export function mistaken(span: Span): Node {
  return given(span, UNKNOWN);
}

function kindOf(datum: Datum): Kind {
  const number = numericOf(datum);
  if (number === undefined)
    return datum === null ? "null" : typeof datum === "string" ? "text" : "boolean";
  if (typeof number === "bigint") return number >= LONG_MIN && number <= LONG_MAX ? "long" : "wide";
  if (typeof datum === "number") return Number.isSafeInteger(datum) ? "integer" : "decimal";
  return fitsDouble((datum as { text: string }).text) ? "decimal" : "wide";
}

/** Text that goes straight into the output. */
export class Text extends Node {
  private readonly random = new Random();
  private environment: Environment | undefined = undefined;
  private source: TextSource | undefined = undefined;

  constructor(
    span: Span,
    shape: Shape,
    weight: number,
    private readonly createSource: (environment: Environment) => TextSource,
  ) {
    super(span, shape, weight);
  }

  value(frame: Frame, high: number, low: number): string {
    const text = sampleText(this.sourceFor(frame), this.random.start(high, low));
    frame.run.budget.spendText(text);
    return text;
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    writer.text(this.sourceFor(frame), this.random.start(high, low));
  }

  spell(frame: Frame, high: number, low: number, out: ByteBuffer): void {
    this.sourceFor(frame)(this.random.start(high, low), out);
  }

  sourceFor({ environment }: Frame): TextSource {
    if (environment !== this.environment) {
      try {
        this.source = this.createSource(environment);
      } catch (cause) {
        throw markAt(this.span, cause);
      }
      this.environment = environment;
    }
    return this.source!;
  }
}
