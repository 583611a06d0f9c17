import type { CharClass } from "./classes.ts";

export type Assertion =
  "textStart" | "textEnd" | "lineStart" | "lineEnd" | "boundary" | "notBoundary";

/** A parsed pattern. The last three kinds come only from JavaScript's flavour. */
export type Term =
  | ({ readonly kind: "class" } & CharClass)
  | { readonly kind: "sequence" | "choice"; readonly terms: readonly Term[] }
  | Repeat
  | { readonly kind: "assertion"; readonly assertion: Assertion }
  | { readonly kind: "capture"; readonly number: number; readonly term: Term }
  | { readonly kind: "look"; readonly opener: string; readonly term: Term }
  | { readonly kind: "backReference"; readonly number: number };

export interface Repeat {
  readonly kind: "repeat";
  readonly term: Term;
  readonly min: number;
  /** Infinite for `*`, `+` and `{n,}`. */
  readonly max: number;
  readonly lazy: boolean;
}

/** The most times that a repeat is drawn: 9 for `*` and `+`, and n + 8 for `{n,}`. */
export function mostDrawn({ min, max }: Repeat): number {
  return max === Infinity ? Math.max(min + 8, 9) : max;
}

/** The longest text that a term can give, where an empty repeat counts as one so that time is bounded too. */
export function longest(term: Term, captures = new Map<number, number>()): number {
  switch (term.kind) {
    case "class":
      return 1;
    case "sequence":
      return term.terms.reduce((sum, part) => sum + longest(part, captures), 0);
    case "choice":
      return term.terms.reduce((most, part) => Math.max(most, longest(part, captures)), 0);
    case "repeat":
      return term.max && mostDrawn(term) * Math.max(longest(term.term, captures), 1);
    case "capture":
      return captures.set(term.number, longest(term.term, captures)).get(term.number)!;
    case "backReference":
      return captures.get(term.number) ?? 0;
    default:
      return 0;
  }
}
