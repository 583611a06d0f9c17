// Names come straight from a locale's lists: faker's own methods cost many times as much.

import {
  Encoded,
  EncodedTable,
  isPlainText,
  plain,
  sampleText,
  type TextSource,
} from "../../data/bytes.ts";
import { ENGLISH, perLocale, type Locale } from "../locales.ts";
import {
  ENGLISH_FIRST_NAMES,
  ENGLISH_LAST_NAMES,
  FAMILY_NAME_FIRST,
  FIRST_NAMES,
  LAST_NAME_ENDINGS,
  type Sex,
} from "../tables/name-customs.ts";

type Lists<T> = Partial<Record<Sex | "generic", readonly T[]>>;

interface Parts {
  readonly first: TextSource;
  readonly last: TextSource;
}

export const SEXES: readonly Sex[] = ["female", "male"];
const SPACE = 0x20;

export const namesIn = perLocale((locale) => {
  const { firstNames, lastNames, joiners } = listsIn(locale);
  const partsFor = (sexes: readonly Sex[]): Parts => ({
    first: drawFrom(listOf(firstNames, sexes)),
    last: sometimesDoubled(drawFrom(listOf(lastNames, sexes)), joiners),
  });

  const isPlain = isPlainText(
    [firstNames, lastNames].flatMap(Object.values).flat().concat(joiners).join(""),
  );
  const anyone = partsFor(SEXES);
  // Where last names have a gender, as in Russian, it must be that of the first name.
  const bySex =
    lastNames.female || lastNames.male ? SEXES.map((sex) => partsFor([sex])) : undefined;
  const joinedBy = (join: (parts: Parts) => TextSource): TextSource => {
    if (!bySex) return plain(join(anyone), isPlain);
    const sources = bySex.map(join);
    return plain((random, out) => random.pick(sources)(random, out), isPlain);
  };

  const firstThenLast = joinedBy(({ first, last }) => (random, out) => {
    first(random, out);
    out.byte(SPACE);
    last(random, out);
  });
  if (!(locale.code in FAMILY_NAME_FIRST || locale.code in LAST_NAME_ENDINGS))
    return { ...anyone, firstThenLast, full: firstThenLast };

  const sexOf = new Map(SEXES.flatMap((sex) => (firstNames[sex] ?? []).map((name) => [name, sex])));
  const full = joinedBy(({ first, last }) => (random, out) => {
    const [given, family] = [sampleText(first, random), sampleText(last, random)];
    out.text(fullName(given, inflected(family, sexOf.get(given), locale), locale));
  });
  return { ...anyone, firstThenLast, full };
});

/** The names that are surely those of one sex, and what may stand between two last names. */
export function nameLists(locale: Locale, sex: Sex) {
  const { firstNames, lastNames, joiners } = listsIn(locale);
  const english = listsIn(ENGLISH);
  const first =
    firstNames === english.firstNames
      ? wordsIn(ENGLISH_FIRST_NAMES[sex])
      : (firstNames[sex] ?? wordsIn(FIRST_NAMES[locale.code]![sex]));
  const last =
    lastNames === english.lastNames ? wordsIn(ENGLISH_LAST_NAMES) : listOf(lastNames, [sex]);
  return {
    first: first.filter((name) => !/\d/.test(name)),
    last: last.map((name) => inflected(name, sex, locale)),
    joiners,
  };
}

export function fullName(given: string, family: string, { code }: Locale): string {
  const gap = FAMILY_NAME_FIRST[code];
  return gap === undefined ? `${given} ${family}` : family + gap + given;
}

function inflected(lastName: string, sex: Sex | undefined, { code }: Locale): string {
  const endings = (sex && LAST_NAME_ENDINGS[code]?.[sex]) ?? [];
  return endings.reduce(
    (name, [ending, replacement]) => name.replace(ending, replacement),
    lastName,
  );
}

function listsIn({ definitions: { person = {} } }: Locale) {
  const firstNames: Lists<string> = person.first_name ?? {};
  const lastNames: Lists<string> = person.last_name ?? {};
  return {
    firstNames,
    lastNames,
    joiners: joinersOf(listOf(person.last_name_pattern ?? {}, ["female"])),
  };
}

function wordsIn(text: string): string[] {
  return text.trim().split(/\s+/);
}

function listOf<T>(entry: Lists<T>, sexes: readonly Sex[]): T[] {
  return [...new Set([...(entry.generic ?? []), ...sexes.flatMap((sex) => entry[sex] ?? [])])];
}

function drawFrom(names: readonly string[]): TextSource {
  const table = new EncodedTable(names);
  return (random, out) => out.entry(table, random.below(names.length));
}

/** What stands between two last names, or `undefined` for a single one, as often as the locale has each. */
function joinersOf(patterns: readonly { value: string; weight: number }[]): (string | undefined)[] {
  return patterns.flatMap(({ value, weight }) =>
    new Array(weight).fill(/\}\}(.+)\{\{/.exec(value)?.[1]),
  );
}

function sometimesDoubled(
  lastName: TextSource,
  joiners: readonly (string | undefined)[],
): TextSource {
  if (!joiners.some(Boolean)) return lastName;
  const encoded = joiners.map((joiner) => (joiner ? new Encoded(joiner) : undefined));
  return (random, out) => {
    lastName(random, out);
    const joiner = encoded[random.below(encoded.length)];
    if (!joiner) return;
    out.encoded(joiner);
    lastName(random, out);
  };
}
