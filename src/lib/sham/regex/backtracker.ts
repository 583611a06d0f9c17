import { withCommas } from "../limits.ts";
import { Fault } from "../syntax/diagnostics.ts";

/** For all the tries at one string: a second or two, and twenty for each character of the longest. */
const MAX_STEPS = 200_000_000;
/** Numbers that are kept for going back. */
const MAX_HELD = 30_000_000;
/** What it costs to remember a state, in steps. */
const MEMORY_STEPS = 100;
const STEPS_PER_CHARACTER = 50;

/** Does a little of a match. Gives what to do next, or nothing if this way has failed. */
export type Step = () => Step | undefined;
export const MATCHED: Step = () => undefined;

/**
 * Tries the ways through a pattern in order, as `RegExp` does. But it counts its steps, and once a
 * search is slow it remembers the states that it has been in, so that none is tried twice.
 */
export class Backtracker {
  /** The text, as code points or code units. */
  codes: readonly number[] = [];
  at = 0;
  /** The counts and positions that steps keep. Only `set` may change them. */
  readonly registers: number[] = [];
  /** The steps that a search takes, besides some for each character, before it starts to remember. */
  patience = 1000;
  /** Those of which it matters only whether they are the present position. */
  private readonly marks = new Set<number>();
  private steps = 0;
  private forks = 0;
  /** The ways not yet tried, and for each its position and the length of the trail. */
  private readonly ways: Step[] = [];
  private readonly places: number[] = [];
  /** Registers and the values that they had before. */
  private readonly trail: number[] = [];
  private seen?: Set<string>;

  /** A new one, which starts at -1. */
  register({ isMark } = { isMark: false }): number {
    if (isMark) this.marks.add(this.registers.length);
    return this.registers.push(-1) - 1;
  }

  set(register: number, value: number): void {
    const { registers } = this;
    if (registers[register] === value) return;
    if (this.ways.length > 0) this.trail.push(register, registers[register]!);
    registers[register] = value;
  }

  /** A step that takes the first way, and the second if that fails. */
  fork(first: Step, second: Step): Step {
    const name = this.forks++;
    return () => {
      if (this.seen && !this.isNewState(name, this.seen)) return undefined;
      this.leave(second);
      return first;
    };
  }

  /** Allows the full number of steps again. */
  refill(): void {
    this.steps = 0;
  }

  spend(steps: number): void {
    if ((this.steps += steps) <= MAX_STEPS && this.places.length + this.trail.length < MAX_HELD)
      return;
    throw new Fault(
      `Confirming a string for this pattern takes more than ${withCommas(MAX_STEPS)} steps, or too much memory. Simplify its back-references, look-around and nested repeats.`,
    );
  }

  matches(codes: readonly number[], start: Step): boolean {
    this.codes = codes;
    this.at = this.ways.length = this.places.length = this.trail.length = 0;
    this.spend(this.registers.fill(-1).length);
    return this.search(start);
  }

  /** A search of its own, as for look-around. It ends where it began, and a match keeps its registers. */
  look(start: Step): boolean {
    const { at, seen, ways, places } = this;
    const [wayCount, trailLength] = [ways.length, this.trail.length];
    // So that there is a trail.
    this.leave(MATCHED);
    const found = this.search(start);
    if (!found) this.undo(trailLength);
    ways.length = wayCount;
    places.length = 2 * wayCount;
    this.at = at;
    this.seen = seen;
    return found;
  }

  private search(start: Step): boolean {
    const { ways, places } = this;
    const outerWays = ways.length;
    const slowAt = this.steps + this.patience + STEPS_PER_CHARACTER * this.codes.length;
    this.seen = undefined;
    for (let step: Step | undefined = start; step !== MATCHED; this.spend(1)) {
      if ((step = step())) continue;
      if (ways.length === outerWays) return false;
      if (this.steps > slowAt) this.seen ??= new Set();
      step = ways.pop()!;
      this.undo(places.pop()!);
      this.at = places.pop()!;
    }
    return true;
  }

  private leave(way: Step): void {
    this.ways.push(way);
    this.places.push(this.at, this.trail.length);
  }

  private undo(length: number): void {
    const { trail, registers } = this;
    while (trail.length > length) {
      const value = trail.pop()!;
      registers[trail.pop()!] = value;
    }
  }

  private isNewState(fork: number, seen: Set<string>): boolean {
    const { at, registers, marks } = this;
    this.spend(MEMORY_STEPS + 5 * registers.length);
    const values = registers.map((value, i) => (marks.has(i) ? Number(value === at) : value));
    return seen.size < seen.add(`${fork} ${at} ${values.join()}`).size;
  }
}
