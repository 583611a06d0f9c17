import type { Link } from "../../lib/permalink/codec.ts";
import { pauseFor } from "../../worker/pacing.ts";
import { failure, type Job, type Outcome } from "../../worker/preview/job.ts";
import { TaskRunner, TimeoutError } from "../../worker/task-runner.ts";
import { Store } from "./store.ts";
import type { Workspace } from "./workspace.ts";

const BUDGET = { characters: 40_000, milliseconds: 500 };
const TOO_SLOW = "Stopped: this schema takes too long. Try smaller counts, or download it.";

/** The newest outcome, with the last good results where it has none. */
interface State extends Outcome, Pick<Job, "cellsOf"> {
  readonly isStale: boolean;
  /** The text that `errors` were found in. */
  readonly source?: string;
}

/** Regenerates the preview whenever the draft changes. */
export class Previewer extends Store<State> {
  private readonly runner = new TaskRunner();
  private draft: Link;
  private pause?: ReturnType<typeof setTimeout>;

  constructor(workspace: Workspace) {
    super({ errors: [], isStale: false });
    this.draft = workspace.state.draft;
    void this.refresh();
    workspace.subscribe(() => {
      const previous = this.draft;
      const { source, settings } = (this.draft = workspace.state.draft);
      if (source === previous.source && settings === previous.settings) return;
      clearTimeout(this.pause);
      const wait = pauseFor(source.length);
      if (wait === 0) void this.refresh();
      else this.pause = setTimeout(() => this.refresh(), wait);
    });
  }

  /** Shows a table's cells or, without a name, the text. */
  show(cellsOf: string | undefined): void {
    this.update({ cellsOf });
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    const { source, settings } = this.draft;
    const job = { source, settings, budget: BUDGET, cellsOf: this.state.cellsOf };
    const outcome = await runPreview(this.runner, job);
    if (!outcome) return;
    const { output, cells, tables, tableChoices, isSample, errors } = outcome;
    const last = this.state;
    this.update({
      output: output ?? last.output,
      cells: cells ?? last.cells,
      tables: tables ?? last.tables,
      isSample,
      source,
      // Unchanged lists keep their identity, which spares the toolbar and the editor an update.
      tableChoices:
        tableChoices && JSON.stringify(tableChoices) !== JSON.stringify(last.tableChoices)
          ? tableChoices
          : last.tableChoices,
      errors: errors.length + last.errors.length > 0 ? errors : last.errors,
      isStale: !output && !cells,
    });
  }
}

export function runPreview(runner: TaskRunner, job: Job): Promise<Outcome | undefined> {
  return runner
    .run("preview", job)
    .catch((cause: Error) => failure(cause instanceof TimeoutError ? TOO_SLOW : cause.message));
}
