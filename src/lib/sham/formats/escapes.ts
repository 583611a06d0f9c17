import { Encoded, type ByteBuffer } from "../data/bytes.ts";

/** For each byte, whether it is one to look out for. */
export type ByteSet = Uint8Array;

/** The ASCII characters that a pattern matches, and every byte of a longer character if it matches `é`. */
export function byteSet(pattern: RegExp): ByteSet {
  return Uint8Array.from({ length: 256 }, (_, byte) =>
    Number(pattern.test(byte < 0x80 ? String.fromCharCode(byte) : "é")),
  );
}

/** Whether any byte from `start` on is in the set. */
export function holdsAny({ bytes, length }: ByteBuffer, start: number, set: ByteSet): boolean {
  for (let at = start; at < length; at++) if (set[bytes[at]!] === 1) return true;
  return false;
}

/** Appends text if it is ASCII with nothing from the set, and says whether it did. */
export function appendPlain(out: ByteBuffer, text: string, set: ByteSet): boolean {
  out.reserve(text.length);
  const { bytes } = out;
  let at = out.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80 || set[unit] === 1) return false;
    bytes[at++] = unit;
  }
  out.length = at;
  return true;
}

/** Moves all of `from` to `out`, writing each of two bytes twice. */
export function moveDoubling(from: ByteBuffer, out: ByteBuffer, one: number, other: number): void {
  const { bytes: source, length } = from;
  out.reserve(length * 2);
  const { bytes } = out;
  let at = out.length;
  for (let i = 0; i < length; i++) {
    const byte = source[i]!;
    bytes[at++] = byte;
    if (byte === one || byte === other) bytes[at++] = byte;
  }
  out.length = at;
  from.length = 0;
}

/** Encodes each line start once: a line break, and so many spaces for each level. */
export class LineStarts {
  private readonly known: Encoded[] = [];

  constructor(private readonly indent: number) {}

  at(depth: number): Encoded {
    return (this.known[depth] ??= new Encoded(`\n${" ".repeat(depth * this.indent)}`));
  }
}
