import { historyKeymap, redo, undo } from "@codemirror/commands";
import { keymap, runScopeHandlers, ViewPlugin } from "@codemirror/view";

const SCOPE = "page";
/** These have an undo of their own, or hide the editor. */
const ELSEWHERE = "input, textarea, dialog, .cm-content";

/** A button that edits the schema keeps the focus, and undo has to reach the editor from there. */
export const undoAnywhere = [
  keymap.of(
    historyKeymap
      .filter(({ run }) => run === undo || run === redo)
      .map((binding) => ({ ...binding, scope: SCOPE })),
  ),
  ViewPlugin.define((view) => {
    const onKeyDown = (event: KeyboardEvent) => {
      if ((event.target as Element).closest(ELSEWHERE)) return;
      if (runScopeHandlers(view, event, SCOPE)) event.preventDefault();
    };
    document.addEventListener("keydown", onKeyDown);
    return { destroy: () => document.removeEventListener("keydown", onKeyDown) };
  }),
];
