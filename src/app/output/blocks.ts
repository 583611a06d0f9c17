// Divides the preview into blocks, so that only those in view need colours and layout.

import type { Anchor, MarkedText, Placed } from "../../lib/help/fold/marks.ts";
import type { Output } from "../../worker/preview/job.ts";
import type { Piece } from "./highlight.ts";

/** Twenty lines at a time; a very long line is split between two JSON or XML values. */
const BLOCKS = /(?:[^\n]{0,2000}\n){1,20}|[^\n]{2000,}?(?:\},|>)|[^\n]+|^$/g;
/** Always the same list, so that a block without marks is not drawn again. */
const NONE: readonly ShownMark[] = [];

/** A mark with its offset in a block. */
export type ShownMark = Placed & {
  /** Missing in the middle of a line. Otherwise the mark has a line to itself. */
  readonly indent?: number;
};

export interface Block {
  readonly text: string;
  readonly marks: readonly ShownMark[];
}

/** The anchor of a field, or else of the nearest field around it. */
export function anchorOf({ marks }: MarkedText, path: readonly string[]): Anchor | undefined {
  return marks
    .filter((mark) => mark.type === "anchor")
    .findLast((anchor) => anchor.path.every((key, i) => key === path[i]));
}

/** Of the anchors, only `anchor` is kept. */
export function toBlocks({ text, marks, format }: Output, anchor?: Anchor): Block[] {
  const shown = marks.filter((mark) => mark.type !== "anchor" || mark === anchor);
  const indentOf = (mark: Placed) => {
    if (mark.at > 0 && text[mark.at - 1] !== "\n") return undefined;
    if (mark.type !== "fold") return 0;
    if (format === "yaml") return 2 * mark.depth;
    // In the other formats, an element's last line is indented as its first is.
    const line = text.slice(text.lastIndexOf("\n", mark.at - 2) + 1, mark.at);
    return /^ */.exec(line)![0].length;
  };
  let next = 0;
  return Array.from(text.matchAll(BLOCKS), ({ 0: part, index }) => {
    const end = index + part.length;
    const own: ShownMark[] = [];
    for (let mark; (mark = shown[next]) && (mark.at < end || end === text.length); next++)
      own.push({ ...mark, at: mark.at - index, indent: indentOf(mark) });
    return { text: part, marks: own.length > 0 ? own : NONE };
  });
}

/** Pieces of a block's text, with its marks between them. */
export function interleave(pieces: readonly Piece[], marks: readonly ShownMark[]) {
  const parts: (Piece | ShownMark)[] = [];
  let next = 0;
  let at = 0;
  for (const { color, text } of pieces) {
    const start = at;
    for (let mark; (mark = marks[next]) && mark.at < start + text.length; next++) {
      parts.push({ color, text: text.slice(at - start, mark.at - start) }, mark);
      at = mark.at;
    }
    parts.push({ color, text: text.slice(at - start) });
    at = start + text.length;
  }
  return [...parts, ...marks.slice(next)];
}
