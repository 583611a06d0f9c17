import type { CharClass } from "./classes.ts";

export type Anchor = "textStart" | "textEnd" | "lineStart" | "lineEnd" | "boundary" | "inside";

/** The worst case of one sample, known before anything is expanded. */
interface Size {
  readonly maxLength: number;
  /** Terms visited, which also counts those that write nothing. */
  readonly steps: number;
}

/** A parsed pattern, or a part of one. Only JavaScript's flavour has the last three kinds. */
export type Term = Size &
  (
    | ({ readonly kind: "char" } & CharClass)
    | { readonly kind: "anchor"; readonly anchor: Anchor; readonly ignoreCase: boolean }
    | { readonly kind: "sequence"; readonly terms: readonly Term[] }
    | { readonly kind: "choice"; readonly terms: readonly Term[] }
    | ({ readonly kind: "repeat"; readonly term: Term } & Counts)
    | { readonly kind: "capture"; readonly term: Term; readonly group: number }
    | { readonly kind: "look"; readonly term: Term; readonly opener: string }
    | { readonly kind: "reference"; readonly group: number; readonly ignoreCase: boolean }
  );

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

export interface Counts {
  readonly min: number;
  /** The highest count that is drawn. */
  readonly max: number;
  /** Whether counts above `max` match too. */
  readonly open: boolean;
  readonly lazy: boolean;
}

export const EMPTY: Term = { kind: "sequence", terms: [], maxLength: 0, steps: 1 };

export function char({ members, preferred }: CharClass): Term {
  return { kind: "char", members, preferred, maxLength: 1, steps: 1 };
}

export function anchor(anchor: Anchor, ignoreCase = false): Term {
  return { kind: "anchor", anchor, ignoreCase, maxLength: 0, steps: 1 };
}

export function sequence(terms: readonly Term[]): Term {
  if (terms.length <= 1) return terms[0] ?? EMPTY;
  const maxLength = terms.reduce((sum, term) => sum + term.maxLength, 0);
  const steps = terms.reduce((sum, term) => sum + term.steps, 1);
  return { kind: "sequence", terms, maxLength, steps };
}

export function choice(terms: readonly Term[]): Term {
  if (terms.length === 1) return terms[0]!;
  const maxLength = terms.reduce((most, term) => Math.max(most, term.maxLength), 0);
  const steps = terms.reduce((most, term) => Math.max(most, term.steps), 0) + 1;
  return { kind: "choice", terms, maxLength, steps };
}

export function repeat(term: Term, counts: Counts): Term {
  // What writes nothing means the same once as a million times.
  const cap = term.maxLength === 0 ? 1 : Infinity;
  const min = Math.min(counts.min, cap);
  const max = Math.min(counts.max, cap);
  const size = { maxLength: max && max * term.maxLength, steps: 1 + (max && max * term.steps) };
  return { kind: "repeat", term, min, max, open: counts.open, lazy: counts.lazy, ...size };
}

export function capture(term: Term, group: number): Term {
  return { kind: "capture", term, group, maxLength: term.maxLength, steps: term.steps + 1 };
}

/** Look-around, where `opener` is `(?=`, `(?!`, `(?<=` or `(?<!`. */
export function look(term: Term, opener: string): Term {
  return { kind: "look", term, opener, maxLength: 0, steps: 1 };
}

export function reference(group: number, ignoreCase: boolean, maxLength: number): Term {
  return { kind: "reference", group, ignoreCase, maxLength, steps: 1 };
}

export function childrenOf(term: Term): readonly Term[] {
  return "terms" in term ? term.terms : "term" in term ? [term.term] : [];
}

/** Whether the term, or any term inside it, passes the test. */
export function contains(term: Term, test: (term: Term) => boolean): boolean {
  return test(term) || childrenOf(term).some((child) => contains(child, test));
}
