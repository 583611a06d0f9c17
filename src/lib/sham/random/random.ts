import { mix } from "./keys.ts";

const TWO_16 = 2 ** 16;
const TWO_21 = 2 ** 21;
const TWO_32 = 2 ** 32;
const TWO_53 = 2 ** 53;

/** The random stream of one value. What it gives depends only on the seed and the value's path. */
export class Random {
  private high = 0;
  private low = 0;

  /** @internal Starts the stream that belongs to a key. */
  start(high: number, low: number): this {
    this.high = high;
    this.low = low;
    return this;
  }

  /** @internal A stream that goes on as this one would. */
  copy(): Random {
    return new Random().start(this.high, this.low);
  }

  /** @internal Whether nothing has been drawn since `start` was given this key. */
  isAt(high: number, low: number): boolean {
    return this.high === high && this.low === low;
  }

  /** 32 random bits, as a whole number from 0 to 2^32 - 1. */
  uint32(): number {
    return this.int32() >>> 0;
  }

  /** @internal The same bits with a sign, which a function can return without allocating. */
  int32(): number {
    const high = (this.high = (this.high + 0x6a09e667) | 0);
    const low = (this.low = (this.low + 0x3c6ef373) | 0);
    return mix(Math.imul(low ^ (low >>> 15), 0x2c1b3c6d) ^ high);
  }

  /** A number from 0 up to, but not including, 1, with 53 random bits. */
  float(): number {
    return this.uint53() / TWO_53;
  }

  /** A whole number from 0 to `count - 1`, all equally likely. `count` is 1 to 2^53. */
  below(count: number): number {
    if (count > TWO_21) return this.belowLarge(count);
    // Lemire's method: the product is exact, and its low half shows the few draws that would bias it.
    const bits = this.int32();
    if (Math.imul(bits, count) >>> 0 < count && isBiased(bits, count)) return this.below(count);
    return count > TWO_16 ? highHalfWide(bits, count) : highHalf(bits, count);
  }

  /** A whole number from `min` to `max`, both included. Both are safe integers. */
  int(min: number, max: number): number {
    const span = max - min;
    return span < TWO_53 ? min + this.below(span + 1) : this.intOfWideSpan(min, max);
  }

  /** A whole number of any size from `min` to `max`, both included. */
  bigint(min: bigint, max: bigint): bigint {
    const span = max - min;
    const width = span.toString(2).length;
    for (;;) {
      let bits = 0n;
      for (let filled = 0; filled < width; filled += 32)
        bits = (bits << 32n) | BigInt(this.uint32());
      bits = BigInt.asUintN(width, bits);
      if (bits <= span) return min + bits;
    }
  }

  /** `true` with the given chance, from 0 to 1. */
  chance(probability: number): boolean {
    return this.float() < probability;
  }

  /** One element of a list that is not empty. */
  pick<T>(list: ArrayLike<T>): T {
    return list[this.below(list.length)]!;
  }

  private intOfWideSpan(min: number, max: number): number {
    return Number(this.bigint(BigInt(min), BigInt(max)));
  }

  private uint53(): number {
    return (this.int32() >>> 11) * TWO_32 + this.uint32();
  }

  private belowLarge(count: number): number {
    const unbiased = TWO_53 - (TWO_53 % count);
    for (;;) {
      const bits = this.uint53();
      if (bits < unbiased) return bits % count;
    }
  }
}

function isBiased(bits: number, count: number): boolean {
  return Math.imul(bits, count) >>> 0 < TWO_32 % count;
}

/** The top 32 bits of `bits` × `count`, for a count up to 2^16. Integers are quicker than doubles here. */
export function highHalf(bits: number, count: number): number {
  return (Math.imul(bits >>> 16, count) + (Math.imul(bits & 0xffff, count) >>> 16)) >>> 16;
}

function highHalfWide(bits: number, count: number): number {
  return (((bits >>> 0) * count) / TWO_32) | 0;
}
