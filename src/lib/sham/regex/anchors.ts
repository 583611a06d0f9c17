import { has, type CharSet } from "./char-set.ts";
import { JAVASCRIPT_LINE_ENDS } from "./classes.ts";
import type { Anchor } from "./tree.ts";

/** Whether JavaScript finds an anchor between two characters. -1 stands for an end of the text. */
export function anchorHolds(anchor: Anchor, before: number, after: number, word: CharSet): boolean {
  switch (anchor) {
    case "textStart":
      return before < 0;
    case "textEnd":
      return after < 0;
    case "lineStart":
      return before < 0 || has(JAVASCRIPT_LINE_ENDS, before);
    case "lineEnd":
      return after < 0 || has(JAVASCRIPT_LINE_ENDS, after);
    default:
      return (has(word, before) !== has(word, after)) === (anchor === "boundary");
  }
}
