// What the page offers for a schema, read from its tree alone.

import type { Expression } from "../sham/syntax/tree.ts";

/** Whether it has no random part, as when a sample has been pasted in place of a schema. */
export function isPlainData(tree: Expression): boolean {
  if (tree.type === "object") return tree.fields.every(({ value }) => isPlainData(value));
  if (tree.type === "array") return !tree.length && tree.elements.every(isPlainData);
  return ["string", "number", "boolean", "null"].includes(tree.type);
}
