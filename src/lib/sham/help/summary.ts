// How the values of a column are spread.

import { formatDay, parseInstant } from "../data/dates.ts";
import type { Kind } from "../data/shape.ts";

/** `null` is also a field that is absent. */
export type Cell = { type: "string" | "number" | "boolean" | "json"; text: string } | null;

export interface Summary {
  /** Of all rows, from 0 to 1, as are the other shares. */
  readonly nullShare: number;
  /** For numbers and dates with many different values. */
  readonly histogram?: { readonly min: string; readonly max: string; readonly bars: number[] };
  /** Otherwise, if any value repeats: the most common ones. */
  readonly common?: readonly { readonly text: string; readonly share: number }[];
  /** Not counted for arrays and objects, of which a cell holds only the start. */
  readonly distinct?: number;
}

const MOST_COMMON = 4;
const MOST_BARS = 16;

export function summarise(cells: readonly Cell[], kinds: readonly Kind[]): Summary {
  const values = cells.filter((cell) => cell !== null);
  const nullShare = 1 - values.length / cells.length || 0;
  if (values.some(({ type }) => type === "json")) return { nullShare };

  const counts = new Map<string, { text: string; count: number }>();
  for (const { type, text } of values) {
    const identity = type + text;
    counts.set(identity, { text, count: (counts.get(identity)?.count ?? 0) + 1 });
  }
  const distinct = counts.size;
  const areDates = kinds.every((kind) => kind === "date" || kind === "timestamp");
  const points = values.map(({ type, text }) =>
    areDates ? (parseInstant(text) ?? NaN) : type === "number" ? Number(text) : NaN,
  );
  if (distinct > MOST_COMMON && points.every(Number.isFinite))
    return { nullShare, distinct, histogram: histogramOf(points, areDates ? formatDay : String) };
  if (distinct === values.length) return { nullShare, distinct };
  const common = [...counts.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_COMMON)
    .map(({ text, count }) => ({ text, share: count / cells.length }));
  return { nullShare, distinct, common };
}

function histogramOf(points: readonly number[], write: (point: number) => string) {
  const [min, max] = [Math.min(...points), Math.max(...points)];
  const spread = max - min;
  // Each bar of whole numbers holds equally many of them, so that an even spread looks even.
  const areWhole = points.every(Number.isInteger);
  const width = areWhole ? Math.ceil((spread + 1) / MOST_BARS) : spread / MOST_BARS;
  const count = areWhole ? Math.ceil((spread + 1) / width) || 1 : MOST_BARS;
  const bars = new Array<number>(count).fill(0);
  for (const point of points) bars[Math.min(Math.floor((point - min) / width) || 0, count - 1)]!++;
  return { min: write(min), max: write(max), bars };
}
