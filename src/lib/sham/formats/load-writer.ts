import { addWriters } from "./create.ts";
import { isBinary, type Format } from "./options.ts";

/** The page and the command call this before a run, so that they start without Excel and Parquet. */
export async function loadWriter(format: Format = "json"): Promise<void> {
  if (isBinary(format)) addWriters((await import("./binary-writers.ts")).BINARY_WRITERS);
}
