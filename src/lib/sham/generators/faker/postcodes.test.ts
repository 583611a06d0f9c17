import validator from "validator";
import { expect, test } from "vitest";
import { countryOf } from "../built-ins/countries.ts";
import { LOCALES } from "../locale-names.ts";
import { loadLocale } from "../locales.ts";
import { many } from "../testing/run.ts";

const postcodes = async (code, source = "[zipCode, location.zipCode]") =>
  many(source, 300, { locale: await loadLocale(code) }).flat();

const KNOWN_TO_VALIDATOR = LOCALES.map(({ code }) => [code, countryOf(code)]).filter(
  // It lacks the codes of overseas France.
  ([, country]) => validator.isPostalCodeLocales.includes(country) && country !== "FR",
);

test.each(KNOWN_TO_VALIDATOR)("postcodes in %s are those of %s", async (code, country) => {
  expect(
    (await postcodes(code)).filter((postcode) => !validator.isPostalCode(postcode, country)),
  ).toEqual([]);
});

test.each([
  ["en_GB", /^[A-Z]{1,2}[1-9][A-Z]? \d[ABD-HJLNP-UW-Z]{2}$/],
  ["cy", /^(CF|CH|HR|LD|LL|NP|SA|SY)[1-9] \d[A-Z]{2}$/],
  ["es", /^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/],
  ["ko", /^\d{5}$/],
  ["tr", /^(0[1-9]|[1-7]\d|8[01])\d{3}$/],
  ["en_NG", /^\d{6}$/],
])("postcodes in %s match %s", async (code, pattern) => {
  expect((await postcodes(code)).filter((postcode) => !pattern.test(postcode))).toEqual([]);
});

test("a possible postcode stays as faker draws it, and so does a format that is asked for", async () => {
  const [mended, raw] = [
    await postcodes("es", "zipCode"),
    await postcodes("es", 'location.zipCode("#####")'),
  ];
  expect(raw.some((postcode) => postcode >= "53000")).toBe(true);
  const isPossible = (postcode) => postcode >= "01000" && postcode < "53000";
  expect(mended.filter((_, i) => isPossible(raw[i]))).toEqual(raw.filter(isPossible));
});
