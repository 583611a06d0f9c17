// Names, contact details and addresses: always a generator, never the sample's own.

import { call, field as entry, object, regex, template, type Code } from "../build/code.ts";
import { snippet } from "../build/snippet.ts";
import { describeMask, maskOf } from "./codes.ts";
import { textGuesses, type Field } from "./field.ts";
import { isOrdinary } from "./ordinary-words.ts";
import { isFirstName, isKnownFullName, isKnownName, mayBeFullName } from "./private-values.ts";
import { thingOf } from "./prose.ts";
import { commonest, share, tally } from "./statistics.ts";

const PHONE = /^\+?[\d(][\d ()./-]{5,20}\d(?: ?(?:x|ext\.?) ?\d+)?$/;
const PLAIN_PHONE = /^(?:\+\d[\d ()-]{7,18}|\(\d{3}\) ?\d{3}-\d{4}|\d{3}[-.]\d{3}[-.]\d{4})$/;
const STREET =
  /^\d+\w? \p{Lu}.* (?:St|Street|Rd|Road|Ave|Avenue|Lane|Ln|Drive|Dr|Blvd|Way|Court|Ct)\b/u;
const ONE_NAME = /^\p{Lu}[\p{L}'’-]*\.?$|^\p{Lo}+$/u;
const PLACE_NAME = /^\p{L}[\p{L}\p{M} .'’-]*$/u;
const HANDLE = /^@?[\p{Ll}\d][\p{L}\d._-]*$/u;
const PERSON_SIBLINGS =
  /\b(?:e ?mail|phone|age|gender|birth\w*|dob|username|salary|first name|last name)\b/;
const THING_SIBLINGS = /\b(?:price|sku|stock|brand|ingredient|version)\b/;

const STATE_CODE = call("location.state", object([entry("abbreviated", true)], { isInline: true }));

const mostly = (values: readonly string[], pattern: RegExp) =>
  share(values, (value) => pattern.test(value)) >= 0.6;

export function describePhones(values: readonly string[], field: Field): Code | undefined {
  const isExpected = /\b(?:(?:tele)?phone|mobile|tel|fax|cell)\b/.test(field.phrase);
  if (!mostly(values, isExpected ? PHONE : PLAIN_PHONE)) return undefined;
  const mask = usualMask(values.map((value) => value.replace(/^\+\d/, "+")));
  if (mask === undefined || mask === String.raw`\d{3}-\d{3}-\d{4}`) return call("phoneNumber");
  return regex(mask.replace("\\+", "\\+[1-9]"));
}

/** People's names, where the key expects them or the values are plainly that. */
export function describeNames(values: readonly string[], field: Field): Code | undefined {
  const [guess] = textGuesses(field);
  const { phrase, role, siblings } = field;
  if (role === "category" || role === "place") return undefined;
  if (phrase === "handle" && /\b(?:title|product)\b/.test(siblings)) return undefined;
  if (guess === "username")
    return mostly(values, /^@/) ? snippet("`@{username}`") : call("username");
  if (role === "person") {
    if (/^(?:first|given|f ?name)$/.test(phrase) || guess === "firstName") return call("firstName");
    if (mostly(values, /^\p{Lu}\.?$/u))
      return describeMask(values.find((value) => /^\p{Lu}\.?$/u.test(value))!);
    if (/^(?:last|family|l ?name)$/.test(phrase) || guess === "lastName") return call("lastName");
    if (guess === "person.middleName") return call(guess);
  }
  if (guess !== undefined && guess !== "name" && role !== "person") return undefined;

  const isExpected =
    role === "person" ||
    (guess === "name" && PERSON_SIBLINGS.test(siblings) && !THING_SIBLINGS.test(siblings));
  const known = share(values, isKnownFullName);
  const isLikely =
    guess === "name" && !THING_SIBLINGS.test(siblings) ? known >= 0.25 : known >= 0.5;
  const isUnknownName = (value: string) =>
    /^\S{2,} \S{2,}$/.test(value) && mayBeFullName(value) && !isOrdinary(value);
  const hasNothingElse =
    phrase === "name" &&
    !THING_SIBLINGS.test(siblings) &&
    !thingOf(field) &&
    values.every(isUnknownName);
  if (isLikely || hasNothingElse || (isExpected && share(values, mayBeFullName) >= 0.5))
    return mostly(values, /, /) ? snippet("`{lastName}, {firstName}`") : call("name");
  if (mostly(values, ONE_NAME)) {
    if (share(values, isFirstName) >= 0.5) return call("firstName");
    if (share(values, isKnownName) >= 0.5) return call("lastName");
    if (isExpected) return mostly(values, /^\p{Lo}/u) ? call("name") : call("firstName");
  }
  if (role === "person" && mostly(values, /^[a-z][a-z.]{3,}_?\d+$/)) return call("username");
  if (role !== "person" || mostly(values, /\d{3}|\d\D+\d|^\d|^[A-Z]+-?\d/)) return undefined;
  return mostly(values, HANDLE) ? call("username") : call("name");
}

export function describePlaces(values: readonly string[], field: Field): Code | undefined {
  const guesses = textGuesses(field);
  const { phrase, owner, siblings } = field;
  const isInAddress = /\b(?:address|city|zip|postal|country|street)\b/.test(`${owner} ${siblings}`);
  if (guesses.includes("zipCode")) {
    const isUsual =
      mostly(values, /^\d{5}(?:-\d{4})?$/) && values.some(({ length }) => length === 10);
    return isUsual ? call("zipCode") : regex(usualMask(values) ?? maskOf(values[0]!.slice(0, 12)));
  }
  if (guesses.includes("location.secondaryAddress") || (isInAddress && phrase === "line 2"))
    return call("location.secondaryAddress");
  const isStreetKey =
    guesses[0] === "street" || phrase === "addr" || (isInAddress && phrase === "line 1");
  if (mostly(values, STREET) || (isStreetKey && mostly(values, /\p{L}.* |\p{L}{5}$/u))) {
    if (mostly(values, /,.*,|,.*\d{4}/)) return snippet("`{street}, {city}, {state} {zipCode}`");
    return mostly(values, /\d/) ? call("street") : call("location.street");
  }
  if (field.role === "place" && mostly(values, /^[\p{L} .]+, [A-Z]{2}$/u))
    return template(call("city"), ", ", STATE_CODE);
  if (!mostly(values, PLACE_NAME)) return undefined;
  if (/\bcounty$/.test(phrase)) return call("location.county");
  const isTown = /\b(?:village|suburb|location|birthplace|hometown)$/.test(phrase);
  if (guesses[0] === "city" || (isTown && mostly(values, /^\p{Lu}/u))) return call("city");

  // Countries and states are coarse enough to be categories, where they repeat.
  if (values.length >= 4 * new Set(values).size && values.length >= 10) return undefined;
  if (/\bcountry(?: name| code| iso)?$/.test(phrase)) {
    if (mostly(values, /^[A-Z]{3}$/)) return snippet('location.countryCode("alpha-3")');
    return mostly(values, /^[A-Z]{2}$/) ? call("countryCode") : call("country");
  }
  if (!/\b(?:state|province|region)(?: name| code)?$/.test(phrase) || !isInAddress)
    return undefined;
  if (mostly(values, /^[A-Z]{2}$/)) return STATE_CODE;
  return mostly(values, /^\p{Lu}\p{Ll}/u) ? call("state") : undefined;
}

/** The arrangement of digits and punctuation that at least half of the values share. */
function usualMask(values: readonly string[]): string | undefined {
  const masks = values.map((value) => maskOf(value.slice(0, 40)));
  const usual = commonest(masks);
  return tally(masks).get(usual)! >= values.length / 2 ? usual : undefined;
}
