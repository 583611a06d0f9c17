// Enter, and the indentation after it, for someone who types a schema exactly as it is written.

import { insertNewline, insertNewlineAndIndent } from "@codemirror/commands";
import { getIndentation, IndentContext, indentString } from "@codemirror/language";
import { EditorState, Prec, StateField, Transaction, type StateCommand } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { isInTemplateText } from "./bracket-closing.ts";

/** A line's end after which a list goes on: a comma, a colon, an operator or a comment. */
const GOES_ON = /([,:+*&|-]|\/\/.*|\*\/)\s*$/;

export const breakLine: StateCommand = (editor) => {
  const { state, dispatch } = editor;
  const { main, ranges } = state.selection;
  // White space in a template is data.
  if (isInTemplateText(state, main.from)) return insertNewline(editor);
  const line = state.doc.lineAt(main.head);
  const isBeforeCloser = /^[)\]}]/.test(state.sliceDoc(main.head, main.head + 1));
  const goesOn = isBeforeCloser && GOES_ON.test(state.sliceDoc(line.from, main.head));
  if (!goesOn || !main.empty || ranges.length > 1) return insertNewlineAndIndent(editor);

  // The next item gets a line of its own, above the closer's.
  const [inner, outer] = [true, false].map((simulateDoubleBreak) => {
    const context = new IndentContext(state, { simulateBreak: main.head, simulateDoubleBreak });
    const columns = getIndentation(context, main.head) ?? context.lineIndent(line.from, -1);
    return `\n${indentString(state, columns)}`;
  }) as [string, string];
  dispatch(
    state.update({
      changes: { from: main.head, insert: inner + outer },
      selection: { anchor: main.head + inner.length },
      scrollIntoView: true,
      userEvent: "input",
    }),
  );
  return true;
};

/** Whether the cursor has not moved since the editor began its line. */
const isFreshLine = StateField.define<boolean>({
  create: () => false,
  update: (isFresh, transaction) =>
    transaction.docChanged
      ? transaction.newDoc.lines > transaction.startState.doc.lines &&
        transaction.annotation(Transaction.userEvent) === "input"
      : isFresh && transaction.newSelection.eq(transaction.startState.selection),
});

/** Indentation that is typed replaces the editor's, which it would otherwise double. */
const ownIndentation = EditorState.transactionFilter.of((transaction) => {
  const { startState, newDoc, newSelection } = transaction;
  if (!startState.field(isFreshLine) || !transaction.isUserEvent("input.type")) return transaction;
  const { head } = startState.selection.main;
  if (!/^ +$/.test(newDoc.sliceString(head, newSelection.main.head))) return transaction;
  const changes = startState.selection.ranges.map(({ head }) => ({
    from: startState.doc.lineAt(head).from,
    to: head,
  }));
  return [transaction, { changes }];
});

export const lineBreaks = [
  isFreshLine,
  ownIndentation,
  Prec.high(keymap.of([{ key: "Enter", run: breakLine, shift: breakLine }])),
];
