// Each entry in the tab's history says what was open there, for a reload, Back and Forward.

import { decodeLink, isLink } from "../../lib/permalink/codec.ts";
import { attempt } from "./attempt.ts";
import { isSameWork, readDraft, readSchema, type Draft } from "./storage.ts";

export interface Shown {
  readonly draft: Draft;
  /** Where the draft is saved. A link or an example has no place until it is edited. */
  readonly id?: string;
}

/** What the present entry stands for, if anything. Throws a `LinkError`. */
export function readAddress(): Shown | undefined {
  const marked = readMark();
  if (!isLink(location.hash)) return marked;
  const draft = { name: "", ...decodeLink(location.hash) };
  // The link that Share leaves in the address bar still stands for the saved schema, with its past.
  return marked?.id && isSameWork(marked.draft, draft) ? marked : { draft };
}

/** Leaving a link makes a new entry, so that Back returns to the link. */
export function markEntry({ draft, id }: Shown, fragment = location.hash): void {
  const method = !fragment && isLink(location.hash) ? "pushState" : "replaceState";
  const address = location.pathname + location.search + fragment;
  // Browsers limit how often this is done.
  attempt(() => history[method](id ? { id } : { draft }, "", address));
}

function readMark(): Shown | undefined {
  const mark = (history.state ?? {}) as { id?: string; draft?: unknown };
  const draft = mark.id ? readSchema(mark.id) : readDraft(mark.draft);
  return draft && { draft, id: mark.id };
}
