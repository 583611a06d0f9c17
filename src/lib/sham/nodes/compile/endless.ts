// Finds the recursions that no choice can end.

import type { Expression, Repeat } from "../../syntax/tree.ts";
import { partsOf } from "../../syntax/walk.ts";
import type { Registry } from "../forms/form.ts";
import type { Vertex } from "./call-graph.ts";

/** The definitions of a circle that always call one of the others again. */
export function endlessIn(
  circle: readonly Vertex[],
  isDefined: (name: string) => boolean,
  registry: Registry,
): Vertex[] {
  const endless = new Map(circle.map((vertex) => [vertex.definition.name, vertex]));
  const callers = new Map(circle.map((vertex) => [vertex, new Set<Vertex>()]));
  for (const vertex of circle)
    for (const callee of vertex.callees) callers.get(callee)?.add(vertex);

  const canEnd = (expression: Expression): boolean => {
    switch (expression.type) {
      case "call": {
        const form = isDefined(expression.name) ? undefined : registry.get(expression.name);
        const args = expression.args.map(({ value }) => canEnd(value));
        if (form && "canEnd" in form && form.canEnd) return form.canEnd(args);
        return !endless.has(expression.name) && !args.includes(false);
      }
      case "binary":
        return (
          canEnd(expression.left) &&
          (["&&", "||"].includes(expression.operator) || canEnd(expression.right))
        );
      case "array":
      case "object": {
        const head = expression.length ?? expression.loop?.source;
        if (!head) break;
        if (mayBeEmpty(expression)) return canEnd(head);
        if (expression.type === "array") return canEnd(head) && expression.elements.some(canEnd);
      }
    }
    return partsOf(expression).every(canEnd);
  };

  // A set goes on to what is added to it, and to what is added again after its removal.
  const waiting = new Set(circle);
  for (const vertex of waiting) {
    waiting.delete(vertex);
    if (!endless.has(vertex.definition.name) || !canEnd(vertex.definition.value)) continue;
    endless.delete(vertex.definition.name);
    for (const caller of callers.get(vertex)!) waiting.add(caller);
  }
  return [...endless.values()];
}

function mayBeEmpty({ length }: Repeat): boolean {
  return length?.min.type !== "number" || Number(length.min.text) <= 0;
}
