import type { EditorView } from "@codemirror/view";
import { blankOut, offerList, type OfferedProblem } from "../lib/help/pasted-lines.ts";
import { locate, warning, type Diagnostic, type Span } from "../lib/sham/syntax/diagnostics.ts";
import { languageTasks } from "../worker/task-runner.ts";
import { markProblems } from "./diagnostics.ts";

/** Checking waits for a pause in typing, a longer one in a long schema, so as not to slow it. */
const checkDelay = ({ length }: string) => Math.min(200 + length / 500, 1000);

/** The failures that came up while generating from a text. */
export interface RunErrors {
  readonly source?: string;
  readonly errors: readonly Diagnostic[];
}

/** Finds the problems of the editor's text. The underlines and the list both come from here. */
export class Checker {
  source = "";
  /** Undefined while the text is being checked, when the old problems stay so as not to flicker. */
  private checked?: readonly OfferedProblem[];
  private run: RunErrors = { errors: [] };
  private hasShown = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly view: EditorView,
    private readonly onProblems: (problems: readonly OfferedProblem[]) => void,
  ) {}

  /** Whether the problems that are shown are those of the present text. */
  get isCurrent(): boolean {
    return this.checked !== undefined;
  }

  /** Drops the problems of another schema at once. */
  open(source: string): void {
    this.show([]);
    this.check(source);
  }

  check(source: string, pasted?: Span): void {
    this.source = source;
    this.checked = undefined;
    this.stop();
    const timer = setTimeout(async () => {
      const problems = await findProblems(source, pasted).catch(uncheckable);
      if (!problems || timer !== this.timer) return;
      this.checked = problems;
      this.showAll();
    }, checkDelay(source));
    this.timer = timer;
  }

  setRunErrors(run: RunErrors): void {
    const hadErrors = this.run.errors.length > 0;
    this.run = run;
    if (hadErrors || run.errors.length > 0) this.showAll();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private showAll(): void {
    const { checked, run } = this;
    if (!checked) return;
    const known = new Set(checked.map(identify));
    const failures = run.source === this.source ? run.errors : [];
    this.show([...failures.filter((failure) => !known.has(identify(failure))), ...checked]);
  }

  private show(problems: readonly OfferedProblem[]): void {
    if (problems.length === 0 && !this.hasShown) return;
    this.hasShown = problems.length > 0;
    // A wrong setting has no place in the text.
    const placed = problems.filter(({ to }) => to > 0);
    this.view.dispatch(markProblems(this.view.state, this.source, placed));
    this.onProblems(problems);
  }
}

/** Pasted lines that are not Sham count as one problem, however many mistakes they read as. */
async function findProblems(source: string, pasted?: Span) {
  const found = await languageTasks.run("check", source);
  const offer = pasted && offerList(source, pasted);
  if (!offer) return found;
  const isWithin = ({ from, to }: Span) => from <= offer.to && to >= offer.from;
  if (!found?.some((problem) => problem.severity === "error" && isWithin(problem))) return found;
  const others = await languageTasks.run("check", blankOut(source, offer));
  return others && [offer, ...others.filter((problem) => !isWithin(problem))];
}

function identify({ from, to, message }: Diagnostic): string {
  return `${from}-${to} ${message}`;
}

function uncheckable({ message }: Error): Diagnostic[] {
  const problem = warning({ from: 0, to: 0 }, `The schema could not be checked. ${message}`);
  return locate("", [problem]);
}
