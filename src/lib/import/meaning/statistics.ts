/** How often each value occurs, in order of first appearance. */
export function tally<T>(values: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** Whether there are more different values than this, which a long column shows early. */
export function exceeds<T>(
  values: Iterable<T>,
  most: number,
  keyOf: (value: T) => unknown = (value) => value,
): boolean {
  const seen = new Set();
  for (const value of values) if (seen.add(keyOf(value)).size > most) return true;
  return false;
}

export function commonest<T>(values: Iterable<T>): T {
  return [...tally(values)].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

export function groupBy<T, Key>(values: Iterable<T>, keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

export function addTo<T, Key>(groups: Map<Key, T[]>, key: Key, value: T): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The least and the greatest. */
export function extent<T extends number | bigint>(values: readonly T[]): [min: T, max: T] {
  let min: T = values[0]!;
  let max = min;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** The part of the values that pass a test, from 0 to 1. */
export function share<T>(values: readonly T[], test: (value: T) => boolean): number {
  return values.filter(test).length / values.length;
}

export function mostlyMatch(values: readonly string[], pattern: RegExp): boolean {
  return share(values, (value) => pattern.test(value)) >= 0.6;
}

/** At most `count` of the values, evenly spaced. */
export function spread<T>(values: readonly T[], count: number): readonly T[] {
  if (values.length <= count) return values;
  return Array.from(
    { length: count },
    (_, at) => values[Math.floor((at * values.length) / count)]!,
  );
}

/** The value that this part of the values lies below. */
export function quantile(values: readonly number[], part: number): number {
  const sorted = spread(values, 5000).toSorted((a, b) => a - b);
  return sorted[Math.floor(part * (sorted.length - 1))]!;
}

/** The difference between neighbours, where it is always the same and not 0. */
export function constantStep(values: readonly number[]): number | undefined {
  const step = values[1]! - values[0]!;
  const isConstant = values.every((value, at) => at === 0 || value - values[at - 1]! === step);
  return isConstant && step ? step : undefined;
}
