import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { isBinary, type Format } from "../../lib/sham/formats/options.ts";
import type { Piece } from "../../lib/sham/shares/pieces.ts";

/** A zip without the 64-bit extension, which fflate does not write, ends here. */
export const MAX_ZIP_BYTES = 2 ** 32 - 2 ** 20;
export const ZIP_LIMIT = "A zip holds at most 4 GB. Pick one table at a time.";
/** A plain file from Unix. `unzip` garbles the names of entries from DOS, even if marked as UTF-8. */
const ZIP_ENTRY = { os: 3, attrs: 0o100644 * 2 ** 16 };

/** A file for each table, all in one lane. */
export function* zipTables(
  tables: readonly string[],
  format: Format,
  render: (table: string) => Iterable<Piece>,
): Generator<Piece> {
  const ready: Piece[] = [];
  const zip = new Zip((error, bytes, isLast) => {
    if (error) throw error;
    ready.push({
      chunks: [bytes as Uint8Array<ArrayBuffer>],
      size: 0,
      rows: 0,
      next: isLast ? undefined : 0,
    });
  });
  const taken = new Set<string>();
  let total = 0;
  for (const table of tables) {
    let name = table.replace(/[^\p{L}\p{M}\p{N} _-]/gu, "_").slice(0, 100) || "_";
    while (taken.has(name.toLowerCase())) name += "_";
    taken.add(name.toLowerCase());
    const path = `${name}.${format}`;
    const file = isBinary(format) ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 1 });
    zip.add(Object.assign(file, ZIP_ENTRY));
    for (const { chunks, size, rows } of render(table)) {
      if ((total += size) > MAX_ZIP_BYTES) throw new Error(ZIP_LIMIT);
      for (const chunk of chunks) file.push(chunk);
      yield { chunks: [], size, rows, next: 0 };
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
