import { remember } from "../../sham/data/memo.ts";
import type { Target } from "./references.ts";
import type { Schema } from "./schema.ts";

/**
 * The outermost schema for each dynamic anchor, on the way to a schema. `$dynamicRef` leads there,
 * so one schema may mean several things, and is read once for each scope.
 */
export class DynamicScope {
  readonly schemas = new Map<unknown, Schema>();
  private readonly inner = new Map<object, DynamicScope>();

  constructor(readonly anchors: ReadonlyMap<string, Target> = new Map()) {}

  /** The scope inside a resource that has these anchors. */
  entering(own: ReadonlyMap<string, Target> | undefined): DynamicScope {
    if (!own) return this;
    return remember(this.inner, own, () => {
      const anchors = new Map([...own, ...this.anchors]);
      return anchors.size > this.anchors.size ? new DynamicScope(anchors) : this;
    });
  }
}
