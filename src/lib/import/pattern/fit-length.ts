// Narrows a pattern until every string that it gives has an allowed length.

import { capture, choice, EMPTY, repeat, sequence } from "../../sham/regex/tree.ts";
import type { Term, TermOf } from "../../sham/regex/tree.ts";

/** The search gives up after this many parts. */
const MAX_STEPS = 20_000;
/** Exact lengths or counts that are tried for one part. */
const TRIES = 40;
/** Each part of varying length is a level of recursion. */
const MAX_FLEXIBLE_PARTS = 200;
/** How many more counts than its least a stretched repeat draws, as `{n,}` does. */
const SPREAD = 8;

const sum = (terms: readonly Term[], measure: (term: Term) => number) =>
  terms.reduce((total, term) => total + measure(term), 0);

const extents = new WeakMap<Term, readonly [number, number]>();

function measure(term: Term): readonly [shortest: number, longest: number] {
  switch (term.kind) {
    case "sequence":
      return [sum(term.terms, shortest), sum(term.terms, longest)];
    case "choice":
      return [Math.min(...term.terms.map(shortest)), Math.max(...term.terms.map(longest))];
    case "repeat": {
      const [count, each] = [term.open ? Infinity : term.max, longest(term.term)];
      return [term.min * shortest(term.term), count && each && count * each];
    }
    case "capture":
      return extentOf(term.term);
    default:
      return [term.maxLength, term.maxLength];
  }
}

function extentOf(term: Term): readonly [number, number] {
  if (!extents.has(term)) extents.set(term, measure(term));
  return extents.get(term)!;
}

const shortest = (term: Term): number => extentOf(term)[0];
/** Of what matches, whereas `maxLength` is of what is drawn. */
const longest = (term: Term): number => extentOf(term)[1];
const isFlexible = (term: Term) => shortest(term) < longest(term);
const spread = (term: Term) => term.maxLength - shortest(term);

class Fitter {
  private steps = 0;

  fit(term: Term, min: number, max: number): Term | undefined {
    if (shortest(term) >= min && term.maxLength <= max) return term;
    if (min > max || shortest(term) > max || longest(term) < min || ++this.steps > MAX_STEPS)
      return undefined;
    switch (term.kind) {
      case "choice": {
        const options = term.terms.flatMap((option) => this.fit(option, min, max) ?? []);
        return options.length > 0 ? choice(options) : undefined;
      }
      case "sequence":
        return this.fitSequence(term.terms, min, max);
      case "repeat":
        return this.fitRepeat(term, min, max);
      case "capture": {
        const inner = this.fit(term.term, min, max);
        return inner && capture(inner, term.group);
      }
      default:
        return undefined;
    }
  }

  private fitSequence(terms: readonly Term[], min: number, max: number): Term | undefined {
    const flexible = terms.filter(isFlexible);
    if (flexible.length > MAX_FLEXIBLE_PARTS) return undefined;
    const fixed = sum(terms, shortest) - sum(flexible, shortest);
    const fitted = this.share(flexible, min - fixed, max - fixed);
    return fitted && sequence(terms.map((term) => (isFlexible(term) ? fitted.shift()! : term)));
  }

  /** Gives the first part a fair share of the length, or failing that any length that works. */
  private share(terms: readonly Term[], min: number, max: number): Term[] | undefined {
    const [first, ...rest] = terms;
    if (!first) return min <= 0 && max >= 0 ? [] : undefined;
    if (++this.steps > MAX_STEPS) return undefined;
    const least = Math.max(shortest(first), min - sum(rest, longest));
    const most = Math.min(longest(first), max - sum(rest, shortest));
    const lack = Math.max(min - sum(terms, shortest), 0);
    const from = Math.min(Math.max(least, shortest(first) + Math.ceil(lack / terms.length)), most);
    const slack = max - sum(terms, shortest) - lack;
    const part = (spread(first) + 1) / (sum(terms, spread) + terms.length);
    const windows = [[from, Math.min(most, from + Math.ceil(slack * part))] as const];
    for (let length = least; length <= Math.min(most, least + TRIES); length++)
      windows.push([length, length]);
    for (const [low, high] of windows) {
      const head = this.fit(first, low, high);
      const tail = head && this.share(rest, min - shortest(head), max - head.maxLength);
      if (tail) return [head, ...tail];
    }
    return undefined;
  }

  private fitRepeat(whole: TermOf<"repeat">, min: number, max: number): Term | undefined {
    const { term } = whole;
    const usualEach = Math.min(longest(term), Math.max(term.maxLength, 1));
    const most = Math.min(
      whole.open ? Infinity : whole.max,
      Math.floor(max / (shortest(term) || 1)),
    );
    const least = Math.max(whole.min, min > 0 ? Math.ceil(min / longest(term)) || 1 : 0);
    const first = Math.max(least, Math.min(Math.ceil(min / usualEach), most));
    const starts = Array.from({ length: TRIES }, (_, i) => [first + i, least + i]).flat();
    for (const low of new Set(starts.filter((count) => count <= most))) {
      const usual = Math.max(whole.max, low + SPREAD);
      for (const wanted of isFlexible(term) ? [low + 2, low + 1, low] : [usual]) {
        const high = Math.min(wanted, most);
        if (high === 0) return EMPTY;
        const inner = this.fit(term, low && Math.ceil(min / low), Math.floor(max / high));
        if (inner) return repeat(inner, { min: low, max: high, open: false, lazy: false });
      }
    }
    if (most < 2 || !isFlexible(term)) return undefined;
    // Equal shares cannot add up to every length, so one repetition goes its own way.
    const others = { ...whole, min: Math.max(whole.min - 1, 0), max: whole.max - 1 };
    return this.fitSequence([term, repeat(term, others)], min, max);
  }
}

/** A part of the pattern's language whose strings all have `min` to `max` characters. */
export function fitLength(tree: Term, min: number, max: number): Term | undefined {
  return new Fitter().fit(tree, min, max);
}
