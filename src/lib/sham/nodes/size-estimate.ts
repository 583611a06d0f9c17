const ELEMENTS_PER_ARRAY = 250;
const ELEMENTS_IN_ALL = 20_000;

/** Estimates a run's size by writing only the start of each long array, and scaling that up. */
export class SizeEstimate {
  /** For each shortened array that is held in memory, how many times longer it really is. */
  readonly factors = new WeakMap<object, number>();
  private unwrittenBytes = 0;
  private unwrittenRows = 0;
  private left = ELEMENTS_IN_ALL;

  constructor(private readonly written: () => { bytes: number; rows: number }) {}

  get total(): { bytes: number; rows: number } {
    const { bytes, rows } = this.written();
    return { bytes: bytes + this.unwrittenBytes, rows: rows + this.unwrittenRows };
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** From now on, one element of each array has to do. */
  exhaust(): void {
    this.left = 0;
  }

  /** How many of an array's elements to generate. */
  shorten(length: number): number {
    const kept = Math.min(length, ELEMENTS_PER_ARRAY, Math.max(this.left, 1));
    this.left -= kept;
    return kept;
  }

  /** Counts what was written since `before` as if it had been `factor` times as much. */
  scale(before: SizeEstimate["total"], factor: number): void {
    const { bytes, rows } = this.total;
    this.unwrittenBytes += (bytes - before.bytes) * (factor - 1);
    this.unwrittenRows += (rows - before.rows) * (factor - 1);
  }
}
