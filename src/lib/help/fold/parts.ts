import type { Span } from "../../sham/syntax/diagnostics.ts";
import type { Definition, Expression } from "../../sham/syntax/tree.ts";
import { walk } from "../../sham/syntax/walk.ts";
import type { CompiledSchema } from "../../sham/schema.ts";

/** A stretch of the schema, and the keys that lead to its output. Those have an anchor there. */
export interface Part extends Span {
  readonly path: readonly string[];
}

/**
 * The visible fields that are in no list, each before those within it. A definition belongs to the
 * first of them that uses it.
 */
export function anchoredParts({ tree, definitions }: CompiledSchema): Part[] {
  const unplaced = new Map<string, Definition>(definitions.map((one) => [one.name, one]));
  const parts: Part[] = [];

  function placeDefinitions(value: Expression, path: readonly string[]): void {
    for (const used = [value]; used.length > 0 && unplaced.size > 0;) {
      walk(used.pop()!, (expression) => {
        const definition = expression.type === "call" && unplaced.get(expression.name);
        if (!definition) return;
        unplaced.delete(definition.name);
        parts.push({ path, from: definition.from, to: definition.to });
        used.push(definition.value);
      });
    }
  }

  function place(value: Expression, outer: readonly string[]): void {
    if (value.type !== "object" || value.length || value.loop) return;
    for (const { key, hidden, value: inner, from, to } of value.fields) {
      if (hidden) continue;
      const path = [...outer, key];
      parts.push({ path, from, to });
      place(inner, path);
      placeDefinitions(inner, path);
    }
  }

  place(tree, []);
  return parts;
}
