import timeZoneAt from "@photostructure/tz-lookup";
import validator from "validator";
import { describe, expect, test } from "vitest";
import zipcodes from "zipcodes";
import { loadLocale } from "../locales.ts";
import { ADDRESS_STYLES } from "../tables/address-styles.ts";
import { CITIES } from "../tables/cities.ts";
import { failureOf, many, one, problemIn } from "../testing/run.ts";

const share = (values, holds) => values.filter(holds).length / values.length;
const clock = (timeZone) =>
  ["2025-01-15", "2025-07-15"]
    .map((day) => new Date(day).toLocaleString("en", { timeZone }))
    .join();

describe.each(Object.keys(ADDRESS_STYLES))("an address in %s", (country) => {
  const addresses = many(`address("${country}")`, 5000);

  test("has a postcode that a validator accepts", () => {
    expect(addresses.filter(({ postcode }) => !validator.isPostalCode(postcode, country))).toEqual(
      [],
    );
  });

  test("has its country, and a tidy street with a number", () => {
    const name = new Intl.DisplayNames("en", { type: "region" }).of(country);
    const isRight = (address) =>
      address.country === name &&
      address.countryCode === country &&
      /\d/.test(address.street) &&
      !/^\s|\s$|\s[\s,]|[(){}|]/.test(address.street);
    expect(addresses.filter((address) => !isRight(address))).toEqual([]);
  });

  test("lies in its time zone, by another map", () => {
    const pairs = new Map(
      addresses.map(({ city, regionCode, timeZone, latitude, longitude }) => [
        city + regionCode,
        [timeZone, timeZoneAt(latitude, longitude)],
      ]),
    );
    // That map is coarse at borders.
    expect(
      share([...pairs.values()], ([a, b]) => a === b || clock(a) === clock(b)),
    ).toBeGreaterThan(0.97);
  });

  test("is in one of many cities", () => {
    const cities = CITIES[country].split("\n").filter((line) => line[0] !== "#");
    expect(cities.length).toBeGreaterThanOrEqual(country === "US" ? 1000 : 50);
  });
});

test("a ZIP code has the same city, state and position in another table", () => {
  const agrees = ({ city, regionCode, postcode, latitude, longitude }) => {
    const known = zipcodes.lookup(postcode);
    return (
      known?.state === regionCode &&
      known.city.toLowerCase() === city.toLowerCase() &&
      Math.hypot(known.latitude - latitude, known.longitude - longitude) < 0.3
    );
  };
  expect(share(many("address", 5000), agrees)).toBeGreaterThan(0.99);
});

test("a Canadian postcode begins with a district of its province", () => {
  const agrees = ({ postcode, region }) =>
    (zipcodes.lookup(postcode.slice(0, 3))?.state ?? region).startsWith(region.slice(0, 6));
  expect(share(many('address("CA")', 1000), agrees)).toBe(1);
});

test("larger cities come more often", () => {
  const cities = many('address("DE").city', 5000);
  const [berlin, cologne, jena] = ["Berlin", "Köln", "Jena"].map((name) =>
    share(cities, (city) => city === name),
  );
  expect(berlin).toBeGreaterThan(2 * cologne);
  expect(cologne).toBeGreaterThan(4 * jena);
});

test.each([
  ["en", "US"],
  ["de", "DE"],
  ["fr_CA", "CA"],
  ["cy", "GB"],
  ["en_AU_ocker", "AU"],
])("the country of the locale %s is %s", async (code, country) => {
  const locale = await loadLocale(code);
  expect(one("[address().countryCode, address(null).countryCode]", { locale })).toEqual([
    country,
    country,
  ]);
});

test("a Japanese address is in Japanese script only in that locale", async () => {
  const source = '{$a: address("JP"), text: `{$a.street}{$a.city}{$a.region}`}.text';
  for (const text of many(source, 200)) expect(text).toMatch(/^[ -~]+$/);
  for (const text of many(source, 200, { locale: await loadLocale("ja") }))
    expect(text).not.toMatch(/[a-z]/);
});

test.each([
  ['address("XX")', 'address has no country "XX". The countries are AU, BR, CA, DE,'],
  ['address("uk")', 'Did you mean "GB"?'],
  ['address("constructor")', "has no country"],
  ["address().town", "town"],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);

test("a country that is generated is checked when it comes", () => {
  expect(failureOf("address(/X[XY]/)")).toContain("The countries are");
});
