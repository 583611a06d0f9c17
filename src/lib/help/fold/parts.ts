import type { Span } from "../../sham/syntax/diagnostics.ts";
import type { Expression } from "../../sham/syntax/tree.ts";

/** A visible field that is in no list, such as a table. The output has an anchor for each. */
export interface Part extends Span {
  readonly path: readonly string[];
}

/** Each part comes before those within it. */
export function anchoredParts(tree: Expression, outer: readonly string[] = []): Part[] {
  if (tree.type !== "object") return [];
  return tree.fields.flatMap(({ key, hidden, value, from, to }) => {
    const path = [...outer, key];
    return hidden ? [] : [{ path, from, to }, ...anchoredParts(value, path)];
  });
}
