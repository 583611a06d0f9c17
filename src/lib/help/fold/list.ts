// How much of one list is shown: of an array, an object with generated keys, or the run's documents.

import type { ByteBuffer } from "../../sham/data/bytes.ts";
import type { Stretch } from "../../sham/formats/writer.ts";
import type { Fold } from "./marks.ts";

/** A list shows its `least` elements, and up to `most` while they take fewer than `lines`. */
export interface Allowance {
  readonly least: number;
  readonly most: number;
  readonly lines: number;
  /** Where a repeat may add any number of elements, so many more are made to estimate the rest. */
  readonly sampled: number;
}

export const LONGEST_SHORT_LIST = 12;

export const ALLOWANCES = {
  /** Hides nothing but itself, so it may fill a few screens. */
  alone: { least: 2, most: 100, lines: 200, sampled: 400 },
  /** Two of these fit on a screen. */
  table: { least: 2, most: 10, lines: 16, sampled: 400 },
  /**
   * With two at each level, a tree would double with its depth. A join within a row may go through a
   * whole table to find its few elements.
   */
  nested: { least: 1, most: 10, lines: 16, sampled: 100_000 },
  short: { least: 1, most: LONGEST_SHORT_LIST, lines: 200, sampled: 0 },
  /** Each of its elements is a part of the schema. */
  spelledOut: { least: 1, most: Infinity, lines: 200, sampled: 0 },
  whole: { least: Infinity, most: Infinity, lines: Infinity, sampled: 0 },
} satisfies Record<string, Allowance>;

export class List {
  shown = 0;
  dropped = 0;
  /** The line at which it would have been folded, had it not been opened. */
  openedAtLine?: number;
  /** Where the writer put its last shown element, if not straight into the output. */
  buffer?: ByteBuffer;
  /** Lists within its shown elements that were written somewhere else, as child tables are. */
  private readonly children = new Map<ByteBuffer, { name?: string; rows: number }>();
  /** Where it is known beforehand. */
  private length?: number;
  /** Otherwise: the share of its repeats that is made, or 0 if the run ends within them. */
  private madeShare = 1;

  constructor(
    private readonly place: Pick<Fold, "id" | "name" | "isDocuments" | "depth">,
    private readonly allowance: Allowance,
    private readonly firstLine: number,
    /** How many elements the user has asked to see. */
    private readonly opened = 0,
  ) {}

  /** Which repeats have to be made. */
  wanted(repeats: number, isExact: boolean): Stretch | undefined {
    const { most, sampled } = this.allowance;
    const made = Math.max(most, this.opened) + (isExact ? 0 : sampled);
    if (isExact) this.length = repeats;
    else if (made < repeats) this.madeShare = made / repeats;
    return made < repeats ? { from: 0, to: made } : undefined;
  }

  /** Says that no more of it will be counted. */
  giveUp(): void {
    if (this.length === undefined) this.madeShare = 0;
  }

  /** Counts the next element, and says whether it is shown. */
  admit(line: number): boolean {
    const { least, most, lines } = this.allowance;
    const fits = this.shown < least || (this.shown < most && line - this.firstLine < lines);
    const isShown = this.dropped === 0 && (fits || this.shown < this.opened);
    if (isShown && !fits) this.openedAtLine ??= line;
    if (isShown) this.shown++;
    else this.dropped++;
    return isShown;
  }

  /** Counts the rows of a list that has ended within this one. */
  adopt(inner: List): void {
    const length = inner.shown + inner.more;
    const add = (buffer: ByteBuffer, name: string | undefined, rows: number) =>
      this.children.set(buffer, { name, rows: rows + (this.children.get(buffer)?.rows ?? 0) });
    // JSON within a cell has a buffer too, which is empty once the cell is written.
    if (inner.buffer?.length && inner.buffer !== this.buffer)
      add(inner.buffer, inner.place.name, length);
    for (const [buffer, { name, rows }] of inner.children)
      add(buffer, name, (rows * length) / inner.shown);
  }

  /** What is left out of it and of its child tables, each with the buffer that it belongs in. */
  folds(): [Fold, ByteBuffer | undefined][] {
    const { shown, more, opened, place } = this;
    const isEstimate = this.madeShare < 1;
    if (more === 0 && !isEstimate) return [];
    const wider = 3 * Math.max(shown, opened) + 20;
    const fold: Fold = {
      type: "fold",
      ...place,
      more,
      wider,
      isEstimate,
    };
    const ofChildren = Array.from(this.children)
      .filter(([buffer]) => buffer !== this.buffer)
      .map(([buffer, { name, rows }]): [Fold, ByteBuffer] => [
        {
          ...fold,
          name,
          more: Math.round((rows * more) / shown),
          isEstimate: true,
          isDocuments: false,
        },
        buffer,
      ]);
    return [[fold, this.buffer], ...ofChildren];
  }

  /** 0 where there is nothing to estimate it from. */
  private get more(): number {
    const { length, shown, dropped, madeShare } = this;
    if (madeShare === 0) return 0;
    return (length ?? Math.round((shown + dropped) / madeShare)) - shown;
  }
}
