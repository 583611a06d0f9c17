import { LIMITS } from "../../sham/limits.ts";
import type { Code } from "../build/code.ts";
import { spell } from "../build/spell.ts";

/** Ends an attempt whose work or result is growing out of bounds. */
export class Overrun extends Error {}

/** Nested calls for values, cases and checks together: well inside the smallest browser stack. */
const MAX_NESTING = 2 * LIMITS.depth;

/** What one attempt at a schema may use. */
export class Budget {
  private nesting = 0;

  constructor(
    private steps: number,
    private readonly sourceLength: number,
  ) {}

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw new Overrun();
  }

  /** Stops at a piece of code that is too long on its own. */
  admit(code: Code): void {
    if (spell(code).length > this.sourceLength) throw new Overrun();
  }

  nested<Result>(work: () => Result): Result {
    this.spend(1);
    if (++this.nesting > MAX_NESTING) throw new Overrun();
    const result = work();
    this.nesting--;
    return result;
  }
}
