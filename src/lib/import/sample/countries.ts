// Which of the countries that `address` knows a sample's places are in.

import { ADDRESS_STYLES } from "../../sham/generators/tables/address-styles.ts";
import { CITIES } from "../../sham/generators/tables/cities.ts";
import { share, spread } from "../meaning/statistics.ts";

/** Other names for a country, and its postcodes. Where forms are alike, the first is the likeliest. */
const COUNTRIES: Readonly<Record<string, readonly [names: string, postcode: RegExp]>> = {
  US: ["usa|u.s.|u.s.a.|united states of america", /^\d{5}(?:-\d{4})?$/],
  GB: ["uk|gbr|great britain|england|scotland|wales", /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/],
  CA: ["can", /^[A-Z]\d[A-Z] ?\d[A-Z]\d$/],
  NL: ["nld|nederland|the netherlands", /^\d{4} ?[A-Z]{2}$/],
  JP: ["jpn|日本", /^\d{3}-\d{4}$/],
  BR: ["bra|brasil", /^\d{5}-\d{3}$/],
  DE: ["deu|deutschland", /^\d{5}$/],
  FR: ["fra", /^\d{5}$/],
  ES: ["esp|españa", /^\d{5}$/],
  IT: ["ita|italia", /^\d{5}$/],
  AU: ["aus", /^\d{4}$/],
  IN: ["ind", /^\d{6}$/],
};
const CODES = Object.keys(COUNTRIES);
/** Many countries have postcodes of four or six digits. */
const TOLD_BY_POSTCODE = CODES.slice(0, -2);
const EXAMPLES = 30;

export function countryNamed(text: string): string | undefined {
  const name = text.toLowerCase();
  return CODES.find((code) =>
    `${code}|${ADDRESS_STYLES[code]!.country}|${COUNTRIES[code]![0]}`
      .toLowerCase()
      .split("|")
      .includes(name),
  );
}

/** As `address` writes it. */
export function countryName(text: string): string | undefined {
  return ADDRESS_STYLES[countryNamed(text) ?? ""]?.country;
}

export function hasPostcode(country: string, postcode: string): boolean {
  return COUNTRIES[country]![1].test(postcode);
}

export function isCity(name: string): boolean {
  return /^\p{Lu}\P{N}+$/u.test(name) && CODES.some((country) => hasCity(country, name));
}

export function isUsState(code: string): boolean {
  return /^[A-Z]{2}$/.test(code) && CITIES.US!.includes(`|${code}|`);
}

/** The country that most of these cities, or else these postcodes, are in. */
export function countryOfPlaces(
  cities: readonly string[],
  postcodes: readonly string[],
): string | undefined {
  const likeliest = (codes: string[], values: readonly string[], has: typeof hasCity) =>
    codes
      .map((code) => ({ code, part: share(spread(values, EXAMPLES), (value) => has(code, value)) }))
      .filter(({ part }) => part >= 0.5)
      .sort((a, b) => b.part - a.part)[0]?.code;
  return likeliest(CODES, cities, hasCity) ?? likeliest(TOLD_BY_POSTCODE, postcodes, hasPostcode);
}

function hasCity(country: string, name: string): boolean {
  return [`\n${name}|`, `\n${name}/`, `/${name}|`].some((line) => CITIES[country]!.includes(line));
}
