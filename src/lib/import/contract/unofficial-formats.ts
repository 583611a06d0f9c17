// Formats that no standard defines. Nothing validates them, so they only suggest a generator.

import { snippet } from "../build/snippet.ts";
import type { Code } from "../build/code.ts";
import type { NumberRange } from "../meaning/guesses.ts";
import { STRING_FORMATS } from "./string-formats.ts";

export interface UnofficialFormat {
  readonly text?: Code;
  readonly range?: NumberRange;
}

const SECONDS = { min: 1_600_000_000, max: 1_760_000_000, places: 0 };
const MILLISECONDS = { min: SECONDS.min * 1000, max: SECONDS.max * 1000, places: 0 };
const digits = ({ min, max }: NumberRange) => `\`{(${min}, ${max})}\``;

/** Names without their punctuation; source for a text, if any text will not do; a number's range. */
const FORMATS: readonly (readonly [names: string, text?: string, range?: NumberRange])[] = [
  ["phone phonenumber tel telephone e164", 'phone("US")'],
  ["currency currencycode iso4217", "currency", { min: 1, max: 500, places: 2 }],
  [
    "money amount price numeric bigdecimal",
    "fixed((1.00, 500.00), 2)",
    { min: 1, max: 500, places: 2 },
  ],
  ["unixtime unixtimestamp epoch", digits(SECONDS), SECONDS],
  ["unixtimems unixmillis utcmillisec epochmillis", digits(MILLISECONDS), MILLISECONDS],
  ["timestamp datetime iso8601 rfc3339 googledatetime", 'timestamp("2020-01-01")', SECONDS],
  ["fulldate", 'date("2020-01-01")'],
  ["googleduration", "`{(1, 3600)}s`"],
  ["country countrycode iso3166 iso3166alpha2 iso31661alpha2", "countryCode"],
  ["language languagecode iso6391", 'oneOf("en", "es", "fr", "de", "ja")'],
  ["locale languagetag bcp47", 'oneOf("en-US", "en-GB", "es-ES", "fr-FR", "de-DE", "ja-JP")'],
  ["timezone", "location.timeZone"],
  ["zip zipcode postcode postalcode", "zipCode"],
  ["latitude", "`{latitude}`", { min: -90, max: 90, places: 4 }],
  ["longitude", "`{longitude}`", { min: -180, max: 180, places: 4 }],
  ["emailaddress", "email"],
  ["ip ipaddress", "ipv4"],
  ["cidr ipv4cidr", "`{ipv4}/{(8, 32)}`"],
  ["mac macaddress", "internet.mac"],
  ["domain fqdn", "internet.domainName"],
  ["slug", "internet.domainWord"],
  ["path filepath", "system.filePath"],
  ["mimetype mediatype", "system.mimeType"],
  ["color colour hexcolor", "color"],
  ["semver", "system.semver"],
  ["iban", 'iban("DE")'],
  ["bic", "finance.bic"],
  ["creditcard", "finance.creditCardNumber"],
  ["isbn isbn13", "commerce.isbn"],
  ["uuid4 uuidv4", "uuid"],
  ["ulid", "/0[0-9A-HJKMNP-TV-Z]{25}/"],
  ["objectid bsonobjectid", "/[0-9a-f]{24}/"],
  ["html", "`<p>{text.description}</p>`"],
  ["markdown textarea multiline", "text.description"],
  ["intorstring long", "`{(1, 1000)}`"],
  ["string text integer int number boolean"],
];

const BY_NAME: ReadonlyMap<string, UnofficialFormat> = new Map(
  FORMATS.flatMap(([names, text, range]) => {
    const format = { text: text === undefined ? undefined : snippet(text), range };
    return names.split(" ").map((name) => [name, format] as const);
  }),
);

export const UNOFFICIAL_NAMES = [...BY_NAME.keys()];

/** `phone-number`, `phone_number` and `phoneNumber` are one. */
export function unofficialFormat(name: string): UnofficialFormat | undefined {
  if (STRING_FORMATS.has(name)) return undefined;
  return BY_NAME.get(name.toLowerCase().replace(/[\W_]/g, ""));
}
