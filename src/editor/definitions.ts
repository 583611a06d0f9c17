// Going to where a name is declared, and moving a value into a definition.

import { isolateHistory } from "@codemirror/commands";
import { EditorSelection, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Span } from "../lib/sham/syntax/diagnostics.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { note, showNote } from "./note.ts";

async function goToDeclaration(view: EditorView, position: number): Promise<boolean> {
  const { doc } = view.state;
  const name = await languageTasks
    .run("findDeclaration", { source: doc.toString(), position })
    .catch(() => undefined);
  if (!name || view.state.doc !== doc) return false;
  view.dispatch({
    selection: { anchor: name.from, head: name.to },
    scrollIntoView: true,
    userEvent: "select",
  });
  return true;
}

/** One step to undo. The new name is selected in both its places, so that typing changes it. */
export async function moveIntoDefinition(view: EditorView, { from, to }: Span): Promise<void> {
  const { doc } = view.state;
  const move = await languageTasks
    .run("planMove", { source: doc.toString(), selection: { from, to } })
    .catch(({ message }: Error) => ({ refusal: message }));
  if (!move || view.state.doc !== doc) return;
  if ("refusal" in move) return showNote(view, from, move.refusal);
  view.dispatch({
    changes: move.edits,
    selection: EditorSelection.create(
      move.names.map((name) => EditorSelection.range(name.from, name.to)),
    ),
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
  view.focus();
}

export const definitionCommands: Extension = [
  note,
  keymap.of([
    {
      key: "Mod-b",
      run(view) {
        const { head } = view.state.selection.main;
        void goToDeclaration(view, head).then((isFound) => {
          if (!isFound) showNote(view, head, "There is no definition or reference here to follow.");
        });
        return true;
      },
    },
    // Reached only where no problem is near enough to fix.
    {
      key: "Mod-.",
      run(view) {
        void moveIntoDefinition(view, view.state.selection.main);
        return true;
      },
    },
  ]),
  // On anything else, such a click adds a cursor as usual.
  EditorView.domEventHandlers({
    click(event, view) {
      const position = (event.metaKey || event.ctrlKey) && view.posAtCoords(event);
      if (position && event.target !== event.currentTarget) void goToDeclaration(view, position);
    },
  }),
];
