import type { SchemaEditor } from "../../editor/schema-editor.ts";
import { addRecord, listRecords, readRecord, UNDO_CHARACTERS } from "./past.ts";
import type { Workspace } from "./workspace.ts";

/** Keeps the open schema in the editor, each with its own undo history. Returns how to end that. */
export function followWorkspace(workspace: Workspace, editor: SchemaEditor): () => void {
  let shown = workspace.state;

  function open(): void {
    const [record] = shown.id ? listRecords("undo", shown.id) : [];
    editor.open(shown.draft.source, record && readRecord(record));
  }

  /** Only on leaving, so that it costs a keystroke nothing. */
  function keepHistory(): void {
    const history = editor.history(UNDO_CHARACTERS);
    if (shown.id && history) addRecord("undo", shown.id, history);
  }

  open();
  const unsubscribe = workspace.subscribe(() => {
    const isAnother = workspace.state.opened !== shown.opened;
    if (isAnother) keepHistory();
    shown = workspace.state;
    if (isAnother) open();
  });
  const ended = new AbortController();
  addEventListener("pagehide", keepHistory, { signal: ended.signal });
  // A phone may end a hidden tab without a word.
  addEventListener("visibilitychange", () => document.hidden && keepHistory(), {
    signal: ended.signal,
  });
  return () => {
    keepHistory();
    unsubscribe();
    ended.abort();
  };
}
