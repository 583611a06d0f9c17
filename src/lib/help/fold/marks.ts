// Places in a run's text. A writer may hold bytes back, escape them or move them, so a mark travels
// through it as a few characters, and is taken out at the end.

import { randomSeed } from "../../sham/options.ts";

/** Stands for the part of a list that is left out. */
export interface Fold {
  readonly type: "fold";
  /** The same for one list in every run. */
  readonly id: string;
  /** The key that the list is under. */
  readonly name?: string;
  readonly isDocuments: boolean;
  /** The arrays and objects around it, the run's own array included. */
  readonly depth: number;
  /** How many elements are left out. */
  readonly more: number;
  readonly isEstimate: boolean;
  /** How many to ask for next, to see more. */
  readonly wider: number;
}

/** Where a field begins that is in no list. */
export interface Anchor {
  readonly type: "anchor";
  readonly path: readonly string[];
}

/** Where a file begins, if there are several. */
export interface Heading {
  readonly type: "heading";
  readonly table: string;
}

export type Mark = Fold | Anchor | Heading;

/** With its offset in a text. */
export type Placed = Mark & { readonly at: number };

export interface MarkedText {
  readonly text: string;
  /** In the text's order. */
  readonly marks: readonly Placed[];
}

/** No format escapes these characters, and no schema can know them. */
const OPENER = `\uE000${randomSeed()}\uE000`;
/** With the punctuation that ends its line, which a writer adds only when it knows what follows. */
const SPELLED = new RegExp(`${OPENER}(\\d+)\uE000(?=(?:${OPENER}\\d+\uE000)*([),;]*\\n)?)`, "g");

export class Marks {
  private readonly marks: Mark[] = [];

  /** The characters that stand for a mark. */
  spell(mark: Mark): string {
    return `${OPENER}${this.marks.push(mark) - 1}\uE000`;
  }

  /** Takes the marks out of a text. One at the end of a line goes to the start of the next. */
  extract(spelled: string): MarkedText {
    const marks: Placed[] = [];
    let text = "";
    let end = 0;
    let startsLine = true;
    for (const { 0: whole, 1: number, 2: lineEnd = "", index } of spelled.matchAll(SPELLED)) {
      if (index > end) startsLine = spelled[index - 1] === "\n";
      text += spelled.slice(end, index);
      end = index + whole.length;
      marks.push({ ...this.marks[+number!]!, at: text.length + (startsLine ? 0 : lineEnd.length) });
    }
    return { text: text + spelled.slice(end), marks };
  }
}
