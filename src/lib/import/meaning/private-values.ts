// Recognises what must stay out of a schema from the text alone, whatever its key.

import { faker } from "@faker-js/faker/locale/en";
import { COMMON_WORDS, MORE_FIRST_NAMES } from "./word-lists.ts";

const namesIn = (lists: object | null | undefined) =>
  new Set((Object.values(lists ?? {}) as string[][]).flat().map((name) => name.toLowerCase()));
const uncommon = (names: ReadonlySet<string>) =>
  new Set([...names].filter((name) => !COMMON_WORDS.has(name)));

const ALL_FIRST_NAMES = namesIn({
  ...faker.rawDefinitions.person?.first_name,
  more: MORE_FIRST_NAMES,
});
const FIRST_NAMES = uncommon(ALL_FIRST_NAMES);
const LAST_NAMES = uncommon(namesIn(faker.rawDefinitions.person?.last_name));

const NAME_WORD = String.raw`\p{Lu}[\p{L}\p{M}'’-]*\.?`;
const PARTICLE = "van|von|der|den|de|del|da|di|la|le|bin|al";
const FULL_NAME = new RegExp(`^${NAME_WORD}(?:,? (?:(?:${PARTICLE}) )*${NAME_WORD}){1,3}$`, "u");
const CONTACT =
  /\S@\S|^@\w{2,}\d|:\/\/|^www\.|\d{1,3}(?:\.\d{1,3}){3}|(?:[\da-f]{2}:){5}|\d{5}|\d{3}[-. )]+\d{2,4}[-. ]\d\d|(?<!\d)\d{3}[-. ]\d\d(?!00|99)\d\d|(?:\d\d[ .]){4}\d|^\+\d[\d ]{6}|\w=+$/i;
export const DOMAIN = /\.(?:com|org|net|edu|gov|dev|app|local|internal|lan|corp|[a-z]{2})$/i;
const STREET =
  /\d.* (?:st|street|rd|road|ave|avenue|lane|ln|drive|dr|blvd|way|court|ct)\b|(?:stra(?:ss|ß)e|str\.|weg|gasse|street|road) \d/i;

export function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

export function isFirstName(word: string): boolean {
  const name = word.toLowerCase();
  return FIRST_NAMES.has(name) || FIRST_NAMES.has(name.normalize("NFD").replace(/\p{M}/gu, ""));
}

/** Also one that is an everyday word, as Mark and May are. */
export function isAnyFirstName(word: string): boolean {
  return ALL_FIRST_NAMES.has(word.toLowerCase());
}

export function isKnownName(word: string): boolean {
  return isFirstName(word) || LAST_NAMES.has(word.toLowerCase());
}

/** Whether any word is a known first or last name, as in `anna.k` or `Ask Smith`. */
export function mentionsName(text: string): boolean {
  return wordsOf(text).some(isKnownName);
}

/** Two to four capitalised words, with a known first name or no everyday word. No list knows every name. */
export function mayBeFullName(text: string): boolean {
  if (text.length > 60 || !FULL_NAME.test(text)) return false;
  return isFirstName(wordsOf(text)[0]!) || !hasCommonWord(text);
}

export function hasCommonWord(text: string): boolean {
  return wordsOf(text).some((word) => COMMON_WORDS.has(word));
}

export function isKnownFullName(text: string): boolean {
  return mayBeFullName(text) && isFirstName(wordsOf(text)[text.includes(",") ? 1 : 0] ?? "");
}

/** Whether a text has a stretch that no one would type: a hash, a key or a random id. */
export function holdsToken(text: string): boolean {
  return (text.match(/[A-Za-z\d]{8,}/g) ?? []).some((run) => {
    const switches = run.match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)/g)?.length ?? 0;
    if (switches >= (/[g-z]{2}[a-z]{2}|[a-z]{5}/.test(run) ? 5 : 3)) return true;
    const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g)!.length;
    return run.length >= 12 && run.length / pieces < 2.8;
  });
}

/** Contact details, addresses, long numbers and tokens. */
export function holdsPrivateDetail(text: string): boolean {
  const start = text.slice(0, 300).normalize("NFKC");
  return CONTACT.test(start) || STREET.test(start) || holdsToken(start);
}
