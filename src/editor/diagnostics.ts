import {
  forEachDiagnostic,
  lintGutter,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
  type Action,
} from "@codemirror/lint";
import type { EditorState, Text, TransactionSpec } from "@codemirror/state";
import { keymap, type Command, type EditorView } from "@codemirror/view";
import type { OfferedProblem } from "../lib/help/pasted-lines.ts";
import type { Fix } from "../lib/sham/syntax/diagnostics.ts";
import { spanMapper } from "./positions.ts";

/** Replaces the underlines with those of `problems`, which were found in the editor's `source`. */
export function markProblems(
  state: EditorState,
  source: string,
  problems: readonly OfferedProblem[],
): TransactionSpec {
  const place = spanMapper(source);
  return setDiagnostics(
    state,
    problems.map(({ severity, message, fix, otherFix, ...span }) => ({
      ...place(span),
      severity,
      message,
      actions: [fix, otherFix].flatMap((one) =>
        one ? toAction({ ...one, ...place(one) }, state.doc) : [],
      ),
    })),
  );
}

function toAction(fix: Fix, checked: Text): Action {
  return {
    name: fix.title,
    apply(view) {
      // An underline outlives an edit until the next check, but its fix no longer fits.
      if (view.state.doc.eq(checked)) applyFixes(view, [fix]);
    },
  };
}

/** Fixes are in source order. One that overlaps the one before is left for the next check. */
export function applyFixes(view: EditorView, fixes: readonly Fix[]): void {
  const changes = view.state.changes(
    fixes.filter(({ from }, i) => i === 0 || from >= fixes[i - 1]!.to),
  );
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(fixes.at(-1)!.to, 1) },
    scrollIntoView: true,
    userEvent: "input.fix",
  });
  view.focus();
}

/** Applies the fix that is nearest to the cursor, on its line or the next, where a missing comma shows. */
const applyNearestFix: Command = (view) => {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const { to: reach } = view.state.doc.line(Math.min(line.number + 1, view.state.doc.lines));
  let nearest: { distance: number; apply(): void } | undefined;
  forEachDiagnostic(view.state, ({ actions }, from, to) => {
    const action = actions?.[0];
    if (!action || to < line.from || from > reach) return;
    const distance = Math.max(from - head, head - to, 0);
    if (distance < (nearest?.distance ?? Infinity))
      nearest = { distance, apply: () => action.apply(view, from, to) };
  });
  nearest?.apply();
  return nearest !== undefined;
};

export const problemMarkers = [
  lintGutter(),
  keymap.of([
    { key: "F8", run: nextDiagnostic, shift: previousDiagnostic },
    { key: "Mod-.", run: applyNearestFix },
  ]),
];
