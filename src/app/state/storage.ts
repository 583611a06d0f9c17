// Saved schemas, one key each, so that tabs never write over a shared list. See docs/playground.md.

import type { Link } from "../../lib/permalink/codec.ts";
import { readSettings } from "../../lib/settings.ts";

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

/** Storage may be blocked or full, and what it holds may be damaged. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function readSchema(id: string): SavedSchema | undefined {
  return attempt(() => {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "{}") as Record<string, unknown>;
    const { version, name, source, settings, savedAt } = stored;
    if (version !== VERSION || typeof source !== "string") return undefined;
    return {
      id,
      name: typeof name === "string" ? name : "",
      source,
      settings: readSettings(settings),
      savedAt: Number(savedAt) || 0,
    };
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
  const isSaved = attempt(() => {
    localStorage.setItem(PREFIX + id, stored);
    return true;
  });
  return isSaved ?? false;
}

export function deleteSchema(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
}

/** What this tab last had open, or else the newest schema. */
export function lastOpened(): SavedSchema | undefined {
  return readSchema(attempt(() => sessionStorage.getItem(TAB_KEY)) ?? "") ?? listSchemas()[0];
}

export function rememberOpened(id: string): void {
  attempt(() => sessionStorage.setItem(TAB_KEY, id));
}
