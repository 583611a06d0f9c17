// The values that can be read off the text: literals, an enum's members, and constants.

import type * as t from "@babel/types";
import { isNumeric, type Json } from "../contract/json.ts";
import { exactNumber } from "../read/sample.ts";
import type { Declared } from "./declarations.ts";

type Lookup = (name: string) => Json | undefined;

/** What flags in an enum are written with. */
const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "<<": (a, b) => a << b,
  "|": (a, b) => a | b,
  "+": (a, b) => a + b,
  "*": (a, b) => a * b,
};

/** Undefined for a computed key. */
export function keyOf({
  key,
  computed,
}: {
  key: t.Node;
  computed?: boolean | null;
}): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  return key.type === "StringLiteral" || key.type === "NumericLiteral"
    ? String(key.value)
    : undefined;
}

/** Undefined for whatever would have to be run. */
export function constantOf(node: t.Node | null, lookup?: Lookup): Json | undefined {
  const of = (part: t.Node | null) => constantOf(part, lookup);
  switch (node?.type) {
    case "StringLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NumericLiteral":
      return Number.isSafeInteger(node.value) || !/^\d+$/.test(String(node.extra?.raw))
        ? node.value
        : exactNumber(String(node.extra!.raw));
    case "BigIntLiteral":
      return exactNumber(String(BigInt(node.value)));
    case "NullLiteral":
      return null;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : undefined;
    case "Identifier":
      return lookup?.(node.name);
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return of(node.expression);
    case "UnaryExpression": {
      const value = of(node.argument);
      return node.operator === "-" && isNumeric(value) ? -value : undefined;
    }
    case "BinaryExpression": {
      const [left, right] = [of(node.left), of(node.right)];
      const areNumbers = typeof left === "number" && typeof right === "number";
      return areNumbers ? OPERATORS[node.operator]?.(left, right) : undefined;
    }
    case "ArrayExpression": {
      const values = node.elements.map(of);
      return values.includes(undefined) ? undefined : (values as Json[]);
    }
    case "ObjectExpression": {
      const entries = node.properties.map((p) =>
        p.type === "ObjectProperty" ? [keyOf(p), of(p.value)] : [undefined],
      );
      return entries.flatMap((entry) => entry).includes(undefined)
        ? undefined
        : Object.fromEntries(entries);
    }
    default:
      return undefined;
  }
}

/** Each member's value, which is undefined where it is computed. */
export function enumMembers({ nodes }: Declared): Map<string, Json | undefined> {
  const values = new Map<string, Json | undefined>();
  for (const node of nodes) {
    let last: Json | undefined = -1;
    for (const { id, initializer } of node.type === "TSEnumDeclaration" ? node.members : []) {
      const next: Json | undefined = typeof last === "number" ? last + 1 : undefined;
      last = initializer ? constantOf(initializer, (name) => values.get(name)) : next;
      values.set(keyOf({ key: id })!, last);
    }
  }
  return values;
}
