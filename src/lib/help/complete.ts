import { elementShape, type Shape } from "../sham/data/shape.ts";
import { guessFromKey } from "../import/meaning/guess.ts";
import { visibleSlots, type Place } from "../sham/nodes/scope.ts";
import { describeShape } from "../sham/nodes/types.ts";
import type { Span } from "../sham/syntax/diagnostics.ts";
import { spellKey } from "../sham/syntax/spell.ts";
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
  /** The generators that the key suggests, best first. */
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
  const { from, to } = gap;
  const found = findMarker(source, gap);
  if (gap.kind === "member") {
    const fields = found ? memberOptions(found.node.shape) : [];
    return { from, to, takesValue: false, fields: fields.slice(0, MOST_FIELDS), likely: [] };
  }
  const [prefix] = /^\$\^*/.exec(source.slice(from, to)) ?? [];
  const fields = found ? referenceOptions(found.place, prefix ?? "$") : [];
  const likely = found && !prefix ? likelyGenerators(found.place) : [];
  return { from, to, takesValue: !prefix, fields: fields.slice(0, MOST_FIELDS), likely };
}

/** The marker as a value or, after a dot, the value before that. */
function findMarker(source: string, { kind, from, to, closers }: Gap): Part | undefined {
  const start = source.slice(0, from) + MARKER;
  const endings = Array.from(
    { length: Math.min(closers.length, MOST_MENDED) + 1 },
    (_, count) => `${closers.slice(0, count).join("")} ${source.slice(to)}`,
  );
  for (const ending of [...endings, closers.join("")]) {
    const { parts } = inspect(start + ending);
    const marked = parts.find(({ expression }) =>
      expression.type === "member"
        ? expression.keySpan.from === from
        : expression.type === "call" && expression.from === from,
    );
    if (!marked) continue;
    const { expression } = marked;
    if (kind === "value" || expression.type !== "member") return marked;
    return parts.find((part) => part.expression === expression.target);
  }
  return undefined;
}

function referenceOptions(place: Place, prefix: string): FieldOption[] {
  const options = new Map<string, FieldOption>();
  for (const { field, node } of visibleSlots(place, prefix.length - 1)) {
    const text = prefix + spellKey(field.key);
    if (!options.has(text)) options.set(text, { text, holds: kindInWords(node!.shape) });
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

function likelyGenerators({ holder }: Place): string[] {
  if (!holder) return [];
  const owner = holder.scope.place.holder?.field.key;
  return guessFromKey(holder.field.key, owner).map(({ generator }) => generator);
}

export function kindInWords(shape: Shape): string {
  return shape.kinds.has("unknown") ? "a value" : describeShape(shape);
}
