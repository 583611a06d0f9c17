// The undo history as JSON, so that it outlives the editor's state.

import { historyField, isolateHistory, redoDepth, undoDepth } from "@codemirror/commands";
import { EditorState, type ChangeSet, type Extension } from "@codemirror/state";

const FIELDS = { history: historyField };

interface Saved {
  /** On each side, the step that is furthest from the present comes first. */
  readonly history: { done: unknown[]; undone: unknown[] };
}

/** Drops the furthest steps until it fits, but never the nearest. Undefined if there is no step. */
export function saveHistory(state: EditorState, characters: number): unknown {
  if (undoDepth(state) + redoDepth(state) === 0) return undefined;
  const saved = state.toJSON(FIELDS) as Saved;
  const sides = Object.values(saved.history);
  while (sides.some(({ length }) => length > 1) && JSON.stringify(saved).length > characters)
    for (const steps of sides) steps.splice(0, Math.floor(steps.length / 2));
  return saved;
}

/** A state that holds `source`, with the history that was saved for it, if that can be read. */
export function resumeState(source: string, saved: unknown, extensions: Extension): EditorState {
  const state = readState(saved, extensions);
  if (!state) return EditorState.create({ doc: source, extensions });
  const insert = state.toText(source);
  if (state.doc.eq(insert)) return state;
  // The text went on without its history, as before a crash. All of that becomes one step.
  return state.update({
    changes: { from: 0, to: state.doc.length, insert },
    selection: { anchor: 0 },
    annotations: isolateHistory.of("full"),
  }).state;
}

function readState(saved: unknown, extensions: Extension): EditorState | undefined {
  try {
    return saved ? EditorState.fromJSON(saved, { extensions }, FIELDS) : undefined;
  } catch {
    return undefined;
  }
}

export function countRemoved(changes: ChangeSet): number {
  let removed = 0;
  changes.iterChangedRanges((from, to) => (removed += to - from));
  return removed;
}
