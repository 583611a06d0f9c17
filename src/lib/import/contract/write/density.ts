// How often each part appears. Optional parts multiply with depth, so where documents would grow
// too large to read, the deeper ones are made rarer. None is made impossible.

import { remember } from "../../../sham/data/memo.ts";
import { Budget, Overrun } from "../../budget.ts";
import { isNull, type Counts, type PlanOf } from "../plan.ts";
import type { Node, Outline } from "./outline.ts";

export const USUAL_ABSENCE = 0.5;
export const NULL_CHANCE = 0.2;
/** Values in an average document: a few screens. */
const READABLE_SIZE = 200;
/** Past this, the required parts alone multiply out of bounds. */
const LARGEST_SIZE = 1_000_000;
/** An array that must be longer is long by the contract's wish, which is no reason to thin the rest. */
const COUNTED_ITEMS = 3;

interface Thinning {
  /** The level of objects from which on parts are rare. */
  readonly from: number;
  /** The chance of an optional object or array there. */
  readonly presence: number;
  /** The `depth` at which recursion ends. */
  readonly end: number;
}

/** The fullest first. */
const THINNINGS: readonly Thinning[] = [
  [Infinity, 0.5, 3],
  [4, 0.2, 3],
  [Infinity, 0.5, 2],
  [3, 0.2, 2],
  [2, 0.2, 2],
  [1, 0.2, 2],
  [1, 0.1, 2],
  [1, 0.1, 1],
  [1, 0.05, 1],
  [0, 0.1, 1],
  [0, 0.02, 1],
].map(([from, presence, end]) => ({ from, presence, end }) as Thinning);

function isLarge({ plan, parts }: Node): boolean {
  return plan.kind === "choice" ? parts.some(isLarge) : parts.length > 0;
}

export class Density {
  private readonly sizes = new Map<Node, number[]>();
  private readonly budget = new Budget(Infinity);

  constructor(
    private readonly outline: Outline,
    readonly thinning: Thinning,
  ) {}

  /** The chance that an optional field is left out. */
  absence(holder: Node, part: Node): number {
    return this.isThinned(holder, part) ? 1 - this.thinning.presence : USUAL_ABSENCE;
  }

  counts(holder: Node): Counts {
    const { min, max } = holder.plan as PlanOf<"list" | "map">;
    return { min, max: this.isThinned(holder, holder.parts.at(-1)!) ? Math.max(min, 1) : max };
  }

  /** A choice's options other than null, their weights, and the chance of null. */
  shares(holder: Node): { options: Node[]; weights: number[]; nulls: number } {
    const { presence } = this.thinning;
    const options = holder.parts.filter(({ plan }) => !isNull(plan));
    const isAllRare = options.every((option) => this.isThinned(holder, option));
    return {
      options,
      weights: options.map((part) => (!isAllRare && this.isThinned(holder, part) ? presence : 1)),
      nulls: options.length === holder.parts.length ? 0 : isAllRare ? 1 - presence : NULL_CHANCE,
    };
  }

  /** How many values an average document has. */
  get size(): number {
    return this.sizeOf(this.outline.root, -1);
  }

  private isThinned(holder: Node, part: Node): boolean {
    return holder.level >= this.thinning.from && isLarge(part);
  }

  /** `outer` is the `depth` around the node, and -1 outside its circle. */
  private sizeOf(node: Node, outer: number): number {
    const depth = Math.min(outer + Number(node.isDefinition && !!node.circle), this.thinning.end);
    const known = remember(this.sizes, node, () => []);
    return (known[depth + 1] ??= this.budget.nested(() => this.measure(node, depth)));
  }

  private measure(node: Node, depth: number): number {
    const { plan, parts, circle } = node;
    const ended = depth < this.thinning.end ? undefined : this.outline.endingParts(node);
    const sizeOf = (part: Node) =>
      ended?.has(part) ? 0 : this.sizeOf(part, part.circle === circle ? depth : -1);
    if (plan.kind === "choice") {
      const { options, weights, nulls } = this.shares(node);
      const total = weights.reduce(
        (sum, weight, i) => sum + (ended?.has(options[i]!) ? 0 : weight),
        0,
      );
      const sum = options.reduce((sum, option, i) => sum + weights[i]! * sizeOf(option), 0);
      return total > 0 ? nulls + ((1 - nulls) * sum) / total : 1;
    }
    if (plan.kind === "list" || plan.kind === "map") {
      const { min, max } = this.counts(node);
      return 1 + Math.min((min + max) / 2, COUNTED_ITEMS) * sizeOf(parts.at(-1)!);
    }
    const optional = plan.kind === "object" ? plan.fields.filter((field) => field.isOptional) : [];
    return optional
      .map(({ plan, shared }) => (shared ? undefined : this.outline.find(plan)!))
      .reduce(
        (sum, part) => sum + (part ? (1 - this.absence(node, part)) * sizeOf(part) : 0),
        node.required.reduce((sum, part) => sum + sizeOf(part), 1),
      );
  }
}

/** The fullest documents that stay readable, or that are not far above the smallest possible. */
export function chooseDensity(outline: Outline): Density {
  const densities = THINNINGS.map((thinning) => new Density(outline, thinning));
  const least = densities.at(-1)!.size;
  if (least > LARGEST_SIZE) throw new Overrun();
  return densities.find(({ size }) => size <= Math.max(READABLE_SIZE, 2 * least))!;
}
