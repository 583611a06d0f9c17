// The worker's side of a download. A worker makes one run at a time, so its state is the module's.

import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import type { Link } from "../../lib/permalink/codec.ts";
import { parse, type Progress, type Size } from "../../lib/index.ts";
import { isBinary, type Format } from "../../lib/sham/formats/options.ts";
import { loadLocales } from "../load-locales.ts";
import { planRun } from "../plan-run.ts";

export interface Plan {
  readonly extension: string;
  readonly estimate: Size;
  /** A limit that the estimate is beyond. */
  readonly warning?: string;
}

export interface Batch {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly progress: Size;
  readonly isLast: boolean;
}

const BATCH_BYTES = 1 << 20;
const BATCH_MS = 100;
/** A zip without the 64-bit extension, which fflate does not write, ends here. */
const MAX_ZIP_BYTES = 2 ** 32 - 2 ** 20;
const ZIP_LIMIT = "A zip holds at most 4 GB. Pick one table at a time.";
/** A plain file from Unix. `unzip` garbles the names of entries from DOS, even if marked as UTF-8. */
const ZIP_ENTRY = { os: 3, attrs: 0o100644 * 2 ** 16 };

let chunks: Iterator<Uint8Array>;
let progress: Size;

export async function planDownload(job: Link, onStart: () => void): Promise<Plan> {
  const run = await prepare(job);
  onStart();
  return plan(run);
}

export async function startDownload(job: Link): Promise<Plan> {
  const run = await prepare(job);
  const { schema, options, separateTables } = run;
  const render = (table = options.table) => {
    const before = progress;
    const onProgress = ({ bytes, rows }: Progress) =>
      (progress = { bytes: before.bytes + bytes, rows: before.rows + rows });
    return schema.render({ ...options, table, onProgress });
  };
  progress = { bytes: 0, rows: 0 };
  chunks = separateTables
    ? zipTables(separateTables, run.format, render)
    : render()[Symbol.iterator]();
  return plan(run);
}

async function prepare({ source, settings }: Link) {
  const schema = parse(source);
  const { options, separateTables } = planRun(schema, settings);
  const locale = await loadLocales(settings.locale, source);
  return { schema, options: { ...options, locale }, format: settings.format, separateTables };
}

function plan({
  schema,
  options,
  format,
  separateTables,
}: Awaited<ReturnType<typeof prepare>>): Plan {
  const estimate = (separateTables ?? [options.table])
    .map((table) => schema.estimate({ ...options, table }))
    .reduce((a, b) => ({ bytes: a.bytes + b.bytes, rows: a.rows + b.rows }));
  return {
    extension: separateTables ? "zip" : format,
    estimate,
    warning: separateTables && estimate.bytes > MAX_ZIP_BYTES ? ZIP_LIMIT : undefined,
  };
}

function* zipTables(
  tables: readonly string[],
  format: Format,
  render: (table: string) => Iterable<Uint8Array>,
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const taken = new Set<string>();
  for (const table of tables) {
    let name = table.replace(/[^\p{L}\p{M}\p{N} _-]/gu, "_").slice(0, 100) || "_";
    while (taken.has(name.toLowerCase())) name += "_";
    taken.add(name.toLowerCase());
    const path = `${name}.${format}`;
    const file = isBinary(format) ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 1 });
    zip.add(Object.assign(file, ZIP_ENTRY));
    for (const chunk of render(table)) {
      if (progress.bytes > MAX_ZIP_BYTES) throw new Error(ZIP_LIMIT);
      file.push(chunk);
      yield* ready.length > 0 ? ready.splice(0) : [new Uint8Array()];
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

export function nextBatch(): Batch {
  const deadline = performance.now() + BATCH_MS;
  const parts: Uint8Array[] = [];
  let size = 0;
  let isLast = false;
  while (!isLast && size < BATCH_BYTES && performance.now() < deadline) {
    const { done, value } = chunks.next();
    isLast = done === true;
    if (done) break;
    parts.push(value);
    size += value.length;
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return { bytes, progress, isLast };
}
