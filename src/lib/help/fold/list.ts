// How much of one list is shown: of an array, an object with generated keys, or the run's documents.

import type { Stretch } from "../../sham/formats/writer.ts";
import type { Fold } from "./marks.ts";

/** A list shows its `least` elements, and up to `most` while they take fewer than `lines`. */
export interface Allowance {
  readonly least: number;
  readonly most: number;
  readonly lines: number;
}

export const ALLOWANCES = {
  /** Hides nothing but itself, so it may fill a few screens. */
  alone: { least: 2, most: 100, lines: 200 },
  /** Two of these fit on a screen. */
  table: { least: 2, most: 10, lines: 16 },
  /** With two at each level, a tree would double with its depth. */
  nested: { least: 1, most: 10, lines: 16 },
  /** A list that is short, or spelled out in the schema, is whole unless it is bulky. */
  short: { least: 1, most: Infinity, lines: 200 },
} satisfies Record<string, Allowance>;

export const LONGEST_SHORT_LIST = 12;
/** Where a repeat may add any number of elements, so many more are made to estimate the rest. */
const SAMPLED_REPEATS = 250;

export class List {
  shown = 0;
  dropped = 0;
  /** The line at which it would have been folded, had it not been opened. */
  openedAtLine?: number;
  private skipped?: { readonly repeats: number; readonly made: number; readonly isExact: boolean };

  constructor(
    private readonly place: Pick<Fold, "id" | "name" | "isDocuments" | "depth">,
    private readonly allowance: Allowance,
    private readonly firstLine: number,
    /** How many elements the user has asked to see. */
    private readonly opened = 0,
  ) {}

  /** Which repeats have to be made. */
  wanted(repeats: number, isExact: boolean): Stretch | undefined {
    const made = Math.max(this.allowance.most, this.opened) + (isExact ? 0 : SAMPLED_REPEATS);
    if (made >= repeats) return undefined;
    this.skipped = { repeats, made, isExact };
    return { from: 0, to: made };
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

  /** What is left out, if anything. */
  fold(): Fold | undefined {
    const { shown, dropped, skipped, opened } = this;
    if (dropped === 0 && !skipped) return undefined;
    const { repeats = 1, made = 1, isExact = true } = skipped ?? {};
    const length = skipped && isExact ? repeats : ((shown + dropped) * repeats) / made;
    const more = Math.round(length - shown);
    const wider = 3 * Math.max(shown, opened) + 20;
    return { type: "fold", ...this.place, more, isEstimate: !isExact, wider };
  }
}
