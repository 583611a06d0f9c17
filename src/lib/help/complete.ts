import { elementShape, type Shape } from "../sham/data/shape.ts";
import { spell } from "../import/build/spell.ts";
import { guessValues } from "../import/meaning/guess.ts";
import type { Guess } from "../import/meaning/guesses.ts";
import { meaningsIn } from "../import/meaning/meaning.ts";
import { valueOf } from "../import/meaning/values.ts";
import { visibleSlots, type Place } from "../sham/nodes/scope.ts";
import { describeShape } from "../sham/nodes/types.ts";
import type { Span } from "../sham/syntax/diagnostics.ts";
import { spellKey } from "../sham/syntax/spell.ts";
import { parseTree } from "../sham/syntax/parser.ts";
import { describeDefinition } from "./declarations.ts";
import type { Callable } from "./entries.ts";
import { gapAt, type Gap } from "./gap.ts";
import { inspect, type Part } from "./inspect.ts";

export interface FieldOption {
  /** As it is written: `$user`, or `id` after a dot. */
  readonly text: string;
  /** The kind of its value, in words. */
  readonly holds: string;
}

/** What to offer in place of the span. */
export interface Completions extends Span {
  /** Whether any value can go here, and not only one of `fields`. */
  readonly takesValue: boolean;
  readonly fields: readonly FieldOption[];
  readonly definitions: readonly Callable[];
  readonly keyword?: string;
  /** The values that the key suggests, best first: `email`, `address().city` or `int(18, 80)`. */
  readonly likely: readonly string[];
}

/** Stands for the unfinished name while the schema is compiled. */
const MARKER = "__cursor__";
/** Brackets left open right at the cursor, which are closed before the rest is given up on. */
const MOST_MENDED = 2;
const MOST_FIELDS = 1000;

export function completeAt(source: string, cursor: number): Completions | undefined {
  const gap = gapAt(source, cursor);
  if (!gap) return undefined;
  const { kind, from, to, keyword } = gap;
  const none = { from, to, takesValue: false, fields: [], definitions: [], likely: [] };
  if (kind === "keyword") return { ...none, keyword };
  const found = findMarker(source, gap);
  if (kind === "member") {
    const fields = found ? memberOptions(found.node.shape) : [];
    return { ...none, fields: fields.slice(0, MOST_FIELDS) };
  }
  const [prefix] = /^\$\^*/.exec(source.slice(from, to)) ?? [];
  const fields = (found ? referenceOptions(found, prefix ?? "$") : []).slice(0, MOST_FIELDS);
  if (prefix || found?.looksBack) return { ...none, fields };
  const definitions = definitionOptions(source);
  const likely = found ? likelyValues(found.place) : [];
  return { from, to, takesValue: true, fields, definitions, keyword, likely };
}

/** The marker as a value or, after a dot, the value before that. */
function findMarker(source: string, { kind, from, to, closers }: Gap): Part | undefined {
  const start = source.slice(0, from) + (kind === "value" ? `$${MARKER}` : MARKER);
  const endings = Array.from(
    { length: Math.min(closers.length, MOST_MENDED) + 1 },
    (_, count) => `${closers.slice(0, count).join("")} ${source.slice(to)}`,
  );
  for (const ending of [...endings, closers.join("")]) {
    const { parts } = inspect(start + ending);
    // In a recursion, the last knows the most about the parameters.
    const marked = parts.findLast(({ expression }) =>
      expression.type === "member"
        ? expression.keySpan.from === from
        : expression.type === "reference" && expression.from === from,
    );
    if (!marked) continue;
    const { expression } = marked;
    if (kind === "value" || expression.type !== "member") return marked;
    return parts.findLast((part) => part.expression === expression.target);
  }
  return undefined;
}

function referenceOptions({ place, looksBack }: Part, prefix: string): FieldOption[] {
  const options = new Map<string, FieldOption>();
  for (const { field, node } of visibleSlots(place, prefix.length - 1, undefined, looksBack)) {
    const text = prefix + spellKey(field.key);
    if (!options.has(text)) options.set(text, { text, holds: node ? kindInWords(node.shape) : "" });
  }
  return [...options.values()];
}

/** On an array, a dot reads the field of each element. */
function memberOptions(shape: Shape): FieldOption[] {
  if (!shape.fields && shape.kinds.has("array")) return memberOptions(elementShape(shape));
  return Array.from(shape.fields ?? [], ([key, field]) => ({
    text: spellKey(key),
    holds: kindInWords(field),
  }));
}

function definitionOptions(source: string): Callable[] {
  if (!source.includes("def")) return [];
  return parseTree(source)
    .definitions.slice(0, MOST_FIELDS)
    .map((definition) => ({
      name: definition.name,
      ...describeDefinition(source, definition),
      places: definition.parameters.filter((one) => !one.default).map(({ name }) => name),
    }));
}

function likelyValues({ holder, definition }: Place): string[] {
  if (holder?.kind !== "field") return [];
  const { slots, place } = holder.scope;
  const owner = place.holder?.field.key || definition;
  const meaning = meaningsIn(owner ? [owner] : [], [...slots.keys()])(holder.field.key);
  return [...new Set(guessValues(meaning).map((guess) => spell(valueOf(inRunLocale(guess)))))];
}

/** An import names a country, to work in every locale. Here the locale is known, and is tried. */
function inRunLocale(guess: Guess): Guess {
  return ["address", "phone", "iban"].includes(guess.generator) ? { ...guess, args: [] } : guess;
}

export function kindInWords(shape: Shape): string {
  return shape.kinds.has("unknown") ? "a value" : describeShape(shape);
}
