// The ways of saving a file. With each, nothing that looks complete exists before `close`.

import { formatBytes } from "./amounts.ts";
import { handOver } from "./hand-over.ts";
import { canStage, stageFile, type StagedFile } from "./staging.ts";

export interface Sink {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  close(): Promise<void>;
  abort(): Promise<void>;
  /** What the user should know after `abort`, if it is more than that nothing was saved. */
  readonly aftermath?: string;
}

export interface Way {
  isOpenFor(bytes: number): boolean | Promise<boolean>;
  open(fileName: string): Sink | Promise<Sink>;
  /** What the user should know before it is taken. */
  readonly warning?: string;
}

declare global {
  interface Window {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
}

/** A way could not take the file, though a later one may. */
export class Refusal extends Error {}

/** A smaller file is saved at once and from memory. */
export const SMALL_BYTES = 20_000_000;
const MEMORY_CAP = 500_000_000;
const MEMORY_LIMIT = `This browser has no storage space for the file, and can keep at most ${formatBytes(MEMORY_CAP)} in memory. The sham command has no limit.`;

const staged: Way = {
  isOpenFor: (bytes) => bytes < SMALL_BYTES || canStage(bytes),
  open: stagedSink,
};

const inMemory: Way = { isOpenFor: (bytes) => bytes <= MEMORY_CAP, open: memorySink };

const picked: Way = {
  isOpenFor: () => window.showSaveFilePicker !== undefined && !isInForeignFrame(),
  open: pickedSink,
  warning:
    "The browser has no room to prepare it, so it goes straight into a file that you pick. Picking an existing file empties it at once, even if you cancel later.",
};

/** Picking is last, since it alone can cost the user a file. */
export const WAYS: readonly Way[] = [staged, inMemory, picked];

/** For a file that no way is open for. Its estimate may be too high, as a zip's is. */
export const LAST_RESORT: Way = { ...inMemory, warning: MEMORY_LIMIT };

/** The first of `ways` that is open for a file of this size, and those after it. */
export async function waysFor(bytes: number, ways: readonly Way[]): Promise<readonly Way[]> {
  for (const [index, way] of ways.entries())
    if (await way.isOpenFor(bytes)) return ways.slice(index);
  return [];
}

function memorySink(fileName: string): Sink {
  const parts: Blob[] = [];
  let size = 0;
  return {
    async write(bytes) {
      if ((size += bytes.length) > MEMORY_CAP) throw new Refusal(MEMORY_LIMIT);
      parts.push(new Blob([bytes]));
    },
    close: async () => handOver(new Blob(parts), fileName),
    abort: async () => void parts.splice(0),
  };
}

/** The file moves to private storage only once it proves large. */
function stagedSink(fileName: string): Sink {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let file: StagedFile | undefined;
  const refuse = (): never => {
    throw new Refusal(MEMORY_LIMIT);
  };
  return {
    async write(bytes) {
      parts.push(bytes);
      if ((size += bytes.length) < SMALL_BYTES) return;
      file ??= await stageFile().catch(refuse);
      for (const part of parts.splice(0)) await file.stream.write(part).catch(refuse);
    },
    close: async () =>
      handOver(file ? await file.finish().catch(refuse) : new Blob(parts), fileName),
    abort: async () => file?.discard(),
  };
}

async function pickedSink(suggestedName: string): Promise<Sink> {
  const handle = await window.showSaveFilePicker!({ suggestedName }).catch((cause: Error) => {
    if (cause.name === "AbortError") throw cause;
    throw new Refusal(`This page is not allowed to pick a file. ${MEMORY_LIMIT}`);
  });
  // Not awaited here, so that a failure to open the file is told with its aftermath too.
  const opening = handle.createWritable();
  opening.catch(() => {});
  return {
    write: async (bytes) => (await opening).write(bytes),
    close: async () => (await opening).close(),
    abort: async () => (await opening).abort(),
    aftermath: `${handle.name} is left empty, and whatever it held before is gone.`,
  };
}

/** The picker throws in a frame from another origin. */
function isInForeignFrame(): boolean {
  try {
    return top!.origin !== origin;
  } catch {
    return true;
  }
}
