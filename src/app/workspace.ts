import { decodeLink, isLink, LinkError, type Link } from "../lib/permalink/codec.ts";
import { randomSeed } from "../lib/sham/options.ts";
import { starter } from "./starter.ts";
import { lastOpened, readSchema, rememberOpened, writeSchema } from "./storage.ts";

interface State {
  readonly draft: Link;
  /** The draft as it was opened. It changes only when another schema takes its place. */
  readonly opened: Link;
  /** Where the draft is saved. A link or a new schema has no place until it is edited. */
  readonly id?: string;
  readonly isSaveFailing?: boolean;
  readonly alert?: string;
}

/** The open schema, kept in step with storage and the address bar. */
export class Workspace {
  private state: State;
  private readonly listeners = new Set<() => void>();

  constructor() {
    const saved = lastOpened();
    const draft = saved ?? starter();
    this.state = { draft, opened: draft, id: saved?.id };
    if (saved) rememberOpened(saved.id);
    this.followLink();
    addEventListener("hashchange", () => this.followLink());
    addEventListener("storage", () => {
      if (this.isTakenOver()) this.save(this.state.draft);
    });
    addEventListener("beforeunload", (event) => {
      if (this.state.isSaveFailing) event.preventDefault();
    });
  }

  readonly getState = (): State => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(changes: Partial<Link>): void {
    dropLink();
    this.save({ ...this.state.draft, ...changes });
  }

  open(draft: Link, id?: string): void {
    if (this.show(draft, id)) dropLink();
  }

  dismissAlert(): void {
    this.update({ alert: undefined });
  }

  private show(draft: Link, id?: string): boolean {
    if (this.state.isSaveFailing && !confirm("Your edits are not saved. Replace them?"))
      return false;
    if (id) rememberOpened(id);
    this.update({ draft, opened: { ...draft }, id, alert: undefined, isSaveFailing: false });
    return true;
  }

  private followLink(): void {
    if (!isLink(location.hash)) return;
    try {
      this.show(decodeLink(location.hash));
    } catch (cause) {
      if (!(cause instanceof LinkError)) throw cause;
      this.update({ alert: cause.message });
    }
  }

  /** Whether another tab has saved something else in this draft's place. */
  private isTakenOver(): boolean {
    const { id, draft, isSaveFailing } = this.state;
    const stored = id && !isSaveFailing ? readSchema(id) : undefined;
    return stored !== undefined && contents(stored) !== contents(draft);
  }

  private save(draft: Link): void {
    const id = !this.state.id || this.isTakenOver() ? randomSeed() : this.state.id;
    const isSaved = writeSchema(id, draft);
    if (isSaved) rememberOpened(id);
    this.update({ draft, id: isSaved ? id : undefined, isSaveFailing: !isSaved });
  }

  private update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}

function contents({ source, settings }: Link): string {
  return JSON.stringify([source, settings]);
}

/** Takes the link out of the address bar, so that a reload shows the saved work. */
function dropLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
