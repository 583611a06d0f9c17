// Saved schemas, one key each, so that tabs never write over a shared list. See docs/playground.md.

import type { Link } from "../../lib/permalink/codec.ts";
import { readSettings } from "../../lib/settings.ts";
import { attempt } from "./attempt.ts";
import { storeMakingRoom, sweepRecords } from "./past.ts";

const VERSION = 1;
const PREFIX = "sham.schema.";
const TAB_KEY = "sham.current";

export interface Draft extends Link {
  /** Empty until the user gives one. */
  readonly name: string;
}

export interface SavedSchema extends Draft {
  readonly id: string;
  readonly savedAt: number;
}

/** Reads a draft that this or an earlier release has stored. */
export function readDraft(stored: unknown): Draft | undefined {
  const { name, source, settings } = (stored ?? {}) as Record<string, unknown>;
  if (typeof source !== "string") return undefined;
  return { name: typeof name === "string" ? name : "", source, settings: readSettings(settings) };
}

export function isSameWork(a: Link, b: Link): boolean {
  return a.source === b.source && JSON.stringify(a.settings) === JSON.stringify(b.settings);
}

export function readSchema(id: string): SavedSchema | undefined {
  return attempt(() => {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "{}") as Record<string, unknown>;
    const draft = stored.version === VERSION ? readDraft(stored) : undefined;
    return draft && { ...draft, id, savedAt: Number(stored.savedAt) || 0 };
  });
}

/** Newest first. */
export function listSchemas(): SavedSchema[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => readSchema(key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Whether it was saved. */
export function writeSchema(
  id: string,
  { name, source, settings }: Draft,
  savedAt = Date.now(),
): boolean {
  const stored = JSON.stringify({ version: VERSION, name, source, settings, savedAt });
  return storeMakingRoom(PREFIX + id, stored);
}

/** The schema's versions and undo history stay until `forgetDeleted`, so that it can come back. */
export function deleteSchema(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
}

export function forgetDeleted(): void {
  sweepRecords((id) => localStorage.getItem(PREFIX + id) !== null);
}

/** What this tab last had open, or else the newest schema. */
export function lastOpened(): SavedSchema | undefined {
  return readSchema(attempt(() => sessionStorage.getItem(TAB_KEY)) ?? "") ?? listSchemas()[0];
}

export function rememberOpened(id: string): void {
  attempt(() => sessionStorage.setItem(TAB_KEY, id));
}
