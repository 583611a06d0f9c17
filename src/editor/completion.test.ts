import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { ENGLISH } from "../lib/sham/generators/locales.ts";
import { generatorEntries } from "../lib/help/entries.ts";
import { generatorOption } from "./completion.ts";

const withArguments = generatorEntries({ now: 0, locale: ENGLISH }).filter(
  ({ args }) => args.length > 0,
);

test.each(withArguments)("$name is completed with its starting arguments", (entry) => {
  const editor = { state: EditorState.create(), dispatch: ({ state }) => (editor.state = state) };
  const option = generatorOption(entry, -1);
  option.apply(editor, option, 0, 0);
  expect(editor.state.doc.toString()).toBe(entry.inserted);
});
