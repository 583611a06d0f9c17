import { expect, test } from "vitest";
import { guessFromKey } from "./guess.ts";
import { keyWords } from "./words.ts";

test.each([
  ["billingAddress2", "billing address 2"],
  ["HTTPStatus_code", "http status code"],
  ["Straße Nr.", "straße nr"],
])("the words of %s", (key, words) => expect(keyWords(key).join(" ")).toBe(words));

test.each([
  ["email", "", "email"],
  ["contact_email", "", "email"],
  ["emailAddress", "", "email"],
  ["name", "", "name"],
  ["name", "user", "name"],
  ["user_name", "", "username"],
  ["name", "products", "commerce.productName"],
  ["name", "company", "company"],
  ["createdAt", "", "timestamp"],
  ["isAdmin", "", "boolean"],
  ["format", "", undefined],
])("%s in %s suggests %s", (key, owner, generator) => {
  expect(guessFromKey(key, owner)[0]?.generator).toBe(generator);
});
