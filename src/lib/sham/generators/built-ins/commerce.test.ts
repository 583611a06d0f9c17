import fc from "fast-check";
import { validateIBAN } from "ibantools";
import validator from "validator";
import { describe, expect, test } from "vitest";
import { loadLocale } from "../locales.ts";
import { BANKS } from "../tables/banks.ts";
import { many, one, problemIn } from "../testing/run.ts";

describe("iban", () => {
  test.each(Object.keys(BANKS))("is valid in %s, national checks included", (country) => {
    const ibans = many(`iban("${country}")`, 500);
    expect(ibans.filter((iban) => !iban.startsWith(country) || !validateIBAN(iban).valid)).toEqual(
      [],
    );
    expect(new Set(ibans).size).toBeGreaterThan(495);
  });

  // ibantools has no national check for these. Each rule is first tried on a published example.
  const weighted = (digits, weightAt) =>
    [...digits].reduce((sum, digit, i) => sum + weightAt(+digit, i), 0);
  const CIN = "BAFHJNPRTV";
  test.each([
    [
      "NL91ABNA0417164300",
      (iban) => weighted(iban.slice(8), (digit, i) => digit * (10 - i)) % 11 === 0,
    ],
    ["FI2112345600000785", (iban) => validator.isLuhnNumber(iban.slice(4))],
    ["DE02120300000000202051", (iban) => validator.isLuhnNumber(iban.slice(12))],
    [
      "IT60X0542811101000000123456",
      (iban) =>
        weighted(iban.slice(5), (digit, i) => (i % 2 ? digit : CIN.charCodeAt(digit) - 65)) % 26 ===
        iban.charCodeAt(4) - 65,
    ],
  ])("passes the national check that %s does", (example, passes) => {
    const ibans = [example, ...many(`iban("${example.slice(0, 2)}")`, 300)];
    expect(ibans.filter((iban) => !passes(iban))).toEqual([]);
  });

  test("is of the locale's country, and German in en", async () => {
    expect(one("iban")).toMatch(/^DE/);
    expect(one("iban", { locale: await loadLocale("nl_BE") })).toMatch(/^BE/);
  });
});

describe("withCheckDigit", () => {
  const digits = (length) => fc.stringMatching(new RegExp(`^[0-9]{${length}}$`));
  test.each([
    ["luhn", 15, validator.isLuhnNumber],
    ["luhn", 8, validator.isLuhnNumber],
    ["ean", 12, validator.isEAN],
    ["ean", 7, validator.isEAN],
    ["isbn10", 9, (text) => validator.isISBN(text, 10)],
  ])("%s of %i digits is valid", (scheme, length, isValid) => {
    fc.assert(
      fc.property(digits(length), (text) => isValid(one(`withCheckDigit("${text}", "${scheme}")`))),
    );
  });

  test.each([
    ["withCheckDigit(7992739871)", "79927398713"],
    ['withCheckDigit("0-8044-2957-", "isbn10")', "0-8044-2957-X"],
    ["withCheckDigit(null)", null],
  ])("%s is %s", (source, value) => expect(one(source)).toBe(value));
});

test.each([
  ['iban("US")', 'iban has no country "US". The countries are AT, BE,'],
  ['withCheckDigit("12a")', "Expected digits to be digits"],
  ['withCheckDigit("")', "Expected digits to be digits"],
  ["withCheckDigit(-5)", "Expected digits to be digits"],
  ['withCheckDigit("123", "isbn10")', "nine digits"],
  ['withCheckDigit("123", "lun")', 'Did you mean "luhn"?'],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);

describe("product", () => {
  const products = many("product", 20_000);
  const pricesOf = (pattern) =>
    products.filter(({ name }) => pattern.test(name)).map(({ price }) => price);

  test("has thousands of names, each in one category", () => {
    const names = new Set(products.map(({ name }) => name));
    expect(names.size).toBeGreaterThan(3000);
    expect(new Set(products.map(({ name, category }) => name + category)).size).toBe(names.size);
    expect(new Set(products.map(({ category }) => category)).size).toBe(10);
  });

  test("is described as what its name says", () => {
    const fits = ({ name, description }) =>
      description.toLowerCase().includes(name.split(",")[0].split(" ").at(-1).toLowerCase()) &&
      /^[A-Z\d][^|(){}]+\. [A-Z][^|(){}]+\.$/.test(description);
    expect(products.filter((product) => !fits(product))).toEqual([]);
  });

  test("has a shelf price that fits its kind and size", () => {
    expect(products.filter(({ price }) => !/^\d+\.[49]9$/.test(price))).toEqual([]);
    expect(Math.max(...pricesOf(/Lip Balm/))).toBeLessThan(10);
    expect(Math.max(...pricesOf(/SSD, 500 GB/))).toBeLessThan(Math.min(...pricesOf(/SSD, 2 TB/)));
  });

  test("has a code that is seldom repeated", () => {
    expect(products.filter(({ sku }) => !/^[A-Z]{3}-[A-Z]{3}-\d{6}$/.test(sku))).toEqual([]);
    expect(new Set(products.map(({ sku }) => sku)).size).toBeGreaterThan(19_980);
  });
});
