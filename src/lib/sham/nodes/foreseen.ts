// Refuses a run that is sure to meet a limit, before it has written anything.

import { Budget } from "../data/convert.ts";
import { mayBe } from "../data/shape.ts";
import { LIMITS } from "../limits.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { Choice } from "./choice.ts";
import { CountedArray } from "./counted-array.ts";
import { CountedObject } from "./counted-object.ts";
import { DefinitionCall } from "./definition-call.ts";
import { tooManyKeys, tooManyToRemember, tooMuchWork } from "./limit-faults.ts";
import { Memory, type Node } from "./node.ts";
import { ObjectNode } from "./object.ts";
import { Spread } from "./spread.ts";
import { Tuple } from "./tuple.ts";

/** They read every element of an array that they are given. */
const READERS = new Set(["sum", "avg", "min", "max", "join", "sort", "json"]);

/** How often one place draws. */
interface Draws {
  readonly count: number;
  readonly span?: Span;
}

/** The least that making one value takes. */
interface Needs {
  /** Within it. */
  readonly values: number;
  /** Elements read to make it, and to make it with all that is lazy in it. */
  readonly work: number;
  readonly wholeWork: number;
  /** The busiest `unique`; and `distinct` and `earlier` within one element of the array around it. */
  readonly unique: Draws;
  readonly distinct: Draws;
  readonly earlier: Draws;
}

const NO_DRAWS: Draws = { count: 0 };
const NONE: Needs = {
  values: 0,
  work: 0,
  wholeWork: 0,
  unique: NO_DRAWS,
  distinct: NO_DRAWS,
  earlier: NO_DRAWS,
};

const known = new WeakMap<Node, Needs>();

/** For so many documents, each of which is built whole if `isHeld`. */
export function refuseForeseen(root: Node, documents: number, isHeld: boolean): void {
  if (documents === 0) return;
  const needs = needsOf(root);
  checkDraws(repeated(needs, documents));
  if (isHeld) new Budget().spend(needs.values, root.span);
}

/** How many values the busiest `unique` is sure to remember, for each document. */
export function uniqueDraws(root: Node): number {
  return needsOf(root).unique.count;
}

function needsOf(node: Node): Needs {
  if (!known.has(node)) known.set(node, findNeeds(node));
  return known.get(node)!;
}

function findNeeds(node: Node): Needs {
  if (node instanceof ObjectNode) {
    for (const { node: field, referenced } of node.fields.scope.all) {
      // Elements that look back at each other cannot be made again.
      if (referenced && field instanceof CountedArray && field.repeat.scope.looksBack)
        new Budget().spend(needsOf(field).values, field.span);
    }
    const shown = node.visible.map(({ node }) => node!);
    const remembering = node.fields.nodes.filter((field) => field.memory > Memory.none);
    const values = shown.reduce((sum, field) => sum + 1 + needsOf(field).values, 0);
    const recalled = node.fields.scope.all.find((slot) => slot.recalled === "all");
    const needs = together(new Set([...shown, ...remembering]));
    return {
      ...needs,
      values,
      earlier: recalled ? { count: 1, span: recalled.field.keySpan } : needs.earlier,
    };
  }
  if (node instanceof Tuple) return together(node.items);
  if (node instanceof Spread) return needsOf(node.operand);
  if (node instanceof CountedArray || node instanceof CountedObject) return ofRepeats(node);
  if (node instanceof DefinitionCall)
    return node.recursesAt < 0 ? needsOf(node.instance.body!) : NONE;
  return node.recipe && !(node instanceof Choice) ? ofCall(node) : NONE;
}

function ofRepeats(node: CountedArray | CountedObject): Needs {
  const { shortest } = node.repeat;
  if (shortest === 0) return NONE;
  const isArray = node instanceof CountedArray;
  if (!isArray && node.isExact && shortest > LIMITS.uniqueValues) throw tooManyKeys(node.span);
  const each = isArray
    ? needsOf(node.item)
    : together(node.fields.nodes.filter(({ memory }) => memory > Memory.none));
  const all = repeated(each, shortest);
  checkDraws(all);
  const values = shortest * (Number(node.isExact) + (isArray ? each.values : 0));
  return { ...NONE, unique: all.unique, values, wholeWork: shortest * (1 + each.wholeWork) };
}

function ofCall({ recipe, span, shape }: Node): Needs {
  const { name, args } = recipe!;
  if (name === "previous") return NONE;
  const parts = together(args);
  const work = READERS.has(name) ? parts.wholeWork : parts.work;
  if (work > LIMITS.silentWork) throw tooMuchWork(span);
  const needs = { ...parts, values: 0, work, wholeWork: work };
  // `null` is not remembered.
  if ((name !== "unique" && name !== "distinct") || mayBe(shape, "null")) return needs;
  return { ...needs, [name]: busiest(needs[name], { count: 1, span }) };
}

function together(nodes: Iterable<Node>): Needs {
  return Array.from(nodes, needsOf).reduce(
    (a, b) => ({
      values: a.values + b.values,
      work: a.work + b.work,
      wholeWork: a.wholeWork + b.wholeWork,
      unique: busiest(a.unique, b.unique),
      distinct: busiest(a.distinct, b.distinct),
      earlier: busiest(a.earlier, b.earlier),
    }),
    NONE,
  );
}

function busiest(a: Draws, b: Draws): Draws {
  return b.count > a.count ? b : a;
}

function repeated(needs: Needs, times: number): Needs {
  const scale = ({ count, span }: Draws) => ({ count: count * times, span });
  return {
    ...needs,
    unique: scale(needs.unique),
    distinct: scale(needs.distinct),
    earlier: scale(needs.earlier),
  };
}

function checkDraws({ unique, distinct, earlier }: Needs): void {
  if (unique.count > LIMITS.uniqueValues) throw tooManyToRemember("unique", unique.span);
  if (distinct.count > LIMITS.uniqueValues) throw tooManyToRemember("distinct", distinct.span);
  // The last element's value is never asked for.
  if (earlier.count - 1 > LIMITS.heldValues) throw tooManyToRemember("earlier", earlier.span);
}
