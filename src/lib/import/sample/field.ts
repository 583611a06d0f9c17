import { quoted } from "../../sham/syntax/names.ts";
import type { Code } from "../build/code.ts";
import { guessValues } from "../meaning/guess.ts";
import type { Guess } from "../meaning/guesses.ts";
import { meaningsIn, type Meaning } from "../meaning/meaning.ts";
import { subjectShownBy } from "../meaning/subjects.ts";
import type { Sample } from "../read/sample.ts";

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
  /** The made-up domain for each real one. */
  readonly domains: Map<string, string>;
  /** The code of made-up values that stand in for a few real ones, and the key that it is for. */
  readonly standIns: Map<Code, string>;
}

/** One path in a sample. */
export interface Field extends Meaning {
  readonly survey: Survey;
  /** The key as it was written, for notes. */
  readonly key: string;
  /** Whether it lies inside a secret, a person or an address. */
  readonly isInPrivate: boolean;
  /** Whether it is itself an array's element. */
  readonly isElement: boolean;
  /** Whether it has one value in each element of a counted array, so that `index` follows it. */
  readonly isInEachRow: boolean;
  /** Whether it lies in rows that are one row pasted under several ids, which proves no constant. */
  readonly isPasted?: boolean;
  /** How many arrays the sample has at the nearest counted array around it; 0 outside any. */
  readonly lists: number;
  /** The most elements that the schema gives to that array. */
  readonly longest?: number;
  /** In a list of settings, the name that tells what this one's `value` is. */
  readonly setting?: string;
  /** How many times more values the arrays around it give than the sample has. */
  readonly growth: number;
}

/** Writes the expression for all the values that a sample has at one path. */
export type Describe = (values: readonly Sample[], field: Field) => Code;

/** Keys that only wrap a value, whose meaning is in the key above. */
const WRAPPER =
  /^(?:#text|\$t?|_|S|N|SS|NS|item|(?:string|int|double|raw|display)?[vV]alues?|\$(?:oid|date))$/;
/** Keys that only wrap an object's fields. */
const HOLDER = /^(?:data|attribute|property|field|node|detail|info)$/;

export function rootField(survey: Survey): Field {
  const place = { isInPrivate: false, isElement: false, isInEachRow: false, lists: 0, growth: 1 };
  return { ...meaningsIn([])(""), survey, key: "", ...place };
}

/** The field for each of an object's keys. `shown` has other words to read in place of some. */
export function fieldsIn(
  parent: Field,
  keys: readonly string[],
  shown?: ReadonlyMap<string, string>,
): (key: string) => Field {
  const read = (key: string) => shown?.get(key) ?? key;
  const meaningOf = meaningsIn([ownerOf(parent, keys)], keys.map(read));
  const isInPrivate = parent.isInPrivate || ["secret", "person", "place"].includes(parent.role);
  return (key) => {
    const meaning = meaningOf(parent.setting && /^value$/i.test(key) ? parent.setting : read(key));
    // In a list of settings, "value" can be anything, whatever the list is called.
    const wraps = WRAPPER.test(key) && parent.phrase && !/\b(?:key|name)\b/.test(meaning.siblings);
    if (!wraps || (key === "item" && keys.length > 2))
      return { ...parent, ...meaning, key, isInPrivate, isElement: false, setting: undefined };
    return {
      ...parent,
      isElement: false,
      role: parent.role === "category" ? "label" : parent.role,
    };
  };
}

function ownerOf({ phrase, owner }: Field, keys: readonly string[]): string {
  const name = HOLDER.test(phrase) ? owner : phrase;
  if (name !== "item") return name;
  // Any list may be called "items", so its keys have to show that they are products.
  const { siblings } = meaningsIn([], keys)("");
  return subjectShownBy(siblings) || /\bitem\b/.test(siblings) ? name : "element";
}

/** Whether the key is no word: `col3`, `b`, `fn`. */
export function isNameless({ phrase }: Field): boolean {
  return /^(?:\p{L}{0,2}|.* \d+)$/u.test(phrase);
}

/** What the key suggests for text, best first. */
export function textGuesses(field: Field): Guess[] {
  return guessValues(field).filter(({ kind }) => kind === "text");
}

export function isInLog({ siblings }: Field): boolean {
  return /\b(?:level|severity|logger)\b/.test(siblings) && /\b(?:msg|message)\b/.test(siblings);
}

export function noteLeftOut({ key, survey }: Field): void {
  survey.notes.add(`Values${key ? ` in ${quoted(key)}` : ""} that could be names were not copied.`);
}
