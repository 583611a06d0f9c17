import type { Shape } from "../data/shape.ts";
import { LIMITS } from "../limits.ts";
import { childHigh, childLow, RECURSION } from "../random/keys.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import { fieldValue } from "./fields.ts";
import { Frame, frameOf, Store, type Call } from "./frame.ts";
import { Framed } from "./framed.ts";
import type { Node } from "./node.ts";
import type { ArrayScope, Place } from "./scope.ts";

/** A definition, compiled for arguments of certain shapes. */
export interface Instance {
  readonly name: string;
  /** Its slots are the parameters. */
  readonly scope: ArrayScope;
  /** Whether it is called from several places, and so cannot know the array around it. */
  readonly isShared: boolean;
  /** Missing while it is being compiled. */
  body?: Node;
}

/** What has to be assumed of a call within a circle, whose body may not be finished. */
export interface Recursion {
  readonly shape: Shape;
  readonly memory: number;
}

/** The body gets the call's own key, so that moving a value into a definition does not change it. */
export class DefinitionCall extends Framed {
  constructor(
    span: Span,
    readonly instance: Instance,
    readonly args: readonly Node[],
    private readonly place: Place,
    private readonly recursion?: Recursion,
  ) {
    const { body } = instance;
    const defaults = instance.scope.all.slice(args.length).map(({ node }) => node);
    const parts = [body, ...args, ...defaults].filter((part) => part !== undefined);
    super(span, body?.shape ?? recursion!.shape, body?.weight ?? Infinity, parts);
    // Each call within a circle is charged for its own body, and not for the longest way round.
    if (recursion) this.recursesAt = Math.max(0, ...args.map(({ recursesAt }) => recursesAt + 1));
    if (recursion) this.memory = Math.max(this.memory, recursion.memory);
    this.choices = recursion ? Number(recursion.shape.kinds.has("absent")) : body!.choices;
    if (args.length === 0) this.constant = body?.constant;
  }

  get body(): Node {
    return this.instance.body!;
  }

  protected enter(outer: Frame, high: number, low: number): Frame {
    const { run } = outer;
    const { scope, isShared } = this.instance;
    if (this.recursion) {
      // With the same key, `def f = oneOf(f, 1)` would make the same choice for ever.
      high = childHigh(high, low, RECURSION);
      low = childLow(high, low, RECURSION);
    }
    const element = isShared && scope.needsFrames ? frameOf(this.place.array, outer) : outer;
    const frame = new Frame(run, outer, scope, high, low, element.position, element.store);
    if (isShared) frame.call = this.callFrom(outer, element);
    if (scope.all.length === 0) return frame;
    // Like a referenced field, an argument has the limit to itself.
    const held = run.budget.used;
    frame.fields = this.args.map((arg, i) => {
      const { salt } = scope.all[i]!;
      const argHigh = childHigh(high, low, salt.high);
      run.budget.used = 0;
      return arg.constant ?? arg.value(outer, argHigh, childLow(argHigh, low, salt.low));
    });
    run.budget.used = held;
    for (let i = this.args.length; i < scope.all.length; i++) fieldValue(scope.all[i]!, frame);
    return frame;
  }

  private callFrom(outer: Frame, element: Frame): Call {
    const { name, scope, body } = this.instance;
    const around = this.place.shared && frameOf(this.place.shared, outer).call;
    const levels = (around?.levels ?? 0) + (this.recursion ? Math.max(body!.recursesAt, 1) : 0);
    if (levels > LIMITS.depth) {
      const message = `${name} calls itself until it is more than ${LIMITS.depth} levels deep. End the recursion with depth, as in if(depth < 3, ${name}, null).`;
      throw new Fault(message, this.span);
    }
    const own = scope.looksBack
      ? (element.call?.own ?? element.store).get(this, () => new Store())
      : undefined;
    return { depth: this.recursion ? (around?.depth ?? 0) + 1 : 0, levels, own };
  }
}

/** What a node comes to, through any calls of definitions and changes of locale. */
export function bodyOf(node: Node): Node {
  const seen = new Set<Node>();
  while (node instanceof Framed && seen.size < seen.add(node).size) node = node.body;
  return node;
}
