import { parsePhoneNumberWithError } from "libphonenumber-js/max";
import { expect, test } from "vitest";
import { loadLocale } from "../locales.ts";
import { PHONE_PLANS } from "../tables/phone-plans.ts";
import { many, one, problemIn } from "../testing/run.ts";

test.each(Object.keys(PHONE_PLANS))(
  "numbers in %s are valid, and written as libphonenumber does",
  (country) => {
    const [plain, national, international] = ["e164", "national", "international"].map((style) =>
      many(`phone("${country}", "${style}")`, 300),
    );
    const parsed = plain.map((number) => parsePhoneNumberWithError(number));
    expect(parsed.filter((number) => !number.isValid() || number.country !== country)).toEqual([]);
    expect(plain).toEqual(parsed.map(({ number }) => number));
    expect(national).toEqual(parsed.map((number) => number.formatNational()));
    expect(international).toEqual(parsed.map((number) => number.formatInternational()));
  },
);

test.each(["US", "NL", "AU"])("%s has tens of millions of numbers, for unique", (country) => {
  // Among n numbers, k draws repeat about k² / 2n times.
  expect(new Set(many(`phone("${country}")`, 20_000)).size).toBeGreaterThan(20_000 - 20);
});

test("null is the locale's country", async () => {
  expect(one('phone(null, "international")', { locale: await loadLocale("pl") })).toMatch(/^\+48 /);
});

test.each([
  ['phone("XX")', "The countries are AM, AT,"],
  ['phone("US", "nationl")', 'Did you mean "national"?'],
  ['phone("national")', 'Write phone(null, "national")'],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);
