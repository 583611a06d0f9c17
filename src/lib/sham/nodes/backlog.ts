// Values that a writer does not want, but that counters and `unique` have to see.

import { discardingWriter } from "../formats/discard.ts";
import type { Writer } from "../formats/writer.ts";
import type { Run } from "./frame.ts";

/** Stands for every place in the shared definitions. */
export const SHARED = {};

/** Work that is put off until something depends on it, which is often never. */
export class Backlog {
  private readonly waiting = new Map<object, Iterable<number>[]>();

  add(owner: object, work: Iterable<number>): void {
    if (!this.waiting.has(owner)) this.waiting.set(owner, []);
    this.waiting.get(owner)!.push(work);
  }

  finish(owner: object): void {
    const works = this.waiting.size > 0 && this.waiting.get(owner);
    if (!works) return;
    this.waiting.delete(owner);
    works.forEach(drain);
  }
}

/** Generates what `stream` would write, without writing it or counting its rows. */
export function* unwritten(
  run: Run,
  stream: (writer: Writer) => Iterable<number>,
): Generator<number> {
  const { rows } = run;
  for (const weight of stream(discardingWriter())) {
    run.rows = rows;
    yield weight;
  }
  run.rows = rows;
}

export function drain(work: Iterable<number>): void {
  for (const steps = work[Symbol.iterator](); !steps.next().done;);
}
