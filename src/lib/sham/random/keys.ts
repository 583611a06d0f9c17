// Every value has a 64-bit key, held as two 32-bit halves, that comes from its parent's key and its
// own name or position. Changing anything here changes all seeded output.

/** A 64-bit key, or the salt that leads from a parent's key to a child's. */
export interface Key {
  readonly high: number;
  readonly low: number;
}

// Low salts. They keep apart the keys that one value derives for different purposes: 0 is for its
// elements, and 2 for its choices.
export const PART = 1;
export const LOOP_PART = 3;
export const LOOP_TEST = 4;
export const REDRAWN = 5;
export const RECURSION = 6;

/** A one-to-one scramble of 32 bits, with the multipliers of Chris Wellons's `lowbias32` search. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

// The two halves are the rounds of a Feistel network, so different parents never share a child's key.
// Without `| 0` on each side, V8 adds in doubles once a sum has overflowed.

export function childHigh(high: number, low: number, saltHigh: number): number {
  return high ^ mix(((low | 0) + (saltHigh | 0)) | 0);
}

export function childLow(newHigh: number, low: number, saltLow: number): number {
  return low ^ mix(((newHigh | 0) + (saltLow | 0)) | 0);
}

/** The high salt of a position; no two positions below 2^32 share one. */
export function positionSalt(position: number): number {
  return Math.imul(position + 1, 0x9e3779b1);
}

export function hashText(text: string): Key {
  let high = 0x243f6a88;
  let low = 0x13198a2e;
  for (let i = 0; i <= text.length; i++) {
    high = childHigh(high, low, i < text.length ? text.charCodeAt(i) : -1);
    low = childLow(high, low, i);
  }
  return { high: childHigh(high, low, text.length), low };
}
