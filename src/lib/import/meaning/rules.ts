// What the last words of a key suggest.

import {
  ADDRESS,
  choice,
  COMPANY,
  NOUN,
  number,
  numbers,
  PERSON,
  PHRASE,
  PLAIN_PRODUCT,
  PRODUCT,
  PROSE,
  text,
  USUAL_COUNTRY,
  type Guess,
} from "./guesses.ts";
import { DEPARTMENT, FIRMS, JOB, LANGUAGE_CODE, ROLE, STATUS } from "./subjects.ts";

/** A pattern for a phrase's last words, and its guesses, best first. */
type Rule = readonly [ending: string, ...guesses: Guess[]];

/** Keys that hold a person's name by themselves. */
const PEOPLE =
  "author|owner|customer|contact|person|employee|manager|assignee|recipient|sender|reviewer|reporter|director";

const DATE: Guess = { ...text("date", 10, "2020-01-01"), kind: "date" };
const TIMESTAMP: Guess = { ...text("timestamp", 20, "2020-01-01"), kind: "timestamp" };
const flag = (...args: number[]): Guess => ({ kind: "boolean", generator: "boolean", args });
const UUID = text("uuid", 36);

/** The more particular first. */
export const RULES: readonly Rule[] = [
  ["(is )?(deleted|archived|admin|banned|blocked|locked|hidden|disabled|discontinued)", flag(0.05)],
  ["(is )?(active|enabled|verified|confirmed|visible|published|available)", flag(0.9)],
  ["^(is|has|can|should|allow) .+|completed|done|flag", flag()],
  ["e ?mail( address)?", PERSON.email],
  ["(first|given|f) ?name|forename|^(\\w )?first", PERSON.firstName],
  ["(last|family|l) ?name|surname|^(\\w )?last", PERSON.lastName],
  ["middle ?name", text("person.middleName", 15)],
  ["user ?name|login|nick ?name|screen name|handle", PERSON.username],
  ["(full|display) ?name", PERSON.name],
  ["filename", text("system.commonFileName", 70)],
  ["hostname|host|domain", text("internet.domainName", 45)],
  ["product", PRODUCT.name, PLAIN_PRODUCT],
  ["sku", PRODUCT.sku],
  [FIRMS, COMPANY],
  ["category", PRODUCT.category],
  ["department", DEPARTMENT],
  ["tag|label|keyword", NOUN],
  ["city|town|locality", ADDRESS.city, text("city", 40)],
  ["country (iso|iso code)", ADDRESS.countryCode],
  ["country", ADDRESS.country, ADDRESS.countryCode],
  ["state|province|region", ADDRESS.region, ADDRESS.regionCode, text("state", 14)],
  ["county", text("location.county", 25)],
  ["zip( ?code)?|post(al)? ?code", ADDRESS.postcode, text("zipCode", 10)],
  ["ip ?v ?6( address)?", text("ipv6", 39)],
  ["ip( ?v ?4)?( address)?|remote address", text("ipv4", 15)],
  ["mac( address)?", text("internet.mac", 17)],
  ["address ?(line )?2|street 2|suite|apartment", text("location.secondaryAddress", 10)],
  ["street( address| 1)?|address( ?(line )?1| line)?", ADDRESS.street],
  [`(?<whose>${PEOPLE})`, PERSON.name],
  ["(tele)?phone( number| no)?|mobile( number)?|tel|fax|cell", text("phone", 12, USUAL_COUNTRY)],
  ["job|occupation|profession|position", JOB],
  ["gender|sex", PERSON.sex, choice("F|M")],
  ["bio(graphy)?|about me", PROSE.bio],
  ["avatar( url)?", text("image.avatar", 100)],
  ["(image|photo|picture|thumbnail|logo|cover)( url)?", text("image.url", 70)],
  ["url|uri|link|href|web ?site|home ?page", text("url", 60)],
  ["uuid|guid", UUID],
  ["^id", numbers("seq", 1, 2 ** 31 - 1, 0), UUID],
  // Another thing's id is no counter.
  ["id", number(1, 1000, 0), UUID],
  ["slug", text("internet.domainWord", 40)],
  ["catch ?phrase|slogan|tag ?line|motto", PHRASE],
  ["password", text("internet.password", 15)],
  ["(password|passwd) (hash|digest)|hash|sha|checksum|digest", text("git.commitSha", 40)],
  ["token|secret|api ?key|salt|nonce", text("string.alphanumeric", 32, 32)],
  ["user agent", text("internet.userAgent", 200)],
  ["payment (method|type)", choice("card|transfer|cash|wallet")],
  ["^method|(http|request) method", text("internet.httpMethod", 6)],
  ["status code|http status", numbers("internet.httpStatusCode", 100, 599, 0)],
  ["port", number(1024, 65_535, 0)],
  ["(mime|content|media) ?type", text("system.mimeType", 80)],
  ["(file )?path", text("system.filePath", 100)],
  ["version", text("system.semver", 8), number(1, 10, 0)],
  ["time ?zone|tz", ADDRESS.timeZone],
  ["lat(itude)?", ADDRESS.latitude],
  ["lon(gitude)?|lng|long", ADDRESS.longitude],
  ["locale", choice("en-US|en-GB|es-ES|fr-FR|de-DE|ja-JP"), LANGUAGE_CODE],
  ["language|lang", LANGUAGE_CODE],
  ["currency", text("currency", 3)],
  ["iban", text("iban", 22, "DE")],
  ["bic|swift( code)?", text("finance.bic", 11)],
  ["(credit )?card number|credit card", text("finance.creditCardNumber", 25)],
  ["account number", text("finance.accountNumber", 8)],
  ["isbn( 13)?", text("commerce.isbn", 17)],
  ["barcode|upc", text("commerce.upc", 12)],
  ["vin", text("vehicle.vin", 17)],
  ["colou?r", text("color", 7)],
  ["genre", text("music.genre", 25)],
  ["status", STATUS],
  ["role", ROLE],
  ["type|kind", choice("standard|basic|custom|other")],
  ["priority|severity", choice("low|medium|high")],
  ["visibility", choice("public|private|internal")],
  ["env|environment", choice("production|staging|development")],
  ["price", PRODUCT.price],
  ["amount|cost|(sub)?total|balance|fee", number(1, 500)],
  ["tax|discount|tip", number(0, 50)],
  ["salary|income|budget", number(30_000, 150_000, 0)],
  ["age", PERSON.age],
  ["year", number(1990, 2025, 0)],
  ["month", number(1, 12, 0)],
  ["day", number(1, 28, 0)],
  ["quantity|qty|page|level|priority|rank|position|sort order", number(1, 10, 0)],
  ["count|stock|limit|offset|index", number(0, 100, 0)],
  ["rating|star", number(1, 5, 1)],
  ["percent|percentage|score", number(0, 100, 1)],
  ["number|size", number(0, 1000, 0)],
  ["birth ?(day|date)|dob|date of birth", PERSON.birthdate],
  ["date|day|on|joined", DATE],
  [
    "at|time ?stamp|date ?time|created|updated|modified|last (login|seen|update)",
    TIMESTAMP,
    number(1_600_000_000, 1_760_000_000, 0),
  ],
  ["time", { ...text("time", 8), kind: "time" }],
  ["todo|task", PROSE.task],
  ["review|feedback|testimonial", PROSE.review],
  ["title|subject|headline|caption", PROSE.title],
  ["message|comment|note|remark|reason|memo", PROSE.comment],
  ["description|desc|summary|excerpt|body|content|text|about|detail", PROSE.description],
];

const PATTERNS = RULES.map(([ending, ...guesses]) => ({
  ending: new RegExp(`(?:^| )(?:${ending})$`),
  guesses,
}));

export function guessesByRule(phrase: string): Guess[] {
  return PATTERNS.flatMap(({ ending, guesses }) => {
    const match = ending.exec(phrase);
    if (!match) return [];
    const whose = match.groups?.whose ? phrase : phrase.slice(0, match.index);
    return guesses.map((guess) => ({ ...guess, whose }));
  });
}
