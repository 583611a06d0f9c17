// An import of pasted text, or of one or more files.

import type { ImportOptions, ImportResult } from "../lib/import/import-schema.ts";
import { LIMITS, withCommas } from "../lib/sham/limits.ts";
import { Fault, ShamError, toShamError } from "../lib/sham/syntax/diagnostics.ts";
import { readImportFile } from "../lib/text/read-file.ts";

export interface ImportRequest extends Omit<ImportOptions, "files"> {
  /** A file's name is its path among the others. */
  readonly input: string | readonly File[];
  /** The file to start from; by default the likeliest. */
  readonly main?: string;
}

/** Files of these kinds are read one after another, as one text. */
const SERIES = [/(?<![._/]down)\.sql$/i, /\.[cm]?tsx?$/i];
const OPENAPI = /(?:^|[{,])\s*["']?(?:openapi|swagger)["']?\s*:\s*["']?[23]/m;
const JSON_SCHEMA = /json-schema\.org|\$ref["']?\s*:/;
const REFERENCED_FILE = /\$ref["']?\s*:\s*["']?(?:[^\s"'#]*\/)?([^\s"'#/]+)/g;

type Texts = ReadonlyMap<string, string>;

/** An OpenAPI file, or else a schema that no other refers to; the nearest to the top. */
function mainFileOf(texts: Texts): string | undefined {
  const referenced = new Set(
    [...texts.values()].flatMap((text) => Array.from(text.matchAll(REFERENCED_FILE), (m) => m[1])),
  );
  const rank = (path: string, text: string) => {
    if (SERIES.some((kind) => kind.test(path))) return 2;
    if (OPENAPI.test(text)) return 0;
    return JSON_SCHEMA.test(text) && !referenced.has(path.split("/").at(-1)) ? 1 : 3;
  };
  const ranked = Array.from(texts, ([path, text]) => ({
    path,
    rank: rank(path, text),
    depth: path.split("/").length,
  }));
  return ranked.sort((a, b) => a.rank - b.rank || a.depth - b.depth)[0]?.path;
}

export async function importFiles(
  { input, main: wanted, ...options }: ImportRequest,
  start: () => void,
): Promise<ImportResult & { main?: string }> {
  const files = typeof input === "string" ? [] : input;
  if (typeof input !== "string" && files.length === 0)
    throw new Error("This folder has no file of a kind that can be imported.");
  const contents = await readAll(files);
  const texts = new Map(
    [...contents].filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
  const main = wanted ?? mainFileOf(texts) ?? files[0]?.name;
  const content = typeof input === "string" ? input : contents.get(main!)!;
  if (typeof content !== "string") {
    const { importWorkbook } = await import("../lib/import/import-workbook.ts");
    start();
    return { ...(await importWorkbook(content, options)), main };
  }
  const { importText } = await import("../lib/import/import-text.ts");
  start();
  if (files.length < 2) return importText(content, options);

  const series = SERIES.find((kind) => kind.test(main!));
  const parts: Texts = series
    ? new Map([...texts].filter(([path]) => series.test(path)))
    : new Map([[main!, content]]);
  try {
    const others = Object.fromEntries([...parts, ...texts]);
    return {
      ...(await importText([...parts.values()].join("\n"), { ...options, files: others })),
      main,
    };
  } catch (cause) {
    throw cause instanceof ShamError ? placed(cause, parts) : cause;
  }
}

async function readAll(files: readonly File[]): Promise<Map<string, string | Uint8Array>> {
  const most = 3 * LIMITS.importLength;
  if (files.length > 1 && files.reduce((sum, { size }) => sum + size, 0) > most)
    throw new Error(`These files have more than ${withCommas(most)} bytes together. Choose fewer.`);
  return new Map(
    await Promise.all(files.map(async (file) => [file.name, await readImportFile(file)] as const)),
  );
}

/** The error, with its place in the file that it lies in. */
function placed(error: ShamError, parts: Texts): Error {
  const { message, ...span } = error.diagnostics[0]!;
  let { from } = span;
  for (const [path, text] of span.to > 0 ? parts : []) {
    if (from <= text.length)
      return new Error(
        `${path}: ${toShamError(text, new Fault(message, { from, to: from + 1 })).message}`,
      );
    from -= text.length + 1;
  }
  return error;
}
