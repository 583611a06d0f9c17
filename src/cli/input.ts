import { createReadStream } from "node:fs";
import { decodeLink, LinkError } from "../lib/permalink/codec.ts";
import type { Settings } from "../lib/settings.ts";
import { LIMITS, withCommas } from "../lib/sham/limits.ts";
import { decodeText } from "../lib/text/decode.ts";
import type { Flags } from "./arguments.ts";
import { Failure, reasonOf } from "./failure.ts";

/** No encoding that we read spends more than three bytes on a UTF-16 unit. */
const MAX_BYTES = 3 * LIMITS.schemaLength + 3;

export interface Input {
  /** What error messages call it. */
  readonly name: string;
  readonly source: string;
  readonly settings?: Settings;
}

export async function readInput({ file, link }: Flags, argument?: string): Promise<Input> {
  if (link !== undefined) {
    try {
      return { name: "link", ...decodeLink(link) };
    } catch (cause) {
      throw cause instanceof LinkError ? new Failure(cause.message) : cause;
    }
  }
  if (argument !== undefined && argument !== "-") return { name: "schema", source: argument };
  const path = file === "-" ? undefined : file;
  const name = path ?? "stdin";
  try {
    return {
      name,
      source: decodeText(
        await readAll(path === undefined ? process.stdin : createReadStream(path)),
      ),
    };
  } catch (cause) {
    throw new Failure(`Cannot read ${name}: ${reasonOf(cause)}`);
  }
}

async function readAll(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_BYTES)
      throw new Error(`A schema may have at most ${withCommas(LIMITS.schemaLength)} characters.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
