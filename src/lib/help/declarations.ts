// Where names are given: definitions, their parameters, loops' variables and fields.

import type { Span } from "../sham/syntax/diagnostics.ts";
import type { Definition } from "../sham/syntax/tree.ts";
import { inspect, slotReadBy } from "./inspect.ts";

/** Where the definition or the reference at `position` gets its name. */
export function findDeclaration(source: string, position: number): Span | undefined {
  const { parts, definitions } = inspect(source);
  const touches = ({ from, to }: Span) => from <= position && position <= to;
  for (const part of parts) {
    const { expression } = part;
    const isCalled = expression.type === "call" && touches(expression.nameSpan);
    const name = isCalled
      ? definitions.get(expression.name)?.nameSpan
      : touches(expression) && slotReadBy(part)?.field.keySpan;
    if (name) return { from: name.from, to: name.to };
  }
  return undefined;
}

/** `money(low, high = 100)`, and the comment above it. */
export function describeDefinition(source: string, definition: Definition) {
  const { name, parameters } = definition;
  const written = parameters.map(({ from, to }) => source.slice(from, to));
  const lines = source.slice(Math.max(definition.from - 1000, 0), definition.from).split("\n");
  const start = lines.findLastIndex((line, i) => i < lines.length - 1 && !/^\s*\/\//.test(line));
  const comment = lines.slice(start + 1, -1).map((line) => line.replace(/^\s*\/+/, "").trim());
  return {
    signature: written.length > 0 ? `${name}(${written.join(", ")})` : name,
    summary: comment.join(" ") || "Defined in this schema. Each use makes a new value.",
  };
}
