import { expect, test } from "vitest";
import { matchesName, suggestedBy } from "./search.ts";

test.each([
  ["finance.iban", "iban", true],
  ["finance.iban", "finance.i", true],
  ["firstName", "first_n", true],
  ["commerce.productName", "prodname", true],
  ["$user", "$", true],
  ['$"名前"', "$", true],
  ["food.ingredient", "free", false],
  ["image.url", "age", false],
  ["finance.routingNumber", "fr", false],
  ["phoneNumber", "enum", false],
])("%s for %s: %s", (name, typed, matches) => expect(matchesName(name, typed)).toBe(matches));

test.each([
  ["foreign key", "pick"],
  ["Auto increment", "seq"],
  ["enum", "oneOf"],
  ["address", "address"],
  ["email address", "email"],
  ["customer", "person"],
  ["mobile", "phone"],
])("%s suggests %s", (phrase, generator) => expect(suggestedBy(phrase)[0]).toBe(generator));
