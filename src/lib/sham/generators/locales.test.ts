import { allLocales } from "@faker-js/faker";
import { expect, test } from "vitest";
import { ShamError } from "../../index.ts";
import { LOCALES } from "./locale-names.ts";
import { loadLocale } from "./locales.ts";
import { failureOf, many } from "./testing/run.ts";

test("the list is faker's", () => {
  const known = Object.entries(allLocales).filter(([code]) => code !== "base");
  expect(Object.fromEntries(LOCALES.map(({ code, title }) => [code, title]))).toEqual(
    Object.fromEntries(known.map(([code, { metadata }]) => [code, metadata.title])),
  );
});

test.each([
  ["pt-br", 'Did you mean "pt_BR"?'],
  ["de_DE", 'Did you mean "de"?'],
  ["xx", "The locales are af_ZA, ar,"],
  ["constructor", "Unknown locale"],
])("%s is unknown", async (code, message) => {
  await expect(loadLocale(code)).rejects.toThrow(ShamError);
  await expect(loadLocale(code)).rejects.toThrow(message);
});

test.each([
  ["zipCode", "en_HK", '"location.postcode" is not applicable in the locale en_HK', "en"],
  ["person.prefix", "ru", '"person.prefix" is not applicable', "en"],
  ["location.state({abbreviated: true})", "sk", '"location.state_abbr" is not applicable', "en"],
  ['location.zipCode({state: "GA"})', "de", "The locale de has no data", "en_US"],
  ['location.zipCode({state: "GA"})', "en_CA", 'no postcodes for "GA", only for AB, BC', "en_US"],
])("%s fails in %s, and names a locale in which it works", async (source, code, lack, other) => {
  const message = failureOf(source, { locale: await loadLocale(code) });
  expect(message).toContain(lack);
  expect(message).toContain(`The locale ${other} has`);
  expect(many(source, 1, { locale: await loadLocale(other) })).toEqual([expect.any(String)]);
});

test("both parts of a Russian name have one gender", async () => {
  const { first_name: first, last_name: last } = allLocales.ru.person;
  for (const name of many("name", 200, { locale: await loadLocale("ru") })) {
    const [given, family] = name.split(" ");
    expect(
      ["female", "male"].some((sex) => first[sex].includes(given) && last[sex].includes(family)),
    ).toBe(true);
  }
});

test.each(LOCALES)("built-ins keep their contracts in $code", async ({ code }) => {
  const locale = await loadLocale(code);
  expect(locale.definitions.metadata.title).toBe(allLocales[code].metadata.title);
  for (const [name, email, phone] of many("{$n: name, all: [$n, email($n), phoneNumber]}.all", 30, {
    locale,
  })) {
    expect(name).toMatch(/^(ko|zh)/.test(code) ? /^\S{2,}$/ : /^\S.* .*\S$/);
    expect(email).toMatch(/^[a-z0-9]+([._-][a-z0-9]+)*@example\.(com|org|net)$/);
    expect(phone).toMatch(/^\d{3}-\d{3}-\d{4}$/);
  }
});
