import type { Datum, Struct } from "../data/datum.ts";
import { either, without, type Shape } from "../data/shape.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { fieldValue } from "./fields.ts";
import { frameOf, type Frame } from "./frame.ts";
import { Built, weightOf } from "./leaves.ts";
import { Memory, type Node } from "./node.ts";
import type { Slot } from "./scope.ts";

/** One of the fields that `...value` adds to an object. */
export class SpreadField extends Built {
  constructor(
    span: Span,
    /** Holds the value that is spread. */
    readonly source: Slot,
    readonly key: string,
    shape: Shape,
    /** The earlier field of this name, which stays where the value has none. */
    readonly fallback?: Slot,
  ) {
    const whole = source.node!;
    const other = fallback?.node;
    const combined = other ? either(without(shape, "absent"), other.shape) : shape;
    const weight = Math.max(Math.min(whole.weight, weightOf(shape)), other?.weight ?? 0);
    super(span, combined, weight, other ? [whole, other] : [whole]);
    this.memory = Memory.none;
    if (combined.kinds.has("absent")) this.choices = 1;
  }

  override choose(frame: Frame): Node | undefined {
    return this.read(frame) === undefined ? undefined : this;
  }

  value(frame: Frame): Datum {
    return this.read(frame) ?? null;
  }

  private read(inner: Frame): Datum | undefined {
    const frame = frameOf(this.source.scope, inner);
    const own = (fieldValue(this.source, frame) as Struct | null)?.get(this.key);
    return own === undefined && this.fallback ? fieldValue(this.fallback, frame) : own;
  }
}
