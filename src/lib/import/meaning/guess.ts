// Which values a key suggests. This loads no generators: it only names them.

import { NOUN, PERSON, PHRASE, PLAIN_PRODUCT, PRODUCT, PROSE, type Guess } from "./guesses.ts";
import type { Meaning } from "./meaning.ts";
import { guessesByRule } from "./rules.ts";
import { SOMEONE, subjectNamed, subjectShownBy, type Subject } from "./subjects.ts";

/** Keys that depend on their subject, which their first words may name. */
const GENERAL = /^(?:(.*) )?(name|title|code|category|description|desc|summary|body|content|text)$/;
/** Two words that are one: a user name is not a user's name. */
const COMPOUND = /\b(?:first|given|last|family|middle|user|nick|screen|f|l) name$/;
const WRITING = /\b(?:post|article|blog|page|story|news|document|chapter|lesson)$/;

/** The likely values for a key, of every kind, best first. */
export function guessValues(meaning: Meaning): Guess[] {
  const { phrase } = meaning;
  const [, whose = "", word] = (COMPOUND.test(phrase) ? null : GENERAL.exec(phrase)) ?? [];
  const own = word ? guessesOfSubject(word, whose, meaning) : [];
  const byRule = guessesByRule(phrase);
  // In `billing_country_code`, the country is a part of the address and not its owner.
  const whoseIs = ({ part }: Guess) =>
    part?.record === "address" ? whose.replace(/ ?\w+$/, "") : whose;
  const guesses = [...own.map((guess) => ({ ...guess, whose: whoseIs(guess) })), ...byRule];
  if (guesses.length > 0) return guesses;
  if (word === "name") return [PHRASE, NOUN];
  // A key such as `album` holds its name. One such as `event` or `site` may hold anything.
  const name = subjectNamed(phrase)?.name;
  return name && !name.part && name !== PHRASE && !name.generator.startsWith("text.") ? [name] : [];
}

/** What the object is, by its own name or else by its keys. */
export function subjectOf({ owner, siblings }: Meaning): Subject | undefined {
  // Any list may be called "items".
  const isVague = /^(?:item|entry)$/.test(owner);
  return (
    (isVague ? subjectShownBy(siblings) : undefined) ??
    subjectNamed(owner) ??
    subjectShownBy(siblings)
  );
}

function guessesOfSubject(word: string, whose: string, meaning: Meaning): Guess[] {
  const subject = whose && whose !== "display" ? subjectNamed(whose) : subjectOf(meaning);
  const isUnowned = !whose && (!meaning.owner || meaning.role === "person");
  if (!subject) return word === "name" && isUnowned ? [PERSON.name] : [];
  const isBody = /body|content|text/.test(word);
  if (isBody && WRITING.test(whose || meaning.owner)) return [PROSE.article];
  if (isBody && subject === SOMEONE) return [];
  const { name, title = name, code, category, description } = subject;
  const byWord: Record<string, Guess | undefined> = { name, title, code, category };
  const guess = word in byWord ? byWord[word] : description;
  if (guess === PRODUCT.name) return [guess, PLAIN_PRODUCT];
  return guess ? [guess] : [];
}
