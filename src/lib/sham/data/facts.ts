// What a schema proves of the values at one place in its documents, beyond their shape.
//
// A value there has coordinates: its document's number, and then its position in each array around
// it. Coordinate i lies between the boundaries i and i + 1. Arrays that were flattened into one
// share a coordinate, and have fractions for the boundaries between them.

/** In a path: any element of an array. */
export const EACH = Symbol("each");
export type Path = readonly (string | typeof EACH)[];

/** Two equal values, not null, whose coordinates agree up to `from` also agree up to `to`. */
export interface Identity {
  readonly from: number;
  readonly to: number;
  /** Where it takes all the fields of an object to be equal, and this is one of them. */
  readonly part?: { readonly group: string; readonly key: string; readonly of: number };
}

/** All the values that one field of the schema has, at one path within it. */
export interface Source {
  /** The last key on the way to them. */
  readonly key: string;
}

/**
 * The choices by which a value was taken from a source, each with a name of its own. Two values
 * with one source and the same route are the very same value.
 */
export type Route = readonly Hop[];

export interface Hop {
  readonly name: string;
  /** It leads to this element of the array or one before it. */
  readonly looksBack?: boolean;
}

export interface NumberFacts {
  /** No value is further from zero. */
  readonly most: number;
  readonly places: number;
}

/** Known only of text with no NUL and no lone surrogate, which databases store exactly. */
export interface TextFacts {
  /** In code points. */
  readonly longest: number;
  /** The same after a change of case or a loss of accents. */
  readonly longestRespelt: number;
  readonly mayHaveSpaces: boolean;
  /** An `instant` is a date or a timestamp that is written in one way only, never with `.000`. */
  readonly format?: "uuid" | "instant";
}

export interface Facts {
  readonly identities: readonly Identity[];
  /** Every value but null is among those of each of these sources. The nearest comes last. */
  readonly origins: ReadonlyMap<Source, Route>;
  /** The origins of which every value turns up here. */
  readonly covers: readonly Source[];
  readonly number?: NumberFacts;
  readonly text?: TextFacts;
  /** Of an array: the most elements that it has. */
  readonly length?: number;
}

export const NO_FACTS: Facts = { identities: [], origins: new Map(), covers: [] };

/** Gives the facts of the values at a path from the root. */
export type Prover = (path: Path) => Facts;

export function isSameRoute(a: Route, b: Route | undefined): boolean {
  return a.length === b?.length && a.every(({ name }, i) => name === b[i]!.name);
}
