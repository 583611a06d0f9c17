import { CountedArray } from "../nodes/counted-array.ts";
import { bodyOf } from "../nodes/definition-call.ts";
import { Reference } from "../nodes/fields.ts";
import { Loop } from "../nodes/loop.ts";
import type { Node } from "../nodes/node.ts";
import { ObjectNode } from "../nodes/object.ts";
import { boundsOf } from "../nodes/range.ts";
import { RangeRepeat } from "../nodes/repeat.ts";

/** How many elements the array that these keys lead to is sure to have. */
export function fewestElements(top: Node, keys: readonly string[]): number {
  const node = origin(top);
  if (keys.length > 0) {
    const field = node instanceof ObjectNode && node.visible[0]?.scope.slots.get(keys[0]!)?.node;
    return field ? fewestElements(field, keys.slice(1)) : 0;
  }
  if (!(node instanceof CountedArray) || !node.isExact) return 0;
  const { repeat } = node;
  if (repeat instanceof Loop) return fewestElements(repeat.source, []);
  return repeat instanceof RangeRepeat ? Number(boundsOf(origin(repeat.length))?.min ?? 0) : 0;
}

function origin(node: Node): Node {
  const body = bodyOf(node);
  return body instanceof Reference ? origin(body.slot.node!) : body;
}
