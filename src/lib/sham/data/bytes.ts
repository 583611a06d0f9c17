import type { Random } from "../random/random.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Below this many characters, a loop is quicker than a call into the runtime's codec. */
const SHORT_TEXT = 48;
/** An array of each short length, for character codes on their way into a string. */
const UNITS = Array.from({ length: SHORT_TEXT }, (_, length) => Array.from({ length }, () => 0));
const WORD = 8;
const FOUR_PLACES = 10_000;
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

// Up to three characters in one word, whose top byte says how many: no loop, and no branch to guess.
const PADDED = new Int32Array(1000);
const UNPADDED = new Int32Array(1000);
const CENTS = new Int32Array(100);
for (let n = 0; n < 1000; n++) {
  const digits = ZERO * 0x10101 + ((n / 100) | 0) + ((((n / 10) | 0) % 10) << 8) + ((n % 10) << 16);
  const zeros = n < 10 ? 2 : n < 100 ? 1 : 0;
  PADDED[n] = digits | (3 << 24);
  UNPADDED[n] = (digits >> (8 * zeros)) | ((3 - zeros) << 24);
  if (n < 100) CENTS[n] = POINT | (digits & 0xffff00) | ((n % 10 > 0 ? 3 : 2) << 24);
}

/** Appends one random text to `out` as well-formed UTF-8, without making a string of it first. */
export interface TextSource {
  (random: Random, out: ByteBuffer): void;
  /** Whether it is sure to give nothing of `NOT_PLAIN`, so that a writer need not look. */
  readonly isPlain?: boolean;
}

/** What JSON escapes, and what CSV quotes with the usual delimiters. */
export const NOT_PLAIN = `${String.fromCharCode(...Array(0x20).keys())}"\\,;|\uFEFF`;

export function isPlainText(text: string): boolean {
  return ![...NOT_PLAIN].some((character) => text.includes(character));
}

export function plain(source: TextSource, isPlain = true): TextSource {
  return Object.assign(source, { isPlain });
}

/** Fixed text, encoded once so that it can be copied eight bytes at a time. */
export class Encoded {
  readonly length: number;
  // Doubles copy bit for bit unless they are NaN, and no eight bytes of UTF-8 spell a NaN.
  readonly words: number[] = [];
  /** The first word, which is mostly the only one. */
  readonly first: number;

  constructor(text: string) {
    const bytes = encoder.encode(text);
    const padded = new Uint8Array(Math.ceil(bytes.length / WORD) * WORD);
    padded.set(bytes);
    const view = new DataView(padded.buffer);
    for (let at = 0; at < padded.length; at += WORD) this.words.push(view.getFloat64(at, true));
    this.length = bytes.length;
    this.first = this.words[0] ?? 0;
  }
}

/** Many short texts in one block of equal slots, so that copying a random one touches little memory. */
export class EncodedTable {
  readonly lengths: Int32Array;
  readonly wordsPerText: number;
  readonly words: Float64Array;

  constructor(texts: readonly string[]) {
    // Encoded at once where they are ASCII, since a start would notice a few thousand calls.
    const joined = texts.join("");
    const all = new ByteBuffer();
    all.text(joined);
    const isAscii = all.length === joined.length;
    this.lengths = new Int32Array(
      texts.map((text) => (isAscii ? text : encoder.encode(text)).length),
    );
    const longest = this.lengths.reduce((most, length) => Math.max(most, length), 0);
    const size = (this.wordsPerText = Math.ceil(longest / WORD));
    all.reserve(size * WORD);
    // A slot is filled up with the texts that follow, which are never counted.
    this.words = new Float64Array(texts.length * size);
    for (let i = 0, start = 0; i < texts.length; start += this.lengths[i++]!) {
      for (let word = 0; word < size; word++)
        this.words[i * size + word] = all.view.getFloat64(start + word * WORD, true);
    }
  }
}

/** A growing run of bytes. Hot loops may `reserve`, write to `bytes` and set `length` themselves. */
export class ByteBuffer {
  bytes: Uint8Array<ArrayBuffer>;
  length = 0;
  view: DataView;

  constructor(capacity = 1024) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for `count` more bytes. `bytes` may be a new array afterwards. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.grow(count);
  }

  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  encoded({ first, words, length }: Encoded): void {
    this.reserve(length + WORD);
    const { view, length: start } = this;
    view.setFloat64(start, first, true);
    for (let at = WORD; at < length; at += WORD) view.setFloat64(start + at, words[at >> 3]!, true);
    this.length = start + length;
  }

  entry({ words, wordsPerText, lengths }: EncodedTable, position: number): void {
    this.reserve(wordsPerText * WORD);
    const { view, length: start } = this;
    const first = position * wordsPerText;
    for (let i = 0; i < wordsPerText; i++)
      view.setFloat64(start + i * WORD, words[first + i]!, true);
    this.length = start + lengths[position]!;
  }

  /** Appends text as UTF-8. A lone surrogate becomes U+FFFD. */
  text(text: string): void {
    this.reserve(text.length * 3);
    const { bytes } = this;
    let at = this.length;
    let i = 0;
    if (text.length < SHORT_TEXT) {
      for (let unit; i < text.length && (unit = text.charCodeAt(i)) < 0x80; i++) bytes[at++] = unit;
    }
    if (i < text.length) at += encoder.encodeInto(text.slice(i), bytes.subarray(at)).written;
    this.length = at;
  }

  /** Appends a finite number as JavaScript prints it. */
  number(value: number): void {
    if (value >= 0 && (value | 0) === value) this.digits(value | 0);
    else this.fractional(value);
  }

  private fractional(value: number): void {
    // Prices and coordinates are common, and the runtime is slow to find a double's shortest digits.
    const size = Math.abs(value);
    const whole = size | 0;
    const fraction = ((size - whole) * FOUR_PLACES + 0.5) | 0;
    if (size >= 2 ** 31 || (whole * FOUR_PLACES + fraction) / FOUR_PLACES !== size)
      return this.text(String(value));
    if (value < 0) this.byte(MINUS);
    this.digits(whole);
    if (fraction === 0) return;
    const first = (fraction / 100) | 0;
    const rest = fraction - first * 100;
    if (rest === 0) return this.packed(CENTS[first]!);
    this.byte(POINT);
    this.packed(PADDED[first * 10 + ((rest / 10) | 0)]!);
    if (rest % 10 > 0) this.packed(UNPADDED[rest % 10]!);
  }

  /** Removes the bytes from `start` on, and returns them as text. */
  cut(start: number): string {
    const { bytes, length } = this;
    this.length = start;
    if (length - start >= SHORT_TEXT) return decoder.decode(bytes.subarray(start, length));
    const units = UNITS[length - start]!;
    for (let at = start; at < length; at++) {
      if (bytes[at]! >= 0x80) return decoder.decode(bytes.subarray(start, length));
      units[at - start] = bytes[at]!;
    }
    return String.fromCharCode.apply(null, units);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Appends all that another buffer holds, and empties that. */
  move(from: ByteBuffer): void {
    this.append(from.bytes.subarray(0, from.length));
    from.length = 0;
  }

  /** Empties the buffer, and returns a copy of what it held. */
  take(): Uint8Array<ArrayBuffer> {
    // Unlike `slice`, this does not fill the copy with zeros first.
    const chunk = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return chunk;
  }

  private digits(value: number): void {
    if (value < 1000) return this.packed(UNPADDED[value]!);
    const thousands = ((value | 0) / 1000) | 0;
    this.digits(thousands);
    this.packed(PADDED[value - thousands * 1000]!);
  }

  private packed(word: number): void {
    this.reserve(4);
    this.view.setInt32(this.length, word, true);
    this.length += word >> 24;
  }

  private grow(count: number): void {
    const grown = new Uint8Array(Math.max(this.bytes.length * 2, this.length + count));
    grown.set(this.bytes.subarray(0, this.length));
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }
}

const scratch = new ByteBuffer();

/** One text from a source, as a string. */
export function sampleText(source: TextSource, random: Random): string {
  const start = scratch.length;
  source(random, scratch);
  return scratch.cut(start);
}
