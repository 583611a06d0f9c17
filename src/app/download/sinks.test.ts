import { afterEach, expect, test, vi } from "vitest";
import { downloadSink, SMALL_BYTES } from "./sinks.ts";

afterEach(() => vi.unstubAllGlobals());

function stubStaging(createWritable) {
  const folder = {
    getFileHandle: async () => ({ createWritable }),
    removeEntry: vi.fn(async () => {}),
  };
  const locks = { held: undefined, request: (_, hold) => (locks.held = hold()) };
  const storage = { getDirectory: async () => ({ getDirectoryHandle: async () => folder }) };
  vi.stubGlobal("navigator", { storage, locks });
  return { folder, locks };
}

test("a file that proves large moves to disk, whole and in order", async () => {
  const written = [];
  stubStaging(async () => ({ write: async (bytes) => written.push([bytes[0], bytes.length]) }));
  const sink = downloadSink("data.json");
  await sink.write(Uint8Array.of(1));
  expect(written).toEqual([]);
  await sink.write(new Uint8Array(SMALL_BYTES));
  await sink.write(Uint8Array.of(3));
  expect(written).toEqual([
    [1, 1],
    [0, SMALL_BYTES],
    [3, 1],
  ]);
});

test("a staged file that cannot be written is removed, and memory takes over up to its cap", async () => {
  const { folder, locks } = stubStaging(() => Promise.reject(new Error("No")));
  const sink = downloadSink("data.json");
  await sink.write(new Uint8Array(SMALL_BYTES));
  expect(folder.removeEntry).toHaveBeenCalledOnce();
  await expect(locks.held).resolves.toBeUndefined();
  await expect(sink.write({ length: 490_000_000 })).rejects.toThrow("at most 500 MB");
});
