import type { Meaning } from "../meaning/meaning.ts";
import type { Validator } from "./accepts.ts";
import type { Plan } from "./plan.ts";
import type { Schema } from "./schema.ts";

/** What a value's holder asks of it, beside its schemas. */
export interface Part {
  /** Of the property that holds it, which suggests a generator. */
  readonly meaning: Meaning;
  /** How many different values it needs, as an item of an array without repeats. */
  readonly variety: number;
}

/** Where a value stands in the document, and what that asks of its plan. */
export interface Place extends Part {
  readonly depth: number;
  /** From this depth on, objects and arrays have only what is required. */
  readonly reach: number;
  readonly validator: Validator;
  /** Plans that took a search and serve many places, under what was asked of them. */
  readonly known: Map<string, Plan | undefined>;
  /** Plans a property or item. All places that ask the same share the result. */
  planPart(rules: readonly Schema[], part: Part): Plan;
}

export function isBeyondReach({ depth, reach }: Place): boolean {
  return depth >= reach;
}
