import { allFakers } from "@faker-js/faker";
import { expect, test } from "vitest";
import { check, loadLocale } from "../../../index.ts";
import { LOCALES } from "../locale-names.ts";
import { CARD_ISSUERS, FALLBACKS } from "./locale-warnings.ts";

const CODES = LOCALES.map(({ code }) => code);
const dataIn = (code, path) =>
  path.split(".").reduce((data, key) => data[key], allFakers[code].rawDefinitions);

test.each(FALLBACKS)(
  "the locales that take $data from English are faker's",
  ({ data, locales }) => {
    const rightFor = /state|county/.test(data) ? /^en(_US|_BORK)?$/ : /^en/;
    expect(locales.split(/\s+/)).toEqual(
      CODES.filter((code) => !rightFor.test(code) && dataIn(code, data) === dataIn("en", data)),
    );
  },
);

test("the issuers of cards are faker's", () => {
  for (const code of CODES)
    expect(CARD_ISSUERS[code] ?? CARD_ISSUERS.en).toEqual(
      Object.keys(dataIn(code, "finance.credit_card")),
    );
});

test.each([
  ['finance.creditCardNumber("amex")', "en", 'Did you mean "american_express"?'],
  ['finance.creditCardNumber({issuer: "Master Card"})', "de", 'Did you mean "mastercard"?'],
  ['finance.creditCardNumber("unionpay")', "en", "The issuers are american_express, diners_club,"],
  ['finance.creditCardNumber("jcb")', "fa", 'There is no issuer "jcb" in the locale fa'],
  ["person", "ta_IN", "The locale ta_IN has no names of its own, so person gives English ones."],
  ["location.state({abbreviated: true})", "fr", "no abbreviations for states"],
])("%s in %s gets a warning", async (source, code, message) => {
  expect(check(source, { locale: await loadLocale(code) })).toMatchObject([
    { severity: "warning", message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['finance.creditCardNumber("VISA")', "en"],
  ['finance.creditCardNumber("63[7-9]#-####-###L")', "en"],
  ['finance.creditCardNumber(oneOf("visa", "jcb"))', "en"],
  ['finance.creditCardNumber("unionpay")', "zh_CN"],
  ["[name, street, city, country]", "en_GB"],
  ["location.state", "fr"],
])("%s in %s gets none", async (source, code) => {
  expect(check(source, { locale: await loadLocale(code) })).toEqual([]);
});
