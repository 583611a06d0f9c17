// Objects whose keys are data, and so are generated.

import { call, type Code } from "../build/code.ts";
import { Numeral, type Sample } from "../read/sample.ts";
import { phraseOf } from "../meaning/words.ts";
import type { Field } from "./field.ts";
import { describeToken, isCode } from "./codes.ts";
import { describeFormat } from "./formats.ts";
import { describeNames } from "./people.ts";
import { describeDigits } from "./ranges.ts";
import { isChoice } from "./rates.ts";
import { isOrdinary } from "../meaning/ordinary-words.ts";
import {
  holdsPrivateDetail,
  isFirstName,
  isKnownFullName,
  mayBeFullName,
  wordsOf,
} from "../meaning/private-values.ts";
import { PEOPLE, roleOf } from "../meaning/roles.ts";
import { share, spread } from "../meaning/statistics.ts";

/** More keys than any record has. */
const MOST_KEYS = 2000;
const BY_PERSON = new RegExp(`(?:^| )(?:${PEOPLE}|account|by (?:\\w+ )?(?:name|id|login))$`);
const VOCABULARY_URL =
  /^https?:\/\/(?:www\.w3\.org|schema\.org|purl\.org|xmlns\.com|schemas\.\w+\.(?:org|com))\//;

const NUMBERED_FIELD = /^\w{0,10}(?:field|col|column|attr|question)_?\d+$/i;

/** The keys that are data, out of those that `objectCount` objects have between them. */
export function dataKeys(
  fields: ReadonlyMap<string, Sample[]>,
  objectCount: number,
  field: Field,
): string[] {
  const keys = [...fields.keys()];
  const some = spread(keys, 50);
  const isColumn = (key: string) => objectCount > 1 && fields.get(key)!.length > objectCount / 2;
  if (keys.length > MOST_KEYS && share(some, isColumn) < 0.5)
    return keys.filter((key) => !isColumn(key));
  const privateKeys = keys.filter(isPrivateKey);
  if (privateKeys.length === keys.length) return keys;
  const values = spread([...fields.values()], 50).map((group) => group[0]!);
  if (!areAlike(values)) return privateKeys;

  const areRecords = values[0] instanceof Map;
  const isByPerson = BY_PERSON.test(field.phrase) && /s$|by/i.test(field.key);
  const isMap =
    (privateKeys.length >= keys.length / 2 && privateKeys.length > 1) ||
    share(some, (key) => isFirstName(wordsOf(key.slice(0, 100))[0] ?? "")) > 0.5 ||
    (areRecords && share(some, (key) => repeatsKey(fields.get(key)![0]!, key)) > 0.5) ||
    (keys.length > 1 && isByPerson && (areRecords || share(some, isOrdinary) < 0.5)) ||
    (keys.length > 1 &&
      typeof values[0] !== "string" &&
      some.every((key) => standsOut(key, field))) ||
    (keys.length > 1 && !some.some(isColumn) && some.every(mayBeFullName));
  return isMap ? keys : privateKeys;
}

/** Keys of the same kind as the real ones, of which there are many. */
export function describeKeys(keys: readonly string[], field: Field): Code {
  const some = spread(keys, 200).map((key) => key.slice(0, 200));
  if (some.every((key) => /^\d{1,15}$/.test(key))) return describeDigits([...some, "1000"]);
  const format = describeFormat(some, { ...field, phrase: "" });
  if (format && !isChoice(format)) return format;
  const names = describeNames(some, { ...field, phrase: "person", role: "person" });
  if (share(some, isCode) < 0.7 && names?.type === "call") return names;
  return some.every(({ length }) => length >= 6)
    ? describeToken(some)
    : call("string.alphanumeric", 8);
}

function isPrivateKey(key: string): boolean {
  // XML attributes and JSON-LD start with an at sign, and the marks of OData hold one.
  const name = key.replace(/^@|@odata\./, "");
  if (VOCABULARY_URL.test(name) || NUMBERED_FIELD.test(name)) return false;
  return holdsPrivateDetail(name) || isKnownFullName(name);
}

/** A capitalised word that no dictionary has, where the keys around are in lower case. */
function standsOut(key: string, field: Field): boolean {
  const isCapitalised = /^\p{Ll}/u.test(field.key) && /^\p{Lu}\p{Ll}{2,30}$/u.test(key);
  return isCapitalised && !isOrdinary(key) && roleOf(phraseOf(key), "") === "unknown";
}

/** Of one type and, if they are objects, with mostly the same keys. */
function areAlike(values: readonly Sample[]): boolean {
  const [first = null, ...rest] = values.filter((value) => value !== null);
  if (!(first instanceof Map))
    return rest.every((value) => value.constructor === first?.constructor);
  const keys = spread([...first.keys()], 50);
  const hasKeys = (value: Sample) =>
    value instanceof Map && share(keys, (key) => value.has(key)) >= 0.5;
  return (
    keys.length > 0 &&
    rest.every((value) => value instanceof Map) &&
    (rest.length === 0 || share(rest, hasKeys) >= 0.7)
  );
}

/** Whether a record holds the key that it is filed under as its id or login. */
function repeatsKey(record: Sample, key: string): boolean {
  if (!(record instanceof Map)) return false;
  return [...record].some(
    ([name, value]) =>
      /(?:id|login|username|handle)$/i.test(name) &&
      (value instanceof Numeral ? value.text : value) === key,
  );
}
