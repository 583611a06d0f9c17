import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { error, warning, type Fix, type Problem, type Span } from "../../syntax/diagnostics.ts";

/** The problems of one schema. A definition may be compiled several times, but each is told once. */
export class Report {
  readonly problems: Problem[] = [];
  /** Whether some of the text could not be read. */
  hasGaps = false;
  private errors = 0;
  private warnings = 0;
  private readonly marked = new Set<string>();

  get isFull(): boolean {
    return this.errors >= LIMITS.problems;
  }

  /** Whether a name that seems unused really is. A mistake may be the very use that was meant. */
  get isSound(): boolean {
    return this.errors === 0 && !this.hasGaps;
  }

  error(span: Span, message: string, fix?: Fix): void {
    if (this.isFull || !this.add(error(span, message, fix))) return;
    // Everything else in a chain that is too deep would say the same.
    this.errors += message === TOO_DEEP ? LIMITS.problems : 1;
  }

  warn(span: Span, message: string, fix?: Fix): void {
    if (this.warnings < LIMITS.problems && this.add(warning(span, message, fix))) this.warnings++;
  }

  private add(problem: Problem): boolean {
    const mark = `${problem.severity} ${problem.from} ${problem.to}`;
    if (this.marked.has(mark)) return false;
    this.marked.add(mark);
    this.problems.push(problem);
    return true;
  }
}
