/** The built library, since that is what users run. */
export const sham: typeof import("../src/lib/index.ts") = await import(
  new URL("../dist/lib/index.js", import.meta.url).href
);

/** In milliseconds. Nobody pays for collecting the garbage of the one before. */
export function timed(work: () => unknown): number {
  gc?.();
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}
