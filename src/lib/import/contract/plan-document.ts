// Plans each value once, however many places hold it. A value that is needed while it is being
// planned gets a link, in the hope that it turns out sound; if it does not, planning starts again.

import { meaningsIn } from "../meaning/meaning.ts";
import type { Validator } from "./accepts.ts";
import type { Part } from "./place.ts";
import { planValue } from "./plan-value.ts";
import { constant, flawed, link, type Flaw, type Plan } from "./plan.ts";
import { given, withIncluded, type Schema } from "./schema.ts";
import { Outline } from "./write/outline.ts";

/** Values inside each other that are planned in one go. The next waits its turn, to spare the stack. */
const MAX_NESTING = 16;
/** How often one value's steering may come back to the same schemas. */
const MAX_STEERING_ROUNDS = 2;

interface Value {
  readonly address: string;
  readonly pointer: string;
  plan?: Plan;
  link?: Plan;
}

interface Site extends Part {
  readonly depth: number;
  /** Derived schemas are new each time, so the values around that have some are known by their places. */
  readonly trail: readonly string[];
}

const endless = (pointer: string): Flaw => ({
  cause: "recursion",
  pointer,
  reason: "The schema requires itself without end.",
});

const hasParts = (s: Schema) =>
  s.properties ?? s.additionalProperties ?? s.patternProperties ?? s.items ?? s.anyOf ?? s.oneOf;

class DocumentPlanner {
  private readonly values = new Map<string, Value>();
  private readonly waiting: (() => void)[] = [];
  private readonly known = new Map<string, Plan | undefined>();
  private nesting = 0;

  constructor(
    private readonly reach: number,
    private readonly validator: Validator,
    /** What earlier tries found to be wrong with the values that they linked to. */
    private readonly letdowns: Map<string, Flaw>,
  ) {}

  /** Undefined if a link has led to a letdown. */
  plan(schema: Schema): Plan | undefined {
    const meaning = meaningsIn([])(schema.name ?? schema.title ?? "");
    const root = this.planPart([schema], { meaning, variety: 1, depth: 0, trail: [] });
    for (const plan of this.waiting) plan();
    const outline = new Outline(root);
    let isSound = true;
    for (const { address, pointer, plan, link } of this.values.values()) {
      const node = link && outline.find(link);
      if (!node || (node.height < Infinity && this.letdowns.has(address))) continue;
      const flaw = node.height < Infinity ? plan!.flaw : endless(pointer);
      if (flaw) this.letdowns.set(address, flaw);
      isSound &&= !flaw;
    }
    return isSound ? root : undefined;
  }

  private planPart(rules: readonly Schema[], site: Site): Plan {
    const schemas = withIncluded(rules).filter(
      ({ isAlias, name, examples }) => !isAlias || name || examples?.length,
    );
    // A named object is the same wherever it stands, so that it can be one definition.
    const name =
      schemas.some((s) => s.properties ?? s.anyOf ?? s.oneOf) && given(schemas, "name")[0];
    const meaning = name ? meaningsIn([])(name) : site.meaning;
    const level = this.reach === Infinity ? 0 : Math.min(site.depth, this.reach);
    const asked = [schemas.map(({ id }) => id), Object.values(meaning), site.variety, level];
    const address = asked.join("|");
    this.validator.budget.spend(1);
    const known = this.values.get(address);
    if (known) return known.link || !known.plan ? this.linkTo(known) : known.plan;

    const pointer = rules[0]?.pointer ?? "#";
    const isSteered = schemas.some(({ isDerived }) => isDerived);
    const mark = isSteered ? [...new Set(schemas.map(({ pointer }) => pointer))].join() : "";
    const trail = isSteered ? [...site.trail, mark] : [];
    if (trail.filter((outer) => outer === mark).length > MAX_STEERING_ROUNDS)
      return flawed(constant(null), endless(pointer));

    const value: Value = { address, pointer };
    this.values.set(address, value);
    const plan = () => this.fill(value, rules, { ...site, meaning, trail });
    if (this.nesting < MAX_NESTING || isSteered || !schemas.some(hasParts)) plan();
    else this.waiting.push(plan);
    return value.link || !value.plan ? this.linkTo(value) : value.plan;
  }

  private fill(value: Value, rules: readonly Schema[], { trail, ...site }: Site): void {
    const { reach, validator, known } = this;
    const planPart = (rules: readonly Schema[], part: Part) =>
      this.planPart(rules, { ...part, depth: site.depth + 1, trail });
    this.nesting++;
    value.plan = validator.budget.nested(() =>
      planValue(rules, { ...site, reach, validator, known, planPart }),
    );
    this.nesting--;
  }

  private linkTo(value: Value): Plan {
    const flaw = this.letdowns.get(value.address);
    if (flaw?.cause === "recursion") return flawed(constant(null), flaw);
    value.link ??= link(value, value.address);
    return flaw ? { ...value.link, flaw } : value.link;
  }
}

/** Plans a whole document. From the depth `reach` on, it has only what is required. */
export function planDocument(schema: Schema, reach: number, validator: Validator): Plan {
  const letdowns = new Map<string, Flaw>();
  for (;;) {
    const plan = new DocumentPlanner(reach, validator, letdowns).plan(schema);
    if (plan) return plan;
  }
}
