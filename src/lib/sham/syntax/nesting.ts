import { LIMITS, TOO_DEEP } from "../limits.ts";
import { Fault } from "./diagnostics.ts";
import type { Token } from "./tokens.ts";

/** Holds the tree that is being read within the limit on depth. */
export class Nesting {
  private depth = 0;
  /** The deepest level within the chain of operators being read, which each new link pushes down. */
  private deepest = 0;

  within<T>(token: Token, parse: () => T): T {
    this.reach(++this.depth, token);
    const result = parse();
    this.depth--;
    return result;
  }

  startChain(): number {
    const outer = this.deepest;
    this.deepest = this.depth;
    return outer;
  }

  lengthenChain(token: Token): void {
    this.reach(this.deepest + 1, token);
  }

  endChain(outer: number): void {
    this.deepest = Math.max(this.deepest, outer);
  }

  private reach(level: number, token: Token): void {
    if (level > LIMITS.depth) throw new Fault(TOO_DEEP, token);
    this.deepest = Math.max(this.deepest, level);
  }
}
