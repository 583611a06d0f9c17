// Closed rings of points, as around a GeoJSON polygon.

import {
  binary,
  field,
  hidden,
  member,
  numeral,
  object,
  range,
  reference,
  tuple,
  type Code,
} from "../build/code.ts";
import { numberOf, type Sample } from "../read/sample.ts";
import { extent } from "../meaning/statistics.ts";

type Ring = readonly Sample[];

const PLACES = 5;

/** Points of which the last repeats the first. */
export function isRing(points: Ring): boolean {
  const [first, last] = [points[0], points.at(-1)];
  const isPoint = (point: Sample) =>
    Array.isArray(point) && point.length > 1 && point.every((at) => Math.abs(numberOf(at)) < 1e8);
  if (points.length < 4 || !points.every(isPoint)) return false;
  return (first as Sample[]).every(
    (number, at) => numberOf(number) === numberOf((last as Sample[])[at]),
  );
}

/** Boxes of the rings' sizes, within their area. Random corners would give a ring that crosses itself. */
export function describeRings(rings: readonly Ring[]): Code {
  const between = (from: number, to: number) =>
    range(numeral(from.toFixed(PLACES)), numeral(to.toFixed(PLACES)));
  const sides = (axis: number, low: string, high: string) => {
    const bounds = rings.map((ring) =>
      extent(ring.map((point) => numberOf((point as Sample[])[axis]))),
    );
    const [least, most] = extent(bounds.flat());
    const [smallest, largest] = extent(bounds.map(([from, to]) => to - from));
    const size = Math.max(Math.min(largest, (most - least) / 2), 2 * 10 ** -PLACES);
    return [
      hidden(low, between(least, Math.max(most - size, least))),
      hidden(
        high,
        binary(
          reference(low),
          "+",
          between(Math.max(Math.min(smallest, size / 2), 10 ** -PLACES), size),
        ),
      ),
    ];
  };
  const corners = ["west south", "east south", "east north", "west north", "west south"].map(
    (corner) => tuple(corner.split(" ").map((side) => reference(side))),
  );
  const box = [
    ...sides(0, "west", "east"),
    ...sides(1, "south", "north"),
    field("ring", tuple(corners)),
  ];
  return member(object(box), "ring");
}
