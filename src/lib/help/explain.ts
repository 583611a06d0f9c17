import { spellUnits } from "../sham/data/decimal.ts";
import type { Environment } from "../sham/generators/generator.ts";
import { defaultGenerators } from "../sham/registry/built-in.ts";
import { signatureOf } from "../sham/generators/signature.ts";
import { boundsOf } from "../sham/nodes/range.ts";
import { visibleSlots } from "../sham/nodes/scope.ts";
import { locate, warning, type Span } from "../sham/syntax/diagnostics.ts";
import { quoted } from "../sham/syntax/names.ts";
import { kindInWords } from "./complete.ts";
import { inspect, type Part } from "./inspect.ts";
import { sampleNode, shorten } from "./samples.ts";

export interface Explanation extends Span {
  /** Sham source: a signature, or the field that is read. */
  readonly code: string;
  readonly summary: string;
  readonly samples: readonly string[];
}

const SAMPLES = 3;

/** What the generator, regex, range or reference that holds the character at `position` does. */
export function explainAt(
  source: string,
  position: number,
  environment: Environment,
): Explanation | undefined {
  const { parts, errors } = inspect(source);
  const part = parts.find((candidate) => {
    const span = explainedSpan(candidate);
    return span && span.from <= position && position < span.to;
  });
  const meaning = part && meaningOf(part, source, parts);
  if (!meaning) return undefined;
  const { expression, node, place } = part;
  const { from, to } = explainedSpan(part)!;
  const isFaulty = errors.some((error) => error.from < expression.to && error.to > expression.from);
  const samples = isFaulty ? [] : sampleNode(node, place, environment, SAMPLES);
  return { from, to, ...meaning, samples };
}

function explainedSpan({ expression }: Part): Span | undefined {
  if (expression.type === "call") return expression.nameSpan;
  if (expression.type === "member") return expression.keySpan;
  return ["regex", "range", "reference"].includes(expression.type) ? expression : undefined;
}

function meaningOf(
  part: Part,
  source: string,
  parts: readonly Part[],
): Pick<Explanation, "code" | "summary"> | undefined {
  const { expression, node, place } = part;
  const text = ({ from, to }: Span) => shorten(source.slice(from, to));
  const code = text(expression);
  switch (expression.type) {
    case "call": {
      const generator = defaultGenerators.get(expression.name);
      return generator && { code: signatureOf(generator), summary: generator.summary };
    }
    case "regex":
      return { code, summary: "Text that this regular expression matches in full." };
    case "range": {
      const isLength = parts.some(
        ({ expression: other }) => other.type === "array" && other.length === expression,
      );
      if (isLength)
        return { code, summary: `The array's length${extent(part)}. Each element is made afresh.` };
      if (!expression.max) return undefined;
      const noun = node.shape.kinds.has("decimal") ? "number" : "whole number";
      return { code, summary: `A ${noun}${extent(part)}, all equally likely.` };
    }
    case "reference": {
      const [slot] = visibleSlots(place, expression.outward, expression.key);
      if (!slot) return undefined;
      const { line } = locate(source, [warning(slot.field.keySpan, "")])[0]!;
      const noun = slot.field.hidden ? "hidden field" : "field";
      const summary = `Reads the ${noun} ${quoted(expression.key)} on line ${line}.`;
      return {
        code: text({
          from: slot.field.keySpan.from,
          to: (slot.field.value ?? slot.field.keySpan).to,
        }),
        summary,
      };
    }
    case "member":
      return {
        code,
        summary: `Reads the field ${quoted(expression.key)}, which gives ${kindInWords(node.shape)}.`,
      };
  }
}

function extent({ node }: Part): string {
  const bounds = boundsOf(node);
  if (!bounds) return " within these bounds";
  const { min, max, places } = bounds;
  if (min === max) return `: ${min}`;
  const step = places > 0 ? ` in steps of ${spellUnits(1n, places)}` : "";
  return ` from ${min} to ${max}${step}, both included`;
}
