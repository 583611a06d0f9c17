import type { ByteBuffer, TextSource } from "../data/bytes.ts";
import { Layout } from "../data/datum.ts";
import type { Prover } from "../data/facts.ts";
import type { Shape } from "../data/shape.ts";
import type { Random } from "../random/random.ts";
import type { FormatOptions } from "./options.ts";

/** A writer's own notes on one field of a layout, such as its encoded key. */
export interface FieldPlan {
  /** The field's position in its layout. */
  readonly position: number;
}

/** The positions from `from` up to, but not including, `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Of an object whose keys are all generated, and come one at a time. */
export const MAP = new Layout([]);

export function wantedBy(writer: ValueWriter, repeats: number, isExact = true): Stretch {
  const { from, to } = writer.wanted?.(repeats, isExact) ?? { from: 0, to: repeats };
  return { from: Math.min(from, to, repeats), to: Math.min(to, repeats) };
}

/** Receives one value as a series of events. */
export interface ValueWriter<Plan extends FieldPlan = FieldPlan> {
  /**
   * Returns the fields that the writer wants, in the order that it wants them. Values do not depend
   * on that order, so XML can ask for attributes first, and a table for its own field alone.
   */
  beginObject(layout: Layout, repeats?: number): readonly Plan[];
  /** Comes before the value of each wanted field, unless the field is absent. */
  field(plan: Plan): void;
  /** Comes before each value in an object whose layout is `MAP`. */
  key(key: string): void;
  endObject(): void;
  /** `repeats` is a hint at the length, here and for a `MAP`. */
  beginArray(repeats?: number): void;
  /**
   * Follows the start of an array or a `MAP` where the number of repeats is known beforehand, and returns those that the
   * writer wants. Their values, and all later ones, are as in the whole run. Unless `isExact`, a
   * repeat may add any number of elements.
   */
  wanted?(repeats: number, isExact: boolean): Stretch | undefined;
  /**
   * Follows `wanted` where each repeat is one element that depends on no other, and `weight` is about
   * its size. If it returns stretches, those are written instead, in turn.
   */
  split?(whole: Stretch, weight: number): Iterable<Stretch> | undefined;
  /** Comes before each element. */
  element(): void;
  endArray(): void;
  string(value: string): void;
  /** The same as `string(sampleText(source, random))`, which a writer can often do in place. */
  text(source: TextSource, random: Random): void;
  number(value: number): void;
  /** A number in JSON's syntax that must keep its digits: a literal, or a 64-bit integer. */
  numeral(text: string): void;
  boolean(value: boolean): void;
  null(): void;
}

export interface Batches {
  /** Whether the next row starts a new group. */
  readonly isFull: boolean;
  /** Goes on as if it were. */
  fill(): void;
}

/** Turns a run into bytes. Between any two events, `out` may be emptied into a chunk. */
export interface Writer<Plan extends FieldPlan = FieldPlan> extends ValueWriter<Plan> {
  readonly out: ByteBuffer;
  /** Where the next byte goes, while that is held back from `out`. The preview puts its marks there. */
  readonly current?: ByteBuffer;
  /** Bytes that have been made, and have not reached `out` yet. */
  readonly heldBytes?: number;
  /** Where output is compressed in blocks: about how many bytes all so far will come to. */
  readonly estimatedBytes?: number;
  /** CSV cells and headers that have been given a leading `'` so far. */
  readonly guardedCells?: number;
  /** Whether rows within rows are numbered by counting them, so that none may be left out. */
  readonly numbersInnerRows?: boolean;
  /** Where rows are written in groups, so that a row's bytes depend on the rows before. */
  readonly batches?: Batches;
  beginRun(): void;
  beginDocument(): void;
  endDocument(): void;
  endRun(): void;
}

/** Works something out once for each layout. */
export class LayoutCache<T> {
  private readonly entries = new WeakMap<Layout, T>();

  constructor(private readonly create: (layout: Layout) => T) {}

  get(layout: Layout): T {
    if (layout.cacheOwner !== this) {
      if (!this.entries.has(layout)) this.entries.set(layout, this.create(layout));
      layout.cacheEntry = this.entries.get(layout);
      layout.cacheOwner = this;
    }
    return layout.cacheEntry as T;
  }
}

/** What a writer knows before its run begins: checked options with their defaults, and the schema. */
export interface RunDescription
  extends Required<Omit<FormatOptions, "root" | "table">>, Pick<FormatOptions, "root" | "table"> {
  /** The shape of one document. */
  readonly shape: Shape;
  readonly prove: Prover;
  /** How many elements the array that these keys lead to is sure to have. */
  readonly fewestElements: (keys: readonly string[]) => number;
  /** Whether the schema is an object whose only visible field is an object literal. */
  readonly wrapsOneObject: boolean;
  readonly count: number;
  readonly skip: number;
}
