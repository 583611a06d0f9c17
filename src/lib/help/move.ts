// Moving a value into a definition, without changing any data.

import { identifiers, isBuiltIn } from "../import/build/identifiers.ts";
import { callGraph } from "../sham/nodes/compile/call-graph.ts";
import { visibleSlots, type Place, type Slot } from "../sham/nodes/scope.ts";
import { defaultGenerators } from "../sham/registry/built-in.ts";
import { Fault, type Span } from "../sham/syntax/diagnostics.ts";
import { tokenize } from "../sham/syntax/lexer.ts";
import { isIdentifier, KEYWORDS } from "../sham/syntax/names.ts";
import { spellKey } from "../sham/syntax/spell.ts";
import type { Expression } from "../sham/syntax/tree.ts";
import { entriesOf, partsOf } from "../sham/syntax/walk.ts";
import { applyEdits, type Edit } from "./insert.ts";
import { inspect, slotReadBy, type Inspection, type Part } from "./inspect.ts";

export interface Move {
  /** What moves. */
  readonly value: Span;
  /** In source order. */
  readonly edits: readonly Edit[];
  /** Where the definition's name is after them: in its heading, and in the call. */
  readonly names: readonly Span[];
}

/** A definition of one of these would only be another name for it. */
const TOO_PLAIN = new Set(["string", "number", "boolean", "null", "reference", "spread"]);

/** Moves the innermost field's value or element that holds the selection, or says why it cannot. */
export function planMove(inspection: Inspection, selection: Span): Move | { refusal: string } {
  try {
    if (inspection.errors.length > 0) throw new Fault("Mend the schema's errors first.");
    const move = moveOf(inspection, findValue(inspection, selection));
    const [mistake] = inspect(applyEdits(inspection.source, move.edits)).errors;
    if (mistake) throw new Fault(`It would not work there. ${mistake.message}`);
    return move;
  } catch (cause) {
    if (!(cause instanceof Fault)) throw cause;
    return { refusal: `Nothing was moved into a definition. ${cause.message}` };
  }
}

function findValue({ syntax, parts }: Inspection, selection: Span): Part {
  const holdsSelection = (span: Span) => contains(span, selection);
  let found: Expression | undefined;
  let outer = [...syntax.definitions.map(({ value }) => value), syntax.tree].find(holdsSelection);
  for (; outer; outer = partsOf(outer).find(holdsSelection)) {
    const { elements = [] } = outer.type === "array" ? outer : {};
    const item =
      outer.type === "object"
        ? entriesOf(outer).find(holdsSelection)?.value
        : outer.type === "spread"
          ? outer.value
          : elements.find(holdsSelection);
    if (item && !TOO_PLAIN.has(item.type)) found = item;
  }
  const part = parts.find(({ expression }) => expression === found);
  if (!part) throw new Fault("Put the cursor on a field or an element that is generated.");
  return part;
}

function moveOf(inspection: Inspection, { expression: value, place }: Part): Move {
  const { source, definitions } = inspection;
  // A definition that is called in several ways has each of its expressions once for each.
  const within = inspection.parts.filter(({ expression }) => contains(value, expression));
  refuseRecursion(inspection, within, place);
  const parameters = parametersFor(source, value, within, place);
  const renamings = parameters
    .flatMap(({ name, readers }) =>
      readers.map(({ from, to }) => ({ from, to, insert: `$${name}` })),
    )
    .sort((a, b) => a.from - b.from);
  const listOf = (items: string[]) => (items.length > 0 ? `(${items.join(", ")})` : "");

  const name = identifiers((one) => isBuiltIn(one) || definitions.has(one))(
    wantedName(value, place),
  );
  const heading = `def ${name}${listOf(parameters.map(({ name }) => name))}`;
  const insertion = placeDefinition(inspection, `${heading} = ${bodyOf(source, value, renamings)}`);
  const call = {
    from: value.from,
    to: value.to,
    insert: name + listOf(parameters.map(({ argument }) => argument)),
  };

  const isCallFirst = call.from < insertion.from;
  const growth = ({ from, to, insert }: Edit) => insert.length - (to - from);
  const starts = [
    insertion.from +
      insertion.insert.indexOf("def ") +
      "def ".length +
      (isCallFirst ? growth(call) : 0),
    call.from + (isCallFirst ? 0 : growth(insertion)),
  ];
  return {
    value: { from: value.from, to: value.to },
    edits: isCallFirst ? [call, insertion] : [insertion, call],
    names: starts.map((from) => ({ from, to: from + name.length })),
  };
}

/** Another definition in a circle would count as a level, and one outside it has no `depth`. */
function refuseRecursion({ syntax }: Inspection, within: readonly Part[], place: Place): void {
  if (!place.isRecursive) return;
  const graph = callGraph(syntax.definitions, syntax.tree, defaultGenerators);
  const names = graph.get(place.definition!)!.circle!.map(({ definition }) => definition.name);
  const isInCircle = ({ expression }: Part) =>
    expression.type === "call" && ["depth", ...names].includes(expression.name);
  if (within.some(isInCircle))
    throw new Fault("It is part of a recursion, whose depth would change.");
}

/** One for each name outside the value that it reads. */
function parametersFor(source: string, value: Expression, within: readonly Part[], place: Place) {
  const outside = new Map<string, { slot: Slot; readers: Set<Expression> }>();
  for (const part of within) {
    const slot = slotReadBy(part);
    if (!slot || contains(value, slot.field.keySpan)) continue;
    if (part.looksBack)
      throw new Fault("It looks back at a field outside it. Move the whole object.");
    const id = identify(slot);
    if (!outside.has(id)) outside.set(id, { slot, readers: new Set() });
    outside.get(id)!.readers.add(part.expression);
  }
  const text = source.slice(value.from, value.to);
  const freshName = identifiers((name) => text.includes(name));
  return Array.from(outside.values(), ({ slot, readers: [...readers] }) => {
    const { key, hidden } = slot.field;
    if (slot.kind === "field" && hidden && readers.every((reader) => isGuarded(reader, within)))
      throw new Fault(`As an argument, $${key} would be made even where it is not needed.`);
    // A name that needed a `^` is hidden by another.
    const isPlain = readers.every((reader) => !source.startsWith("$^", reader.from));
    const name =
      isPlain && isIdentifier(key) && !KEYWORDS.has(key) ? key : freshName(`outer ${key}`);
    return { name, readers, argument: referenceTo(slot, place) };
  });
}

/** Whether a condition decides if it is generated, perhaps because it would fail otherwise. */
function isGuarded(reader: Span, within: readonly Part[]): boolean {
  return within.some(({ expression }) => {
    const isCondition =
      (expression.type === "call" && expression.name === "if") ||
      (expression.type === "binary" && ["&&", "||"].includes(expression.operator));
    return isCondition && partsOf(expression).some((part, i) => i > 0 && contains(part, reader));
  });
}

function referenceTo(slot: Slot, place: Place): string {
  const { key } = slot.field;
  for (let outward = 0; ; outward++) {
    const [found] = visibleSlots(place, outward, key);
    if (!found) throw new Fault(`$${spellKey(key)} could not be passed to it.`);
    if (identify(found) === identify(slot)) return `$${"^".repeat(outward)}${spellKey(key)}`;
  }
}

/** An element of `users` is a `user`. One that would hide a generator is, say, `myName`. */
function wantedName(value: Expression, { holder }: Place): string {
  const key = holder?.field.key || "item";
  const name =
    holder?.field.value === value ? key : key.replace(/ies$/, "y").replace(/(?<=[^su])s$/, "");
  return isBuiltIn(name) ? `my ${name}` : name;
}

/** The value's text, moved to the margin. White space within a template is data, and stays. */
function bodyOf(source: string, value: Span, renamings: readonly Edit[]): string {
  const [indent] = /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", value.from) + 1))!;
  const text = applyEdits(source.slice(0, value.to), renamings).slice(value.from);
  return tokenize(text)
    .map(
      ({ from, to }, i, tokens) =>
        text.slice(tokens[i - 1]?.to ?? 0, from).replaceAll(`\n${indent}`, "\n") +
        text.slice(from, to),
    )
    .join("");
}

/** After the last definition and a comment beside it, or else just above the schema's value. */
function placeDefinition(
  { source, syntax: { definitions, tree } }: Inspection,
  text: string,
): Edit {
  const whole = /[/-]/.test(source[tree.from]!) ? `${text};` : text;
  const last = definitions.at(-1);
  if (!last) return { from: tree.from, to: tree.from, insert: `${whole}\n\n` };
  const [rest, lineEnd] = /^[ \t]*;?[ \t]*(?:\/\/.*)?(?=(\r?\n)?)/.exec(source.slice(last.to))!;
  const at = last.to + rest.length;
  return { from: at, to: at, insert: `\n\n${whole}${lineEnd ? "" : "\n\n"}` };
}

const identify = ({ field }: Slot) => `${field.keySpan.from} ${field.key}`;
const contains = (outer: Span, inner: Span) => outer.from <= inner.from && inner.to <= outer.to;
