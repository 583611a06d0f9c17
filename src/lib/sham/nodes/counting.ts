// The forms whose value depends on where they stand, or on what came before.

import { fingerprint } from "../data/convert.ts";
import { numericOf, type Datum } from "../data/datum.ts";
import { add, multiply } from "../data/decimal.ts";
import { mayBe, shapeOf } from "../data/shape.ts";
import { LIMITS, withCommas } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { newCounter } from "./counted-array.ts";
import { frameOf, type Frame } from "./frame.ts";
import { Computed, partValue } from "./leaves.ts";
import { Memory, type FormCall, type Node } from "./node.ts";
import type { ArrayScope } from "./scope.ts";
import { Expectation } from "./types.ts";

const SEQ_ARGUMENT = new Expectation("an argument of seq", ["number"]);

export function positionNode({ span, place: { array } }: FormCall): Node {
  if (array) array.needsFrames = true;
  return new Computed(span, shapeOf("integer"), [], (frame) => frameOf(array, frame).position);
}

export function seqNode({ span, args, place }: FormCall): Node {
  const [start, step] = args as [Node, Node];
  const array = place.certain ? place.array : undefined;
  // Once in each element, it follows from the position, and leaves the array free to be read anywhere.
  const countBefore = (frame: Frame) => {
    if (!array) return frame.run.store.get(node, newCounter).count++;
    const { store, position } = frameOf(array, frame);
    return store.get(node, newCounter).count + position;
  };
  const isWhole = !args.some(({ shape }) => mayBe(shape, "decimal", "wide"));
  const node: Node = new Computed(
    span,
    isWhole ? shapeOf("long") : shapeOf("decimal"),
    args,
    (frame, high, low) => {
      const first = SEQ_ARGUMENT.number(partValue(start, 0, frame, high, low));
      return add(
        first,
        multiply(countBefore(frame), SEQ_ARGUMENT.number(partValue(step, 1, frame, high, low))),
      );
    },
  );
  if (array) {
    array.needsFrames = true;
    array.counters.push(node);
  } else {
    node.memory = Memory.run;
  }
  return node;
}

export function uniqueNode(call: FormCall): Node {
  return withoutRepeats("unique", call, undefined);
}

export function distinctNode(call: FormCall): Node {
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
