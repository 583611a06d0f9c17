import { KeyTable } from "../data/key-table.ts";
import { mix } from "../random/keys.ts";
import type { Span } from "../syntax/diagnostics.ts";

/**
 * What counters and `unique` have decided, by place and key: a count, or the number of an attempt.
 * Everything else follows from keys, so with it a value can be made again.
 */
export class Tape {
  constructor(
    private readonly decisions = new KeyTable(true),
    readonly isReplaying = false,
  ) {}

  replaying(): Tape {
    return new Tape(this.decisions, true);
  }

  /** Most attempts are the first, so 0 takes no room. */
  record({ from }: Span, high: number, low: number, decision: number): void {
    if (decision !== 0) this.decisions.add(low, high ^ mix(from), low, decision);
  }

  recall({ from }: Span, high: number, low: number): number {
    return this.decisions.get(low, high ^ mix(from), low) ?? 0;
  }
}
