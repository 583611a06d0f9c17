// The part of an email address before the @, and user names.

import { sampleText } from "../../data/bytes.ts";
import type { Datum } from "../../data/datum.ts";
import type { Random } from "../../random/random.ts";
import { ENGLISH, type Locale } from "../locales.ts";
import { asciiWords } from "./latin.ts";
import { namesIn } from "./names.ts";

/** Two parts of this length and a number fit the 64 characters that an address allows. */
const PART_LENGTH = 24;
/** No name is longer, so the rest of a text is not read. */
const NAME_LENGTH = 200;

/** Reserved for examples, so that test mail reaches nobody. */
export const MAIL_DOMAINS = ["@example.com", "@example.org", "@example.net"];

const SEPARATORS = [".", ".", ".", "_", "_", "-", "", ""];

const STYLES: readonly ((first: string, separator: string, last: string) => string)[] = [
  (first, separator, last) => first + separator + last,
  (first, separator, last) => first + separator + last,
  (first, separator, last) => first + separator + last,
  (first, separator, last) => last + separator + first,
  (first, separator, last) => first[0] + separator + last,
  (first, separator, last) => first + separator + last[0],
];

/** Mostly none, or short, or a year. The long ones give one name millions of handles, for `unique`. */
const NUMBERS: readonly (readonly [min: number, max: number] | undefined)[] = [
  undefined,
  undefined,
  [1, 99],
  [1, 99],
  [1960, 2009],
  [100, 999],
  [1000, 9999],
  [10_000, 999_999],
];

/** Lower-case ASCII letters and digits joined by single `.`, `_` or `-`, from no, one or two names. */
export function handle(random: Random, names: readonly Datum[], locale: Locale): string {
  let words = wordsOf(names.length > 0 ? names.join(" ") : anyName(random, locale));
  if (words.length === 0) words = wordsOf(anyName(random, ENGLISH));
  const first = words[0]!.slice(0, PART_LENGTH);
  const separator = random.pick(SEPARATORS);
  const range = random.pick(NUMBERS);
  const number = range ? String(random.int(range[0], range[1])) : "";
  if (words.length === 1) return number ? first + separator + number : first;
  return random.pick(STYLES)(first, separator, words.at(-1)!.slice(0, PART_LENGTH)) + number;
}

/** Two ASCII words in one of the usual styles. */
export function joinedHandle(random: Random, first: string, last: string): string {
  return random.pick(STYLES)(first, random.pick(SEPARATORS), last);
}

function anyName(random: Random, locale: Locale): string {
  return sampleText(namesIn(locale).firstThenLast, random);
}

/** Leaves out titles such as "Dr." and "Jr.", where there is more to the name. */
function wordsOf(name: string): string[] {
  const words = asciiWords(name.slice(0, NAME_LENGTH));
  if (words.length <= 2) return words;
  const proper = words.filter(
    (word) => !/^(mrs?|ms|miss|dr|prof|jr|sr|i{1,3}|iv|v|md|dds|phd|dvm)$/.test(word),
  );
  return proper.length > 0 ? proper : words;
}
