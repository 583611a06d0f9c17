import { significant } from "../../data/decimal.ts";
import type { Random } from "../../random/random.ts";
import { logarithm, standardExponential } from "./distributions.ts";
import { SIGNIFICANT_DIGITS } from "./powers.ts";

let last = { skew: 0, halving: 1 };

/**
 * A position below `length`, where i has the weight 1 / (i + 1)^skew. Ranks are taken in blocks that
 * double, of which there are at most 30, each weighed by its first rank; a rank within the block is
 * then kept with the chance that makes up for that.
 */
export function skewedPosition(random: Random, length: number, skew: number): number {
  if (skew !== last.skew) last = { skew, halving: significant(0.5 ** skew, SIGNIFICANT_DIGITS) };
  const { halving } = last;
  const sizeFrom = (first: number) => Math.min(first, length + 1 - first);
  let total = 0;
  for (let first = 1, weight = 1; first <= length; first *= 2, weight *= halving)
    total += weight * sizeFrom(first);
  for (;;) {
    let point = random.float() * total;
    let first = 1;
    for (let weight = 1; 2 * first <= length && (point -= weight * first) >= 0; weight *= halving)
      first *= 2;
    const rank = first + random.below(sizeFrom(first));
    if (standardExponential(random) >= -skew * logarithm(first / rank)) return rank - 1;
  }
}
