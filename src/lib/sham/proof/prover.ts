// Follows the value at a path back through the nodes to where it is made, and gathers its facts.
// It runs only for the writers that ask, and of a node that it does not know, it proves nothing.

import { identityOf } from "../data/convert.ts";
import { EACH, NO_FACTS, type Facts, type Path, type Prover } from "../data/facts.ts";
import { elementShape, type Kind, type Shape } from "../data/shape.ts";
import { Choice } from "../nodes/choice.ts";
import { CountedArray } from "../nodes/counted-array.ts";
import { DefinitionCall } from "../nodes/definition-call.ts";
import { Reference } from "../nodes/fields.ts";
import { Loop } from "../nodes/loop.ts";
import type { Node, Recipe } from "../nodes/node.ts";
import { ObjectNode } from "../nodes/object.ts";
import type { Slot } from "../nodes/scope.ts";
import { SpreadField } from "../nodes/spread-field.ts";
import { Spread } from "../nodes/spread.ts";
import { Tuple } from "../nodes/tuple.ts";
import { Context } from "./context.ts";
import { flattened, picked, repeated, type Fresh } from "./identities.ts";
import { anyOf, routed, type Known } from "./known.ts";
import { computedFacts, constantFacts, recordFacts } from "./scalars.ts";

/** Definitions can spell out to billions of places, and arguments to chains deeper than the stack. */
const MAX_STEPS = 3_000_000;
const MAX_DEPTH = 400;

/** `skip` is the number of the run's first document. */
export function proverFor(root: Node, skip: number): Prover {
  const tracer = new Tracer(skip);
  const document = new Context();
  return (path) => tracer.trace(root, path, document) ?? NO_FACTS;
}

/** Its methods give `undefined` where there is never a value, or only null. */
class Tracer {
  private steps = 0;
  private depth = 0;
  private readonly fields = new Map<string, Known | undefined>();

  constructor(private readonly skip: number) {}

  trace(node: Node, path: Path, context: Context): Known | undefined {
    if (this.steps++ > MAX_STEPS || this.depth > MAX_DEPTH) return NO_FACTS;
    this.depth++;
    const known = this.traceNode(node, path, context);
    this.depth--;
    return known;
  }

  private traceNode(node: Node, path: Path, context: Context): Known | undefined {
    if (node instanceof Reference) return this.read(node.slot, path, context);
    if (node instanceof ObjectNode) return this.object(node, path, context);
    if (node instanceof CountedArray || node instanceof Tuple)
      return this.array(node, path, context);
    if (node instanceof Choice) {
      const branches = node.branches.map((branch) => branch && this.trace(branch, path, context));
      return anyOf(branches, context.nameOf(node));
    }
    if (node instanceof Spread) {
      return flatten(this.trace(node.operand, [EACH, ...path], context), context.depth);
    }
    if (node instanceof SpreadField) {
      const own = this.read(node.source, [node.key, ...path], context);
      if (!node.fallback) return own;
      return anyOf([own, this.read(node.fallback, path, context)], context.nameOf(node));
    }
    if (node instanceof DefinitionCall) {
      const { body, scope } = node.instance;
      const isRecursive = context.find((around) => around.scope === scope);
      return isRecursive ? NO_FACTS : this.trace(body!, path, context.enter(node, scope));
    }
    if (node.constant === null) return undefined;
    if (node.constant !== undefined && path.length === 0) return constantFacts(node.constant);
    return node.recipe ? this.call(node, node.recipe, path, context) : NO_FACTS;
  }

  private object(node: ObjectNode, [key, ...rest]: Path, context: Context): Known | undefined {
    if (typeof key !== "string") return key ? undefined : NO_FACTS;
    const slot = node.shape.fields?.has(key) && node.visible[0]!.scope.slots.get(key);
    return slot ? this.field(slot, rest, context.enter(node, slot.scope)) : undefined;
  }

  private array(node: CountedArray | Tuple, path: Path, context: Context): Known | undefined {
    const [step, ...rest] = path;
    if (step === undefined) return { ...NO_FACTS, length: this.mostElements(node, context) };
    if (step !== EACH) return undefined;
    if (node instanceof CountedArray) {
      const known = this.trace(node.item, rest, context.enter(node, node.repeat.scope));
      return known && { ...known, constant: undefined };
    }
    const items = node.items.map((item) => this.trace(item, rest, context.enter(item)));
    const known = anyOf(items, context.nameOf(node));
    if (!known) return undefined;
    const constants = items.flatMap((item) => (item ? [item.constant] : []));
    const differ =
      !constants.includes(undefined) &&
      new Set(constants.map((constant) => identityOf(constant!))).size === constants.length;
    const own = differ ? [{ from: context.depth + 1, to: context.depth + 2 }] : [];
    const covers = items.length === 1 ? items[0]!.covers : [];
    return { ...known, covers, identities: [...known.identities, ...own] };
  }

  private mostElements(node: CountedArray | Tuple, context: Context): number | undefined {
    const lengthOf = (array: Node, at: Context) => this.trace(array, [], at)?.length ?? Infinity;
    const added = (item: Node | undefined, at: Context): number =>
      item instanceof Spread
        ? lengthOf(item.operand, at)
        : item instanceof Choice
          ? item.branches.reduce((most, branch) => Math.max(most, added(branch, at)), 0)
          : 1;
    let most: number;
    if (node instanceof Tuple) {
      most = node.items.reduce((sum, item) => sum + added(item, context.enter(item)), 0);
    } else {
      const { repeat, item } = node;
      const repeats = repeat instanceof Loop ? lengthOf(repeat.source, context) : repeat.longest;
      most = repeats * added(item, context.enter(node, repeat.scope));
    }
    return Number.isFinite(most) ? most : undefined;
  }

  /** A field, variable or parameter, from a place that refers to it. */
  private read(slot: Slot, path: Path, context: Context): Known | undefined {
    const home = homeOf(slot, context);
    const known = this.field(slot, path, home);
    const arrays = context.depth - home.depth;
    return (
      known && {
        ...known,
        identities: repeated(known.identities, home.depth + 1, arrays),
        // An array in between may be empty.
        covers: arrays === 0 ? known.covers : [],
      }
    );
  }

  /** Its values are a source, which is the same object for all who come to it. */
  private field(slot: Slot, path: Path, home: Context): Known | undefined {
    const name = home.nameOf(slot) + JSON.stringify(path);
    if (this.fields.has(name)) return this.fields.get(name);
    // For a field that looks back at itself.
    this.fields.set(name, NO_FACTS);
    let known = this.given(slot, path, home);
    if (known) {
      const source = { key: path.findLast((step) => step !== EACH) ?? slot.field.key };
      const origins = new Map(known.origins).set(source, []);
      known = { ...known, origins, covers: [...known.covers, source] };
    }
    this.fields.set(name, known);
    return known;
  }

  private given(slot: Slot, path: Path, home: Context): Known | undefined {
    const { owner, parent } = home;
    if (owner instanceof DefinitionCall && owner.args[slot.number]) {
      return this.trace(owner.args[slot.number]!, path, parent!);
    }
    if (owner instanceof CountedArray && owner.repeat instanceof Loop) {
      const { source, filters } = owner.repeat;
      const known = this.trace(source, [EACH, ...path], parent!);
      return known && routed(known, { name: home.nameOf(owner) }, { isWhole: !filters });
    }
    return this.trace(slot.node!, path, home);
  }

  private call(node: Node, recipe: Recipe, path: Path, context: Context): Known | undefined {
    const { name, args } = recipe;
    const first = args[0]!;
    const hop = { name: context.nameOf(node) };
    switch (name) {
      case "()":
      case "sqlType":
      case "inLocale":
        return this.trace(name === "inLocale" ? args[1]! : first, path, context);
      case ".":
        return this.member(first, recipe.texts![0]!, path, context);
      case "[]":
      case "pick": {
        const known = this.trace(first, [EACH, ...path], context);
        return (
          known && {
            ...routed(known, hop),
            identities: picked(known.identities, context.depth + 1),
          }
        );
      }
      case "slice":
      case "sample":
      case "shuffle":
      case "sort":
      case "reverse": {
        if (!isOnly(first.shape, "array")) break;
        const known = this.trace(first, path, context);
        if (!known) return undefined;
        const moved = routed(known, hop, { isWhole: name !== "slice" && name !== "sample" });
        if (name !== "sample" || path.length > 0) return moved;
        const most = this.trace(args[1]!, [], context)?.number?.most ?? Infinity;
        return most < (known.length ?? Infinity) ? { ...moved, length: most } : moved;
      }
      case "previous":
      case "earlier":
        return this.lookBack(node, recipe, path, context);
      case "unique":
      case "distinct":
        return this.withoutRepeats(node, recipe, path, context);
    }
    if (node.shape.kinds.has("unknown")) return NO_FACTS;
    if (path.length > 0) return recordFacts(node.shape, name, path);
    const facts = (arg: Node, within: Path) => this.trace(arg, within, context) ?? NO_FACTS;
    const described = args.map((arg) => ({
      shape: arg.shape,
      constant: arg.constant,
      facts: facts(arg, []),
      elementFacts: arg.shape.kinds.has("array") ? facts(arg, [EACH]) : NO_FACTS,
    }));
    return computedFacts(node, recipe, described, context);
  }

  /** Of an array, `.key` gives that field of each element, in one flat array. */
  private member(target: Node, key: string, path: Path, context: Context): Known | undefined {
    if (isOnly(target.shape, "object")) return this.trace(target, [key, ...path], context);
    const element = elementShape(target.shape);
    const field = element.fields?.get(key);
    if (!isOnly(target.shape, "array") || !isOnly(element, "object") || !field) return NO_FACTS;
    const isFlat = !field.kinds.has("array") && !field.kinds.has("unknown");
    if (!isFlat && !isOnly(field, "array")) return NO_FACTS;
    const [step, ...rest] = path;
    if (step === EACH) {
      if (isFlat) return this.trace(target, [EACH, key, ...rest], context);
      return flatten(this.trace(target, [EACH, key, EACH, ...rest], context), context.depth + 1);
    }
    const outer = this.trace(target, [], context)?.length;
    const inner = isFlat ? 1 : this.trace(target, [EACH, key], context)?.length;
    return { ...NO_FACTS, length: outer && inner && outer * inner };
  }

  private lookBack(node: Node, { args, recalled }: Recipe, path: Path, context: Context) {
    const home = homeOf(recalled!, context);
    const known = this.field(recalled!, path, home);
    const name = context.nameOf(node);
    // The documents that were skipped are not in the run.
    const isLost = this.skip > 0 && !home.repeat.parent;
    const past = known && {
      ...routed(known, { name, looksBack: true }),
      ...(isLost && { origins: NO_FACTS.origins }),
      identities: [],
    };
    return anyOf([past, args[1] && this.trace(args[1], path, context)], `${name} or first`);
  }

  private withoutRepeats(node: Node, { name, args }: Recipe, path: Path, context: Context) {
    const value = args[0]!;
    const known = this.trace(value, path, context);
    if (!known) return undefined;
    const own = { from: name === "distinct" ? context.repeat.depth : 0, to: context.depth + 1 };
    const added: Fresh[] = [];
    const [key] = path;
    if (key === undefined) {
      added.push({ ...own, maker: name === "unique" ? node.span : undefined });
    } else if (
      path.length === 1 &&
      key !== EACH &&
      isOnly(value.shape, "object") &&
      value.shape.fields
    ) {
      added.push({
        ...own,
        part: { group: context.nameOf(node), key, of: value.shape.fields.size },
      });
      const from = this.keyOfPicked(value, key, context);
      if (from !== undefined) added.push({ ...own, from: Math.max(from, own.from) });
    }
    // Values that were drawn and refused are not written.
    return {
      ...known,
      covers: [],
      constant: undefined,
      identities: [...added, ...known.identities],
    };
  }

  /** For `pick($rows)`: the boundary from which this field tells those rows apart, if it does. */
  private keyOfPicked({ recipe }: Node, key: string, context: Context): number | undefined {
    const rows = recipe?.name === "pick" && recipe.args[0];
    if (!(rows instanceof Reference)) return undefined;
    const home = homeOf(rows.slot, context);
    return this.field(rows.slot, [EACH, key], home)?.identities.find(
      ({ from, to, part }) => !part && from <= home.depth + 1 && to >= home.depth + 2,
    )?.from;
  }
}

function homeOf(slot: Slot, context: Context): Context {
  return context.find(({ scope }) => scope === slot.scope)!;
}

function flatten(known: Facts | undefined, at: number): Known | undefined {
  return known && { ...known, constant: undefined, identities: flattened(known.identities, at) };
}

function isOnly({ kinds }: Shape, wanted: Kind): boolean {
  return [...kinds].every((kind) => kind === wanted || kind === "null" || kind === "absent");
}
