import { closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  foldGutter,
  foldKeymap,
  indentOnInput,
  syntaxHighlighting,
} from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { definitionCommands } from "./definitions.ts";
import { problemMarkers } from "./diagnostics.ts";
import { sham } from "./language.ts";
import { lastPaste } from "./last-paste.ts";
import { multipleSelections } from "./selections.ts";
import { baseTheme, highlightStyle } from "./theme.ts";
import { undoAnywhere } from "./undo-anywhere.ts";

const SEARCH_LABELS = {
  next: "Next",
  previous: "Previous",
  all: "Select all",
  "match case": "Match case",
  regexp: "Regex",
  "by word": "Whole word",
  replace: "Replace",
  "replace all": "Replace all",
  close: "Close search",
};

/** All that the schema editor can do. Tab never indents, so that it can move the focus. */
export const editorExtensions: Extension = [
  sham,
  baseTheme,
  syntaxHighlighting(highlightStyle),
  EditorView.contentAttributes.of({ "aria-label": "Schema", tabindex: "0" }),
  placeholder('Write a schema, such as { "name": name, "age": (20, 30) }'),
  problemMarkers,
  definitionCommands,
  EditorView.lineWrapping,
  lineNumbers(),
  foldGutter({ openText: "▾", closedText: "▸" }),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  dropCursor(),
  multipleSelections,
  history(),
  undoAnywhere,
  lastPaste,
  indentOnInput(),
  bracketMatching(),
  search({ top: true }),
  EditorState.phrases.of(SEARCH_LABELS),
  keymap.of([
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...historyKeymap,
    ...foldKeymap,
  ]),
];
