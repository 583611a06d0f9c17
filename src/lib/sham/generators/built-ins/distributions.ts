// Only + - * / and square roots are used here: every engine gives the same bits for those.

import type { Random } from "../../random/random.ts";

/** Enough for the series below to reach a double's precision. */
const TERMS = 12;

/** With mean 0 and standard deviation 1, by Marsaglia's polar method. */
export function standardNormal(random: Random): number {
  for (;;) {
    const x = 2 * random.float() - 1;
    const y = 2 * random.float() - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * logarithm(square)) / square);
  }
}

/** With mean 1. */
export function standardExponential(random: Random): number {
  return -logarithm(1 - random.float());
}

/** The natural logarithm of a number above 0 and at most 1. */
export function logarithm(x: number): number {
  let doublings = 0;
  for (; x < Math.SQRT1_2; x *= 2) doublings++;
  const ratio = (x - 1) / (x + 1);
  let series = 0;
  for (let term = TERMS - 1; term >= 0; term--)
    series = series * ratio * ratio + 1 / (2 * term + 1);
  return 2 * ratio * series - doublings * Math.LN2;
}
