import type { Validator } from "./accepts.ts";
import type { Plan } from "./plan.ts";
import type { Schema } from "./schema.ts";

/** Where a value stands in the document, and what that asks of its plan. */
export interface Place {
  /** The property that holds it, which suggests a generator. */
  readonly key: string;
  /** Names for the object that has that property, the most telling first. */
  readonly owners: readonly string[];
  readonly depth: number;
  /** From this depth on, objects and arrays have only what is required. */
  readonly reach: number;
  /** Nothing may lie deeper than this. */
  readonly deepest: number;
  /** The objects and arrays around it, each named by its schemas. */
  readonly trail: readonly string[];
  /** How many different values it needs, as an item of an array without repeats. */
  readonly variety: number;
  readonly validator: Validator;
  /** Plans that took a search and serve many places, under what was asked of them. */
  readonly known: Map<string, Plan | undefined>;
  /** Plans a property or item. Every alternative of one value shares the results. */
  planPart(rules: readonly Schema[], part: Part): Plan;
}

export type Part = Pick<Place, "key" | "owners" | "trail" | "variety">;

export function isBeyondReach({ depth, reach }: Place): boolean {
  return depth >= reach;
}
