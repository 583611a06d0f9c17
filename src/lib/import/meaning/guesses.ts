// The values that keys can suggest. This loads no generators: it only names them.

export type Kind = "text" | "date" | "timestamp" | "time" | "number" | "boolean";
export type RecordName = "address" | "person" | "product";

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  /** Decimals; missing where whole numbers suit as well as fractions. */
  readonly places?: number;
}

export interface Guess {
  readonly kind: Kind;
  readonly generator: string;
  readonly args?: readonly (string | number)[];
  /** The field to take, where the generator gives a record: `product().name`. */
  readonly member?: string;
  /** The most characters that it gives in English. Other locales may give more. */
  readonly longest?: number;
  /** Of a number. `int` and `float` say no more than this, so an importer may narrow it. */
  readonly range?: NumberRange;
  /** The field of a shared record that can stand in for it. */
  readonly part?: { readonly record: RecordName; readonly member: string };
  /** The words that tell its record from another in the same object: `billing`. */
  readonly whose?: string;
}

export const text = (generator: string, longest: number, ...args: (string | number)[]): Guess => ({
  kind: "text",
  generator,
  longest,
  args,
});

export const choice = (words: string): Guess => {
  const args = words.split("|");
  return text("oneOf", Math.max(...args.map(({ length }) => length)), ...args);
};

export const number = (min: number, max: number, places?: number): Guess => ({
  kind: "number",
  generator: places === 0 ? "int" : "float",
  args: places === 0 ? [min, max] : [min, max, places ?? 2],
  range: { min, max, places },
});

/** A generator of numbers that has a range of its own. */
export const numbers = (generator: string, min: number, max: number, places: number): Guess => ({
  kind: "number",
  generator,
  range: { min, max, places },
});

/** Where the input shows no country. Left to the locale, it could be one that a generator lacks. */
export const USUAL_COUNTRY = "US";

export const recordArgs = (record: RecordName) => (record === "address" ? [USUAL_COUNTRY] : []);

const partOf = (record: RecordName, member: string, guess: Guess): Guess => ({
  ...guess,
  part: { record, member },
});
const memberOf = (record: RecordName, member: string, guess: Guess): Guess =>
  partOf(record, member, { ...guess, generator: record, args: recordArgs(record), member });
const textOf = (record: RecordName, member: string, longest: number) =>
  memberOf(record, member, text(record, longest));

export const PERSON = {
  name: partOf("person", "name", text("name", 40)),
  firstName: partOf("person", "firstName", text("firstName", 15)),
  lastName: partOf("person", "lastName", text("lastName", 30)),
  email: partOf("person", "email", text("email", 60)),
  username: partOf("person", "username", text("username", 45)),
  sex: partOf("person", "sex", text("person.sex", 6)),
  age: partOf("person", "age", number(18, 80, 0)),
  birthdate: partOf("person", "birthdate", {
    ...text("date", 10, "1950-01-01", "2005-12-31"),
    kind: "date",
  }),
};

export const ADDRESS = {
  street: partOf("address", "street", text("street", 45)),
  city: textOf("address", "city", 30),
  region: textOf("address", "region", 25),
  regionCode: textOf("address", "regionCode", 2),
  postcode: textOf("address", "postcode", 5),
  country: partOf("address", "country", text("country", 55)),
  countryCode: partOf("address", "countryCode", text("countryCode", 2)),
  timeZone: partOf("address", "timeZone", text("location.timeZone", 32)),
  latitude: partOf("address", "latitude", numbers("latitude", -90, 90, 4)),
  longitude: partOf("address", "longitude", numbers("longitude", -180, 180, 4)),
};

export const PRODUCT = {
  name: textOf("product", "name", 60),
  description: textOf("product", "description", 150),
  category: textOf("product", "category", 20),
  sku: textOf("product", "sku", 20),
  price: partOf("product", "price", number(1, 500)),
};

export const PROSE = {
  title: text("text.title", 80),
  task: text("text.task", 80),
  comment: text("text.comment", 200),
  review: text("text.review", 255),
  description: text("text.description", 255),
  bio: text("text.bio", 255),
  article: text("text.article", 2000),
};

/** Shorter than a `product`'s name, and in the run's language. */
export const PLAIN_PRODUCT = text("commerce.productName", 40);
export const COMPANY = text("company", 60);
export const PHRASE = text("company.catchPhrase", 70);
export const NOUN = text("word.noun", 20);

/** `email` or `address().city` */
export function nameOf({ generator, member }: Guess): string {
  return member ? `${generator}().${member}` : generator;
}
