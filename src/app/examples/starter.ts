import { DEFAULT_SETTINGS, type Settings } from "../../lib/settings.ts";
import { defaultNow } from "../../lib/sham/options.ts";
import type { Draft } from "../state/storage.ts";
import friends from "./friends.sham?raw";

export function newDraft(name: string, source: string, settings?: Partial<Settings>): Draft {
  const now = defaultNow(false);
  return { name, source, settings: { ...DEFAULT_SETTINGS, seed: "4", now, ...settings } };
}

/** What a first visit shows, and what a new schema starts as. */
export function starter(): Draft {
  return newDraft("", friends);
}
