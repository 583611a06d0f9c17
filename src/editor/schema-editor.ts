import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Diagnostic, Span } from "../lib/sham/syntax/diagnostics.ts";
import { Checker } from "../worker/language/checker.ts";
import { markProblems } from "./diagnostics.ts";
import { editorExtensions } from "./extensions.ts";
import { spanMapper } from "./positions.ts";

export interface SchemaEditorOptions {
  readonly parent: HTMLElement;
  readonly source: string;
  /** Called for each of the user's edits, and not for `open`. */
  readonly onChange: (source: string) => void;
  /** Called with the errors and warnings of the current text, each time it has been checked. */
  readonly onDiagnostics: (diagnostics: readonly Diagnostic[]) => void;
}

export interface SchemaEditor {
  /** Shows another schema, with a fresh undo history. */
  open(source: string): void;
  /** Selects a span and scrolls to it. */
  reveal(span: Span): void;
  /** Marks failures that came up while generating the current text, until it next changes. */
  showRunErrors(diagnostics: readonly Diagnostic[]): void;
  focus(): void;
  destroy(): void;
}

export function createSchemaEditor(options: SchemaEditorOptions): SchemaEditor {
  let source = options.source;
  /** Undefined while the text is being checked, when the old underlines stay so as not to flicker. */
  let checked: readonly Diagnostic[] | undefined;
  let runErrors: readonly Diagnostic[] = [];

  const checker = new Checker((diagnostics) => {
    checked = diagnostics;
    mark();
    options.onDiagnostics(diagnostics);
  });

  const onEdit = EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged) return;
    check(state.doc.toString());
    options.onChange(source);
  });

  const createState = () =>
    EditorState.create({ doc: source, extensions: [editorExtensions, onEdit] });
  const view = new EditorView({ parent: options.parent, state: createState() });
  check(source);

  function check(text: string): void {
    source = text;
    checked = undefined;
    runErrors = [];
    checker.check(text);
  }

  function mark(): void {
    if (!checked) return;
    const known = new Set(checked.map(identify));
    const problems = [...checked, ...runErrors.filter((error) => !known.has(identify(error)))];
    view.dispatch(markProblems(view.state, source, problems));
  }

  return {
    open(text) {
      check(text);
      view.setState(createState());
      view.dispatch({ effects: EditorView.scrollIntoView(0, { y: "end" }) });
    },
    reveal(span) {
      const { from, to } = spanMapper(source)(span);
      view.dispatch({
        selection: { anchor: to, head: from },
        effects: EditorView.scrollIntoView(from, { y: "center" }),
      });
      view.focus();
    },
    showRunErrors(diagnostics) {
      // A wrong setting has no place in the text.
      runErrors = diagnostics.filter(({ to }) => to > 0);
      mark();
    },
    focus: () => view.focus(),
    destroy() {
      checker.destroy();
      view.destroy();
    },
  };
}

function identify({ from, to, message }: Diagnostic): string {
  return `${from}-${to} ${message}`;
}
