import { LIMITS } from "../sham/limits.ts";

/** Ends an attempt whose work or result is growing out of bounds. */
export class Overrun extends Error {}

/** Nested calls for values, cases and checks together: well inside the smallest browser stack. */
const MAX_NESTING = 2 * LIMITS.depth;

/** What one attempt at a schema may use. */
export class Budget {
  private nesting = 0;

  constructor(private steps: number) {}

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw new Overrun();
  }

  nested<Result>(work: () => Result): Result {
    this.spend(1);
    if (++this.nesting > MAX_NESTING) throw new Overrun();
    const result = work();
    this.nesting--;
    return result;
  }
}
