import { insertBracket } from "@codemirror/autocomplete";
import { ensureSyntaxTree, indentOnInput } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { typeOverCloser } from "../bracket-closing.ts";
import { sham } from "../language.ts";
import { breakLine } from "../line-breaks.ts";

/** Parses to the end, however slow the machine. */
function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, Infinity);
  return state.update().state;
}

/** A state with the cursor at the `¦`. */
export function stateOf(text) {
  const selection = { anchor: Math.max(text.indexOf("¦"), 0) };
  const extensions = [sham, indentOnInput()];
  return parsed(EditorState.create({ doc: text.replace("¦", ""), selection, extensions }));
}

/** The text after typing each of `keys` at the `¦`. */
export function type(keys, start = "") {
  let state = stateOf(start);
  const dispatch = (transaction) => (state = parsed(transaction.state));
  for (const key of keys) {
    if (key === "\n") breakLine({ state, dispatch });
    else
      dispatch(
        typeOverCloser(state, key) ??
          insertBracket(state, key) ??
          state.update(state.replaceSelection(key), { userEvent: "input.type" }),
      );
  }
  return state.doc.toString();
}
