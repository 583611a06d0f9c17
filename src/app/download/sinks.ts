// The ways of saving a file. With each, nothing that looks complete exists before `close`.

import { formatBytes } from "./amounts.ts";

export interface Sink {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  close(): Promise<void>;
  abort(): Promise<void>;
}

declare global {
  interface Window {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
  interface FileSystemFileHandle {
    remove?(): Promise<void>;
  }
  interface FileSystemDirectoryHandle {
    keys(): AsyncIterableIterator<string>;
  }
}

const MEMORY_CAP = 500_000_000;
const STAGING_FOLDER = "sham-downloads";
/** A page cannot see when the browser has finished copying a file, so it allows it this long. */
const HANDOVER_MS = 10 * 60_000;

export function memorySink(fileName: string): Sink {
  const parts: Blob[] = [];
  let size = 0;
  return {
    async write(bytes) {
      if ((size += bytes.length) > MEMORY_CAP) {
        throw new Error(
          `A download that is kept in memory can have at most ${formatBytes(MEMORY_CAP)}. The sham command has no limit.`,
        );
      }
      parts.push(new Blob([bytes]));
    },
    close: async () => handOver(new Blob(parts), fileName),
    abort: async () => void parts.splice(0),
  };
}

/** The best way that this browser has of saving a large file. */
export async function diskSink(fileName: string): Promise<Sink> {
  if (window.showSaveFilePicker)
    return pickedSink(await window.showSaveFilePicker({ suggestedName: fileName }));
  return stagedSink(fileName).catch(() => memorySink(fileName));
}

async function pickedSink(handle: FileSystemFileHandle): Promise<Sink> {
  const isEmpty = (await handle.getFile()).size === 0;
  const stream = await handle.createWritable();
  return {
    write: (bytes) => stream.write(bytes),
    close: () => stream.close(),
    async abort() {
      await stream.abort().catch(() => {});
      if (isEmpty) await handle.remove?.();
    },
  };
}

async function stagedSink(fileName: string): Promise<Sink> {
  const folder = await stagingFolder();
  const name = crypto.randomUUID();
  // The lock tells other tabs that the file is in use.
  const release = await new Promise<() => void>((granted, refused) => {
    navigator.locks.request(name, () => new Promise<void>((done) => granted(done))).catch(refused);
  });
  const handle = await folder.getFileHandle(name, { create: true });
  const remove = () => folder.removeEntry(name).finally(release);
  const stream = await handle.createWritable();
  return {
    write: (bytes) => stream.write(bytes),
    async close() {
      await stream.close();
      handOver(await handle.getFile(), fileName);
      setTimeout(remove, HANDOVER_MS);
    },
    async abort() {
      await stream.abort().catch(() => {});
      await remove();
    },
  };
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
  return (await navigator.storage.getDirectory()).getDirectoryHandle(STAGING_FOLDER, {
    create: true,
  });
}

function handOver(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), HANDOVER_MS);
}
