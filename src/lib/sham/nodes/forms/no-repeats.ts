// The forms that draw again when a value has been seen.

import { Seen } from "../../data/seen.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { SHARED } from "../backlog.ts";
import { frameOf, type Frame } from "../frame.ts";
import { Computed, partValue, triesFor } from "../leaves.ts";
import { tooManyToRemember } from "../limit-faults.ts";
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
    remembers: true,
    compile: uniqueNode,
  },
  {
    name: "distinct",
    category: "No repeats",
    parameters: [VALUE],
    summary: "The value, never repeated within one counted array. null may repeat.",
    example: "[(2), [(3), distinct((1, 3))]]",
    remembers: true,
    compile: distinctNode,
  },
];

function uniqueNode(call: FormCall): Node {
  return withoutRepeats("unique", call, undefined);
}

function distinctNode(call: FormCall): Node {
  return withoutRepeats("distinct", call, call.place.array);
}

const newSeen = () => new Seen();

function withoutRepeats(
  name: string,
  { span, args, place }: FormCall,
  array: ArrayScope | undefined,
): Node {
  const value = args[0]!;
  const isShared = place.shared !== undefined && (!array || array === place.shared);
  const attemptAt = (attempt: number, frame: Frame, high: number, low: number) =>
    attempt === 0
      ? value.value(frame, high, low)
      : partValue(value, -2 - attempt, frame, high, low);
  const draw: Node["value"] = (frame, high, low) => {
    const { run } = frame;
    if (run.tape?.isReplaying) return attemptAt(run.tape.recall(span, high, low), frame, high, low);
    if (isShared) run.catchUp(SHARED);
    const seen = (array ? frameOf(array, frame) : run).store.get(span, newSeen);
    const found = seen.size;
    if (found >= LIMITS.uniqueValues) throw tooManyToRemember(name);
    const held = run.budget.used;
    for (let attempt = 0, tries = triesFor(found); attempt < tries; attempt++) {
      const datum = attemptAt(attempt, frame, high, low);
      if (datum === null || seen.add(datum)) {
        run.tape?.record(span, high, low, attempt);
        return datum;
      }
      run.budget.used = held;
    }
    throw new Fault(
      `${name} found only ${withCommas(found)} different ${found === 1 ? "value" : "values"}. Allow more, or ask for fewer.`,
    );
  };
  const node = new Computed(span, value.shape, args, draw, value.weight);
  node.memory = Math.max(node.memory, isShared ? Memory.shared : array ? Memory.array : Memory.run);
  if (array) array.needsFrames = true;
  return node;
}
