import { closeBrackets } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { scanRegex, scanString } from "../lib/sham/syntax/scan.ts";

const IN_CODE = ["(", "[", "{", '"', "'", "`"];
const IN_TEMPLATE = ["{", "`"];
/** What may follow the cursor, besides white space, for a bracket to get its partner. */
const BEFORE = ")]}:,`";

/** In a string, regex or comment, a bracket or an apostrophe is only a character. */
function bracketsAt(state: EditorState, position: number): string[] {
  const { name, from, to } = syntaxTree(state).resolveInner(position, -1);
  if (name === "templateStart" || name === "templateText" || name === "holeEnd") return IN_TEMPLATE;
  const text = () => state.sliceDoc(from, to);
  const first = state.sliceDoc(from, from + 1);
  const within = position < to;
  if (name === "comment") return within || !text().endsWith("*/") ? [] : IN_CODE;
  if (name === "regex") return within || !scanRegex(text(), 0).closed ? [] : IN_CODE;
  const isQuoted = (name === "string" || name === "Key") && IN_CODE.includes(first);
  if (!isQuoted) return IN_CODE;
  if (!within) return scanString(text(), 0).closed ? IN_CODE : [];
  // The string's own quote is typed over, unless a backslash has just escaped it.
  return scanString(state.sliceDoc(from, position) + first, 0).closed ? [first] : [];
}

export const bracketClosing = [
  closeBrackets(),
  EditorState.languageData.of((state, position) => [
    { closeBrackets: { brackets: bracketsAt(state, position), before: BEFORE } },
  ]),
];
