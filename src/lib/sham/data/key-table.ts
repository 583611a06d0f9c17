const SEGMENTS = 256;
const FIRST_SIZE = 16;

/**
 * A hash table of well-mixed keys in typed arrays, for more of them than a `Set` could hold. A key is
 * two 32-bit halves and a segment. Each segment grows by itself, so that little is ever held twice.
 */
export class KeyTable {
  private readonly keys: Int32Array[] = [];
  private readonly values: Float64Array[] = [];
  private readonly counts = new Int32Array(SEGMENTS);

  constructor(private readonly hasValues = false) {}

  /** Its value, which is 0 if it was given none; `undefined` for a key that is not there. */
  get(segment: number, high: number, low: number): number | undefined {
    const keys = this.keys[(segment &= SEGMENTS - 1)];
    const at = keys ? find(keys, high, low || 1) : 0;
    return keys?.[2 * at + 1] ? (this.values[segment]?.[at] ?? 0) : undefined;
  }

  /** Says whether the key is new. */
  add(segment: number, high: number, low: number, value = 0): boolean {
    segment &= SEGMENTS - 1;
    const keys = this.withRoom(segment);
    const at = find(keys, high, low || 1);
    if (this.hasValues) this.values[segment]![at] = value;
    if (keys[2 * at + 1] !== 0) return false;
    keys[2 * at] = high;
    keys[2 * at + 1] = low || 1;
    this.counts[segment]!++;
    return true;
  }

  /** At most three quarters full. */
  private withRoom(segment: number): Int32Array {
    const old = this.keys[segment];
    if (old && 8 * this.counts[segment]! < 3 * old.length) return old;
    const keys = (this.keys[segment] = new Int32Array(2 * (old?.length ?? FIRST_SIZE)));
    const oldValues = this.values[segment];
    if (this.hasValues) this.values[segment] = new Float64Array(keys.length / 2);
    for (let i = 0; old && i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      const at = find(keys, old[i]!, old[i + 1]!);
      keys[2 * at] = old[i]!;
      keys[2 * at + 1] = old[i + 1]!;
      if (oldValues) this.values[segment]![at] = oldValues[i / 2]!;
    }
    return keys;
  }
}

/** Where a key is, or else the free place for it. A low half of 0 marks a free place. */
function find(keys: Int32Array, high: number, low: number): number {
  const mask = keys.length / 2 - 1;
  let at = high & mask;
  while (keys[2 * at + 1] !== 0 && (keys[2 * at] !== high || keys[2 * at + 1] !== low))
    at = (at + 1) & mask;
  return at;
}
