// No list has every name, so text under a key that says nothing must be shown to be ordinary words.

import { faker } from "@faker-js/faker/locale/en";
import { TOPICS } from "../../sham/generators/tables/articles.ts";
import { CATEGORIES } from "../../sham/generators/tables/products.ts";
import { PROSE, REVIEWS } from "../../sham/generators/tables/prose.ts";
import { DISHES } from "../../sham/generators/tables/recipes.ts";
import { isKnownName, wordsOf } from "./private-values.ts";
import { COMMON_WORDS, COMPUTING_WORDS, LABEL_WORDS } from "./word-lists.ts";

const { word, color, commerce, date, location } = faker.rawDefinitions;

const textsIn = (data: unknown): string[] =>
  typeof data === "string" ? [data] : Object.values(data ?? {}).flatMap(textsIn);

/** Of the generators' own English. Its names are capitalised, but a word such as "olive" may be one too. */
const WRITTEN = new Set(
  textsIn([TOPICS, CATEGORIES, PROSE, REVIEWS, DISHES])
    .join(" ")
    .match(/(?<!\p{L})[a-z]{3,}(?!\p{L})/gu),
);

const DICTIONARY: ReadonlySet<string> = new Set([
  ...COMMON_WORDS,
  ...LABEL_WORDS,
  ...COMPUTING_WORDS,
  ...[...WRITTEN].filter((word) => !isKnownName(word)),
  ...textsIn([word, color?.human, commerce?.department, date, location?.country]).flatMap(wordsOf),
]);

const COUNTRIES: ReadonlySet<string> = new Set(textsIn(location?.country));

const ABBREVIATION = /(?<!\p{L})(?:[A-Z]{1,4}|[a-z]{1,3})(?!\p{L})/gu;
/** Endings that names hardly ever have. */
const ABSTRACT =
  /^[a-z]{3,}(?:tion|sion|ment|[ai]ble|ness|ity|ive|ical|ous|ful|less|[aiu]ted|i[sz]ed|logy|ics)s?$/;
const INFLECTIONS = [/s$/, /e[sd]$/, /d$/, /ing$/, /ly$/, /(?<=(.))\1(?:ed|ing)$/];

function isOrdinaryWord(word: string): boolean {
  const stems = [word, word.replace(/^(?:un|re|in|dis|non|pre|sub)(?=.{4})/, "")].flatMap(
    (form) => [
      form,
      form.replace(/ie[sd]$/, "y"),
      form.replace(/ing$/, "e"),
      ...INFLECTIONS.map((ending) => form.replace(ending, "")),
    ],
  );
  return ABSTRACT.test(word) || stems.some((stem) => stem.length > 1 && DICTIONARY.has(stem));
}

/** Whether a text has only dictionary words, abbreviations and numbers. */
export function isOrdinary(text: string): boolean {
  return wordsOf(text.replace(ABBREVIATION, " ")).every(isOrdinaryWord);
}

export function isComputing(word: string): boolean {
  return COMPUTING_WORDS.has(word) || COMPUTING_WORDS.has(word.replace(/s$/, ""));
}

export function isCountry(name: string): boolean {
  return COUNTRIES.has(name) || name === "United States";
}
