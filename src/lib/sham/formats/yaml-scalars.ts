// Scalars that mean the same to readers of YAML 1.1 and 1.2.

import type { ByteBuffer } from "../data/bytes.ts";
import { byteSet, holdsAny } from "./escapes.ts";

const QUOTE = 0x22;
const SPACE = 0x20;
const LETTER = byteSet(/[A-Za-z]/);
const NOT_PLAIN = byteSet(/[^\w .,@/'()+-]/);
/** Bytes that cannot simply be put between quotes. */
export const NEEDS_CARE = byteSet(/[^ -~]|["\\]/);

/** Words with a meaning of their own, and what some readers take for a bare exponent. */
const RESERVED = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const STARTS_RESERVED = byteSet(/[ynotfe]/i);
const STARTS_EXPONENT = byteSet(/e/i);
const IN_EXPONENT = byteSet(/[\d+-]/);
const LONGEST_WORD = "false".length;
const UNPRINTABLE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;

export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Turns the raw text from `start` on into a scalar. */
export function finishString(out: ByteBuffer, start: number): void {
  if (isPlain(out, start)) return;
  if (holdsAny(out, start, NEEDS_CARE)) return out.text(doubleQuoted(out.cut(start)));
  out.reserve(2);
  const { bytes, length } = out;
  for (let at = length; at > start; at--) bytes[at] = bytes[at - 1]!;
  bytes[start] = bytes[length + 1] = QUOTE;
  out.length = length + 2;
}

function isPlain(out: ByteBuffer, start: number): boolean {
  const { bytes, length } = out;
  if (length === start) return false;
  const first = bytes[start]!;
  if (!LETTER[first] || bytes[length - 1] === SPACE || holdsAny(out, start, NOT_PLAIN))
    return false;
  const mayBeReserved =
    length - start <= LONGEST_WORD
      ? STARTS_RESERVED[first]
      : STARTS_EXPONENT[first] && IN_EXPONENT[bytes[start + 1]!];
  if (!mayBeReserved) return true;
  const text = out.cut(start);
  out.length = length;
  return !RESERVED.test(text);
}

/** YAML 1.1 reads an exponent only after a point, and with a sign. */
export function yamlNumeral(text: string): string {
  if (!text.includes("e") && !text.includes("E")) return text;
  const [digits = "", exponent = ""] = text.split(/e/i);
  return `${digits}${digits.includes(".") ? "" : ".0"}e${/^\d/.test(exponent) ? "+" : ""}${exponent}`;
}
