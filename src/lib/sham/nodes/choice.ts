import type { Datum } from "../data/datum.ts";
import { shapeOf, union } from "../data/shape.ts";
import type { Writer } from "../formats/writer.ts";
import { childHigh, childLow, positionSalt } from "../random/keys.ts";
import { Random } from "../random/random.ts";
import type { Span } from "../syntax/diagnostics.ts";
import type { Frame } from "./frame.ts";
import { markAt } from "./leaves.ts";
import { chosen, Node } from "./node.ts";

/** Gives the position of the branch to take. */
export type Decide = (frame: Frame, high: number, low: number) => number;

/**
 * Generates one of its branches, where `undefined` leaves the value out. The branch gets the
 * choice's own key, so that wrapping a value in `nullable` does not change it.
 */
export class Choice extends Node {
  constructor(
    span: Span,
    readonly branches: readonly (Node | undefined)[],
    inputs: readonly Node[],
    private readonly decide: Decide,
  ) {
    const present = branches.filter((branch) => branch !== undefined);
    const shape = union(branches.map((branch) => branch?.shape ?? shapeOf("absent")));
    super(
      span,
      shape,
      present.reduce((most, { weight }) => Math.max(most, weight), 0),
      [...present, ...inputs],
    );
    this.choices = 1 + present.reduce((most, { choices }) => Math.max(most, choices), 0);
  }

  override choose(frame: Frame, high: number, low: number): Node | undefined {
    // Salted by its level, so that choices within each other are independent.
    const ownHigh = childHigh(high, low, positionSalt(this.choices));
    try {
      const branch = this.branches[this.decide(frame, ownHigh, childLow(ownHigh, low, 2))];
      return branch && chosen(branch, frame, high, low);
    } catch (cause) {
      throw markAt(this.span, cause);
    }
  }

  value(frame: Frame, high: number, low: number): Datum {
    return this.choose(frame, high, low)?.value(frame, high, low) ?? null;
  }

  write(frame: Frame, high: number, low: number, writer: Writer): void {
    const branch = this.choose(frame, high, low);
    if (branch) branch.write(frame, high, low, writer);
    else writer.null();
  }

  override *stream(frame: Frame, high: number, low: number, writer: Writer): Generator<number> {
    const branch = this.choose(frame, high, low);
    if (branch) yield* branch.stream(frame, high, low, writer);
    else writer.null();
  }
}

export function evenChoice(span: Span, branches: readonly Node[]): Node {
  const random = new Random();
  return new Choice(span, branches, [], (_, high, low) =>
    random.start(high, low).below(branches.length),
  );
}
