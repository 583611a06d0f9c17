// Stands in for the library's module of this name (see vite.config.ts), so that a first visit
// loads no writer of Excel or Parquet.

import { isBinary, type Format } from "../lib/sham/formats/options.ts";

export const BINARY_WRITERS = {};

/** Has to come before a run in that format. */
export async function loadWriter(format: Format): Promise<void> {
  if (!isBinary(format)) return;
  const loaded = await import("../lib/sham/formats/binary-writers.ts");
  Object.assign(BINARY_WRITERS, loaded.BINARY_WRITERS);
}
