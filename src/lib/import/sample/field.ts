import type { Code } from "../build/code.ts";
import { guessFromKey } from "../meaning/guess.ts";
import type { Sample } from "../read/sample.ts";
import { phraseOf } from "../meaning/words.ts";
import { roleOf, type Role } from "../meaning/roles.ts";

/** What holds for one pass over a whole sample. */
export interface Survey {
  readonly notes: Set<string>;
  /** Whether values that never change may stay as they are. */
  readonly keepsConstants: boolean;
  /** How to read `01/02/2024`, where that is known beforehand. */
  readonly dayFirst?: boolean;
  /** Each order of day and month that some field's values have proved. */
  readonly provenDayFirst: Set<boolean>;
  hasAssumedDateOrder: boolean;
}

/** One path in a sample. */
export interface Field {
  readonly survey: Survey;
  /** The key as it was written, for notes. */
  readonly key: string;
  /** The key's words, the last in the singular: `billing address`. */
  readonly phrase: string;
  /** The phrase of the object that holds it. */
  readonly owner: string;
  /** The phrases of the fields beside it, joined by commas. */
  readonly siblings: string;
  readonly role: Role;
  /** Whether it lies inside a secret, a person or an address. */
  readonly isInPrivate: boolean;
  /** Whether it is itself an array's element. */
  readonly isElement: boolean;
  /** Whether it has one value in each element of a counted array, so that `index` follows it. */
  readonly isInEachRow: boolean;
  /** How many times more values the arrays around it give than the sample has. */
  readonly growth: number;
}

/** Writes the expression for all the values that a sample has at one path. */
export type Describe = (values: readonly Sample[], field: Field) => Code;

/** Keys that only wrap a value, whose meaning is in the key above. */
const WRAPPER =
  /^(?:#text|\$t?|_|S|N|SS|NS|item|(?:string|int|double|raw|display)?[vV]alues?|\$(?:oid|date))$/;

export function rootField(survey: Survey): Field {
  return {
    survey,
    key: "",
    phrase: "",
    owner: "",
    siblings: "",
    role: "unknown",
    isInPrivate: false,
    isElement: false,
    isInEachRow: false,
    growth: 1,
  };
}

export function childField(parent: Field, key: string, siblings: string): Field {
  const isInPrivate = parent.isInPrivate || ["secret", "person", "place"].includes(parent.role);
  // In a list of settings, "value" can be anything, whatever the list is called.
  if (WRAPPER.test(key) && parent.phrase && !/\b(?:key|name)\b/.test(siblings))
    return {
      ...parent,
      isElement: false,
      role: parent.role === "category" ? "label" : parent.role,
    };
  const phrase = phraseOf(key);
  const owner = parent.phrase;
  const role = roleOf(phrase, owner);
  return { ...parent, key, phrase, owner, siblings, role, isInPrivate, isElement: false };
}

/** The generators that the key suggests for text, best first. */
export function textGuesses({ phrase, owner }: Field): string[] {
  return guessFromKey(phrase, owner)
    .filter(({ type }) => type === "string")
    .map(({ generator }) => generator);
}
