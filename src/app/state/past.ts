// What is kept of a schema's past, each record under `sham.KIND.ID.TIME`. Records are bounded, and
// give way when a schema needs their room.

import { attempt } from "./attempt.ts";

const VERSION = 1;
const KEY = /^sham\.(undo|version)\.(.+)\.(\d+)$/;

/** The characters in all are under a third of the five million that browsers allow. */
const BOUNDS = {
  undo: { recordsEach: 1, charactersEach: 250_000, characters: 500_000 },
  version: { recordsEach: 50, charactersEach: 500_000, characters: 1_000_000 },
};

type Kind = keyof typeof BOUNDS;

export interface PastRecord {
  readonly key: string;
  readonly kind: Kind;
  /** The schema's. */
  readonly id: string;
  readonly time: number;
}

export const UNDO_CHARACTERS = BOUNDS.undo.charactersEach;

/** Newest first. */
export function listRecords(kind: Kind, id?: string): PastRecord[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .flatMap((key) => {
      const [, itsKind, itsId = "", time] = KEY.exec(key) ?? [];
      const isWanted = itsKind === kind && (id === undefined || itsId === id);
      return isWanted ? { key, kind, id: itsId, time: Number(time) } : [];
    })
    .sort((a, b) => b.time - a.time);
}

export function readRecord({ key }: PastRecord): unknown {
  return attempt(() => {
    const { version, content } = JSON.parse(localStorage.getItem(key)!) as Record<string, unknown>;
    return version === VERSION ? content : undefined;
  });
}

/** Says whether it was stored. */
export function addRecord(kind: Kind, id: string, content: unknown): boolean {
  const time = Math.max(Date.now(), (listRecords(kind)[0]?.time ?? 0) + 1);
  const text = JSON.stringify({ version: VERSION, content });
  // An undo history is worth less than a version, and takes no room from one.
  if (!storeMakingRoom(`sham.${kind}.${id}.${time}`, text, ["undo", kind])) return false;
  const { recordsEach, charactersEach, characters } = BOUNDS[kind];
  trim(listRecords(kind, id), charactersEach, recordsEach);
  trim(listRecords(kind), characters);
  return true;
}

export function removeRecord({ key }: PastRecord): void {
  attempt(() => localStorage.removeItem(key));
}

/** Removes the past of the schemas that `exists` denies. */
export function sweepRecords(exists: (id: string) => boolean): void {
  for (const record of [...listRecords("undo"), ...listRecords("version")])
    if (!exists(record.id)) removeRecord(record);
}

/** Removes as many records as it takes, oldest first, and none if that would not help. */
export function storeMakingRoom(
  key: string,
  text: string,
  expendable: readonly Kind[] = ["undo", "version"],
): boolean {
  if (store(key, text)) return true;
  const removed = new Map<string, string>();
  for (const kind of expendable) {
    for (const record of listRecords(kind).reverse()) {
      removed.set(record.key, textOf(record));
      removeRecord(record);
      if (store(key, text)) return true;
    }
  }
  for (const entry of removed) store(...entry);
  return false;
}

function trim(records: readonly PastRecord[], characters: number, most = Infinity): void {
  // The newest outsized record is not counted: it may be the only copy of a very long schema.
  const outsized = records.find((record) => textOf(record).length > characters);
  let total = 0;
  for (const [index, record] of records.filter((other) => other !== outsized).entries()) {
    const { length } = textOf(record);
    if (index < most && total + length <= characters) total += length;
    else removeRecord(record);
  }
}

function textOf({ key }: PastRecord): string {
  return localStorage.getItem(key) ?? "";
}

function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
