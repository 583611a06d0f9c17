import { Budget } from "../../data/convert.ts";
import { elementAt, viewOf, type List } from "../../data/datum.ts";
import { arrayShape, elementShape, type Shape } from "../../data/shape.ts";
import type { Random } from "../../random/random.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { within } from "../arguments.ts";
import { category, optional, required } from "./define.ts";
import { skewedPosition } from "./skew.ts";
import { checkSortKey, sort } from "./sorting.ts";

/** Where a list is at most this many times the sample, a table of all its positions is cheapest. */
const DENSE = 4;

/** The rest of a sample is drawn only if it is read, so that `shuffle($users)[0]` costs little. */
const FIRST_DRAWN = 32;

const ARRAY = required("array", "array");
const sameElements = ([array]: readonly Shape[]) =>
  arrayShape(elementShape(array!), array!.counted);

export const CHOICE = category("Choice", [
  {
    name: "pick",
    parameters: [ARRAY, optional("skew", "number", 0)],
    summary:
      "One element of an array, which must not be empty. With a skew such as 1, the first elements are the most popular.",
    example: 'pick(["red", "green", "blue"])',
    passesNull: true,
    result: ([array]) => elementShape(array!),
    validate: ([, skew]) => void within("skew", skew, 0),
    generate(random, args) {
      const list = args[0] as List;
      if (list.length === 0) throw new Fault("Cannot pick from an empty array.");
      if (args[1] === 0) return elementAt(list, random.below(list.length));
      return elementAt(list, skewedPosition(random, list.length, within("skew", args[1], 0)));
    },
  },
  {
    name: "sample",
    parameters: [ARRAY, required("n", "integer")],
    summary: "The elements at n different positions, or all of them if there are fewer.",
    example: 'sample(["red", "green", "blue"], 2)',
    passesNull: true,
    result: sameElements,
    validate: ([, n]) => void within("n", n, 0),
    generate: (random, [list, n]) => sample(random, list as List, within("n", n, 0)),
  },
  {
    name: "shuffle",
    parameters: [ARRAY],
    summary: "An array's elements in random order.",
    example: "shuffle([1, 2, 3, 4])",
    passesNull: true,
    result: sameElements,
    generate: (random, [list]) => sample(random, list as List, Infinity),
  },
]);

export const ORDER = category("Order", [
  {
    name: "sort",
    parameters: [ARRAY, optional("key", "text")],
    summary:
      "An array from least to greatest, or its objects by the field key. Equals keep their order, null comes last, and text goes by code point.",
    example: 'sort([(3), { "day": date }], "day")',
    passesNull: true,
    result(args, [, key]) {
      checkSortKey(args[0]!, key);
      return sameElements(args);
    },
    generate: (_, [list, key]) => sort(list as List, key as string | undefined),
  },
  {
    name: "reverse",
    parameters: [ARRAY],
    summary: "An array's elements from last to first.",
    example: "reverse([1, 2, 3])",
    passesNull: true,
    result: sameElements,
    generate(_, args) {
      const list = args[0] as List;
      return viewOf(list, list.length, (position) => list.length - 1 - position);
    },
  },
]);

function sample(random: Random, list: List, wanted: number): List {
  const count = Math.min(wanted, list.length);
  const start = random.copy();
  let positions = drawPositions(random, list.length, Math.min(count, FIRST_DRAWN));
  return viewOf(list, count, (position) => {
    if (position >= positions.length) positions = drawPositions(start, list.length, count);
    return positions[position]!;
  });
}

function drawPositions(random: Random, length: number, count: number): Uint32Array {
  new Budget().spend(count);
  return (length <= DENSE * count ? densePositions : sparsePositions)(random, length, count);
}

/** The first `count` steps of a Fisher-Yates shuffle. */
function densePositions(random: Random, length: number, count: number): Uint32Array {
  const positions = new Uint32Array(length).map((_, i) => i);
  for (let i = 0; i < count; i++) {
    const other = i + random.below(length - i);
    [positions[i], positions[other]] = [positions[other]!, positions[i]!];
  }
  return positions.subarray(0, count);
}

/** The same steps, remembering only the positions that have moved. */
function sparsePositions(random: Random, length: number, count: number): Uint32Array {
  const moved = new Map<number, number>();
  return new Uint32Array(count).map((_, i) => {
    const other = i + random.below(length - i);
    const position = moved.get(other) ?? other;
    moved.set(other, moved.get(i) ?? i);
    return position;
  });
}
