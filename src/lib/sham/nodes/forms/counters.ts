// The forms whose value depends on where they stand.

import { add, multiply } from "../../data/decimal.ts";
import { mayBe, shapeOf } from "../../data/shape.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { SHARED } from "../backlog.ts";
import { frameOf, newCounter, type Frame } from "../frame.ts";
import { Computed, partValue } from "../leaves.ts";
import { Memory, type Node } from "../node.ts";
import { Expectation } from "../types.ts";
import type { Form, FormCall } from "./form.ts";

export const COUNTERS: readonly Form[] = [
  {
    name: "index",
    category: "Counting",
    parameters: [],
    summary: "The position in the nearest counted array, or else the document's number, from 0.",
    example: "[(3), index]",
    compile: positionNode,
  },
  {
    name: "seq",
    category: "Counting",
    parameters: [
      { name: "start", types: ["number"], default: 1 },
      { name: "step", types: ["number"], default: 1 },
    ],
    summary: "Counts through the whole run. Each place in the schema has its own counter.",
    example: "[(3), seq(100, 10)]",
    remembers: true,
    compile: seqNode,
  },
  {
    name: "depth",
    category: "Counting",
    parameters: [],
    summary: "In a definition that calls itself, how many such calls are around this one, from 0.",
    example: 'def folder = { "level": depth, "folders": [(2 - depth), folder] }; folder',
    compile: depthNode,
  },
];

const SEQ_ARGUMENT = new Expectation("an argument of seq", ["number"]);

function positionNode({ span, place: { array } }: FormCall): Node {
  if (array) array.needsFrames = true;
  return new Computed(span, shapeOf("integer"), [], (frame) => frameOf(array, frame).position);
}

function depthNode({ span, place: { shared, isRecursive } }: FormCall): Node {
  if (!isRecursive)
    throw new Fault(
      "depth counts the levels of a definition that calls itself, and this is not in one.",
    );
  return new Computed(
    span,
    shapeOf("integer"),
    [],
    (frame) => frameOf(shared, frame).call?.depth ?? 0,
  );
}

function numberReader(argument: Node, position: number) {
  const { constant } = argument;
  return (frame: Frame, high: number, low: number) =>
    typeof constant === "number"
      ? constant
      : SEQ_ARGUMENT.number(partValue(argument, position, frame, high, low));
}

function seqNode({ span, args, place }: FormCall): Node {
  const [start, step] = args as [Node, Node];
  const array = place.certain ? place.array : undefined;
  // Once in each element or document, it follows from the position, and leaves the array free to be read anywhere.
  const countBefore = (frame: Frame, high: number, low: number) => {
    if (array) {
      const { store, position } = frameOf(array, frame);
      return store.get(span, newCounter).count + position;
    }
    if (place.certain) return frameOf(undefined, frame).position;
    if (place.shared) frame.run.catchUp(SHARED);
    return frame.run.takeNumbers(span, high, low, 1);
  };
  const [startAt, stepAt] = [numberReader(start, 0), numberReader(step, 1)];
  const isWhole = !args.some(({ shape }) => mayBe(shape, "decimal", "wide"));
  const node = new Computed(
    span,
    isWhole ? shapeOf("long") : shapeOf("decimal"),
    args,
    (frame, high, low) => {
      const first = startAt(frame, high, low);
      return add(first, multiply(countBefore(frame, high, low), stepAt(frame, high, low)));
    },
  );
  if (array) {
    array.needsFrames = true;
    array.counters.push(span);
  } else if (!place.certain) {
    node.memory = Math.max(node.memory, place.shared ? Memory.shared : Memory.run);
  }
  return node;
}
