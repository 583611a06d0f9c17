import { isolateHistory } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Settings } from "../lib/settings.ts";
import type { Edit } from "../lib/help/insert.ts";
import {
  locate,
  warning,
  type Diagnostic,
  type Fix,
  type Span,
} from "../lib/sham/syntax/diagnostics.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { completion } from "./completion.ts";
import { applyFixes, markProblems } from "./diagnostics.ts";
import { editorExtensions } from "./extensions.ts";
import { hover } from "./hover.ts";
import { followLayout, spanMapper } from "./positions.ts";

/** Checking waits for a pause in typing, a longer one in a long schema, so as not to slow it. */
const checkDelay = ({ length }: string) => Math.min(200 + length / 500, 1000);

export interface SchemaEditorOptions {
  readonly parent: HTMLElement;
  /** Samples follow the run's locale and now. */
  readonly getSettings: () => Settings;
  /** Called for each of the user's edits, and not for `open`. */
  readonly onChange: (source: string) => void;
  /** Called with the errors and warnings of the current text, each time it has been checked. */
  readonly onDiagnostics: (diagnostics: readonly Diagnostic[]) => void;
}

export class SchemaEditor {
  private readonly view: EditorView;
  private source = "";
  /** Undefined while the text is being checked, when the old underlines stay so as not to flicker. */
  private checked?: readonly Diagnostic[];
  private runErrors: readonly Diagnostic[] = [];
  private hasMarks = false;
  private checkTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly options: SchemaEditorOptions) {
    this.view = new EditorView({ parent: options.parent, state: this.createState() });
  }

  /** Shows another schema, with a fresh undo history. */
  open(source: string): void {
    this.recheck(source);
    this.view.setState(this.createState());
    this.view.dispatch({ effects: EditorView.scrollIntoView(0, { y: "end" }) });
  }

  /** Selects a span and scrolls to it. */
  reveal(span: Span): void {
    const { from, to } = spanMapper(this.source)(span);
    this.view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.view.focus();
  }

  /** Applies fixes that were last reported, unless the text has changed since. */
  fix(fixes: readonly Fix[]): void {
    const place = spanMapper(this.source);
    if (this.checked)
      applyFixes(
        this.view,
        fixes.map((fix) => ({ ...fix, ...place(fix) })),
      );
  }

  /** Makes the edits that `plan` gives, and leaves the cursor after the last. */
  insert(plan: (source: string, selection: Span) => Edit[]): void {
    const { state } = this.view;
    const edits = plan(state.doc.toString(), state.selection.main);
    const changes = state.changes(edits);
    this.view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(edits.at(-1)!.to, 1) },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  /** Lays the schema out, as one step to undo. Rejects if it has a syntax error. */
  async format(): Promise<void> {
    const { view } = this;
    const { doc } = view.state;
    const before = doc.toString();
    const after = await languageTasks.run("format", before);
    if (after === undefined || after === before || view.state.doc !== doc) return;
    view.dispatch({
      changes: { from: 0, to: doc.length, insert: after },
      selection: { anchor: followLayout(before, view.state.selection.main.head, after) },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  /** Marks failures that came up while generating the current text, until it next changes. */
  showRunErrors(diagnostics: readonly Diagnostic[]): void {
    // A wrong setting has no place in the text.
    this.runErrors = diagnostics.filter(({ to }) => to > 0);
    this.mark();
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    clearTimeout(this.checkTimer);
    this.checkTimer = undefined;
    this.view.destroy();
  }

  private createState(): EditorState {
    const { getSettings, onChange } = this.options;
    const onEdit = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      this.recheck(state.doc.toString());
      onChange(this.source);
    });
    return EditorState.create({
      doc: this.source,
      extensions: [editorExtensions, completion(getSettings), hover(getSettings), onEdit],
    });
  }

  private recheck(source: string): void {
    this.source = source;
    this.checked = undefined;
    this.runErrors = [];
    clearTimeout(this.checkTimer);
    const timer = setTimeout(async () => {
      const diagnostics = await languageTasks.run("check", source).catch(uncheckable);
      if (!diagnostics || timer !== this.checkTimer) return;
      this.checked = diagnostics;
      this.mark();
      this.options.onDiagnostics(diagnostics);
    }, checkDelay(source));
    this.checkTimer = timer;
  }

  private mark(): void {
    const { view, source, checked, runErrors } = this;
    if (!checked) return;
    const known = new Set(checked.map(identify));
    const problems = [...checked, ...runErrors.filter((error) => !known.has(identify(error)))];
    if (problems.length === 0 && !this.hasMarks) return;
    this.hasMarks = problems.length > 0;
    view.dispatch(markProblems(view.state, source, problems));
  }
}

function identify({ from, to, message }: Diagnostic): string {
  return `${from}-${to} ${message}`;
}

function uncheckable({ message }: Error): Diagnostic[] {
  const problem = warning({ from: 0, to: 0 }, `The schema could not be checked. ${message}`);
  return locate("", [problem]);
}
