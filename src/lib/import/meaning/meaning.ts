import { roleOf, type Role } from "./roles.ts";
import { isSubject } from "./subjects.ts";
import { phraseOf } from "./words.ts";

/** What a key or a column's name says, where it stands. */
export interface Meaning {
  /** The key's words, the last in the singular: `billing address`. */
  readonly phrase: string;
  /** The phrase of the table or object that holds it. */
  readonly owner: string;
  /** The phrases of the keys beside it, joined by commas. */
  readonly siblings: string;
  readonly role: Role;
}

/** The first keys tell what an object is, and a wide table would be slow to search. */
const TELLING_KEYS = 40;

/**
 * The meanings of the keys of one object or table. `owners` are names for it, the most telling
 * first: a table's name, a schema's title, the key that holds it.
 */
export function meaningsIn(
  owners: readonly string[],
  keys: readonly string[] = [],
): (key: string) => Meaning {
  const phrases = owners.map(phraseOf);
  const owner = phrases.find(isSubject) ?? phrases[0] ?? "";
  const siblings = keys.slice(0, TELLING_KEYS).map(phraseOf).join(",");
  return (key) => {
    const phrase = phraseOf(key);
    return { phrase, owner, siblings, role: roleOf(phrase, owner) };
  };
}
