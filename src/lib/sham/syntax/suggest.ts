/** Longer words are nobody's typing slip, and comparing them would take quadratic time. */
const LONGEST_WORD = 64;
/** More than there are generators, and few enough to compare with each of many mistakes. */
const MOST_CANDIDATES = 1000;

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = fold(word);
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.round(wanted.length / 3)) + 1;
  let compared = 0;
  for (const candidate of candidates) {
    if (++compared > MOST_CANDIDATES) break;
    const distance = distanceTo(wanted, fold(candidate), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

function fold(word: string): string {
  return word.toLowerCase().replaceAll("_", "");
}

function distanceTo(wanted: string, candidate: string, cutoff: number): number {
  // `iban` for `finance.iban` ranks after an exact match and before any misspelling.
  if (candidate.endsWith(`.${wanted}`)) return 0.5;
  if (Math.abs(wanted.length - candidate.length) >= cutoff) return cutoff;
  return editDistance(wanted, candidate);
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? twoBack[j - 2]! + 1 : Infinity;
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, change, swap);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length]!;
}
