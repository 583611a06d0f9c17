import { Fault, replacement } from "../../syntax/diagnostics.ts";
import { quoted } from "../../syntax/names.ts";
import { spellKey } from "../../syntax/spell.ts";
import { nearest } from "../../syntax/suggest.ts";
import type { Expression, ReferenceExpression } from "../../syntax/tree.ts";
import { Reference } from "../fields.ts";
import { given, mistaken } from "../leaves.ts";
import type { Node } from "../node.ts";
import { ObjectScope, visibleKeys, visibleSlots, type Place, type Slot } from "../scope.ts";
import type { Compiler } from "./compiler.ts";

const SELF_ADVICE =
  "A field cannot refer to itself. For a tree, write a definition that calls itself, such as def node = { kids: [(0, 3 - depth), node] }. For its value in the element before, use previous.";

export function compileReference(
  compiler: Compiler,
  reference: ReferenceExpression,
  place: Place,
): Node {
  const slot = findSlot(compiler, reference, place);
  if (!slot) return mistaken(reference);
  const { open } = compiler;
  if (open.includes(slot)) {
    const named = [...open.slice(open.indexOf(slot)), slot].filter(({ kind }) => kind !== "part");
    const cycle = named.map(({ field }) => spellKey(field.key));
    throw new Fault(`These fields depend on each other in a circle: ${cycle.join(" → ")}.`);
  }
  for (let { scope, holder } = place; scope; { scope, holder } = scope.place) {
    if (scope === slot.scope && holder?.scope === scope) holder.reads.add(slot);
  }
  compiler.field(slot);
  return new Reference(reference, slot);
}

/** The field that `previous` or `earlier` reads, with a node of its shape. */
export function compileRecalled(
  compiler: Compiler,
  argument: Expression,
  place: Place,
  name: string,
): { slot: Slot; node: Node } | undefined {
  if (argument.type === "invalid") return void compiler.value(argument, place);
  if (argument.type !== "reference") {
    const hint = argument.type === "member" ? ` To read a part of it, write ${name}($a).b.` : "";
    throw new Fault(`Expected a reference to a field, as in ${name}($total).${hint}`, argument);
  }
  const slot = findSlot(compiler, argument, place, true);
  if (!slot) return undefined;
  if (!(slot.scope instanceof ObjectScope)) {
    const message = `${name} reads a field, and $${argument.key} is a ${slot.kind}. Put it in a hidden field first.`;
    throw new Fault(message, argument);
  }
  const { array } = slot.scope.place;
  if (array) array.needsFrames = array.looksBack = true;
  return { slot, node: given(argument, compiler.foresight.shapeOf(argument, slot)) };
}

/** `undefined` where an earlier mistake has hidden the names. */
function findSlot(
  compiler: Compiler,
  reference: ReferenceExpression,
  place: Place,
  withHolders = false,
): Slot | undefined {
  const [slot] = visibleSlots(place, reference.outward, reference.key, withHolders);
  if (slot) {
    slot.referenced = true;
    slot.readings++;
    return slot;
  }
  for (let { scope } = place; scope; { scope } = scope.place) if (scope.isDamaged) return undefined;
  throw unknownField(compiler, reference, place);
}

function unknownField(compiler: Compiler, reference: ReferenceExpression, place: Place): Fault {
  const { key, outward } = reference;
  const missing = `There is no field ${quoted(key)} to refer to from here.`;
  const suggest = (written: string) =>
    new Fault(`${missing} Did you mean ${written}?`, reference, {
      fix: replacement(reference, written),
    });
  const [own] = visibleSlots(place, outward, key, true);
  if (own) return new Fault(`${missing} ${SELF_ADVICE}`, reference);
  if (compiler.definitions.has(key)) return suggest(key);
  const meant = nearest(key, visibleKeys(place, outward));
  if (meant !== undefined) return suggest(`$${"^".repeat(outward)}${spellKey(meant)}`);
  const advice = place.definition
    ? " A definition does not see its caller's fields: pass the value as an argument."
    : "";
  return new Fault(missing + advice, reference);
}
