// What the page offers for a schema, read from its tree alone.

import type { Expression } from "../sham/syntax/tree.ts";
import { partsOf } from "../sham/syntax/walk.ts";

/** Whether it has no random part, as when a sample has been pasted in place of a schema. */
export function isPlainData(tree: Expression): boolean {
  if (tree.type === "object" && tree.entries) return false;
  if (tree.type === "object" || tree.type === "array")
    return !tree.length && !tree.loop && partsOf(tree).every(isPlainData);
  return ["string", "number", "boolean", "null"].includes(tree.type);
}
