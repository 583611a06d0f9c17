// Earlier texts of a schema, and when one is taken.

import { addRecord, listRecords, readRecord, removeRecord, type PastRecord } from "./past.ts";

const INTERVAL_MS = 5 * 60_000;
/** A deletion is large from this many characters on, or from half of a short text. */
const LARGE_DELETION = 100;
/** Less than this is the correction of a slip, however short the text. */
const SLIP = 4;

export interface Version extends PastRecord {
  readonly source: string;
}

/** Newest first. */
export function listVersions(id: string): Version[] {
  return listRecords("version", id).flatMap((record) => {
    const source = readRecord(record);
    return typeof source === "string" ? { ...record, source } : [];
  });
}

/** Says whether the text is safe. One that is kept already moves to the top. */
export function keepVersion(id: string, source: string): boolean {
  if (source.trim() === "") return true;
  const same = listVersions(id).find((version) => version.source === source);
  const isKept = addRecord("version", id, source);
  if (same && isKept) removeRecord(same);
  return isKept || same !== undefined;
}

/** Watches the edits of one schema, from when it is opened, for texts that are worth keeping. */
export class VersionTaker {
  private takenAt = -Infinity;
  /** Deletions in a row count as one, as when a key is held down. */
  private deletion?: { readonly before: string; removed: number };

  /** Notes that an edit took `removed` characters out of `before`. */
  note(id: string, before: string, removed: number): void {
    if (removed === 0) this.deletion = undefined;
    else if (this.deletion && !isLarge(removed, before)) this.deletion.removed += removed;
    else this.deletion = { before, removed };

    const { deletion } = this;
    if (deletion && isLarge(deletion.removed, deletion.before)) {
      this.take(id, deletion.before);
      this.deletion = undefined;
    } else if (Date.now() - this.takenAt >= INTERVAL_MS) this.take(id, before);
  }

  private take(id: string, source: string): void {
    keepVersion(id, source);
    this.takenAt = Date.now();
  }
}

function isLarge(removed: number, { length }: string): boolean {
  return removed >= Math.max(SLIP, Math.min(LARGE_DELETION, length / 2));
}
