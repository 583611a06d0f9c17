// Warnings for places and names that a locale lacks, and so takes from English.

import { Struct } from "../../data/datum.ts";
import type { Constants } from "../generator.ts";
import { ENGLISH, type Locale } from "../locales.ts";

/** What each list holds, and the locales that it is right for. */
const ENGLISH_DATA = {
  "person.first_name": ["first names", /^en/],
  "person.last_name": ["last names", /^en/],
  "location.street_pattern": ["streets", /^en/],
  "location.secondary_address": ["flats and suites", /^en/],
  "location.city_pattern": ["cities", /^en/],
  "location.county": ["counties", /^en(_US|_BORK)?$/],
  "location.country": ["names for countries", /^en/],
  "location.state": ["states", /^en(_US|_BORK)?$/],
  "location.state_abbr": ["abbreviations of states", /^en(_US|_BORK)?$/],
} as const;

type Data = keyof typeof ENGLISH_DATA;

const DATA_OF: Readonly<Record<string, Data>> = {
  firstName: "person.first_name",
  lastName: "person.last_name",
  name: "person.first_name",
  person: "person.first_name",
  street: "location.street_pattern",
  city: "location.city_pattern",
  state: "location.state",
  country: "location.country",
  "person.firstName": "person.first_name",
  "person.lastName": "person.last_name",
  "person.fullName": "person.first_name",
  "location.street": "location.street_pattern",
  "location.streetAddress": "location.street_pattern",
  "location.secondaryAddress": "location.secondary_address",
  "location.city": "location.city_pattern",
  "location.county": "location.county",
  "location.state": "location.state",
  "location.country": "location.country",
};

/** The `checkLocale` of a generator of places or names. Any other has none. */
export function fallbackWarning(generator: string) {
  const usual = DATA_OF[generator];
  if (!usual) return undefined;
  return (locale: Locale, [options]: Constants): string | undefined => {
    const abbreviated = options instanceof Struct && options.get("abbreviated") === true;
    const data = abbreviated ? "location.state_abbr" : usual;
    const [what, rightFor] = ENGLISH_DATA[data];
    if (rightFor.test(locale.code) || dataIn(locale, data) !== dataIn(ENGLISH, data))
      return undefined;
    const instead = data.startsWith("location.state") ? "those of the US" : "English ones";
    return `The locale ${locale.code} has no ${what} of its own, so ${generator} gives ${instead}.`;
  };
}

function dataIn({ definitions }: Locale, data: string): unknown {
  const [category, key] = data.split(".") as [string, string];
  return definitions[category]?.[key];
}
