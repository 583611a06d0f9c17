// Files in the site's private storage, where a large run waits until it is whole.

import { HANDOVER_MS } from "./hand-over.ts";

declare global {
  interface FileSystemDirectoryHandle {
    keys(): AsyncIterableIterator<string>;
  }
}

const FOLDER = "sham-downloads";

export interface StagedFile {
  readonly stream: FileSystemWritableFileStream;
  /** The whole file, which stays for long enough to be handed over. */
  finish(): Promise<File>;
  discard(): Promise<void>;
}

export async function stageFile(): Promise<StagedFile> {
  const folder = await stagingFolder();
  const name = crypto.randomUUID();
  // The lock tells other tabs that the file is in use.
  const release = await new Promise<() => void>((granted, refused) => {
    navigator.locks.request(name, () => new Promise<void>((done) => granted(done))).catch(refused);
  });
  const remove = () => folder.removeEntry(name).finally(release);
  try {
    const handle = await folder.getFileHandle(name, { create: true });
    const stream = await handle.createWritable();
    return {
      stream,
      async finish() {
        await stream.close();
        setTimeout(remove, HANDOVER_MS);
        return handle.getFile();
      },
      async discard() {
        await stream.abort().catch(() => {});
        await remove();
      },
    };
  } catch (cause) {
    await remove();
    throw cause;
  }
}

/** Tries it, since Safari before 26 cannot write there, and Chrome does not tell its true quota. */
export async function canStage(bytes: number): Promise<boolean> {
  try {
    const { quota = Infinity, usage = 0 } = await navigator.storage.estimate();
    if (bytes > quota - usage) return false;
    const file = await stageFile();
    await file.stream.truncate(bytes).finally(file.discard);
    return true;
  } catch {
    return false;
  }
}

/** Removes what closed tabs have left behind. */
export async function sweepStagedFiles(): Promise<void> {
  const folder = await stagingFolder();
  for await (const name of folder.keys()) {
    const { size, lastModified } = await (await folder.getFileHandle(name)).getFile();
    if (size > 0 && Date.now() - lastModified < HANDOVER_MS) continue;
    await navigator.locks.request(
      name,
      { ifAvailable: true },
      (lock) => lock && folder.removeEntry(name).catch(() => {}),
    );
  }
}

async function stagingFolder(): Promise<FileSystemDirectoryHandle> {
  return (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
}
