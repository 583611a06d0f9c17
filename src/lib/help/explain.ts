import { spellUnits } from "../sham/data/decimal.ts";
import type { Environment } from "../sham/generators/generator.ts";
import { defaultGenerators } from "../sham/registry/built-in.ts";
import { signatureOf } from "../sham/generators/signature.ts";
import { Reference } from "../sham/nodes/fields.ts";
import { boundsOf } from "../sham/nodes/range.ts";
import { Repeating } from "../sham/nodes/repeating.ts";
import type { Slot } from "../sham/nodes/scope.ts";
import { locate, warning, type Span } from "../sham/syntax/diagnostics.ts";
import { quoted } from "../sham/syntax/names.ts";
import type { Definition, Expression, Loop } from "../sham/syntax/tree.ts";
import { entriesOf, isField } from "../sham/syntax/walk.ts";
import { kindInWords } from "./complete.ts";
import { describeDefinition } from "./declarations.ts";
import { inspect, slotReadBy, type Inspection, type Part } from "./inspect.ts";
import { planMove } from "./move.ts";
import { sampleNode, shorten } from "./samples.ts";

export interface Explanation extends Span {
  /** Sham source: a signature, or the field that is read. */
  readonly code?: string;
  readonly summary: string;
  readonly samples: readonly string[];
  /** Whether it is the key of a value that can move into a definition. */
  readonly canMove?: boolean;
}

/** An explanation, with what to take its samples from. */
interface Meaning extends Omit<Explanation, "samples"> {
  readonly part: Part;
}

const SAMPLES = 3;

/** What the name, regex, range, key, loop or spread that holds the character at `position` does. */
export function explainAt(
  source: string,
  position: number,
  environment: Environment,
): Explanation | undefined {
  const inspection = inspect(source);
  const meaning = new Explainer(inspection, position).explain();
  if (!meaning) return undefined;
  const { part, ...explanation } = meaning;
  const { from, to } = part.expression;
  const isFaulty = inspection.errors.some((error) => error.from < to && error.to > from);
  const samples = isFaulty ? [] : sampleNode(part, inspection.parts, environment, SAMPLES);
  return { ...explanation, samples };
}

class Explainer {
  constructor(
    private readonly inspection: Inspection,
    private readonly position: number,
  ) {}

  explain(): Meaning | undefined {
    const { syntax, parts } = this.inspection;
    const definition = syntax.definitions.find(({ nameSpan }) => this.isAt(nameSpan));
    if (definition)
      return this.definition(definition, definition.nameSpan, this.partOf(definition.value));
    for (const { expression } of parts) {
      const meaning = this.isAt(expression) && this.within(this.partOf(expression)!);
      if (meaning) return meaning;
    }
    return undefined;
  }

  private within(part: Part): Meaning | undefined {
    const { expression, node } = part;
    const code = this.text(expression);
    const say = ({ from, to }: Span, summary: string) => ({ from, to, code, summary, part });
    switch (expression.type) {
      case "call": {
        const { name, nameSpan } = expression;
        if (!this.isAt(nameSpan)) return undefined;
        const definition = this.inspection.definitions.get(name);
        if (definition) return this.definition(definition, nameSpan, part);
        const generator = defaultGenerators.get(name);
        return generator && { ...say(nameSpan, generator.summary), code: signatureOf(generator) };
      }
      case "regex":
        return say(expression, "Text that this regular expression matches in full.");
      case "range": {
        const summary = this.range(part);
        return summary ? say(expression, summary) : undefined;
      }
      case "reference": {
        const slot = slotReadBy(part);
        if (!slot) return undefined;
        const { keySpan, value = keySpan } = slot.field;
        const given = this.text({ from: keySpan.from, to: value.to });
        return { ...say(expression, this.reading(slot)), code: given };
      }
      case "member": {
        const summary = `Reads the field ${quoted(expression.key)}, which gives ${kindInWords(node.shape)}.`;
        return this.isAt(expression.keySpan) ? say(expression.keySpan, summary) : undefined;
      }
      case "spread":
        return this.spread(expression, expression.value, "elements into this array");
      case "array":
      case "object":
        return expression.loop && this.isAt(expression.loop)
          ? this.loop(expression.loop, part)
          : this.entry(part);
      default:
        return undefined;
    }
  }

  private definition(definition: Definition, { from, to }: Span, part?: Part): Meaning | undefined {
    const { signature, summary } = describeDefinition(this.inspection.source, definition);
    return part && { from, to, code: `def ${shorten(signature)}`, summary, part };
  }

  private range(part: Part): string | undefined {
    const { expression, node } = part;
    const counted = this.inspection.parts.find(
      ({ expression: other }) => "length" in other && other.length === expression,
    )?.expression;
    if (counted?.type === "array")
      return `The array's length${extent(part)}. Each element is made afresh.`;
    if (counted) return `How often the entries repeat${extent(part)}. No key occurs twice.`;
    const noun = node.shape.kinds.has("decimal") ? "number" : "whole number";
    return "max" in expression ? `A ${noun}${extent(part)}, all equally likely.` : undefined;
  }

  private reading({ kind, field }: Slot): string {
    const { line } = locate(this.inspection.source, [warning(field.keySpan, "")])[0]!;
    const name = quoted(field.key);
    if (kind === "parameter") return `Reads the parameter ${name}, which each call gives once.`;
    if (kind === "variable")
      return `The present element of the array that line ${line} goes through.`;
    if (kind === "spread") return `Reads the field ${name}, which is spread in on line ${line}.`;
    return `Reads the ${field.hidden ? "hidden field" : "field"} ${name} on line ${line}.`;
  }

  /** Its samples are those of the variable. */
  private loop(loop: Loop, { node, place }: Part): Meaning | undefined {
    if (!(node instanceof Repeating)) return undefined;
    const { scope } = node.repeat;
    const variable = new Reference(loop, scope.all[0]!);
    const which = loop.test ? "each element that passes the test" : "each element";
    return {
      from: loop.from,
      to: loop.to,
      code: this.text(loop),
      summary: `Repeats once for ${which}, which is $${loop.name} inside.`,
      part: { expression: loop.source, node: variable, place: { ...place, scope } },
    };
  }

  private entry({ expression }: Part): Meaning | undefined {
    const entry =
      expression.type === "object" && entriesOf(expression).find((one) => this.isAt(one));
    if (!entry) return undefined;
    if (!isField(entry) && entry.type === "spread")
      return this.spread(
        entry,
        entry.value,
        "fields into this object, where a later one replaces an earlier",
      );
    const key = isField(entry) ? entry.keySpan : { from: entry.from, to: entry.key.to + 1 };
    const part = this.isAt(key) && this.partOf(entry.value);
    if (!part) return undefined;
    const kind = kindInWords(part.node.shape);
    const summary = !isField(entry)
      ? `A generated key, which is drawn again if it repeats. Its value is ${kind}.`
      : entry.hidden
        ? `A hidden field, which holds ${kind} for others to read and is not written.`
        : `The field ${quoted(entry.key)} gives ${kind}.`;
    const move = planMove(this.inspection, key);
    const canMove = "value" in move && move.value.from === entry.value.from;
    return { from: key.from, to: key.to, summary, part, canMove };
  }

  private spread({ from }: Span, value: Expression, what: string): Meaning | undefined {
    const dots = { from, to: from + "...".length };
    const part = this.isAt(dots) && this.partOf(value);
    return part ? { ...dots, summary: `Puts this value's ${what}.`, part } : undefined;
  }

  /** Of several, the last is furthest out in a recursion. */
  private partOf(expression: Expression): Part | undefined {
    return this.inspection.parts.findLast((part) => part.expression === expression);
  }

  private isAt({ from, to }: Span): boolean {
    return from <= this.position && this.position < to;
  }

  private text({ from, to }: Span): string {
    return shorten(this.inspection.source.slice(from, to));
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
