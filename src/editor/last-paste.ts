import { StateField } from "@codemirror/state";
import type { Span } from "../lib/sham/syntax/diagnostics.ts";

/** Where the text that was last pasted or dropped is, until it is edited. */
export const lastPaste = StateField.define<Span | undefined>({
  create: () => undefined,
  update(span, transaction) {
    const { changes } = transaction;
    if (transaction.isUserEvent("input.paste") || transaction.isUserEvent("input.drop")) {
      changes.iterChangedRanges((_from, _to, from, to) => (span = { from, to }));
      return span;
    }
    if (!span || changes.touchesRange(span.from + 1, span.to - 1)) return undefined;
    return { from: changes.mapPos(span.from, 1), to: changes.mapPos(span.to, -1) };
  },
});
