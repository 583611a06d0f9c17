import { expect, test } from "vitest";
import { parse } from "../../sham/schema.ts";
import { field, object } from "../build/code.ts";
import { spell } from "../build/spell.ts";
import { guessValues } from "./guess.ts";
import { nameOf, type Guess } from "./guesses.ts";
import { looksLike } from "./looks.ts";
import { meaningsIn } from "./meaning.ts";
import { RULES } from "./rules.ts";
import { SUBJECTS } from "./subjects.ts";
import { shareRecords, valueOf } from "./values.ts";
import { keyWords, phraseOf } from "./words.ts";

const best = (key: string, owner = "", keys: string[] = []) =>
  guessValues(meaningsIn([owner], keys)(key))[0];

test.each([
  ["billingAddress2", "billing address 2"],
  ["HTTPStatus_code", "http status code"],
  ["Straße Nr.", "straße nr"],
])("the words of %s", (key, words) => expect(keyWords(key).join(" ")).toBe(words));

test.each([
  ["categories", "category"],
  ["branches", "branch"],
  ["unitprice", "unit price"],
  ["Weight (kg)", "weight"],
  ["Vorname", "first name"],
])("the phrase of %s", (key, phrase) => expect(phraseOf(key)).toBe(phrase));

test.each([
  ["contact_email", "", "email"],
  ["emailAddress", "", "email"],
  ["name", "", "name"],
  ["name", "user", "name"],
  ["user_name", "", "username"],
  ["name", "products", "product().name"],
  ["name", "company", "company"],
  ["name", "widgets", "company.catchPhrase"],
  ["title", "employees", "jobTitle"],
  ["body", "posts", "text.article"],
  ["body", "comments", "text.comment"],
  ["code", "countries", "countryCode"],
  ["mobile", "", "phone"],
  ["createdAt", "", "timestamp"],
  ["isAdmin", "", "boolean"],
  ["format", "", undefined],
])("%s in %s suggests %s", (key, owner, name) => {
  const guess = best(key, owner);
  expect(guess && nameOf(guess)).toBe(name);
});

test("the keys beside a name tell what it names", () => {
  expect(nameOf(best("name", "rows", ["name", "email"])!)).toBe("name");
  expect(nameOf(best("name", "rows", ["name", "sku"])!)).toBe("product().name");
});

test("an example can refute a guess", () => {
  expect(["Ohio", "queued"].map((value) => looksLike(best("state")!, value))).toEqual([
    true,
    false,
  ]);
});

test("every guess runs, and keeps to its length and range", () => {
  const all = [...RULES.flat(), ...SUBJECTS.flatMap(Object.values)].filter(
    (part): part is Guess => typeof part === "object" && "kind" in part,
  );
  const guesses = new Map(all.map((guess) => [spell(valueOf(guess)), guess]));
  const faults = [...guesses].flatMap(([source, { longest = Infinity, range }]) => {
    const values = [...parse(source).documents({ seed: 1, count: 300 })];
    const isOutside = (value: unknown) =>
      range
        ? !(Number(value) >= range.min && Number(value) <= range.max)
        : String(value).length > longest;
    return values
      .filter(isOutside)
      .slice(0, 1)
      .map((value) => `${source}: ${value}`);
  });
  expect(faults).toEqual([]);
});

test.each([
  ["city zip age", "$address: address(US), city: $address.city, zip: $address.postcode"],
  ["address city", "$theAddress: address(US), address: $theAddress.street, city: $theAddress.city"],
  [
    "bill_city ship_city bill_zip",
    "$billAddress: address(US), bill_city: $billAddress.city, bill_zip: $billAddress.postcode",
  ],
  ["customer email", "$person: person, email: $person.email, customer: $person.name"],
  ["name email manager", "$person: person, name: $person.name, email: $person.email"],
  ["email age", ""],
])("the records among %s", (keys, expected) => {
  const records = shareRecords(new Map(keys.split(" ").map((key) => [key, best(key)!])));
  const entries = records.flatMap(({ entry, fields }) => [
    entry,
    ...Array.from(fields, ([key, value]) => field(key, value)),
  ]);
  expect(spell(object(entries)).replace(/[\s"{}]|,\s*}/g, "")).toBe(expected.replace(/ /g, ""));
});
