import { decodeLink, isLink, LinkError } from "../../lib/permalink/codec.ts";
import type { Settings } from "../../lib/settings.ts";
import { randomSeed } from "../../lib/sham/options.ts";
import { starter } from "../examples/starter.ts";
import {
  deleteSchema,
  lastOpened,
  readSchema,
  rememberOpened,
  writeSchema,
  type Draft,
  type SavedSchema,
} from "./storage.ts";
import { Store } from "./store.ts";

interface State {
  readonly draft: Draft;
  /** Changes only when another schema takes the draft's place. */
  readonly opened: object;
  /** Where the draft is saved. A link or an example has no place until it is edited. */
  readonly id?: string;
  readonly isSaveFailing?: boolean;
  readonly alert?: string;
}

/** The open schema, kept in step with storage and the address bar. */
export class Workspace extends Store<State> {
  constructor() {
    const saved = lastOpened();
    super({ draft: saved ?? starter(), opened: {}, id: saved?.id });
    if (saved) rememberOpened(saved.id);
    this.followLink();
    addEventListener("hashchange", () => this.followLink());
    addEventListener("storage", () => this.followOtherTab());
    addEventListener("beforeunload", (event) => {
      if (this.state.isSaveFailing) event.preventDefault();
    });
  }

  edit(changes: Partial<Draft>): void {
    const isTakenOver = this.isTakenOver();
    // Before saving, so that the preview starts at once.
    this.update({ draft: { ...this.state.draft, ...changes } });
    dropLink();
    this.save(isTakenOver ? undefined : this.state.id);
  }

  readonly configure = (changes: Partial<Settings>): void =>
    this.edit({ settings: { ...this.state.draft.settings, ...changes } });

  /** Shows a schema, unless the user would rather keep unsaved edits. */
  open(draft: Draft, id?: string): boolean {
    const isShown = this.show(draft, id);
    if (isShown) dropLink();
    return isShown;
  }

  /** Opens a schema as a new entry, saved at once. */
  create(draft: Draft): void {
    if (this.open(draft)) this.save();
  }

  remove(id: string): void {
    deleteSchema(id);
    if (id !== this.state.id) return;
    const next = lastOpened();
    this.open(next ?? starter(), next?.id);
  }

  /** Writes an entry as it is, and says whether that worked. */
  restore(schema: SavedSchema): boolean {
    return writeSchema(schema.id, schema, schema.savedAt);
  }

  private show(draft: Draft, id?: string): boolean {
    if (this.state.isSaveFailing && !confirm("Your edits are not saved. Replace them?"))
      return false;
    if (id) rememberOpened(id);
    this.update({ draft, opened: {}, id, alert: undefined, isSaveFailing: false });
    return true;
  }

  private followLink(): void {
    if (!isLink(location.hash)) return;
    try {
      this.show({ name: "", ...decodeLink(location.hash) });
    } catch (cause) {
      if (!(cause instanceof LinkError)) throw cause;
      this.update({ alert: cause.message });
    }
  }

  private followOtherTab(): void {
    const { id, draft } = this.state;
    const stored = id === undefined ? undefined : readSchema(id);
    if (!stored) return;
    // Other settings alone are not worth a copy until this tab makes an edit.
    if (stored.source !== draft.source) this.save();
    else if (stored.name !== draft.name) this.update({ draft: { ...draft, name: stored.name } });
  }

  /** Whether another tab has saved something else in this draft's place. */
  private isTakenOver(): boolean {
    const { id, draft, isSaveFailing } = this.state;
    const stored = id && !isSaveFailing ? readSchema(id) : undefined;
    if (!stored) return false;
    return (
      stored.source !== draft.source ||
      JSON.stringify(stored.settings) !== JSON.stringify(draft.settings)
    );
  }

  private save(id = randomSeed()): void {
    const isSaved = writeSchema(id, this.state.draft);
    if (isSaved && id !== this.state.id) rememberOpened(id);
    this.update({ id: isSaved ? id : undefined, isSaveFailing: !isSaved });
  }
}

/** Takes the link out of the address bar, so that a reload shows the saved work. */
function dropLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
