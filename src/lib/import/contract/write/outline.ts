// The graph of a plan: its circles, and which of its parts are written once, as definitions.

import { remember } from "../../../sham/data/memo.ts";
import type { Plan } from "../plan.ts";

/** A part without a name is worth a definition from this many written values on. */
const WORTH_SHARING = 6;

/** All the plans of one identity. */
export class Node {
  parts: readonly Node[] = [];
  /** The parts that none of its values can be without. */
  required: readonly Node[] = [];
  readonly holders: Node[] = [];
  /** The first key that it was found under. */
  key = "";
  /** The levels of its smallest value. Infinite if it requires itself. */
  height = Infinity;
  /** How many objects lie around it, at least. */
  level = Infinity;
  /** The same for all nodes that lead to each other, and missing for one that is not recursive. */
  circle?: Node;
  isDefinition = false;

  constructor(readonly plan: Exclude<Plan, { kind: "link" }>) {}
}

const targetOf = (plan: Plan) => (plan.kind === "link" ? plan.target.plan! : plan) as Node["plan"];

function edgesOf(plan: Plan): { plan: Plan; isRequired: boolean; key?: string }[] {
  switch (plan.kind) {
    case "choice":
      return plan.options.map((plan) => ({ plan, isRequired: false }));
    case "object":
      return [
        ...plan.maps.map((plan) => ({ plan, isRequired: true })),
        ...plan.fields
          .filter(({ shared }) => !shared)
          .map(({ key, plan, isOptional }) => ({ key, plan, isRequired: !isOptional })),
      ];
    case "map":
      return [plan.key, plan.item].map((part) => ({ plan: part, isRequired: plan.min > 0 }));
    case "tuple":
      return plan.items.map((plan) => ({ plan, isRequired: true }));
    case "list":
      return [{ plan: plan.item, isRequired: plan.min > 0 }];
    default:
      return [];
  }
}

/** What `next` leads to, each after its own parts unless they lead back. A contract can be deeper than the stack. */
function partsFirst(
  roots: readonly Node[],
  next: (node: Node) => readonly Node[],
  seen = new Set<Node>(),
): Node[] {
  const order: Node[] = [];
  const open: [Node | undefined, Iterator<Node>][] = [[undefined, roots.values()]];
  while (open.length > 0) {
    const [node, parts] = open.at(-1)!;
    const part: Node | undefined = parts.next().value;
    if (!part && open.pop() && node) order.push(node);
    if (part && seen.size < seen.add(part).size) open.push([part, next(part).values()]);
  }
  return order;
}

export class Outline {
  readonly root: Node;
  /** Parts before what holds them. */
  readonly nodes: readonly Node[];
  private readonly byIdentity = new Map<string, Node>();
  private readonly endings = new Map<Node, ReadonlySet<Node>>();

  constructor(plan: Plan) {
    this.root = this.add(plan);
    this.root.level = 0;
    // The map grows while it is read, so this goes outwards from the root.
    for (const node of this.byIdentity.values()) this.connect(node);
    this.nodes = partsFirst([this.root], ({ parts }) => parts);
    this.findHeights();
    this.findCircles();
    this.chooseDefinitions();
  }

  find(plan: Plan): Node | undefined {
    return this.byIdentity.get(targetOf(plan).identity);
  }

  /** Those of its parts that a node does without where its recursion ends. */
  endingParts(holder: Node): ReadonlySet<Node> {
    return remember(this.endings, holder, () => {
      const { parts, required, plan, height } = holder;
      const recurring = parts.filter((part) => this.recurs(part, holder));
      if (plan.kind !== "choice")
        return new Set(recurring.filter((part) => !required.includes(part)));
      const hasWayOut = recurring.length < parts.length;
      return new Set(recurring.filter((part) => hasWayOut || part.height >= height));
    });
  }

  /** Whether a part leads to a definition of its holder's circle, even without its own ending parts. */
  private recurs(part: Node, { circle }: Node): boolean {
    if (!circle || part.circle !== circle) return false;
    const isKept = (inner: Node) => !this.endingParts(part).has(inner);
    return (
      part.isDefinition || part.parts.some((inner) => isKept(inner) && this.recurs(inner, part))
    );
  }

  private add(plan: Plan): Node {
    const target = targetOf(plan);
    return remember(this.byIdentity, target.identity, () => new Node(target));
  }

  private connect(node: Node): void {
    const edges = edgesOf(node.plan);
    node.parts = edges.map(({ plan, key }) => {
      const part = this.add(plan);
      part.holders.push(node);
      part.key ||= key ?? node.key;
      part.level = Math.min(part.level, node.level + Number(node.plan.kind === "object"));
      return part;
    });
    node.required = node.parts.filter((_, i) => edges[i]!.isRequired);
  }

  private findHeights(): void {
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const node of this.nodes) {
        const below =
          node.plan.kind === "choice"
            ? node.parts.reduce((least, { height }) => Math.min(least, height), Infinity)
            : node.required.reduce((most, { height }) => Math.max(most, height), 0);
        hasChanged ||= below + 1 < node.height;
        node.height = below + 1;
      }
    }
  }

  /** Kosaraju's algorithm. */
  private findCircles(): void {
    const seen = new Set<Node>();
    for (const node of this.nodes.toReversed()) {
      const members = partsFirst([node], ({ holders }) => holders, seen);
      if (members.length > 1 || (members.length > 0 && node.parts.includes(node)))
        for (const member of members) member.circle = node;
    }
  }

  private chooseDefinitions(): void {
    const recursive = this.nodes.filter(({ circle, plan }) => circle && plan.name !== undefined);
    for (const node of recursive) node.isDefinition = true;
    const inlined = ({ parts }: Node) => parts.filter(({ isDefinition }) => !isDefinition);
    const order = partsFirst([this.root, ...recursive], inlined);

    const bulks = new Map<Node, number>();
    for (const node of order) {
      // A circle that has no named schema is broken where it closes.
      for (const part of inlined(node)) part.isDefinition = !bulks.has(part);
      const bulkOf = (part: Node) => (part.plan.name === undefined && bulks.get(part)) || 1;
      bulks.set(
        node,
        node.parts.reduce((sum, part) => sum + bulkOf(part), 1),
      );
    }

    const copies = new Map([[this.root, 1]]);
    for (const node of order.toReversed()) {
      const { plan } = node;
      const isWorthIt = plan.name === undefined ? bulks.get(node)! >= WORTH_SHARING : !isBare(plan);
      node.isDefinition ||= copies.get(node)! > 1 && isWorthIt;
      const own = node.isDefinition ? 1 : copies.get(node)!;
      for (const part of node.parts) copies.set(part, (copies.get(part) ?? 0) + own);
    }
  }
}

/** `timestamp` says more than a definition's name would. */
function isBare(plan: Plan): boolean {
  if (plan.kind === "choice")
    return plan.options.every(
      (part) => part.kind === "constant" && typeof part.value === "boolean",
    );
  return "code" in plan && plan.code.type === "call" && plan.code.args.length === 0;
}
