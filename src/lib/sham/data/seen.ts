import { mix } from "../random/keys.ts";
import { identityOf } from "./convert.ts";
import type { Datum } from "./datum.ts";
import { KeyTable } from "./key-table.ts";

/** So many short values are kept as they are, which is quickest for a few. */
const FEW = 1024;
const SHORT_TEXT = 256;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);
/** The hash that `digest` made last. */
const hash = new Int32Array(3);

/**
 * A set of values. Beyond a few, each takes 8 bytes whatever its size, since only a 72-bit hash is
 * kept. A new value is taken for an old one about once in a hundred million sets of ten million,
 * and an old one is never taken for new.
 */
export class Seen {
  size = 0;
  private readonly few = new Set<string | number>();
  private many: KeyTable | undefined = undefined;

  has(datum: Datum): boolean {
    const identity = identityOf(datum);
    if (!this.many) return this.few.has(identity);
    digest(identity);
    return this.many.get(hash[0]!, hash[1]!, hash[2]!) !== undefined;
  }

  /** Says whether the value is new. */
  add(datum: Datum): boolean {
    const identity = identityOf(datum);
    const isLong = typeof identity === "string" && identity.length > SHORT_TEXT;
    if (!this.many && (this.size >= FEW || isLong)) {
      this.many = new KeyTable();
      for (const earlier of this.few) this.addHash(earlier);
      this.few.clear();
    }
    const isNew = this.many ? this.addHash(identity) : this.size < this.few.add(identity).size;
    if (isNew) this.size++;
    return isNew;
  }

  private addHash(identity: string | number): boolean {
    digest(identity);
    return this.many!.add(hash[0]!, hash[1]!, hash[2]!);
  }
}

/** Three lanes, each stirred into the next. No step loses anything of them. */
function digest(identity: string | number): void {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  let c = -1;
  if (typeof identity === "number") {
    double[0] = identity + 0;
    a = halves[0]!;
    b = halves[1]!;
  } else {
    c = identity.length;
    for (let i = 0; i < identity.length; i += 2) {
      const second = i + 1 < identity.length ? identity.charCodeAt(i + 1) : 0;
      a = Math.imul(((a << 15) | (a >>> 17)) ^ identity.charCodeAt(i) ^ (second << 16), 0x9e3779b1);
      b = Math.imul(b + ((a << 13) | (a >>> 19)), 0x85ebca77);
      c = Math.imul(c + ((b << 17) | (b >>> 15)), 0xc2b2ae3d);
    }
  }
  b ^= mix(a);
  c ^= mix(b);
  hash[0] = a ^= mix(c);
  hash[1] = b ^= mix(a);
  hash[2] = c ^ mix(b);
}
