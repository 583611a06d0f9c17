import type { Datum } from "../data/datum.ts";
import { isSameRoute, type Facts, type Hop, type Route, type Source } from "../data/facts.ts";
import { borrowed, shared, type Fresh } from "./identities.ts";
import { eitherNumber } from "./numbers.ts";
import { eitherText } from "./texts.ts";

/** Facts, with what it takes to join those of several places. */
export interface Known extends Facts {
  readonly identities: readonly Fresh[];
  /** Where the place has one value only. */
  readonly constant?: Datum;
}

/** The same values after a choice among them, or with `isWhole` in another order. */
export function routed(known: Known, hop: Hop, { isWhole } = { isWhole: false }): Known {
  return {
    ...known,
    constant: undefined,
    identities: borrowed(known.identities),
    origins: new Map([...known.origins].map(([source, route]) => [source, [...route, hop]])),
    covers: isWhole ? known.covers : [],
  };
}

/** Of a value that comes from any of these places, by the choice called `name`. */
export function anyOf(places: readonly (Known | undefined)[], name: string): Known | undefined {
  const all = places.filter((known) => known !== undefined);
  const [first] = all;
  if (all.length <= 1) return first && { ...first, covers: [], constant: undefined };
  const origins = new Map<Source, Route>();
  for (const [source, route] of first!.origins) {
    const routes = all.map((known) => known.origins.get(source));
    if (!routes.every((other) => other !== undefined)) continue;
    const looksBack = routes.flat().every((hop) => hop.looksBack);
    const isOne = routes.every((other) => isSameRoute(route, other));
    origins.set(source, isOne ? route : [{ name, looksBack }]);
  }
  const numbers = all.map(({ number }) => number);
  const length = all.reduce((most, known) => Math.max(most, known.length ?? Infinity), 0);
  return {
    identities: shared(all.map(({ identities }) => identities)),
    origins,
    covers: [],
    number: numbers.every((number) => number !== undefined) ? eitherNumber(numbers) : undefined,
    text: eitherText(all.map(({ text }) => text)),
    length: Number.isFinite(length) ? length : undefined,
  };
}
