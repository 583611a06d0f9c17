import { closeBrackets } from "@codemirror/autocomplete";
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import { EditorState, Prec, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { SyntaxNode } from "@lezer/common";
import { scanRegex, scanString } from "../lib/sham/syntax/scan.ts";

const IN_CODE = ["(", "[", "{", '"', "'", "`"];
const IN_TEMPLATE = ["{", "`"];
/** What may follow the cursor, besides white space, for a bracket to get its partner. */
const BEFORE = ")]}:,;`";
const CLOSERS = new Set(["}", "]", ")", "holeEnd", "templateEnd"]);
/** How far ahead a closer is looked for, and how many milliseconds reading the rest may take. */
const REACH = 500;
const PARSE_MS = 20;

/** In a string, regex or comment, a bracket or an apostrophe is only a character. */
function bracketsAt(state: EditorState, position: number): string[] {
  const { name, from, to } = syntaxTree(state).resolveInner(position, -1);
  if (name === "templateStart" || name === "templateText" || name === "holeEnd") return IN_TEMPLATE;
  const text = () => state.sliceDoc(from, to);
  const within = position < to;
  if (name === "comment") return within || !text().endsWith("*/") ? [] : IN_CODE;
  if (name === "regex") return within || !scanRegex(text(), 0).closed ? [] : IN_CODE;
  // A key, a reference and the name after a dot can be quoted too.
  const [opening, quote] = /^(?:\$\^*)?(["'])/.exec(state.sliceDoc(from, position)) ?? [];
  if (!opening || !quote) return IN_CODE;
  const start = from + opening.length - 1;
  if (!within) return scanString(state.sliceDoc(start, to), 0).closed ? IN_CODE : [];
  // The string's own quote is typed over, unless a backslash has just escaped it.
  return scanString(state.sliceDoc(start, position) + quote, 0).closed ? [quote] : [];
}

export function isInTemplateText(state: EditorState, position: number): boolean {
  return bracketsAt(state, position) === IN_TEMPLATE;
}

/**
 * A closer that is typed where the same one comes next takes its place, even from a later line.
 * CodeMirror does so only for those it inserted itself, and forgets them at a line break.
 */
export function typeOverCloser(state: EditorState, typed: string): Transaction | undefined {
  const { main, ranges } = state.selection;
  if (!/^[)\]}`]$/.test(typed) || !main.empty || ranges.length > 1) return undefined;
  const { head } = main;
  const space = state.sliceDoc(head, head + REACH).search(/\S/);
  const at = head + space;
  if (space < 0 || state.sliceDoc(at, at + 1) !== typed) return undefined;
  const isInPlace = typed === "`" ? space === 0 : bracketsAt(state, head) === IN_CODE;
  if (!isInPlace) return undefined;
  const tree = ensureSyntaxTree(state, state.doc.length, PARSE_MS) ?? syntaxTree(state);
  const closer = tree.resolveInner(at, 1);
  if (!CLOSERS.has(closer.name) || isAwaitedFurtherOut(state, closer)) return undefined;
  return state.update({
    changes: { from: head, to: at + 1, insert: typed },
    selection: { anchor: head + 1 },
    scrollIntoView: true,
    userEvent: "input.type",
  });
}

/** In `upper(lower(name)`, one more is just what is missing. */
function isAwaitedFurtherOut(state: EditorState, closer: SyntaxNode): boolean {
  const openerOf = ({ from }: SyntaxNode) => state.sliceDoc(from, from + 1);
  const own = closer.parent!;
  for (let group = own.parent; group; group = group.parent)
    if (group.lastChild?.type.isError && openerOf(group) === openerOf(own)) return true;
  return false;
}

export const bracketClosing = [
  closeBrackets(),
  EditorState.languageData.of((state, position) => [
    { closeBrackets: { brackets: bracketsAt(state, position), before: BEFORE } },
  ]),
  Prec.high(
    EditorView.inputHandler.of((view, from, to, typed) => {
      const transaction = from === to && !view.composing && typeOverCloser(view.state, typed);
      if (transaction) view.dispatch(transaction);
      return Boolean(transaction);
    }),
  ),
];
