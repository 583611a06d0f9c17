import { Encoded, type ByteBuffer, type TextSource } from "../data/bytes.ts";
import { highHalf, type Random } from "../random/random.ts";
import { ASCII, countUpTo, membersOf, rangesOf, type CharSet } from "./char-set.ts";

// Several characters come from one 32-bit draw. Taken as a fraction and multiplied by a table's
// size, its whole part picks a character, and what is left serves the next (Lemire's method, batched).
const TWO_32 = 2 ** 32;
/** Outcomes of one draw. With no more than this, at most one draw in 16 has to be made again. */
const MAX_OUTCOMES = 2 ** 28;

/** The members of an ASCII class. */
export type ByteTable = Uint8Array;

/** A stretch of a text of fixed shape: fixed text, or one character from a table. */
export type Cell = string | ByteTable;

export function byteTable(set: CharSet): ByteTable | undefined {
  return set.at(-1)! <= ASCII[1]! ? Uint8Array.from(membersOf(set)) : undefined;
}

/** 32 bits that favour none of the outcomes. */
function fairBits(random: Random, outcomes: number, unfair: number): number {
  for (;;) {
    const bits = random.int32();
    if (Math.imul(bits, outcomes) >>> 0 >= unfair) return bits;
  }
}

interface Batch {
  outcomes: number;
  unfair: number;
  readonly slots: { readonly offset: number; readonly size: number; readonly table: ByteTable }[];
}

/** Text of a fixed shape: copies a stencil, then fills in its random characters. */
export function stencilSource(cells: readonly Cell[]): TextSource {
  const stencil = new Encoded(
    cells.map((cell) => (typeof cell === "string" ? cell : " ")).join(""),
  );
  const batches: Batch[] = [];
  let offset = 0;
  for (const cell of cells) {
    if (typeof cell === "string") {
      offset += utf8Length(cell);
      continue;
    }
    let batch = batches.at(-1);
    if (!batch || batch.outcomes * cell.length > MAX_OUTCOMES) {
      batches.push((batch = { outcomes: 1, unfair: 0, slots: [] }));
    }
    batch.outcomes *= cell.length;
    batch.unfair = (TWO_32 % batch.outcomes) | 0;
    batch.slots.push({ offset: offset++, size: cell.length, table: cell });
  }
  return (random, out) => {
    const start = out.length;
    out.encoded(stencil);
    const { bytes } = out;
    for (let i = 0; i < batches.length; i++) {
      const { outcomes, unfair, slots } = batches[i]!;
      let bits = fairBits(random, outcomes, unfair);
      for (let j = 0; j < slots.length; j++) {
        const { offset, size, table } = slots[j]!;
        bytes[start + offset] = table[highHalf(bits, size)]!;
        bits = Math.imul(bits, size);
      }
    }
  };
}

/** From `min` to `max` characters out of a table of two or more. */
export function runSource(table: ByteTable, min: number, max: number): TextSource {
  const size = table.length;
  let perDraw = 1;
  let outcomes = size;
  for (; outcomes * size <= MAX_OUTCOMES; outcomes *= size) perDraw++;
  const unfair = (TWO_32 % outcomes) | 0;
  return (random, out) => {
    const count = drawCount(random, min, max);
    out.reserve(count);
    const { bytes } = out;
    const end = out.length + count;
    for (let at = out.length; at < end;) {
      let bits = fairBits(random, outcomes, unfair);
      for (const stop = Math.min(at + perDraw, end); at < stop; at++) {
        bytes[at] = table[highHalf(bits, size)]!;
        bits = Math.imul(bits, size);
      }
    }
    out.length = end;
  };
}

export function drawCount(random: Random, min: number, max: number): number {
  return min === max ? min : min + random.below(max - min + 1);
}

/** Picks members of a set that is not empty, all equally likely. */
export function codePointPicker(set: CharSet): (random: Random) => number {
  const membersBefore: number[] = [];
  let total = 0;
  for (const [first, last] of rangesOf(set)) {
    membersBefore.push(total);
    total += last - first + 1;
  }
  return (random) => {
    const index = random.below(total);
    const stretch = countUpTo(membersBefore, index) - 1;
    return set[stretch * 2]! + index - membersBefore[stretch]!;
  };
}

function trailingBytes(code: number): number {
  return code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
}

function utf8Length(text: string): number {
  let length = 0;
  for (const char of text) length += 1 + trailingBytes(char.codePointAt(0)!);
  return length;
}

const LEAD_BITS = [0, 0xc0, 0xe0, 0xf0];

export function writeCodePoint(out: ByteBuffer, code: number): void {
  let trailing = trailingBytes(code);
  out.byte(LEAD_BITS[trailing]! | (code >> (6 * trailing)));
  while (trailing-- > 0) out.byte(0x80 | ((code >> (6 * trailing)) & 0x3f));
}
