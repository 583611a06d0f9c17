// Turns a plan into code.

import { samplesOfSource } from "../../build/samples.ts";
import { spellSchema } from "../../build/spell.ts";
import * as build from "../../build/code.ts";
import type { Code, Definition, Entry } from "../../build/code.ts";
import { identifiers, isBuiltIn } from "../../build/identifiers.ts";
import { Budget } from "../../budget.ts";
import { codeOfJson } from "../json.ts";
import { optionsOf } from "../plan.ts";
import type { Counts, Field, Plan, PlanOf, Remark } from "../plan.ts";
import { chooseDensity, USUAL_ABSENCE, type Density } from "./density.ts";
import { Outline, type Node } from "./outline.ts";

export interface Written {
  readonly value: Code;
  readonly definitions: readonly Definition[];
  readonly notes: readonly string[];
}

const THINNED =
  "Nested optional parts are made rarer, and nested arrays shorter, to keep documents small.";

const countCode = ({ min, max }: Counts) =>
  min === max ? build.literal(min) : build.range(min, max);
const capitalized = (text: string) => text.replace(/^./, (first) => first.toUpperCase());
const isBoolean = ({ plan }: Node) => plan.kind === "constant" && typeof plan.value === "boolean";

/** `io.k8s.api.core.v1.Pod` is a `Pod`. */
function wantedName({ plan, key }: Node): string {
  const name = plan.name?.replace(/^.*\.(?=[A-Z])/, "") ?? capitalized(key || "node");
  return isBuiltIn(name) ? capitalized(name) : name;
}

class Writer {
  private readonly density: Density;
  private readonly budget = new Budget(Infinity);
  private readonly identifier = identifiers();
  /** The definitions, in the order of their first use. */
  private readonly names = new Map<Node, string>();
  private readonly notes = new Set<string>();
  /** The circle of the definition being written, where `depth` can be read. */
  private circle?: Node;

  constructor(private readonly outline: Outline) {
    this.density = chooseDensity(outline);
  }

  write(plan: Plan): Written {
    const isThinned = this.density.thinning.from < Infinity;
    const value = build.commented(this.use(plan), ...(isThinned ? [THINNED] : []));
    const definitions: Definition[] = [];
    for (const [node, name] of this.names) {
      this.circle = node.circle;
      definitions.push({ name, value: this.codeOf(node) });
    }
    return { value, definitions, notes: [...this.notes] };
  }

  private use(plan: Plan): Code {
    const inner = plan.kind === "link" ? plan.target.plan!.remarks : [];
    const comments = this.commentsOf([...plan.remarks, ...inner]);
    return build.commented(this.mention(this.outline.find(plan)!), ...comments);
  }

  private mention(node: Node): Code {
    if (!node.isDefinition) return this.budget.nested(() => this.codeOf(node));
    if (!this.names.has(node)) this.names.set(node, this.identifier(wantedName(node)));
    return build.call(this.names.get(node)!);
  }

  private commentsOf(remarks: readonly Remark[]): string[] {
    for (const { note } of remarks) if (note) this.notes.add(note);
    return remarks.map(({ comment }) => comment);
  }

  private codeOf(node: Node): Code {
    const { plan } = node;
    const ending = node.circle === this.circle ? this.outline.endingParts(node) : new Set<Node>();
    switch (plan.kind) {
      case "constant":
        return codeOfJson(plan.value);
      case "text":
      case "number":
        return plan.code;
      case "choice":
        return this.choice(node, ending);
      case "object":
        return this.object(node, plan, ending);
      case "tuple":
        return build.tuple(plan.items.map((item) => this.use(item)));
      case "list": {
        const list = this.list(plan, countCode(this.density.counts(node)));
        return ending.size > 0 ? this.untilEnd(list, build.tuple([])) : list;
      }
      case "map": {
        const entry = build.generated(this.use(plan.key), this.use(plan.item));
        const repeat = countCode(this.density.counts(node));
        const map = build.object([entry], { repeat, isInline: true });
        return ending.size > 0 ? this.untilEnd(map, build.object([])) : map;
      }
    }
  }

  private untilEnd(before: build.Value, after: build.Value): Code {
    const test = build.binary(build.call("depth"), "<", this.density.thinning.end);
    return build.call("if", test, before, after);
  }

  private choice(node: Node, ending: ReadonlySet<Node>): Code {
    const { options, weights, nulls } = this.density.shares(node);
    const endsInNull = options.every((option) => ending.has(option));
    const shares = weights.map((weight, i) =>
      ending.has(options[i]!) && !endsInNull ? this.untilEnd(weight, 0) : weight,
    );
    const booleans = options.filter(isBoolean);
    const [first, second] = booleans.length === 2 ? booleans : [];
    const value = build.oneOf(
      options.flatMap((option) =>
        option === second ? [] : option === first ? build.call("boolean") : this.mention(option),
      ),
      shares.every((share) => share === 1)
        ? undefined
        : shares.filter((_, i) => options[i] !== second),
    );
    if (nulls === 0) return value;
    return build.call("nullable", value, endsInNull ? this.untilEnd(nulls, 1) : nulls);
  }

  private object(node: Node, plan: PlanOf<"object">, ending: ReadonlySet<Node>): Code {
    const maps = plan.maps.map((map) => this.use(map));
    if (maps.length === 1 && plan.fields.length === 0) return maps[0]!;
    // A field that comes later replaces a generated entry of its key.
    const entries: Entry[] = maps.map(build.spread);
    for (const field of plan.fields) {
      if (field.record) entries.push(field.record);
      entries.push(build.field(field.key, this.field(node, field, ending)));
    }
    return build.object(entries, { footnotes: this.commentsOf(plan.omissions) });
  }

  private field(
    holder: Node,
    { plan, isOptional, shared }: Field,
    ending: ReadonlySet<Node>,
  ): Code {
    if (shared) return isOptional ? build.call("optional", shared) : shared;
    const value = this.use(plan);
    if (!isOptional) return value;
    const part = this.outline.find(plan)!;
    const absence = this.density.absence(holder, part);
    if (ending.has(part)) return build.call("optional", value, this.untilEnd(absence, 1));
    return build.call("optional", value, ...(absence === USUAL_ABSENCE ? [] : [absence]));
  }

  private list({ item, isUnique }: PlanOf<"list">, count: Code): Code {
    if (!isUnique) return build.counted(count, this.use(item));
    const options = optionsOf(item);
    if (options.some(({ kind }) => kind !== "constant"))
      return build.counted(count, build.call("distinct", this.use(item)));
    const values = options.map((option) => codeOfJson((option as PlanOf<"constant">).value));
    const code = build.call("sample", build.tuple(values), count);
    return build.commented(code, ...this.commentsOf(item.remarks));
  }
}

/** Throws an `Overrun` if its documents would be too large or too deep. */
export function writePlan(plan: Plan): Written {
  return new Writer(new Outline(plan)).write(plan);
}

/** For a plan without links. */
export function samplesOfPlan(plan: Plan, count?: number) {
  const { value, definitions } = writePlan(plan);
  return samplesOfSource(spellSchema(value, definitions), count);
}
