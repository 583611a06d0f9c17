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

/** A smaller file is saved at once and from memory. */
export const SMALL_BYTES = 20_000_000;
const MEMORY_CAP = 500_000_000;
const MEMORY_LIMIT = `This browser keeps a download in memory, where it can have at most ${formatBytes(MEMORY_CAP)}. The sham command has no limit.`;
const STAGING_FOLDER = "sham-downloads";
/** A page cannot see when the browser has finished copying a file, so it allows it this long. */
const HANDOVER_MS = 10 * 60_000;

/** Into the browser's downloads. A file that proves large moves from memory to disk, if it can. */
export function downloadSink(fileName: string): Sink {
  const parts: Blob[] = [];
  let size = 0;
  let staged: Sink | undefined;
  return {
    async write(bytes) {
      const outgrowsMemory = size < SMALL_BYTES && size + bytes.length >= SMALL_BYTES;
      if (outgrowsMemory) staged = await stagedSink(fileName).catch(() => undefined);
      size += bytes.length;
      if (!staged && size > MEMORY_CAP) throw new Error(MEMORY_LIMIT);
      if (!staged) return void parts.push(new Blob([bytes]));
      for (const part of parts.splice(0))
        await staged.write(new Uint8Array(await part.arrayBuffer()));
      await staged.write(bytes);
    },
    close: async () => (staged ? staged.close() : handOver(new Blob(parts), fileName)),
    async abort() {
      parts.length = 0;
      await staged?.abort();
    },
  };
}

/** The best way that this browser has of saving a large file. */
export async function largeFileSink(fileName: string): Promise<Sink> {
  return window.showSaveFilePicker
    ? pickedSink(await window.showSaveFilePicker({ suggestedName: fileName }))
    : downloadSink(fileName);
}

/** Names the limit, if a file of this size would be beyond what this browser can save. */
export async function limitFor(bytes: number): Promise<string | undefined> {
  if (window.showSaveFilePicker || bytes <= MEMORY_CAP) return undefined;
  return stagingFolder().then(
    () => undefined,
    () => MEMORY_LIMIT,
  );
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
  const remove = () => folder.removeEntry(name).finally(release);
  let handle: FileSystemFileHandle;
  let stream: FileSystemWritableFileStream;
  try {
    handle = await folder.getFileHandle(name, { create: true });
    stream = await handle.createWritable();
  } catch (cause) {
    await remove();
    throw cause;
  }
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

export function handOver(file: Blob, fileName: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), HANDOVER_MS);
}
