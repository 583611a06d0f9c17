// `...value` in an object: a hidden field for the value, and a field for each key that it shows.

import { either, shapeOf, type Shape } from "../../data/shape.ts";
import type { Entry, Expression, SpreadExpression } from "../../syntax/tree.ts";
import { entriesOf, isField } from "../../syntax/walk.ts";
import { Computed } from "../leaves.ts";
import type { Node } from "../node.ts";
import { Slot, type ObjectScope } from "../scope.ts";
import { SpreadField } from "../spread-field.ts";
import { Expectation } from "../types.ts";
import type { Compiler } from "./compiler.ts";

const SPREAD_OBJECT = new Expectation("what is spread in an object", ["object", "null"]);

interface CompiledSpread {
  readonly slot: Slot;
  /** Missing where the schema does not show them. */
  readonly keys?: readonly string[];
}

/** In order and before the other fields, since they add names. */
export function compileSpreads(
  compiler: Compiler,
  entries: readonly Entry[],
  scope: ObjectScope,
): Map<Entry, CompiledSpread> {
  const spreads = new Map<Entry, CompiledSpread>();
  const clashes = new Map<string, number>();
  for (const entry of entries) {
    if (isField(entry) || entry.type !== "spread") continue;
    const binding = { key: "", keySpan: entry, hidden: true, value: entry.value };
    const slot = new Slot(
      scope,
      binding,
      "part",
      saltOf(compiler.definitions.resolve(entry.value), clashes),
    );
    slot.referenced = true;
    compiler.field(slot, (expression, place) => {
      const node = compiler.value(expression, place);
      return compiler.attempt(expression, () => checked(node));
    });
    const fields = shownFields(slot.node!.shape);
    if (!fields && !compiler.report.isSound) scope.isDamaged = true;
    for (const [key, shape] of fields ?? []) addField(compiler, entry, slot, key, shape);
    spreads.set(entry, { slot, keys: fields && [...fields.keys()] });
  }
  return spreads;
}

/**
 * A spread has no name to get its values from. What it holds stands in for one, with a number that
 * tells it from earlier spreads that would otherwise give the same values.
 */
function saltOf(value: Expression, clashes: Map<string, number>): string {
  const label = value.type === "call" ? `${value.name}()` : value.type;
  const names =
    value.type === "object"
      ? entriesOf(value).map((entry) => (isField(entry) ? `:${entry.key}` : entry.type))
      : [label];
  const number = names.reduce((most, name) => Math.max(most, clashes.get(name) ?? 0), 0);
  for (const name of names) clashes.set(name, number + 1);
  return `...${label} ${number}`;
}

function checked(node: Node): Node {
  SPREAD_OBJECT.check(node);
  if ([...node.shape.kinds].every((kind) => kind === "object" || kind === "null")) return node;
  return new Computed(
    node.span,
    node.shape,
    [node],
    (...key) => SPREAD_OBJECT.accept(node.value(...key)),
    node.weight,
  );
}

function shownFields({ kinds, fields }: Shape): ReadonlyMap<string, Shape> | undefined {
  if (kinds.has("unknown") || (kinds.has("object") && !fields)) return undefined;
  if (!kinds.has("null")) return fields ?? new Map();
  return new Map(
    Array.from(fields ?? [], ([key, shape]) => [key, either(shape, shapeOf("absent"))]),
  );
}

function addField(
  compiler: Compiler,
  spread: SpreadExpression,
  source: Slot,
  key: string,
  shape: Shape,
): void {
  const { scope } = source;
  compiler.work++;
  const named = scope.slots.get(key);
  const later = named && named.field.keySpan.from > spread.from ? named : undefined;
  const earlier = later ? later.replaces : named;
  const fallback =
    shape.kinds.has("absent") && earlier && !earlier.field.hidden ? earlier : undefined;
  const slot = new Slot(scope, { key, keySpan: spread, hidden: false }, "spread");
  slot.replaces = earlier;
  slot.reads.add(source);
  if (fallback) {
    fallback.referenced = true;
    slot.reads.add(fallback);
    compiler.field(fallback);
  }
  slot.node = new SpreadField(spread, source, key, shape, fallback);
  if (later) later.replaces = slot;
  else scope.slots.set(key, slot);
}
