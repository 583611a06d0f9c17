import { Compartment, EditorState } from "@codemirror/state";
import { drawSelection } from "@codemirror/view";

const drawing = new Compartment();

/**
 * Several cursors have to be drawn by the editor. One is left to the browser, since a drawn cursor's
 * blinking keeps frames ticking, and a keystroke's preview then waits for the next of them.
 */
export const multipleSelections = [
  EditorState.allowMultipleSelections.of(true),
  drawing.of([]),
  EditorState.transactionExtender.of(({ startState, newSelection }) => {
    const [were, are] = [startState.selection, newSelection].map(({ ranges }) => ranges.length > 1);
    return were === are ? null : { effects: drawing.reconfigure(are ? drawSelection() : []) };
  }),
];
