import type { Shape } from "../data/shape.ts";
import { wantedBy, type Stretch, type Writer } from "../formats/writer.ts";
import type { Span } from "../syntax/diagnostics.ts";
import { SHARED, unwritten } from "./backlog.ts";
import { newCounter, Store, type Frame } from "./frame.ts";
import { LIGHT, Memory, Node } from "./node.ts";
import type { Repeat, Round } from "./repeat.ts";

/** What one repeat makes. */
interface Body {
  readonly parts: readonly Node[];
  readonly weight: number;
  /** Beyond that of its parts. */
  readonly memory?: number;
  /** Whether it always adds exactly one element. */
  readonly addsOne: boolean;
}

/** What counted arrays and counted objects have in common. */
export abstract class Repeating extends Node {
  /** Whether its elements are the rows that progress is counted in. */
  isTable = false;
  /** Whether it has as many elements as repeats. */
  readonly isExact: boolean;
  /** How far back a repeat depends on others. */
  readonly bodyMemory: number;
  private readonly bodyWeight: number;

  constructor(
    span: Span,
    shape: Shape,
    readonly repeat: Repeat,
    body: Body,
  ) {
    super(span, shape, repeat.longest && repeat.longest * (body.weight + 1), [
      ...repeat.parts,
      ...body.parts,
    ]);
    const { counters, place } = repeat.scope;
    this.bodyWeight = body.weight;
    this.isExact = body.addsOne && !repeat.filters;
    this.bodyMemory = Math.max(body.memory ?? Memory.none, memoryOf(body.parts));
    this.memory = Math.max(
      memoryOf(repeat.parts),
      this.bodyMemory > Memory.array ? this.bodyMemory : Memory.none,
      counters.length === 0 ? Memory.none : place.shared ? Memory.shared : Memory.run,
    );
  }

  protected abstract writeRepeats(round: Round, writer: Writer, from: number, to: number): void;

  protected abstract streamRepeat(
    round: Round,
    writer: Writer,
    position: number,
  ): Generator<number>;

  /** Begins one instance, in which each counter has reserved its numbers. */
  protected start(outer: Frame, high: number, low: number, isTable = this.isTable): Round {
    const { run } = outer;
    if (this.memory > Memory.array) run.catchUp(this.backlogOwner);
    const round = this.repeat.start(outer, high, low);
    round.isTable = isTable;
    if (run.estimate && this.weight > LIGHT && round.length > 0) {
      const length = run.estimate.shorten(round.length);
      round.factor *= round.length / length;
      round.length = length;
    }
    const { needsFrames, counters } = this.repeat.scope;
    if (!needsFrames) return round;
    const store = (round.store = new Store());
    for (const place of counters)
      store.get(place, newCounter).count = run.takeNumbers(place, high, low, round.length);
    return round;
  }

  /** The repeats that the writer asks for. */
  protected wantedOf({ length }: Round, writer: Writer): Stretch {
    // What a test has remembered cannot be caught up with later.
    const canSkip = memoryOf(this.repeat.parts.slice(1)) === Memory.none;
    return canSkip ? wantedBy(writer, length, this.isExact) : { from: 0, to: length };
  }

  /** Streams what the writer wants, and generates as much of the rest as later values depend on. */
  protected *streamWanted(round: Round, writer: Writer): Generator<number> {
    const { run } = round.outer;
    const whole = this.wantedOf(round, writer);
    const { from, to } = whole;
    const passOver = (start: number, end: number) =>
      unwritten(run, (discarding) => this.streamRepeats(round, discarding, start, end));
    if (from > 0 && (this.bodyMemory > Memory.none || round.filters)) yield* passOver(0, from);
    const canSplit = this.isExact && this.bodyMemory === Memory.none;
    for (const stretch of (canSplit && writer.split?.(whole, this.bodyWeight)) || [whole])
      yield* this.streamRepeats(round, writer, stretch.from, stretch.to);
    if (to < round.length && this.bodyMemory > Memory.array)
      run.backlog.add(this.backlogOwner, passOver(to, round.length));
  }

  protected *streamRepeats(
    round: Round,
    writer: Writer,
    from: number,
    to: number,
  ): Generator<number> {
    const { estimate } = round.outer.run;
    const before = estimate?.total;
    const batch = Math.floor(LIGHT / (this.bodyWeight + 1));
    for (let i = from; i < to; i += batch || 1) {
      if (batch > 0) this.writeRepeats(round, writer, i, Math.min(i + batch, to));
      else yield* this.streamRepeat(round, writer, i);
      yield batch > 0 ? Math.min(batch, to - i) * (this.bodyWeight + 1) : LIGHT;
    }
    if (before) estimate.scale(before, round.factor);
  }

  private get backlogOwner(): object {
    return this.memory === Memory.shared ? SHARED : this;
  }
}

function memoryOf(nodes: readonly Node[]): number {
  return nodes.reduce<number>((most, { memory }) => Math.max(most, memory), Memory.none);
}
