// A key can mislead: a "state" of "queued" is no place. This is what each guess's values look like.

import { nameOf, type Guess } from "./guesses.ts";

const PROPER_NAME = /^[\p{Lu}\p{Lo}](?=.*[\p{Ll}\p{Lo}])[\p{L}\p{M} .,'’()-]*$/u;
const TITLE = /^["“]?[\p{Lu}\p{Lo}\d](?=.*[\p{Ll}\p{Lo}])[^\n]{0,100}$/u;
const WORDS = /\p{L}\S* .*\p{L}|\p{Lo}{4}/u;
const URL = /^https?:\/\//;

const LOOKS: readonly (readonly [names: RegExp, values: RegExp])[] = [
  [/^email$/, /^\S+@\S+$/],
  [/^name$/, /^[\p{Lu}\p{Lo}][\p{L}\p{M}.,'’-]*(?: [\p{L}\p{M}.,'’-]+){1,4}$|^\p{Lo}{2,}$/u],
  [/^username$/, /^[\w.@-]+$/],
  [/^person\.sex$/, /^(?:fe)?male$/],
  [/^(?:countryCode|address\(\)\.regionCode)$/, /^[A-Z]{2}$/],
  [/^(?:address\(\)\.postcode|zipCode)$/, /^\d{5}(?:-\d{4})?$/],
  [/^(?:first|last|person\.middle)Name$|^(?:country|city|state|address\(\)\.\w+)$/, PROPER_NAME],
  [/^(?:jobTitle|location\.county|animal\.petName)$/, /^\p{Lu}[\p{L} /&,.'’-]+$/u],
  [/^(?:street|location\.street)$/, WORDS],
  [/^phone/, /^\+?[\d ().x/-]{7,}$/],
  [/^company$/, /^[\p{L}\d][^!?]{0,60}$/u],
  [/^product\(\)\.sku$/, /^[A-Z\d]+(?:-[A-Z\d]+)+$/],
  [/^text\.|escription$|^company\.catchPhrase$/, WORDS],
  [/^(?:product|recipe|airline\.airline)\(\)|^(?:book|music|food)\.|^commerce\.department$/, TITLE],
  [/^(?:url|image\.\w+)$/, URL],
  [/^uuid$/, /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i],
  [/^ipv4$/, /^\d+(?:\.\d+){3}$/],
  [/^ipv6$/, /:.*:/],
  [/^internet\.mac$/, /^(?:[\da-f]{2}[:-]){5}[\da-f]{2}$/i],
  [/^color$/, /^#[\da-f]{6}$/i],
  [/^currency$/, /^[A-Z]{3}$/],
  [/^iban$/, /^[A-Z]{2}\d\d[A-Z\d ]{11,}$/],
  [/^finance\.bic$/, /^[A-Z]{6}\w{2,5}$/],
  [/^finance\.\w+Number$|^commerce\.upc$/, /^\d[\d -]{6,}$/],
  [/^commerce\.isbn$/, /^[\d-]{9,16}[\dX]$/],
  [/^git\.commitSha$/, /^[\da-f]{40}$/],
  [/^internet\.domainName$/, /^[a-z][\w-]*(?:\.[\w-]+)+$/i],
  [/^internet\.domainWord$/, /^[a-z\d]+(?:-[a-z\d]+)+$/],
  [/^internet\.httpMethod$/, /^(?:GET|POST|PUT|PATCH|DELETE)$/],
  [/^internet\.password$/, /^/],
  [/^internet\.userAgent$/, /\//],
  [/^location\.secondaryAddress$/, /\d/],
  [/^location\.timeZone$/, /^\w+\/\w/],
  [/^system\.commonFileName$/, /\.\w{1,5}$/],
  [/^system\.filePath$/, /[/\\]/],
  [/^system\.mimeType$/, /^\w+\/\S+$/],
  [/^system\.semver$/, /^\d+\.\d+\.\d+/],
  [/^vehicle\.vin$/, /^\w{17}$/],
  [/^date$/, /^\d{4}-\d\d-\d\d$/],
  [/^timestamp$/, /^\d{4}-\d\d-\d\dT\d\d:/],
  [/^time$/, /^\d\d:\d\d:\d\d$/],
];

/** Whether a real value, from a sample or a contract's example, is of the kind that a guess gives. */
export function looksLike(guess: Guess, value: string): boolean {
  if (guess.generator === "oneOf") return guess.args!.includes(value);
  const name = nameOf(guess);
  return LOOKS.find(([names]) => names.test(name))?.[1].test(value.slice(0, 400)) ?? false;
}
