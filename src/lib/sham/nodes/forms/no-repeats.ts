// The forms that draw again when a value has been seen.

import { fingerprint } from "../../data/convert.ts";
import { numericOf, type Datum } from "../../data/datum.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { frameOf } from "../frame.ts";
import { Computed, partValue } from "../leaves.ts";
import { Memory, type Node } from "../node.ts";
import type { ArrayScope } from "../scope.ts";
import { VALUE, type Form, type FormCall } from "./form.ts";

export const NO_REPEATS: readonly Form[] = [
  {
    name: "unique",
    category: "No repeats",
    parameters: [VALUE],
    summary: "The value, never repeated at this place in the whole run. null may repeat.",
    example: "[(5), unique((1, 5))]",
    compile: uniqueNode,
  },
  {
    name: "distinct",
    category: "No repeats",
    parameters: [VALUE],
    summary: "The value, never repeated within one counted array. null may repeat.",
    example: "[(2), [(3), distinct((1, 3))]]",
    compile: distinctNode,
  },
];

function uniqueNode(call: FormCall): Node {
  return withoutRepeats("unique", call, undefined);
}

function distinctNode(call: FormCall): Node {
  return withoutRepeats("distinct", call, call.place.array);
}

/** Texts are kept apart, so that they need no fingerprint. */
const newSeen = () => ({ texts: new Set<unknown>(), others: new Set<unknown>() });

function withoutRepeats(
  name: string,
  { span, args }: FormCall,
  array: ArrayScope | undefined,
): Node {
  const value = args[0]!;
  const draw: Node["value"] = (frame, high, low) => {
    const { texts, others } = frameOf(array, frame).store.get(node, newSeen);
    const found = texts.size + others.size;
    if (found >= LIMITS.uniqueValues)
      throw new Fault(`${name} can remember at most ${withCommas(found)} values.`);
    const { budget } = frame.run;
    const held = budget.used;
    // With one equally likely value left, this many tries miss it about once in 10^13.
    const tries = 1000 + 30 * found;
    for (let attempt = 0; attempt < tries; attempt++) {
      const datum =
        attempt === 0
          ? value.value(frame, high, low)
          : partValue(value, -2 - attempt, frame, high, low);
      const seen = typeof datum === "string" ? texts : others;
      if (datum === null || seen.size < seen.add(identityOf(datum)).size) return datum;
      budget.used = held;
    }
    throw new Fault(
      `${name} found only ${withCommas(found)} different ${found === 1 ? "value" : "values"}. Allow more, or ask for fewer.`,
    );
  };
  const node = new Computed(span, value.shape, args, draw, value.weight);
  node.memory = Math.max(node.memory, array ? Memory.array : Memory.run);
  if (array) array.needsFrames = true;
  return node;
}

function identityOf(datum: Datum): unknown {
  if (typeof datum === "string") return datum;
  const number = numericOf(datum);
  return typeof number === "number" && Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? number
    : fingerprint(datum);
}
