/** Just under the most that glibc takes notice of. */
const LARGE_BLOCK = 30 * 2 ** 20;
/** A run that has written this much is likely to write more. */
const LONG_RUN_BYTES = 4 * 2 ** 20;

let hasAsked = false;

/**
 * Chunks are collected some 30 MB at a time. glibc gives that much free memory back to the system, and
 * mapping it in again can take a third of a run. Once it has freed one large block, it keeps twice that
 * size. The block is never touched, and other allocators ignore it.
 */
export function keepFreedMemory(bytesWritten: number): void {
  if (hasAsked || bytesWritten < LONG_RUN_BYTES) return;
  hasAsked = true;
  new ArrayBuffer(LARGE_BLOCK);
}
