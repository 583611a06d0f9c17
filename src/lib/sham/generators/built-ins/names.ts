// Names come straight from a locale's lists: faker's own methods cost many times as much.

import { Encoded, EncodedTable, type TextSource } from "../../data/bytes.ts";
import { perLocale } from "../locales.ts";

type Sex = "female" | "male";
type Lists<T> = Partial<Record<Sex | "generic", readonly T[]>>;

const SEXES: readonly Sex[] = ["female", "male"];
const SPACE = 0x20;

export const namesIn = perLocale(({ definitions: { person = {} } }) => {
  const firstNames: Lists<string> = person.first_name ?? {};
  const lastNames: Lists<string> = person.last_name ?? {};
  const joiners = joinersOf(listOf(person.last_name_pattern ?? {}, ["female"]));
  const partsFor = (sexes: readonly Sex[]) => {
    const first = drawFrom(listOf(firstNames, sexes));
    const last = sometimesDoubled(drawFrom(listOf(lastNames, sexes)), joiners);
    const full: TextSource = (random, out) => {
      first(random, out);
      out.byte(SPACE);
      last(random, out);
    };
    return { first, last, full };
  };

  const anyone = partsFor(SEXES);
  if (!lastNames.female && !lastNames.male) return anyone;
  // Where last names have a gender, as in Russian, it must be that of the first name.
  const bySex = SEXES.map((sex) => partsFor([sex]).full);
  const full: TextSource = (random, out) => random.pick(bySex)(random, out);
  return { ...anyone, full };
});

function listOf<T>(entry: Lists<T>, sexes: readonly Sex[]): T[] {
  return [...new Set([...(entry.generic ?? []), ...sexes.flatMap((sex) => entry[sex] ?? [])])];
}

function drawFrom(names: readonly string[]): TextSource {
  const table = new EncodedTable(names);
  return (random, out) => out.entry(table, random.below(names.length));
}

/** What stands between two last names, or `undefined` for a single one, as often as the locale has each. */
function joinersOf(
  patterns: readonly { value: string; weight: number }[],
): (Encoded | undefined)[] {
  return patterns.flatMap(({ value, weight }) => {
    const joiner = /\}\}(.+)\{\{/.exec(value)?.[1];
    return new Array(weight).fill(joiner && new Encoded(joiner));
  });
}

function sometimesDoubled(
  lastName: TextSource,
  joiners: readonly (Encoded | undefined)[],
): TextSource {
  if (!joiners.some(Boolean)) return lastName;
  return (random, out) => {
    lastName(random, out);
    const joiner = joiners[random.below(joiners.length)];
    if (!joiner) return;
    out.encoded(joiner);
    lastName(random, out);
  };
}
