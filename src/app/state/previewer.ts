import { spanMapper } from "../../editor/positions.ts";
import type { Fold } from "../../lib/help/fold/marks.ts";
import type { Link } from "../../lib/permalink/codec.ts";
import { isBinary } from "../../lib/sham/formats/options.ts";
import { pauseFor } from "../../worker/pacing.ts";
import { planRun } from "../../worker/plan-run.ts";
import { failure, type Job, type Outcome } from "../../worker/preview/job.ts";
import { TaskRunner, TimeoutError } from "../../worker/task-runner.ts";
import { Store } from "./store.ts";
import type { Workspace } from "./workspace.ts";
import { wrongSetting } from "../output/wrong-setting.ts";

/** A run gets the first while keys are coming, and the second once they have paused for the first. */
const QUICK_MS = 300;
const PATIENT_MS = 3000;
/** A long schema has more parts to show, and an opened list more rows. */
const CHARACTERS = { least: 40_000, perSchemaCharacter: 20, most: 1_000_000 };
/** For so long after the user has scrolled the output, it does not follow the cursor. */
const HOLD_MS = 1500;
const TOO_SLOW = failure(
  "Stopped: this schema takes too long. Try smaller counts, or download it.",
);

/** The newest outcome, with the last good results where it has none. */
interface State extends Outcome, Pick<Job, "cellsOf"> {
  readonly isStale: boolean;
  /** The text that `errors` and `parts` were found in. */
  readonly source?: string;
  /** The keys that lead to the part which the output was last brought to. */
  readonly followed?: readonly string[];
  /** Counts the schemas that have been opened. */
  readonly opening: number;
}

/** Regenerates the preview whenever the draft changes, and keeps it at the cursor. */
export class Previewer extends Store<State> {
  private readonly runner = new TaskRunner();
  private draft: Link;
  private pause?: ReturnType<typeof setTimeout>;
  private opened: Record<string, number> = {};
  private cursor?: number;
  private heldUntil = 0;
  /** The text was in view, until a format was chosen that has none. */
  private returnsToText = false;

  constructor(workspace: Workspace) {
    super({ errors: [], isStale: false, opening: 0 });
    let last = workspace.state;
    this.draft = last.draft;
    this.suitFormat();
    this.refresh();
    workspace.subscribe(() => {
      const previous = last;
      const { source, settings } = (this.draft = (last = workspace.state).draft);
      if (last.opened !== previous.opened) this.startOver();
      else if (source === previous.draft.source && settings === previous.draft.settings) return;
      this.suitFormat();
      this.refresh(pauseFor(source.length));
    });
  }

  /** Where the run is a file for each table: the one that Copy and Use in code take. */
  get file(): string | undefined {
    const { tables = [], followed, cellsOf } = this.state;
    const files = planRun({ tables }, this.draft.settings).separateTables;
    return files && (files.find((name) => name === (cellsOf ?? followed?.[0])) ?? files[0]);
  }

  /** The draft, as a run that gives one file. */
  get shownRun(): Link {
    const { source, settings } = this.draft;
    return { source, settings: { ...settings, table: this.file ?? settings.table } };
  }

  showAs(view: "text" | "table"): void {
    this.show(view === "table" ? (this.state.followed?.[0] ?? "") : undefined);
  }

  /** Shows a table's cells or, without a name, the text. */
  readonly show = (cellsOf: string | undefined): void => {
    this.update({ cellsOf });
    this.refresh();
  };

  readonly open = ({ id, wider }: Fold): void => {
    this.opened = { ...this.opened, [id]: wider };
    this.refresh(0, PATIENT_MS);
  };

  readonly holdStill = (): void => {
    this.heldUntil = performance.now() + HOLD_MS;
  };

  /** Takes the editor's cursor. */
  follow(cursor: number): void {
    this.cursor = cursor;
    this.goToCursor();
  }

  private goToCursor(): void {
    const { cursor } = this;
    const { source, parts, followed, cellsOf } = this.state;
    if (cursor === undefined || source !== this.draft.source) return;
    if (performance.now() < this.heldUntil) return;
    const place = spanMapper(source);
    const path = parts?.findLast((part) => {
      const { from, to } = place(part);
      return from <= cursor && cursor <= to;
    })?.path;
    if (!path || JSON.stringify(path) === JSON.stringify(followed)) return;
    this.update({ followed: path });
    if (cellsOf !== undefined && path[0] !== cellsOf) this.show(path[0]);
  }

  private suitFormat(): void {
    const hasText = !isBinary(this.draft.settings.format);
    if (hasText ? !this.returnsToText : this.state.cellsOf !== undefined) return;
    this.returnsToText = !hasText;
    this.update({ cellsOf: hasText ? undefined : (this.state.followed?.[0] ?? "") });
  }

  private startOver(): void {
    this.opened = {};
    this.cursor = undefined;
    this.update({ followed: undefined, opening: this.state.opening + 1 });
  }

  private refresh(wait = 0, milliseconds = QUICK_MS): void {
    clearTimeout(this.pause);
    if (wait === 0) void this.run(milliseconds);
    else this.pause = setTimeout(() => this.run(milliseconds), wait);
  }

  private async run(milliseconds: number): Promise<void> {
    const { draft, opened } = this;
    const { source, settings } = draft;
    const characters = charactersFor(source, Object.keys(opened).length > 0);
    const job = { source, settings, budget: { characters, milliseconds } };
    const { cellsOf } = this.state;
    const outcome = await runPreview(this.runner, { ...job, cellsOf, folding: { opened } });
    if (!outcome) return;
    const isCurrent = source === this.draft.source && settings === this.draft.settings;
    const isLate = (outcome.output ?? outcome.cells)?.cut === "time";
    if (isLate && milliseconds === QUICK_MS && isCurrent) {
      this.refresh(QUICK_MS, PATIENT_MS);
      // Rather the old rows for a moment than none of those that are being edited.
      if (this.wouldLoseFollowed(outcome)) return;
    }
    this.accept(outcome, draft);
    // What holds up the folded run may lie beyond the start.
    if (outcome === TOO_SLOW && cellsOf === undefined && isCurrent) {
      const start = await runPreview(this.runner, job);
      if (start?.output) this.accept(start, draft);
    }
  }

  private wouldLoseFollowed({ output }: Outcome): boolean {
    const reaches = (text: Outcome["output"]) =>
      text?.marks.some((mark) => mark.type === "anchor" && mark.path[0] === followed?.[0]);
    const { followed } = this.state;
    return output !== undefined && !reaches(output) && reaches(this.state.output) === true;
  }

  private accept(outcome: Outcome, { source, settings }: Link): void {
    const { output, cells, tables, tableChoices, parts, notices, isSample } = outcome;
    // A wrong setting is reported at its field.
    const errors = wrongSetting(settings) ? [] : outcome.errors;
    const last = this.state;
    this.update({
      output: output ?? last.output,
      cells: cells ?? last.cells,
      tables: tables ?? last.tables,
      parts,
      notices: notices ?? last.notices,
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
    this.goToCursor();
  }
}

function charactersFor(source: string, hasOpened: boolean): number {
  const { least, perSchemaCharacter, most } = CHARACTERS;
  return hasOpened ? most : Math.min(Math.max(least, perSchemaCharacter * source.length), most);
}

export function runPreview(runner: TaskRunner, job: Job): Promise<Outcome | undefined> {
  return runner
    .run("preview", job)
    .catch((cause: Error) => (cause instanceof TimeoutError ? TOO_SLOW : failure(cause.message)));
}
