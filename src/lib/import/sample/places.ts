// Addresses: always a generator, never the sample's own. Countries and regions are coarse enough to stay.

import { call, oneOf, regex, template, type Code } from "../build/code.ts";
import { ADDRESS, nameOf } from "../meaning/guesses.ts";
import { valueOf } from "../meaning/values.ts";
import { maskOf, usualMask } from "./codes.ts";
import { countryNamed, isCity } from "./countries.ts";
import { textGuesses, type Field } from "./field.ts";
import { isCountry } from "../meaning/ordinary-words.ts";
import { isFirstName } from "../meaning/private-values.ts";
import { weighted } from "./rates.ts";
import { areFew, MOST_STAND_INS } from "./stand-ins.ts";
import { mostlyMatch, share, spread, tally } from "../meaning/statistics.ts";

export const STREET =
  /^\d+\w? \p{Lu}.* (?:St|Street|Rd|Road|Ave|Avenue|Lane|Ln|Drive|Dr|Blvd|Way|Court|Ct)\b/u;
const PLACE_NAME = /^\p{L}[\p{L}\p{M} .'’-]*$/u;
/** Locations that are no towns, and tell nothing about anyone. */
const SPOTS = [
  "downtown|uptown|midtown|suburbs|waterfront|airport|campus",
  "kitchen|bedroom|bathroom|living room|garage|basement|attic|hallway|garden",
  "office|remote|hybrid|warehouse|lobby|lab|factory|roof|server room",
].map((words) => words.split("|"));
const CODE = /^[A-Z]{2}$/;

const [street, city, region, regionCode, postcode] = [
  ADDRESS.street,
  ADDRESS.city,
  ADDRESS.region,
  ADDRESS.regionCode,
  ADDRESS.postcode,
].map(valueOf) as [Code, Code, Code, Code, Code];

export function describePlaces(values: readonly string[], field: Field): Code | undefined {
  const guesses = textGuesses(field).map(nameOf);
  const { phrase, owner, siblings, role } = field;
  const isInAddress = /\b(?:address|city|zip|postal|country|street)\b/.test(`${owner} ${siblings}`);
  if (guesses.includes(nameOf(ADDRESS.postcode)))
    return mostlyMatch(values, /^[A-Z]{2} \d{5}$/)
      ? template(regionCode, " ", postcode)
      : regex(usualMask(values) ?? maskOf(values[0]!.slice(0, 12)));
  if (guesses.includes("location.secondaryAddress") || (isInAddress && phrase === "line 2"))
    return call("location.secondaryAddress");
  const isStreetKey = guesses[0] === "street" || (isInAddress && phrase === "line 1");
  if (mostlyMatch(values, STREET) || (isStreetKey && mostlyMatch(values, /\p{L}.* |\p{L}{5}$/u))) {
    if (mostlyMatch(values, /,.*,|,.*\d{4}/))
      return template(street, ", ", city, ", ", regionCode, " ", postcode);
    return mostlyMatch(values, /\d/) ? street : call("location.street");
  }
  if (mostlyMatch(values, /^[\p{L} .]+, [A-Z]{2}$/u) && (role === "place" || role === "unknown"))
    return template(city, ", ", regionCode);
  if (!mostlyMatch(values, PLACE_NAME)) return undefined;
  if (/\bcounty$/.test(phrase)) return call("location.county");
  const isTown = /\b(?:village|suburb|neighbou?rhood|location|birthplace|hometown)$/.test(phrase);
  const spots = isTown ? describeSpots(values) : undefined;
  if (spots) return spots;
  if (guesses.includes("city") || (isTown && mostlyMatch(values, /^\p{Lu}/u))) return city;
  if (isTown && mostlyMatch(values, /^\p{Ll}+$/u)) return call("lower", city);
  return (
    describeCountries(values, field) ??
    describeRegions(values, field, isInAddress) ??
    describeCities(values, field)
  );
}

function describeSpots(values: readonly string[]): Code | undefined {
  const spots = SPOTS.find(
    (some) => share(values, (value) => some.includes(value.toLowerCase())) >= 0.6,
  );
  const capitalised = (spot: string) => spot[0]!.toUpperCase() + spot.slice(1);
  return spots && oneOf(mostlyMatch(values, /^\p{Lu}/u) ? spots.map(capitalised) : spots);
}

function describeCountries(values: readonly string[], field: Field): Code | undefined {
  const isExpected = /\bcountry(?: name| code| iso)?$/.test(field.phrase);
  const isOne = (value: string) =>
    isCountry(value) ||
    (isExpected && (/^[A-Z]{2,3}$|^[a-z]{2}$/.test(value) || countryNamed(value) !== undefined));
  const counts = tally(values);
  if (!isExpected && (field.role === "person" || share([...counts.keys()], isOne) < 0.8))
    return undefined;
  const isFew =
    counts.size === 1 ? field.survey.keepsConstants : values.length >= 1.5 * counts.size;
  const mayStay = counts.size <= MOST_STAND_INS && share([...counts.keys()], isOne) >= 0.5;
  if (mayStay && (isFew || (counts.size > 1 && /\bcity\b/.test(field.siblings))))
    return weighted(counts);
  if (mostlyMatch(values, /^[A-Z]{3}$/)) return call("location.countryCode", "alpha-3");
  return call(mostlyMatch(values, CODE) ? "countryCode" : "country");
}

function describeRegions(
  values: readonly string[],
  { phrase }: Field,
  isInAddress: boolean,
): Code | undefined {
  if (!/\b(?:state|province|region)(?: name| code)?$/.test(phrase) || !isInAddress)
    return undefined;
  const areCodes = mostlyMatch(values, /^[A-Z]{2,3}$/);
  if (!areCodes && !mostlyMatch(values, /^\p{Lu}\p{Ll}/u)) return undefined;
  const counts = tally(values);
  if (areFew(counts.size, values.length)) return weighted(counts);
  return areCodes ? regionCode : region;
}

/** Under a key that does not say so. Austin and Charlotte are people too. */
function describeCities(values: readonly string[], { role }: Field): Code | undefined {
  if (role === "person" || role === "category" || role === "secret") return undefined;
  const some = spread([...new Set(values)], 12);
  const areCities = some.length > 1 && share(some, isCity) >= 0.6 && share(some, isFirstName) < 0.6;
  return areCities ? city : undefined;
}
