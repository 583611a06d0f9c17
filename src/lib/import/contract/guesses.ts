// What a value's key, its schema's name and an unofficial format suggest for it.

import { call } from "../build/code.ts";
import { guessValues } from "../meaning/guess.ts";
import { NOUN, PHRASE, text, type Guess } from "../meaning/guesses.ts";
import { meaningsIn } from "../meaning/meaning.ts";
import { shareRecords } from "../meaning/values.ts";
import type { Place } from "./place.ts";
import { isNull, optionsOf, type Field } from "./plan.ts";
import { given, type Schema } from "./schema.ts";
import { NULL_CHANCE } from "./write/density.ts";

/** Words after a schema's subject, as in `CreateUserRequest`. */
const ROLE_IN_API =
  /(?<=.)[_ -]?(?:request|response|dto|input|model|schema|object|details?|info|data)$/i;

/** Names for an object, the most telling first. One with a name is the same under any key. */
export function ownersOf(schemas: readonly Schema[], { meaning }: Place): string[] {
  const names = given(schemas, "name");
  const owners = [...(names.length > 0 ? names : [meaning.phrase]), ...given(schemas, "title")];
  return owners.filter(Boolean).map((owner) => owner.slice(-100).replace(ROLE_IN_API, ""));
}

/** Of every kind, best first. */
export function guessesFor(schemas: readonly Schema[], { meaning }: Place): Guess[] {
  const named = given(schemas, "name").map(meaningsIn([]));
  const guesses = [meaning, ...named].flatMap(guessValues);
  // In an API, the name of an unknown thing is more often an identifier than a title.
  const isVague =
    guesses[0]?.generator === PHRASE.generator && guesses[1]?.generator === NOUN.generator;
  return [...guesses.slice(isVague ? 1 : 0), ...(meaning.role === "id" ? [text("uuid", 36)] : [])];
}

/** The fields, with those that should agree, such as a city and its postcode, read from one record. */
export function withRecords(fields: readonly Field[]): Field[] {
  const guesses = new Map<string, Guess>();
  for (const { key, plan } of fields) {
    const [only, other] = optionsOf(plan).filter((option) => !isNull(option));
    const guess = only && !other && "guess" in only ? only.guess : undefined;
    if (guess && plan.remarks.length === 0) guesses.set(key, guess);
  }
  if (guesses.size < 2) return [...fields];
  const records = shareRecords(
    guesses,
    fields.map(({ key }) => key),
  );
  const unwritten = new Set(records);
  return fields.map((field) => {
    const record = records.find(({ fields }) => fields.has(field.key));
    if (!record) return field;
    const value = record.fields.get(field.key)!;
    const shared = field.plan.kind === "choice" ? call("nullable", value, NULL_CHANCE) : value;
    return { ...field, shared, record: unwritten.delete(record) ? record.entry : undefined };
  });
}
