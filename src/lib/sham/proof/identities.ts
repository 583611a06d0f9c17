// What becomes of identities when values are repeated, picked or flattened. See `data/facts.ts`.

import type { Identity } from "../data/facts.ts";

/** Each of its values is a new one from a counter, a `unique` or a UUID, which several places may share. */
export interface Fresh extends Identity {
  readonly maker?: unknown;
}

const moved = ({ from, to, part }: Identity, move: (boundary: number) => number): Identity => ({
  from: move(from),
  to: move(to),
  part,
});

/** The same values, in a place that did not make them. */
export function borrowed(identities: readonly Identity[]): Identity[] {
  return identities.map((identity) => moved(identity, (boundary) => boundary));
}

/** With `count` more coordinates from the boundary `at` on, in which the value is the same throughout. */
export function repeated(identities: readonly Identity[], at: number, count: number): Identity[] {
  return borrowed(identities).map((identity) =>
    count === 0 || identity.to <= at
      ? identity
      : moved(identity, (boundary) => Math.max(boundary, at) + count),
  );
}

/** Without the coordinate `at`, of which any position may have been taken. */
export function picked(identities: readonly Identity[], at: number): Identity[] {
  return identities
    .filter(({ to }) => to > at + 1)
    .map((identity) => moved(identity, (boundary) => Math.max(boundary - 1, at)));
}

/** With the coordinate `at` and the next as one. */
export function flattened(identities: readonly Fresh[], at: number): Fresh[] {
  const move = (boundary: number) =>
    boundary <= at ? boundary : Math.max(boundary - 1, (at + boundary) / 2);
  return identities.map((identity) => ({ ...identity, ...moved(identity, move) }));
}

/** Those that hold for values from any of several places. */
export function shared([first = [], ...others]: readonly (readonly Fresh[])[]): Fresh[] {
  const isAlike = (a: Fresh, b: Fresh) => a.maker === b.maker && a.from === b.from && a.to === b.to;
  return first.filter(
    (identity) =>
      identity.maker && others.every((list) => list.some((other) => isAlike(identity, other))),
  );
}
