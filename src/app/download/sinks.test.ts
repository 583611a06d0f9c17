import { afterEach, expect, test, vi } from "vitest";
import { Refusal, SMALL_BYTES, WAYS } from "./sinks.ts";

const [staged, inMemory] = WAYS;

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
  const sink = await staged.open("data.json");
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

test("a staged file that cannot be written is removed, and left to the next way", async () => {
  const { folder, locks } = stubStaging(() => Promise.reject(new Error("No")));
  const sink = await staged.open("data.json");
  await expect(sink.write(new Uint8Array(SMALL_BYTES))).rejects.toThrow(Refusal);
  expect(folder.removeEntry).toHaveBeenCalledOnce();
  await expect(locks.held).resolves.toBeUndefined();
});

test("memory has a cap", async () => {
  const sink = await inMemory.open("data.json");
  await sink.write(new Uint8Array(1));
  await expect(sink.write({ length: 500_000_000 })).rejects.toThrow("at most 500 MB");
});
