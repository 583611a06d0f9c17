import { createReadStream } from "node:fs";
import type { Settings } from "../lib/settings.ts";
import { decodeText } from "../lib/text/decode.ts";
import { checkFileSize, type Purpose } from "../lib/text/read-file.ts";
import type { Flags } from "./arguments.ts";
import { Failure, reasonOf } from "./failure.ts";

export interface Input {
  /** What error messages call it. */
  readonly name: string;
  readonly source: string;
  readonly settings?: Settings;
}

export async function readInput({ file, link }: Flags, argument?: string): Promise<Input> {
  if (link !== undefined) {
    const { decodeLink, LinkError } = await import("../lib/permalink/codec.ts");
    try {
      return { ...decodeLink(link), name: "link" };
    } catch (cause) {
      throw cause instanceof LinkError ? new Failure(cause.message) : cause;
    }
  }
  if (argument !== undefined && argument !== "-") return { name: "schema", source: argument };
  return readFile(file ?? "-", "schema", decodeText);
}

/** `-` is standard input. */
export async function readFile<Source>(
  path: string,
  purpose: Purpose,
  decode: (bytes: Uint8Array) => Source,
): Promise<{ name: string; source: Source }> {
  const name = path === "-" ? "stdin" : path;
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      checkFileSize((size += chunk.length), purpose);
      chunks.push(chunk);
    }
    return { name, source: decode(Buffer.concat(chunks)) };
  } catch (cause) {
    throw new Failure(`Cannot read ${name}: ${reasonOf(cause)}`);
  }
}
