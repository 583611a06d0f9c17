// Finding a generator from what someone types. This loads no generators.

import { guessValues } from "../import/meaning/guess.ts";
import { meaningsIn } from "../import/meaning/meaning.ts";
import { keyWords } from "../import/meaning/words.ts";

/** Shorter text would match the initials of too many names. */
const LEAST_ABBREVIATION = 4;

/** What other tools call it. */
const SYNONYMS: readonly (readonly [words: RegExp, generator: string])[] = [
  [/^(address|location|place)/, "address"],
  [/\b(person|people|customer|user|employee)s?$/, "person"],
  [/\b(running|cumulative|balance)/, "previous"],
  [/\b(luhn|checksum|barcode|ean\b)/, "withCheckDigit"],
  [/\b(language|translat|multiling)/, "inLocale"],
  [/\b(enum|choice|choose|either|weight|categor)/, "oneOf"],
  [/\b(foreign|fk|relat|lookup)/, "pick"],
  [/\b(increment|serial|counter|sequence|row number|primary)/, "seq"],
  [/\b(blank|missing|empty)/, "nullable"],
  [/\b(gauss|bell)/, "normal"],
  [/\b(lorem|filler)/, "sentence"],
];

/**
 * Whether the text starts at one of a name's words, as `iban` does in `finance.iban`, or abbreviates
 * several, as `prodname` does. Letters that are merely scattered through the name do not count.
 */
export function matchesName(name: string, typed: string): boolean {
  const wanted = typed.toLowerCase().replace(/[$^._"\s]/g, "");
  const words = keyWords(name);
  if (words.some((_, i) => words.slice(i).join("").startsWith(wanted))) return true;
  return wanted === "" || (wanted.length >= LEAST_ABBREVIATION && abbreviates(wanted, words));
}

function abbreviates(text: string, [word, ...later]: readonly string[]): boolean {
  if (text === "" || word === undefined) return text === "";
  for (let length = 2; length <= text.length && word.startsWith(text.slice(0, length)); length++)
    if (abbreviates(text.slice(length), later)) return true;
  return abbreviates(text, later);
}

/** The generators that a phrase such as "foreign key" or "address" is likely to mean. */
export function suggestedBy(phrase: string): string[] {
  const meant = SYNONYMS.filter(([words]) => words.test(phrase.toLowerCase()));
  const guessed = guessValues(meaningsIn([])(phrase)).map(({ generator }) => generator);
  return [...new Set([...meant.map(([, generator]) => generator), ...guessed])];
}
