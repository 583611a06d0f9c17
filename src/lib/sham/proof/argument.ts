import type { Datum } from "../data/datum.ts";
import type { Facts } from "../data/facts.ts";
import type { Shape } from "../data/shape.ts";

/** What is known of an argument, an operand or a template's hole. */
export interface Argument {
  readonly shape: Shape;
  readonly constant?: Datum;
  readonly facts: Facts;
  /** Those of its elements, where it is an array. */
  readonly elementFacts: Facts;
}
