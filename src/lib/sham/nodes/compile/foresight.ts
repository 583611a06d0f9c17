import { absentAsNull, covers, either, NOTHING, UNKNOWN, type Shape } from "../../data/shape.ts";
import type { Expression } from "../../syntax/tree.ts";
import type { Slot } from "../scope.ts";

/** A running total settles in two or three. A shape that still grows after these holds itself. */
const MOST_REVISIONS = 5;

/**
 * The shapes of fields that are looked back at before they are compiled, as in
 * `total: previous($total, 0) + 1`. Each is guessed, and the schema compiled again until they hold.
 */
export class Foresight {
  private readonly guesses = new Map<Expression, Shape>();
  private readonly asked: [Expression, Slot][] = [];
  private revisions = 0;

  shapeOf(reference: Expression, slot: Slot): Shape {
    if (slot.node) return absentAsNull(slot.node.shape);
    if (this.revisions > MOST_REVISIONS) return UNKNOWN;
    this.asked.push([reference, slot]);
    return this.guesses.get(reference) ?? NOTHING;
  }

  /** Widens each guess that proved too narrow, and says whether there was one. */
  revise(): boolean {
    let isRevised = false;
    for (const [reference, { node }] of this.asked.splice(0)) {
      const guess = this.guesses.get(reference) ?? NOTHING;
      const found = node ? absentAsNull(node.shape) : NOTHING;
      if (covers(guess, found)) continue;
      this.guesses.set(reference, either(guess, found));
      isRevised = true;
    }
    this.revisions++;
    return isRevised;
  }
}
