import { DEFAULT_SETTINGS, type Settings } from "../../lib/settings.ts";
import { defaultNow } from "../../lib/sham/options.ts";
import type { Draft } from "../state/storage.ts";
import friends from "./friends.sham?raw";

const BLANK = `{
    "id": uuid,
    "name": name
}
`;

/** Where these differ from `DEFAULT_SETTINGS`, what was stored without them keeps the default. */
const NEW_SETTINGS: Readonly<Settings> = { ...DEFAULT_SETTINGS, seed: "4", relational: true };

export function newDraft(name: string, source: string, settings?: Partial<Settings>): Draft {
  return { name, source, settings: { ...NEW_SETTINGS, now: defaultNow(false), ...settings } };
}

/** What a first visit shows. */
export function starter(): Draft {
  return newDraft("", friends);
}

export function blank(): Draft {
  return newDraft("", BLANK);
}
