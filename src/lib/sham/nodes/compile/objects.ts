import { Fault, replacement } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import type { Entry, Field, GeneratedField, ObjectExpression } from "../../syntax/tree.ts";
import { entriesOf, isField } from "../../syntax/walk.ts";
import { CountedObject } from "../counted-object.ts";
import { KEY, type GeneratedEntry } from "../generated-keys.ts";
import type { Node } from "../node.ts";
import { ObjectNode } from "../object.ts";
import { OpenObject, type OpenEntry } from "../open-object.ts";
import { ObjectScope, Slot, type Place } from "../scope.ts";
import type { Compiler } from "./compiler.ts";
import { compileRepeat } from "./repeats.ts";
import { compileSpreads } from "./spreads.ts";

export function compileObject(compiler: Compiler, object: ObjectExpression, place: Place): Node {
  const repeated =
    object.length || object.loop ? compileRepeat(compiler, object, place) : undefined;
  const scope = new ObjectScope(repeated?.inner ?? place);
  const written = entriesOf(object);
  const named = new Map(object.fields.map((field) => [field, declare(compiler, field, scope)]));
  const spreads = compileSpreads(compiler, written, scope);
  const generated: GeneratedEntry[] = [];
  const entries = written.map((entry): OpenEntry => {
    if (isField(entry)) {
      compiler.field(named.get(entry)!);
      return named.get(entry)!;
    }
    if (entry.type === "spread") return spreads.get(entry)!.slot;
    generated.push(compileGenerated(compiler, entry, scope, generated.length));
    return generated.at(-1)!;
  });
  warnOfUnused(compiler, scope);

  if (repeated) {
    checkRepeatable(object, generated.length);
    return new CountedObject(object, repeated.finish(), scope, generated);
  }
  if (generated.length > 0 || [...spreads.values()].some(({ keys }) => !keys))
    return new OpenObject(object, scope, entries);
  const keysOf = (entry: Entry) => (isField(entry) ? entry.key : spreads.get(entry)!.keys!);
  const slots = [...new Set(written.flatMap(keysOf))].map((key) => scope.slots.get(key)!);
  return new ObjectNode(
    object,
    scope,
    slots.filter(({ field }) => !field.hidden),
  );
}

function declare({ report }: Compiler, field: Field, scope: ObjectScope): Slot {
  const earlier = scope.slots.get(field.key);
  if (earlier && earlier.field.hidden !== field.hidden) {
    report.error(
      field.keySpan,
      `${quoted(field.key)} names both a hidden and a visible field here.`,
    );
  } else if (earlier) {
    report.warn(field.keySpan, `The key ${quoted(field.key)} is repeated. Its last value is used.`);
  }
  const slot = new Slot(scope, field);
  scope.slots.set(field.key, slot);
  return slot;
}

/** Having no name, its values come from its number among the generated entries. */
function compileGenerated(
  compiler: Compiler,
  entry: GeneratedField,
  scope: ObjectScope,
  number: number,
): GeneratedEntry {
  const [key, value] = [entry.key, entry.value].map((value, half) => {
    const binding = { key: "", keySpan: entry.key, hidden: half === 0, value };
    return new Slot(scope, binding, "part", `[${number}]${half}`);
  }) as [Slot, Slot];
  compiler.field(key, (expression, place) => {
    const node = compiler.value(expression, place);
    return compiler.attempt(expression, () => (KEY.check(node), node));
  });
  compiler.field(value);
  return { key, value };
}

function checkRepeatable(object: ObjectExpression, generated: number): void {
  const fixed = entriesOf(object).find((entry) =>
    isField(entry) ? !entry.hidden : entry.type === "spread",
  );
  if (fixed) {
    const message =
      "An object that repeats can hold only generated keys, such as [uuid]: …, and hidden fields. For a list of objects, write [(3), { … }].";
    throw new Fault(message, isField(fixed) ? fixed.keySpan : fixed);
  }
  if (generated === 0)
    throw new Fault(
      "Add the entry to repeat, as in { (3), [uuid]: name }.",
      object.length ?? object.loop,
    );
}

function warnOfUnused({ report }: Compiler, scope: ObjectScope): void {
  for (const { field, referenced, replaces } of scope.slots.values()) {
    // One that replaces a spread field is there to leave that out.
    if (!field.hidden || referenced || replaces || !report.isSound) continue;
    const message = `The hidden field $${field.key} is never used. For a key that starts with "$", use quotes.`;
    report.warn(field.keySpan, message, replacement(field.keySpan, `"$${field.key}"`));
  }
}
