// People's names: always a generator, never the sample's own.

import { call, regex, template, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";
import { subjectOf } from "../meaning/guess.ts";
import { nameOf, PHRASE } from "../meaning/guesses.ts";
import { SOMEONE } from "../meaning/subjects.ts";
import { describeMask } from "./codes.ts";
import { textGuesses, type Field } from "./field.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  isFirstName,
  isKnownFullName,
  isKnownName,
  mayBeFullName,
} from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { mostlyMatch, share, tally } from "../meaning/statistics.ts";

const ONE_NAME = /^\p{Lu}[\p{L}'’-]*\.?$|^\p{Lo}+$/u;
const TITLED = /^((?:Dr|Prof|Mrs?|Ms|Miss|Herr|Frau|Sra?)\.?)(?: \p{Lu}[\p{L}'’-]+){1,2}$/u;
const INITIALLED = /^\p{Lu}\. \p{Lu}\p{Ll}[\p{L}'’-]+$/u;
const HANDLE = /^@?[\p{Ll}\d][\p{L}\d._-]*$/u;

/** `Dr. Okafor`, `A. Taylor` */
function describeTitled(values: readonly string[]): Code | undefined {
  const titles = values.flatMap((value) => TITLED.exec(value)?.[1] ?? []);
  if (titles.length >= 0.8 * values.length) {
    const name = mostlyMatch(values, / .* /) ? "name" : "lastName";
    // A made-up first name would not go with Mr or Mrs.
    const hasSex = titles.some((title) => /^[MHFS]/.test(title));
    const title = new Set(titles).size === 1 ? titles[0]! : weighted(tally(titles));
    return template(title, " ", call(hasSex ? "lastName" : name));
  }
  return mostlyMatch(values, INITIALLED)
    ? template(regex("[A-PR-W]"), ". ", call("lastName"))
    : undefined;
}

/** People's names, where the key expects them or the values are plainly that. */
export function describeNames(values: readonly string[], field: Field): Code | undefined {
  const [best] = textGuesses(field).map(nameOf);
  // The name of something unknown may be a person's.
  const guess = best === PHRASE.generator && /name$/.test(field.phrase) ? "name" : best;
  const { phrase, role, siblings } = field;
  if (role === "category" || role === "place") return undefined;
  if (phrase === "handle" && /\b(?:title|product)\b/.test(siblings)) return undefined;
  if (guess === "username")
    return mostlyMatch(values, /^@/) ? snippet("`@{username}`") : call("username");
  if (role === "person") {
    if (/^(?:first|given|f ?name)$/.test(phrase) || guess === "firstName") return call("firstName");
    if (mostlyMatch(values, /^\p{Lu}\.?$/u))
      return describeMask(values.find((value) => /^\p{Lu}\.?$/u.test(value))!);
    if (/^(?:last|family|l ?name)$/.test(phrase) || guess === "lastName") return call("lastName");
    if (guess === "person.middleName") return call(guess);
  }
  const titled = best === undefined || best === "name" ? describeTitled(values) : undefined;
  if (titled) return titled;
  const known = share(values, isKnownFullName);
  if (guess !== undefined && guess !== "name" && role !== "person")
    // Firms are often named after people.
    return known >= 0.5 && (guess !== "company" || phrase === "name") && guess !== "street"
      ? call("name")
      : undefined;

  const isExpected = role === "person" || (guess === "name" && subjectOf(field) === SOMEONE);
  const isLikely = known >= (guess === "name" ? 0.25 : 0.5);
  const isUnknownName = (value: string) =>
    /^\S{2,} \S{2,}$/.test(value) && mayBeFullName(value) && !isOrdinary(value);
  const hasNothingElse = phrase === "name" && values.every(isUnknownName);
  if (isLikely || hasNothingElse || (isExpected && share(values, mayBeFullName) >= 0.5))
    return mostlyMatch(values, /, /) ? snippet("`{lastName}, {firstName}`") : call("name");
  if (mostlyMatch(values, ONE_NAME)) {
    if (share(values, isFirstName) >= 0.5) return call("firstName");
    if (share(values, isKnownName) >= 0.5) return call("lastName");
    if (isExpected) return mostlyMatch(values, /^\p{Lo}/u) ? call("name") : call("firstName");
  }
  if (role === "person" && mostlyMatch(values, /^[a-z][a-z.]{3,}_?\d+$/)) return call("username");
  if (role !== "person" || mostlyMatch(values, /\d{3}|\d\D+\d|^\d|^[A-Z]+-?\d/)) return undefined;
  return mostlyMatch(values, HANDLE) ? call("username") : call("name");
}
