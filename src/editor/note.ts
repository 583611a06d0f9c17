import { StateEffect, StateField } from "@codemirror/state";
import { EditorView, showTooltip, type Tooltip } from "@codemirror/view";
import { helpCard } from "./help-card.ts";

const setNote = StateEffect.define<Tooltip>();

/** The answer to a command that could do nothing. It stays until the next edit or move. */
export const note = StateField.define<Tooltip | null>({
  create: () => null,
  update: (shown, { effects, docChanged, selection }) =>
    effects.find((effect) => effect.is(setNote))?.value ?? (docChanged || selection ? null : shown),
  provide: (field) => showTooltip.from(field),
});

export function showNote(view: EditorView, pos: number, summary: string): void {
  const create = () => ({ dom: helpCard({ summary }) });
  view.dispatch({ effects: [setNote.of({ pos, create }), EditorView.announce.of(summary)] });
}
