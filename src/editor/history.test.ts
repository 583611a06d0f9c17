import { history, isolateHistory, undo, undoDepth } from "@codemirror/commands";
import { expect, test } from "vitest";
import { resumeState, saveHistory } from "./history.ts";

const resume = (source, saved) =>
  resumeState(source, saved && JSON.parse(JSON.stringify(saved)), history());

function replacedBy(first, ...later) {
  let state = resume(first, undefined);
  for (const insert of later) {
    const changes = { from: 0, to: state.doc.length, insert };
    ({ state } = state.update({ changes, annotations: isolateHistory.of("full") }));
  }
  return state;
}

function textsOnUndoing(state) {
  const texts = [state.doc.toString()];
  while (undo({ state, dispatch: (done) => (state = done.state) }))
    texts.push(state.doc.toString());
  return texts;
}

test("a text that went on without its history can still be undone", () => {
  const saved = saveHistory(replacedBy("a", "b"), Infinity);
  expect(textsOnUndoing(resume("b", saved))).toEqual(["b", "a"]);
  expect(textsOnUndoing(resume("c", saved))).toEqual(["c", "b", "a"]);
});

test("line endings are no change", () => {
  expect(undoDepth(resume("b\r\n", saveHistory(replacedBy("a", "b\n"), Infinity)))).toBe(1);
});

test("a long history loses its oldest steps, but never the last", () => {
  const state = replacedBy("a".repeat(1000), "b", "c", "d", "e");
  expect(textsOnUndoing(resume("e", saveHistory(state, 900)))).toEqual(["e", "d", "c"]);
  expect(textsOnUndoing(resume("e", saveHistory(state, 0)))).toEqual(["e", "d"]);
});

test.each([7, { doc: "b" }, { doc: "b", history: { done: [1] } }])("%j is no history", (saved) => {
  expect(textsOnUndoing(resume("a", saved))).toEqual(["a"]);
});
