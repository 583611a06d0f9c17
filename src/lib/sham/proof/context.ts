import { CountedArray } from "../nodes/counted-array.ts";
import type { Node } from "../nodes/node.ts";
import type { Scope } from "../nodes/scope.ts";

/** What is around a node on one way to it. The body of a definition has one for each call. */
export class Context {
  private readonly inner = new Map<Node, Context>();
  private readonly names = new Map<object, string>();
  private readonly counter: { count: number };

  constructor(
    readonly parent?: Context,
    /** The object, array or call that it is the inside of; in a listed array, the element. */
    readonly owner?: Node,
    readonly scope?: Scope,
    /** The arrays around it, and so the number of its last coordinate. */
    readonly depth = 0,
  ) {
    this.counter = parent?.counter ?? { count: 0 };
  }

  /** Without a scope, `owner` is an element of a listed array. */
  enter(owner: Node, scope?: Scope): Context {
    const isElement = !scope || owner instanceof CountedArray;
    let context = this.inner.get(owner);
    if (!context)
      this.inner.set(
        owner,
        (context = new Context(this, owner, scope, this.depth + Number(isElement))),
      );
    return context;
  }

  /** This one, or the nearest around it, that passes the test. */
  find(test: (context: Context) => boolean): Context | undefined {
    return test(this) ? this : this.parent?.find(test);
  }

  /** The nearest counted array's; for none, the document's. */
  get repeat(): Context {
    return this.find(
      ({ parent, scope, owner }) => !parent || (!!scope && owner instanceof CountedArray),
    )!;
  }

  /** Tells one choice that is made here from all others. */
  nameOf(chooser: object): string {
    if (!this.names.has(chooser)) this.names.set(chooser, String(this.counter.count++));
    return this.names.get(chooser)!;
  }
}
