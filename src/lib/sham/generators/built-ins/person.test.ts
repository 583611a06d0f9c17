import { allFakers } from "@faker-js/faker";
import validator from "validator";
import { expect, test } from "vitest";
import { LOCALES } from "../locale-names.ts";
import { loadLocale } from "../locales.ts";
import { FIRST_NAMES } from "../tables/name-customs.ts";
import { failureOf, many } from "../testing/run.ts";

const inLocale = async (code, source, count = 300) =>
  many(source, count, { locale: await loadLocale(code) });
const listsOf = (code) => allFakers[code].rawDefinitions.person;

test.each(LOCALES)("a person in $code is one person", async ({ code }) => {
  const { first_name: firstNames } = listsOf(code);
  const isRight = ({ sex, firstName, lastName, name, email, username }) =>
    (firstNames[sex] ?? FIRST_NAMES[code][sex].split(" ")).includes(firstName) &&
    [`${firstName} ${lastName}`, `${lastName} ${firstName}`, lastName + firstName].includes(name) &&
    validator.isEmail(email) &&
    /@example\.(com|org|net)$/.test(email) &&
    /^[a-z0-9]+([._-][a-z0-9]+)*$/.test(username);
  expect((await inLocale(code, "person", 100)).filter((person) => !isRight(person))).toEqual([]);
});

test("an address and a user name come from the name, and a year in them is that of birth", () => {
  for (const { firstName, lastName, birthdate, email, username } of many("person", 500)) {
    const names = [firstName, lastName.split("-")[0]].map((name) =>
      name.toLowerCase().replace(/\W/g, ""),
    );
    for (const handle of [email, username]) {
      expect(names.some((name) => handle.includes(name))).toBe(true);
      expect([undefined, birthdate.slice(0, 4)]).toContain(/\d{4}/.exec(handle)?.[0]);
    }
  }
});

test.each(["2026-01-01", "2024-02-29T23:59:59Z", "2031-07-15T12:00:00Z"])(
  "on %s, ages fit birthdates",
  (now) => {
    const people = many("person", 3000, { now });
    const ageOf = (birthdate) =>
      now.slice(0, 4) - birthdate.slice(0, 4) - (now.slice(5, 10) < birthdate.slice(5) ? 1 : 0);
    expect(people.filter(({ age, birthdate }) => age !== ageOf(birthdate))).toEqual([]);
    const ages = people.map(({ age }) => age);
    expect([Math.min(...ages), Math.max(...ages)]).toEqual([18, 80]);
  },
);

test("nobody is born before the year 0", () => {
  expect(failureOf("person", { now: "0030-01-01" })).toContain("0000 to 9999");
});

test.each([
  ["ja", " "],
  ["hu", " "],
  ["vi", " "],
  ["ko", ""],
  ["zh_CN", ""],
  ["zh_TW", ""],
])("the family name comes first in %s", async (code, gap) => {
  const { first_name, last_name } = listsOf(code);
  const given = new Set(Object.values(first_name).flat());
  const isRight = (name) =>
    last_name.generic.some(
      (family) => name.startsWith(family + gap) && given.has(name.slice((family + gap).length)),
    );
  const names = (await inLocale(code, "[name, person().name]")).flat();
  expect(names.filter((name) => !isRight(name))).toEqual([]);
});

test.each([
  ["pl", /(sk|ck|dzk)i$/, /(sk|ck|dzk)a$/],
  ["el", /ς$/, /[ηή]$/],
  ["cs_CZ", /ý$/, /ová$/],
  ["mk", /[сш]ки$/, /ска$/],
  ["ru", /ов$/, /ова$/],
  ["uz_UZ_latin", /ov$/, /ova$/],
])("a last name in %s has the form for the first name's sex", async (code, masculine, feminine) => {
  const { female, male } = listsOf(code).first_name;
  const names = (await inLocale(code, "[name, person().name]", 2000)).flat();
  const isWrong = (name) => {
    const [first] = name.split(" ");
    return (
      (female.includes(first) && masculine.test(name)) ||
      (male.includes(first) && feminine.test(name))
    );
  };
  expect(names.filter(isWrong)).toEqual([]);
  expect(names.some((name) => feminine.test(name))).toBe(true);
});
