import { isolateHistory } from "@codemirror/commands";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Settings } from "../lib/settings.ts";
import type { Edit } from "../lib/help/insert.ts";
import type { OfferedProblem } from "../lib/help/pasted-lines.ts";
import type { Fix, Span } from "../lib/sham/syntax/diagnostics.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { Checker, type RunErrors } from "./checker.ts";
import { completion } from "./completion.ts";
import { applyFixes } from "./diagnostics.ts";
import { editorExtensions } from "./extensions.ts";
import { countRemoved, resumeState, saveHistory } from "./history.ts";
import { hover } from "./hover.ts";
import { lastPaste } from "./last-paste.ts";
import { followLayout, spanMapper } from "./positions.ts";

export interface SchemaEditorOptions {
  readonly parent: HTMLElement;
  /** Samples follow the run's locale and now. */
  readonly getSettings: () => Settings;
  /** Called for each of the user's edits, with how many characters it removed; not for `open`. */
  readonly onChange: (source: string, removed: number) => void;
  /** Called whenever the user moves the cursor or types. */
  readonly onCursor: (position: number) => void;
  /** Called with the errors and warnings that are underlined, and those with no place. */
  readonly onProblems: (problems: readonly OfferedProblem[]) => void;
}

export class SchemaEditor {
  private readonly view: EditorView;
  private readonly checker: Checker;

  constructor(private readonly options: SchemaEditorOptions) {
    this.view = new EditorView({ parent: options.parent, state: this.createState("") });
    this.checker = new Checker(this.view, options.onProblems);
  }

  /** Shows another schema, with the `history` that it had when it was left. */
  open(source: string, history?: unknown): void {
    const { view } = this;
    view.setState(this.createState(source, history));
    this.checker.open(source);
    const { head } = view.state.selection.main;
    view.dispatch({ effects: EditorView.scrollIntoView(head, { y: "center" }) });
  }

  /** The cursor and the steps to undo, as JSON of about so many characters at most. */
  history(characters: number): unknown {
    return saveHistory(this.view.state, characters);
  }

  /** Selects a span and scrolls to it. */
  reveal(span: Span): void {
    const { from, to } = spanMapper(this.checker.source)(span);
    this.view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.view.focus();
  }

  /** Applies fixes that were last reported, unless the text has changed since. */
  fix(fixes: readonly Fix[]): void {
    const place = spanMapper(this.checker.source);
    if (this.checker.isCurrent)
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
    this.view.focus();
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

  /** Adds a run's failures to the problems, for as long as its text is the editor's. */
  showRunErrors(run: RunErrors): void {
    this.checker.setRunErrors(run);
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.checker.stop();
    this.view.destroy();
  }

  private createState(doc: string, history?: unknown): EditorState {
    const { getSettings, onChange, onCursor } = this.options;
    const onEdit = EditorView.updateListener.of(({ docChanged, selectionSet, changes, state }) => {
      if (docChanged) {
        const source = state.doc.toString();
        this.checker.check(source, state.field(lastPaste));
        onChange(source, countRemoved(changes));
      }
      if (docChanged || selectionSet) onCursor(state.selection.main.head);
    });
    const extensions = [editorExtensions, completion(getSettings), hover(getSettings), onEdit];
    return resumeState(doc, history, extensions);
  }
}
