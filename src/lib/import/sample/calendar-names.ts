import { oneOf, type Code } from "../build/code.ts";
import { MONTHS, WEEKDAYS } from "./date-spelling.ts";
import { weighted } from "./rates.ts";
import { exceeds, share, tally } from "../meaning/statistics.ts";

const MOST_SPELLINGS = 100;

/** Names of weekdays or of months: those seen where they repeat, and else all in the sample's style. */
export function describeCalendarNames(values: readonly string[]): Code | undefined {
  if (exceeds(values, MOST_SPELLINGS)) return undefined;
  const counts = tally(values);
  const seen = [...counts.keys()];
  const spells = (name: string, value: string) =>
    value.length >= 3 && name.startsWith(value.toLowerCase().replace(/\.$/, ""));
  const names = [WEEKDAYS, MONTHS].find((list) =>
    seen.every((value) => list.some((name) => spells(name, value))),
  );
  // On its own, one of these is more likely a name or the weather.
  if (!names || seen.every((value) => /^(?:sun|may|jan|mar|april|june|august)$/i.test(value)))
    return undefined;
  if (values.length >= 3 * counts.size) return weighted(counts);
  const isShort = share(seen, (value) => names.includes(value.toLowerCase())) <= 0.5;
  const first = seen[0]!;
  const styled = (name: string) => {
    const word = isShort ? name.slice(0, 3) : name;
    if (first === first.toLowerCase()) return word;
    return first === first.toUpperCase()
      ? word.toUpperCase()
      : word[0]!.toUpperCase() + word.slice(1);
  };
  const areWorkdays =
    names === WEEKDAYS && values.length >= 5 && !seen.some((day) => /^s/i.test(day));
  return oneOf(
    names
      .slice(0, areWorkdays ? 5 : undefined)
      .map((name) => seen.find((value) => spells(name, value)) ?? styled(name)),
  );
}
