/** Code points as rising bounds: each pair is a first member and the first non-member after it. */
export type CharSet = readonly number[];

const CODE_POINTS = 0x110000;

export function range(first: number, last = first): CharSet {
  return [first, last + 1];
}

/** The set that is spelt as pairs of first and last characters: `"09af"` is the hex digits. */
export function spans(pairs: string): CharSet {
  return Array.from(pairs, (char, i) => char.codePointAt(0)! + (i % 2));
}

export const EVERYTHING: CharSet = [0, CODE_POINTS];
export const ASCII = range(0, 0x7f);
export const PRINTABLE_ASCII = spans(" ~");
export const WORD = spans("09AZ__az");
export const NEWLINE = range(0x0a);
export const SURROGATES = range(0xd800, 0xdfff);

/** Each stretch of neighbouring members, with both ends included. */
export function rangesOf(set: CharSet): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (let i = 0; i < set.length; i += 2) ranges.push([set[i]!, set[i + 1]! - 1]);
  return ranges;
}

export function membersOf(set: CharSet): number[] {
  return rangesOf(set).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i),
  );
}

/** The member of a set that has exactly one. */
export function soleMember(set: CharSet): number | undefined {
  return set.length === 2 && set[1] === set[0]! + 1 ? set[0] : undefined;
}

export function union(sets: readonly CharSet[]): CharSet {
  const bounds: number[] = [];
  for (const [first, last] of [...new Set(sets)].flatMap(rangesOf).sort(([a], [b]) => a - b)) {
    const end = bounds.at(-1) ?? -1;
    if (first > end) bounds.push(first, last + 1);
    else if (last >= end) bounds[bounds.length - 1] = last + 1;
  }
  return bounds;
}

export function intersect(a: CharSet, b: CharSet): CharSet {
  const bounds: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const start = Math.max(a[i]!, b[j]!);
    const end = Math.min(a[i + 1]!, b[j + 1]!);
    if (start < end) bounds.push(start, end);
    if (a[i + 1] === end) i += 2;
    else j += 2;
  }
  return bounds;
}

export function complement(set: CharSet): CharSet {
  const bounds = set[0] === 0 ? set.slice(1) : [0, ...set];
  return bounds.at(-1) === CODE_POINTS ? bounds.slice(0, -1) : [...bounds, CODE_POINTS];
}

export function subtract(a: CharSet, b: CharSet): CharSet {
  return intersect(a, complement(b));
}

/** `preferred`, unless it is empty. */
export function orElse(preferred: CharSet, fallback: CharSet): CharSet {
  return preferred.length > 0 ? preferred : fallback;
}

/** How many of the rising numbers are at most `value`. */
export function countUpTo(rising: readonly number[], value: number): number {
  let low = 0;
  for (let high = rising.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (rising[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function has(set: CharSet, code: number): boolean {
  return countUpTo(set, code) % 2 === 1;
}
