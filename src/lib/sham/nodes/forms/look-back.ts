// The forms that read a field in the elements before this one.

import { either, shapeOf } from "../../data/shape.ts";
import type { Parameter } from "../../generators/generator.ts";
import { Random } from "../../random/random.ts";
import { frameOf, type Frame } from "../frame.ts";
import type { Past } from "../history.ts";
import { Computed, partValue } from "../leaves.ts";
import type { Node } from "../node.ts";
import type { Slot } from "../scope.ts";
import type { Form, FormCall } from "./form.ts";

const FIELD: Parameter = { name: "field" };

export const LOOK_BACK: readonly Form[] = [
  {
    name: "previous",
    category: "Looking back",
    parameters: [FIELD, { name: "first", default: null }],
    summary:
      "A field's value in the element before this one, and first in the first. For a running total.",
    example: '[(3), { "amount": (1, 9), "total": previous($total, 0) + $amount }]',
    looksBack: true,
    remembers: true,
    compile: previousNode,
  },
  {
    name: "earlier",
    category: "Looking back",
    parameters: [FIELD],
    summary:
      "A field's value in a random earlier element, and null in the first. For a manager or a parent row.",
    example: '[(4), { "id": seq, "manager": earlier($id) }]',
    looksBack: true,
    remembers: true,
    compile: earlierNode,
  },
];

function previousNode({ span, args, recalled }: FormCall): Node {
  const [field, first] = args as [Node, Node];
  recalled!.recalled ??= "last";
  return new Computed(span, either(field.shape, first.shape), [first], (frame, high, low) => {
    const past = pastIn(recalled!, frame);
    return past ? past.last : partValue(first, 1, frame, high, low);
  });
}

function earlierNode({ span, args: [field], recalled }: FormCall): Node {
  recalled!.recalled = "all";
  const random = new Random();
  return new Computed(span, either(field!.shape, shapeOf("null")), [], (frame, high, low) => {
    const past = pastIn(recalled!, frame);
    return past ? (past.history.values[random.start(high, low).below(past.count)] ?? null) : null;
  });
}

/** `undefined` in the first element. */
function pastIn(slot: Slot, frame: Frame): Past | undefined {
  const past = frameOf(slot.scope, frame).ledger?.pasts[slot.number];
  return past?.count ? past : undefined;
}
