// What the generators that draw from tables share.

import type { Random } from "../../random/random.ts";

const DIGIT_GROUPS = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

/** Draws each item in proportion to its weight, a whole number. */
export function weighted<T>(
  items: readonly T[],
  weightOf: (item: T) => number,
): (random: Random) => T {
  let total = 0;
  const ends = items.map((item) => (total += weightOf(item)));
  return (random) => {
    const point = random.below(total);
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle]! > point) high = middle;
      else low = middle + 1;
    }
    return items[low]!;
  };
}

export function digits(random: Random, count: number): string {
  if (count <= 0) return "";
  const size = Math.min(count, DIGIT_GROUPS.length - 1);
  const group = DIGIT_GROUPS[size]!;
  return String(group + random.below(group)).slice(1) + digits(random, count - size);
}

/** Spells out a range such as `0998-1001` or `SW2-SW20`. Any other code stands for itself. */
export function codesIn(range: string): string[] {
  const [, letters, first, last] = /^(\D*)(\d+)-\D*(\d+)$/.exec(range) ?? [];
  if (!first) return [range];
  return Array.from(
    { length: Number(last) - Number(first) + 1 },
    (_, i) => letters + String(Number(first) + i).padStart(first.length, "0"),
  );
}
