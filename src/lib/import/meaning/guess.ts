// Which generator a field's name suggests. This loads no generators: it only names them.

export interface Guess {
  readonly generator: string;
  readonly type: "string" | "number" | "boolean";
}

/** A pattern for the last words of a key, or of its owner's name and the key; and a generator. */
type Rule = readonly [ending: string, generator: string, type?: Guess["type"]];

const THINGS = "product|item|article|good";
const FIRMS = "company|organi[sz]ation|org|employer|vendor|supplier|brand|business|manufacturer";
const PEOPLE = "author|owner|customer|contact|person|employee|manager|assignee|recipient|sender";

/** The more particular first. */
const RULES: readonly Rule[] = [
  ["e ?mail( address)?", "email"],
  ["(first|given) ?name|forename", "firstName"],
  ["(last|family) ?name|surname", "lastName"],
  ["middle name", "person.middleName"],
  ["user ?name|login|nick ?name|screen name|handle", "username"],
  ["file ?name", "system.commonFileName"],
  ["host ?name|host|domain( name)?", "internet.domainName"],
  [`(${THINGS})s? (name|title)|product`, "commerce.productName"],
  [`(${THINGS})s? description`, "commerce.productDescription"],
  [`(${FIRMS})( name)?|companies name`, "company"],
  ["(pet|dog|cat)s? name", "animal.petName"],
  ["(category|categories|department)( name)?", "commerce.department"],
  ["(tag|label|keyword)s?( name)?", "word"],
  ["(city|town|locality)( name)?", "city"],
  ["country (code|iso)", "countryCode"],
  ["country( name)?", "country"],
  ["(state|province|region)( name)?", "state"],
  ["zip( ?code)?|post(al)? ?code", "zipCode"],
  ["ip ?v ?6( address)?", "ipv6"],
  ["ip( ?v ?4)?( address| addr)?|remote address", "ipv4"],
  ["mac( address)?", "internet.mac"],
  ["(address ?(line )?2|suite|apartment)", "location.secondaryAddress"],
  ["street( name| address)?|address( ?(line )?1)?", "street"],
  [`(full ?)?name|${PEOPLE}`, "name"],
  ["(tele)?phone( number| no)?|mobile( number)?|tel|fax|cell", "phoneNumber"],
  ["job( title)?|occupation|profession|position", "jobTitle"],
  ["gender|sex", "person.sex"],
  ["bio(graphy)?", "person.bio"],
  ["avatar( url)?", "image.avatar"],
  ["(image|photo|picture|thumbnail|logo)s?( urls?)?", "image.url"],
  ["urls?|uri|link|href|web ?site|home ?page", "url"],
  ["uuid|guid", "uuid"],
  ["id", "seq", "number"],
  ["id", "uuid"],
  ["slug", "lorem.slug"],
  ["catch ?phrase|slogan|tag ?line|motto", "company.catchPhrase"],
  ["password", "internet.password"],
  ["user agent", "internet.userAgent"],
  ["(http )?method", "internet.httpMethod"],
  ["status code|http status", "internet.httpStatusCode", "number"],
  ["port", "internet.port", "number"],
  ["(mime|content|media) type", "system.mimeType"],
  ["(file )?path", "system.filePath"],
  ["version", "system.semver"],
  ["time ?zone|tz", "location.timeZone"],
  ["lat(itude)?", "latitude", "number"],
  ["lon(gitude)?|lng|long", "longitude", "number"],
  ["currency( code)?", "currency"],
  ["iban", "finance.iban"],
  ["bic|swift( code)?", "finance.bic"],
  ["(credit )?card number|credit card", "finance.creditCardNumber"],
  ["account number", "finance.accountNumber"],
  ["isbn", "commerce.isbn"],
  ["vin", "vehicle.vin"],
  ["colou?r", "color"],
  ["price|amount|cost|total|balance|salary|fee", "float", "number"],
  ["age|count|quantity|qty|year|number|size|stock", "int", "number"],
  ["birth ?(day|date)|dob|date( of birth)?|day|on|joined", "date"],
  ["at|time ?stamp|date ?time|created|updated|modified", "timestamp"],
  ["time", "time"],
  ["title|subject|headline|summary|message|comment|note|caption|reason", "sentence"],
  ["description|body|content|text|notes|about|details", "paragraph"],
  ["(is|has|can) .+|active|enabled|verified|deleted|completed|done", "boolean", "boolean"],
];

const PATTERNS = RULES.map(([ending, generator, type = "string"]) => ({
  ending: new RegExp(`(?:^| )(?:${ending})$`),
  guess: { generator, type },
}));

/** No key says more in its last hundred characters. */
const TELLING_LENGTH = 100;

/** The words of `billingAddress2`, `billing_address_2` or `Billing Address 2`, in lower case. */
export function keyWords(key: string): string[] {
  const words = key.slice(-TELLING_LENGTH).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+/gu);
  return (words ?? []).map((word) => word.toLowerCase());
}

/** The likely generators for a field, best first. `owner` is the key of the object that holds it. */
export function guessFromKey(key: string, owner = ""): Guess[] {
  const own = keyWords(key);
  // Only these keys are too general to say anything without their owner.
  const isGeneral = /^(name|title|description|code)$/.test(own.join(" "));
  const phrase = [...(isGeneral ? keyWords(owner) : []), ...own].join(" ");
  // A user's name is not a user name.
  const meant = isGeneral ? phrase.replace(/\buser name$/, "name") : phrase;
  return PATTERNS.filter(({ ending }) => ending.test(meant)).map(({ guess }) => guess);
}
