import type { Entry, Expression, Field, ObjectExpression, Repeat } from "./tree.ts";

export function isField(entry: Entry): entry is Field {
  return !("type" in entry);
}

export function entriesOf({ entries, fields }: ObjectExpression): readonly Entry[] {
  return entries ?? fields;
}

/** The expressions directly within one, in source order. */
export function partsOf(expression: Expression): Expression[] {
  switch (expression.type) {
    case "object":
      return [...repeatParts(expression), ...entriesOf(expression).flatMap(entryParts)];
    case "array":
      return [...repeatParts(expression), ...expression.elements];
    case "range":
      return present(expression.min, expression.max);
    case "call":
      return expression.args.flatMap(({ value, weight }) => present(value, weight));
    case "template":
      return expression.parts.filter((part) => typeof part !== "string");
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "member":
      return [expression.target];
    case "index":
      return [expression.target, expression.index];
    case "spread":
      return [expression.value];
    default:
      return [];
  }
}

/** Visits an expression and everything within it, outermost first. */
export function walk(expression: Expression, visit: (expression: Expression) => void): void {
  visit(expression);
  for (const part of partsOf(expression)) walk(part, visit);
}

function repeatParts({ length, loop }: Repeat): Expression[] {
  return present(length, loop?.source, loop?.test);
}

function entryParts(entry: Entry): Expression[] {
  if (isField(entry)) return [entry.value];
  return entry.type === "spread" ? [entry] : [entry.key, entry.value];
}

function present(...parts: (Expression | undefined)[]): Expression[] {
  return parts.filter((part) => part !== undefined);
}
