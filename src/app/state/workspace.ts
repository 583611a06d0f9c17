import { encodeLink, LinkError } from "../../lib/permalink/codec.ts";
import type { Settings } from "../../lib/settings.ts";
import { randomSeed } from "../../lib/sham/options.ts";
import { starter } from "../examples/starter.ts";
import { markEntry, readAddress, type Shown } from "./address.ts";
import {
  deleteSchema,
  forgetDeleted,
  isSameWork,
  lastOpened,
  readSchema,
  rememberOpened,
  writeSchema,
  type Draft,
  type SavedSchema,
} from "./storage.ts";
import { Store } from "./store.ts";
import { VersionTaker } from "./versions.ts";

interface State extends Shown {
  /** Changes only when another schema takes the draft's place. */
  readonly opened: object;
  readonly isSaveFailing?: boolean;
  readonly alert?: string;
}

/** The open schema, kept in step with storage and the address bar. */
export class Workspace extends Store<State> {
  private versions = new VersionTaker();

  constructor() {
    const saved = lastOpened();
    super({ draft: saved ?? starter(), opened: {}, id: saved?.id });
    this.followAddress();
    if (this.state.id) rememberOpened(this.state.id);
    forgetDeleted();
    addEventListener("popstate", () => this.followAddress());
    addEventListener("storage", () => this.followOtherTab());
    addEventListener("beforeunload", (event) => {
      if (this.state.isSaveFailing) event.preventDefault();
    });
  }

  /** `removed` is how many characters the edit took out of the source. */
  edit(changes: Partial<Draft>, removed = 0): void {
    const before = this.state.draft.source;
    const isTakenOver = this.isTakenOver();
    // Before saving, so that the preview starts at once.
    this.update({ draft: { ...this.state.draft, ...changes } });
    this.save(isTakenOver ? undefined : this.state.id);
    const { id, draft } = this.state;
    if (location.hash) markEntry(this.state, "");
    if (id && draft.source !== before) this.versions.note(id, before, removed);
  }

  readonly configure = (changes: Partial<Settings>): void =>
    this.edit({ settings: { ...this.state.draft.settings, ...changes } });

  /** Shows a schema, unless the user would rather keep unsaved edits. */
  open(draft: Draft, id?: string): boolean {
    const isShown = this.show(draft, id);
    if (isShown) markEntry(this.state, "");
    return isShown;
  }

  /** Opens a schema as a new entry, saved at once. */
  create(draft: Draft): void {
    if (this.open(draft)) this.save();
  }

  /** Puts a link to the open schema in the address bar. Throws a `LinkError`. */
  showLink(): void {
    markEntry(this.state, `#${encodeLink(this.state.draft)}`);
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
    this.versions = new VersionTaker();
    this.update({ draft, opened: {}, id, alert: undefined, isSaveFailing: false });
    return true;
  }

  /** Shows what the address and its entry in the tab's history stand for. */
  private followAddress(): void {
    try {
      const wanted = readAddress();
      if (wanted) this.show(wanted.draft, wanted.id);
      else markEntry(this.state);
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
    return stored !== undefined && !isSameWork(stored, draft);
  }

  private save(id = randomSeed()): void {
    const isSaved = writeSchema(id, this.state.draft);
    const isMoved = isSaved && id !== this.state.id;
    this.update({ id: isSaved ? id : undefined, isSaveFailing: !isSaved });
    if (!isMoved) return;
    rememberOpened(id);
    markEntry(this.state, "");
  }
}
