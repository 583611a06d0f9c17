import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { ENGLISH } from "../lib/sham/generators/locales.ts";
import { generatorEntries } from "../lib/help/entries.ts";
import { callOption } from "./completion.ts";

const entries = generatorEntries({ now: 0, locale: ENGLISH });

test.each([
  ["oneOf", "oneOf(choices)", "choices"],
  ["pad", "pad(value, width)", "value"],
  ["date.between", "date.between(options)", "options"],
])("%s is completed with places to fill in", (name, text, selected) => {
  const editor = { state: EditorState.create(), dispatch: ({ state }) => (editor.state = state) };
  const option = callOption(
    entries.find((entry) => entry.name === name),
    0,
  );
  option.apply(editor, option, 0, 0);
  const { doc, selection } = editor.state;
  expect(doc.toString()).toBe(text);
  expect(doc.sliceString(selection.main.from, selection.main.to)).toBe(selected);
});
