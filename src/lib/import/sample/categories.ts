// A sample's text is copied into the schema here, so this errs towards leaving out.

import type { Code } from "../build/code.ts";
import { looksLike } from "../meaning/looks.ts";
import { noteLeftOut, textGuesses, type Field } from "./field.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  DOMAIN,
  hasCommonWord,
  holdsPrivateDetail,
  isKnownFullName,
  isKnownName,
  mayBeFullName,
  mentionsName,
  wordsOf,
} from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { exceeds, share, tally } from "../meaning/statistics.ts";

const MOST_CATEGORIES = 24;
/** Under a key that promises a category, the commonest of more. */
const MOST_VOUCHED = 60;
const CONSTANT_NAME = /^[A-Z]+(?:_[A-Z]+)+$/;
const TERM = /^[a-z]+(?:[-_./:][a-z]+)*$/;
const LONE_TERM = /^(?:\*|[A-Za-z]+(?:[-_./: ][A-Za-z]+){0,3})$/;
const PATH = /^[.~]*\/|\/.*\/|\\/;
const HANDLE = /^@|^[a-z]+\.[a-z]+\d*$|^[a-z_]{4,}\d{2,}$/;
const SENTENCE = /\p{L}{2}[.!?](?: |$)|[\r\n]|\b(?:I|my|me|we|you|your|he|she|his|her|please)\b /iu;

/** A weighted choice of the values, where they are a small vocabulary that is safe to show. */
export function describeCategories(values: readonly string[], field: Field): Code | undefined {
  const { role } = field;
  if (role === "secret" || role === "person" || role === "place" || role === "prose") return;
  const isVouchedFor = role === "category" || role === "label";
  if (!isVouchedFor && exceeds(values, MOST_CATEGORIES, (value) => value.normalize())) return;
  // An accent may be a character of its own, as a Mac writes it.
  const all = tally(values.map((value) => value.normalize()));
  if (all.size > MOST_CATEGORIES && values.length < 1.5 * all.size) return;
  const counts =
    all.size > MOST_VOUCHED
      ? new Map([...all].sort((a, b) => b[1] - a[1]).slice(0, MOST_VOUCHED))
      : all;
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  if (counts.size === 1 && !field.survey.keepsConstants) return;
  const distinct = [...counts.keys()];
  if (!isVocabulary(counts, total, field) || arePeople(distinct, field)) return;

  const labels = [...counts].filter(
    ([value, count]) =>
      isLabel(value, mostWords(count, counts.size, field), field) && !isPerson(value, field),
  );
  const areEnough = (kept: typeof labels) =>
    kept.reduce((sum, [, count]) => sum + count, 0) >= 0.75 * total &&
    kept.length >= counts.size / 2;
  if (!areEnough(labels)) return;

  const shown = isVouchedFor ? labels : labels.filter(([value]) => isOrdinary(value));
  if (shown.length < labels.length) noteLeftOut(field);
  if (!areEnough(shown)) return;
  return weighted(shown);
}

function isVocabulary(counts: Map<string, number>, total: number, field: Field): boolean {
  const { role, isInPrivate, phrase } = field;
  const repeats = total / counts.size;
  if (role === "category") return total < 30 || repeats >= 1.5;
  if (
    role !== "id" &&
    (!isInPrivate || phrase === "state") &&
    areTerms([...counts.keys()], total, field)
  )
    return true;
  if (role === "id")
    return counts.size > 1 && repeats >= 5 && [...counts.keys()].every((id) => !/\d/.test(id));
  if (isInPrivate)
    return counts.size > 1 && repeats >= (role === "label" ? 2 : 3) && !/\bname\b/.test(phrase);
  if ([...counts.keys()].every((value) => CONSTANT_NAME.test(value))) return true;
  if (role === "label" || role === "grouping") return repeats >= 1.3;
  // One value in every row may be the customer or the account that the export is about.
  if (counts.size === 1) return total >= 3 && phrase !== "name";
  return repeats >= (phrase === "name" ? 3 : 2) || (repeats >= 1.5 && total < 10);
}

/** Too few values to repeat, which are written like the terms of a program: `keep-alive`, `Full time`. */
function areTerms(distinct: readonly string[], total: number, field: Field): boolean {
  if (total >= 10 || /\b(?:name|item)$/.test(field.phrase)) return false;
  const guesses = textGuesses(field).filter(({ generator }) => generator !== "oneOf");
  if (guesses.some((guess) => looksLike(guess, distinct[0]!))) return false;
  const isLone = distinct.length === 1;
  return distinct.every((value) => (isLone ? LONE_TERM : TERM).test(value) && isOrdinary(value));
}

/** The less a value is known to be a label, the shorter it must be to pass for one. */
function mostWords(count: number, distinct: number, { role }: Field): number {
  if (role === "category") return count > 1 ? 6 : 3;
  return distinct === 1 ? 2 : count > 1 ? 5 : 3;
}

function isLabel(value: string, mostWords: number, { role }: Field): boolean {
  return (
    value.length <= 60 &&
    value.split(" ").length <= mostWords &&
    !SENTENCE.test(value) &&
    !PATH.test(value) &&
    !holdsPrivateDetail(value) &&
    (role === "category" || !DOMAIN.test(value))
  );
}

/** A few known names give the unknown ones beside them away. */
function arePeople(distinct: readonly string[], { role, phrase }: Field): boolean {
  if (role === "category") return share(distinct, isKnownFullName) > 0.5;
  const isTechnical = (value: string) => hasCommonWord(value) || /^[A-Z]+\d/.test(value);
  if (/name$/.test(phrase) && share(distinct, isTechnical) < 0.5) return true;
  const isHandle = (value: string) =>
    (HANDLE.test(value) && !hasCommonWord(value)) ||
    (/^[a-z]{5,}$/.test(value) && !hasCommonWord(value) && isKnownName(value.slice(1)));
  return (
    share(distinct, mayBeFullName) > 0.5 ||
    share(distinct, (value) => mentionsName(value) || isHandle(value)) >= 0.3
  );
}

function isPerson(value: string, { role }: Field): boolean {
  // Under a key that promises a category, one such word is more likely a colour or a card.
  const words = wordsOf(value);
  if (role === "category" && words.length < 3)
    return words.length === 2 && words.every(isKnownName);
  return mentionsName(value);
}
