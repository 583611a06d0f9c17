// The defaults of a run. This file loads nothing else, so that a page's main thread may use it.

/** The `now` of a run that names none: a fixed day with a seed, and otherwise the start of today in UTC. */
export function defaultNow(seeded: boolean): string {
  return `${seeded ? "2026-01-01" : new Date().toISOString().slice(0, 10)}T00:00:00Z`;
}

/** A fresh seed with 64 random bits. */
export function randomSeed(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
}
