// How the values of a column are spread.

import { DAY, parseInstant } from "../sham/data/dates.ts";
import type { Kind } from "../sham/data/shape.ts";

/** `null` is also a field that is absent. */
export type Cell = { type: "string" | "number" | "boolean" | "json"; text: string } | null;

export interface Summary {
  /** Of all rows, from 0 to 1, as are the other shares. */
  readonly nullShare: number;
  /** For numbers and dates with many different values. The tallest bar is 1. */
  readonly histogram?: { readonly min: string; readonly max: string; readonly bars: number[] };
  /** Otherwise, if any value repeats: the most common ones. */
  readonly common?: readonly { readonly text: string; readonly share: number }[];
  /** Not counted for arrays and objects, of which a cell holds only the start. */
  readonly distinct?: number;
}

const MOST_COMMON = 6;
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
  const scale = scaleOf(kinds);
  const points = values.map(scale.read);
  if (distinct > MOST_COMMON && points.every(Number.isFinite)) {
    const [min, max] = [Math.min(...points), Math.max(...points)];
    const label = (point: number) => scale.label(values[points.indexOf(point)]!.text, max - min);
    const histogram = { min: label(min), max: label(max), bars: barsOf(points, min, max) };
    return { nullShare, distinct, histogram };
  }
  if (distinct === values.length) return { nullShare, distinct };
  const common = [...counts.values()]
    // Among many different values, a few that happen to repeat say nothing.
    .filter(({ count }) => distinct <= MOST_COMMON || count >= cells.length / 100)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_COMMON)
    .map(({ text, count }) => ({ text, share: count / cells.length }));
  return { nullShare, distinct, common };
}

function scaleOf(kinds: readonly Kind[]) {
  if (!kinds.every((kind) => kind === "date" || kind === "timestamp")) {
    const read = ({ type, text }: NonNullable<Cell>) => (type === "number" ? Number(text) : NaN);
    return { read, label: (text: string) => text };
  }
  const read = ({ text }: NonNullable<Cell>) => (parseInstant(text) ?? NaN) / DAY;
  const label = (text: string, days: number) =>
    (days < 1 && text.slice(11, 19)) || text.slice(0, 10);
  return { read, label };
}

function barsOf(points: readonly number[], min: number, max: number): number[] {
  const areWhole = points.every(Number.isSafeInteger);
  const span = max - min + Number(areWhole);
  const count = areWhole ? Math.min(span, MOST_BARS) : MOST_BARS;
  const rows = new Array<number>(count).fill(0);
  for (const point of points)
    rows[Math.min(Math.floor(((point - min) * count) / span) || 0, count - 1)]!++;
  // Some bars cover one more whole number than others, which must not make an even spread uneven.
  const covered = (bar: number) =>
    Math.ceil(((bar + 1) * span) / count) - Math.ceil((bar * span) / count);
  const densities = rows.map((inBar, bar) => (areWhole ? inBar / covered(bar) : inBar));
  const tallest = Math.max(...densities);
  return densities.map((density) => density / tallest);
}
