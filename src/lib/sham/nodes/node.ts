import type { Datum } from "../data/datum.ts";
import type { Shape } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import type { Slot } from "./scope.ts";

/** Nodes up to this weight are written in one go; heavier ones pause between their parts. */
export const LIGHT = 16_384;

/**
 * How far back a value can depend on the values made before it. `shared` is the whole run, and at
 * other places too, since all the uses of a definition count together.
 */
export const Memory = { none: 0, array: 1, run: 2, shared: 3 } as const;

/** How a node was made, where its class does not say. The prover reads it. */
export interface Recipe {
  /** A generator or an operator; or `.`, `[]`, `//` and ` `` ` for what they spell, and `()` for the same value. */
  readonly name: string;
  /** With the defaults filled in. */
  readonly args: readonly Node[];
  /** A member's key, a pattern and its flags, or a template's fixed parts. */
  readonly texts?: readonly string[];
  readonly recalled?: Slot;
}

/** A checked expression, ready to generate. `high` and `low` are the halves of a value's key. */
export abstract class Node {
  /** The value, where it is always the same. */
  constant: Datum | undefined = undefined;
  /** A value that remembers nothing can be made in any order, again, or not at all. */
  memory: number = Memory.none;
  /** Levels of nesting and references below this node. */
  depth = 0;
  /** Levels down to the furthest call of a definition from within itself, or -1 for none. */
  recursesAt = -1;
  /** Levels of choices directly within each other, as in `nullable(oneOf(1, 2))`. */
  choices = 0;
  recipe: Recipe | undefined = undefined;

  constructor(
    readonly span: Span,
    readonly shape: Shape,
    /** About how many bytes one value takes; infinite where the schema sets no bound. */
    readonly weight: number,
    parts: readonly Node[] = [],
  ) {
    for (const part of parts) {
      this.memory = Math.max(this.memory, part.memory);
      this.depth = Math.max(this.depth, part.depth + 1);
      if (part.recursesAt >= 0) this.recursesAt = Math.max(this.recursesAt, part.recursesAt + 1);
    }
  }

  madeBy(recipe: Recipe): this {
    this.recipe ??= recipe;
    return this;
  }

  /** Builds the value. One that is absent is `null`. */
  abstract value(frame: Frame, high: number, low: number): Datum;

  /** Sends the same value to a writer, without building it where that can be avoided. */
  abstract write(frame: Frame, high: number, low: number, writer: Writer): void;

  /** As `write`, but yields the weight of its parts now and then, so that output can be passed on. */
  *stream(frame: Frame, high: number, low: number, writer: Writer): Generator<number> {
    this.write(frame, high, low, writer);
    yield this.weight;
  }

  /** For a node with `choices`: makes them, and gives the node chosen or `undefined` for none. */
  choose?(frame: Frame, high: number, low: number): Node | undefined;
}

/** The node that gives the value of a field or an element, or `undefined` if that is left out. */
export function chosen(node: Node, frame: Frame, high: number, low: number): Node | undefined {
  return node.choices > 0 ? node.choose!(frame, high, low) : node;
}
