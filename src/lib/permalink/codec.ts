// A link's fragment is `v1.LENGTH.CHECKSUM.DATA`. DATA is the JSON `{ source, settings, name }`,
// deflated and in base64url. Its length tells a cut link from a damaged one, which its Adler-32
// checksum shows.

import { deflateSync, Inflate } from "fflate";
import { readSettings, type Settings } from "../settings.ts";
import { LIMITS, withCommas } from "../sham/limits.ts";

export interface Link {
  readonly source: string;
  readonly settings: Settings;
  readonly name?: string;
}

const VERSION = 1;
/** JSON spends at most six bytes on a character; the rest is room for the settings and the name. */
const MAX_UNPACKED_BYTES = 6 * LIMITS.schemaLength + 100_000;
/** Deflate expands about a thousandfold at most, so each step unpacks to a few megabytes. */
const INFLATE_STEP = 4096;

const MESSAGES = {
  damaged: "This link is damaged: part of it was changed on the way. Ask for it again.",
  cut: "This link is cut short: its end is missing. Copy the whole link and try again.",
  oversized: `This link is too large: a schema may have at most ${withCommas(LIMITS.schemaLength)} characters.`,
  newer: "This link was made by a newer version of Sham. Update to open it.",
};

export class LinkError extends Error {
  override readonly name = "LinkError";

  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }
}

/** The fragment of a link, without its `#`. */
export function encodeLink({ source, settings, name }: Link): string {
  if (source.length > LIMITS.schemaLength) throw new LinkError("oversized");
  const json = JSON.stringify({ source, settings, name: name || undefined });
  const packed = deflateSync(new TextEncoder().encode(json), { level: 9 });
  const binary = Array.from(packed, (byte) => String.fromCharCode(byte)).join("");
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `v${VERSION}.${data.length}.${checksum(data)}.${data}`;
}

/** Whether a fragment, with or without its `#`, is meant as a link, whole or not. */
export function isLink(fragment: string): boolean {
  return /^#?v(\d|$)/.test(fragment);
}

/** Reads a whole URL or just its fragment. Throws a `LinkError`. */
export function decodeLink(urlOrFragment: string): Link {
  // Mail and chat programs wrap long lines.
  const fragment = urlOrFragment
    .slice(urlOrFragment.indexOf("#") + 1)
    .replace(/\s|%20|%0[AD]/gi, "");
  const [tag = "", length, sum, data] = fragment.split(".");
  if (!/^v\d*$/.test(tag)) throw new LinkError("damaged");
  if (Number(tag.slice(1)) > VERSION) throw new LinkError("newer");
  if (data === undefined || data.length < Number(length)) throw new LinkError("cut");
  // Punctuation that followed the link in a sentence is no part of it.
  const own = data.slice(0, Number(length));
  if (tag !== `v${VERSION}` || checksum(own) !== sum) throw new LinkError("damaged");
  const { source, settings, name } = unpack(own);
  if (typeof source !== "string") throw new LinkError("damaged");
  if (source.length > LIMITS.schemaLength) throw new LinkError("oversized");
  return { source, settings: readSettings(settings), ...(typeof name === "string" && { name }) };
}

function unpack(data: string): Partial<Record<keyof Link, unknown>> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let json = "";
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    if ((size += chunk.length) > MAX_UNPACKED_BYTES) throw new LinkError("oversized");
    json += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (char) =>
      char.charCodeAt(0),
    );
    for (let at = 0; at < packed.length; at += INFLATE_STEP) {
      inflater.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
    return JSON.parse(json) ?? {};
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError("damaged");
  }
}

function checksum(text: string): string {
  let [a, b] = [1, 0];
  for (let i = 0; i < text.length; i++) {
    a = (a + text.charCodeAt(i)) % 65521;
    b = (b + a) % 65521;
  }
  return (b * 65536 + a).toString(36);
}
