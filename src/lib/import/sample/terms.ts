// The words of a program: its identifiers, source files and header lists. They are nobody's, so one row is enough.

import type { Code } from "../build/code.ts";
import { subjectOf } from "../meaning/guess.ts";
import { SOMEONE } from "../meaning/subjects.ts";
import { noteLeftOut, type Field } from "./field.ts";
import { isComputing, isOrdinary } from "../meaning/ordinary-words.ts";
import { DOMAIN, holdsPrivateDetail, isKnownName, wordsOf } from "../meaning/private-values.ts";
import { SERVICES } from "../meaning/word-lists.ts";
import { weighted } from "./rates.ts";
import { exceeds, tally } from "../meaning/statistics.ts";

const MOST_TERMS = 60;
const LONGEST = 200;

/** `queue.depth`, `aws:sqs`, `ConnectionReset` */
const IDENTIFIER = /^[a-z]+(?:[._:][a-z]+)+$|^[A-Za-z][a-z]+(?:[A-Z][a-z]+)+$/;
/** `Accept, Content-Type` */
const HEADERS = /^(?=.*-)[A-Z][A-Za-z\d-]*(?:, ?[A-Z][A-Za-z\d-]*)+$/;
/** `store/cache.go:41`. A path from the root may lead through someone's home. */
const SOURCE_FILE =
  /^(?:[\w-]+\/)*[\w-]+\.(?:go|rs|py|rb|java|kt|cs|c|cc|cpp|php|[jt]sx?):\d{1,4}$/;
/** How AWS names its own services in events and policies. */
const SERVICE = /^[a-z]+\d?\.amazonaws\.com$/;

/** The answers of a questionnaire, whatever its question seems to ask for. */
const ANSWER =
  /^(?:(?:strongly|very|somewhat|slightly|extremely|not(?: at all| very)?|neither \w+ nor) )?(?:yes|no|maybe|sure|unsure|neutral|(?:dis)?agree|(?:dis|un)?satisfied|(?:un)?likely|(?:un)?important|never|rarely|sometimes|often|always|poor|fair|good|excellent)$/i;

/** A weighted choice of the values, where nearly all are terms. */
export function describeTerms(values: readonly string[], field: Field): Code | undefined {
  const { role, survey } = field;
  if (exceeds(values, MOST_TERMS)) return;
  const counts = tally(values);
  const isAnswer = (value: string) => value.length < 40 && ANSWER.test(value);
  if (counts.size > 1 && [...counts.keys()].every(isAnswer)) return weighted(counts);
  if (role === "secret" || role === "person" || role === "place") return;
  if (counts.size === 1 && !survey.keepsConstants) return;
  const distinct = [...counts.keys()];
  // A placeholder that spells its key shows nothing that the key does not.
  if (distinct.every((value) => value === field.key)) return weighted(counts);
  if (
    distinct.every(
      (value) =>
        SERVICE.test(value) || (role !== "prose" && SERVICES.includes(value.toLowerCase())),
    )
  )
    return weighted(counts);
  if (!mayBeTerm(field)) return;
  const terms = [...counts].filter(([value]) => isTerm(value, field));
  if (terms.length < 0.75 * counts.size) return;
  if (terms.length < counts.size) noteLeftOut(field);
  return weighted(terms);
}

export function areTerms(values: readonly string[], field: Field): boolean {
  return mayBeTerm(field) && values.every((value) => isTerm(value, field));
}

function mayBeTerm(field: Field): boolean {
  const mayBeSomeones =
    field.isInPrivate || (field.phrase === "name" && subjectOf(field) === SOMEONE);
  return !mayBeSomeones && !/^(?:secret|person|place|prose|id)$/.test(field.role);
}

function isTerm(value: string, field: Field): boolean {
  if (value.length > LONGEST || holdsPrivateDetail(value)) return false;
  if (SOURCE_FILE.test(value)) return hasPlainWords(value, field);
  const isWritten = (IDENTIFIER.test(value) && !DOMAIN.test(value)) || HEADERS.test(value);
  // Two ordinary words could still be someone's handle.
  return isWritten && hasPlainWords(value, field) && wordsOf(value).some(isComputing);
}

/** Whether each word is in the dictionary and no name, or is in a key, which the schema shows anyway. */
export function hasPlainWords(text: string, { siblings }: Field): boolean {
  const inKeys = siblings.split(/[ ,]/);
  return wordsOf(text.normalize("NFD").replace(/\p{M}/gu, "")).every(
    (word) => inKeys.includes(word) || (isOrdinary(word) && !isKnownName(word)),
  );
}
