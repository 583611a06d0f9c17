// faker fills a postcode's layout with any digits and letters, and some of its layouts are wrong.

import type { Faker } from "@faker-js/faker";
import { countryOf } from "../built-ins/countries.ts";
import { missingState } from "./missing-data.ts";

/** By country: the postcodes that are possible, and a layout in faker's notation where its own has none. */
export const POSSIBLE_POSTCODES: Readonly<
  Record<string, readonly [pattern: RegExp, layout?: string]>
> = {
  AM: [/^[0-4]\d{3}$/, "####"],
  AT: [/^[1-9]/],
  AU: [/^(08|[2-7])/],
  BD: [/^([1-8]\d|9[0-4])\d\d$/, "####"],
  BE: [/^[1-9]/],
  BR: [/^(?!00)/],
  CA: [/^[^DFIOQU]*$/],
  CN: [/^(0[1-7]|1[0-356]|2[0-7]|3[0-6]|4[0-7]|[56][1-7]|7[1-5]|8[1345])/],
  CZ: [/^[1-7]/],
  DE: [/^(?!00|05|43|62)/],
  DK: [/^[1-9]/],
  ES: [/^(0[1-9]|[1-4]|5[0-2])/],
  GB: [/^[A-Z]+[1-9][A-HJKMNPR-Y]? \d[ABD-HJLNP-UW-Z]{2}$/],
  HR: [/^(10|2[0-3]|3[1-5]|4[02-47-9]|5[1-3])/],
  HU: [/^[1-9]/],
  ID: [/^[1-9]/],
  IE: [/^.\d\d [\dAC-FHKNPRTV-Y]{4}$/],
  IL: [/^[1-9]\d{6}$/],
  IN: [/^(?!10|29|35|5[45]|6[56]|8[6-9])[1-8]\d{5}$/, "######"],
  IR: [/^(?!(\d)\1{3})[13-9]{4}[1346-9][013-9]{5}$/, "##########"],
  IT: [/^(?!99|0000)/],
  JP: [/^(?!000)/],
  KR: [/^(0[1-9]|[1-5]\d|6[0-3])\d{3}$/],
  LU: [/^[1-9]/],
  LV: [/^LV-[1-5]/],
  MD: [/^MD-[2-7]/],
  MK: [/^[1267]/],
  MN: [/^[1-8]\d{4}$/],
  MV: [/^([01]|2[0-3])/],
  MX: [/^(?!00|1[7-9])/],
  NG: [/^[1-9]\d{5}$/, "######"],
  NO: [/^(?!0000)/],
  NP: [/^(10|2[12]|3[2-4]|4[45]|5[67])/],
  PK: [/^[1-9]/],
  PT: [/^[1-9]/],
  RO: [/^(0[1-9]|[1-8]|9[0-2])/],
  RS: [/^[1-3][1-9]/],
  RU: [/^[1-46]/],
  SE: [/^[1-9]/],
  SI: [/^[1-689]/],
  SK: [/^[089]\d\d ?\d\d$/],
  TH: [/^[1-9]/],
  TR: [/^(0[1-9]|[1-7]|8[01])/],
  TW: [/^[1-9]/],
  UA: [/^(?!00)/],
  UZ: [/^(1|2[0-3])/],
  ZA: [/^(?!0000)\d{4}$/],
};

/** Draws again for an impossible postcode, so that every possible one stays as it was for its seed. */
export function mendPostcodes({ location, definitions }: Faker, locale: string): void {
  const [possible, layout] = POSSIBLE_POSTCODES[countryOf(locale) ?? ""] ?? [];
  const { zipCode } = location;
  location.zipCode = (options = {}) => {
    const { format, state } = typeof options === "string" ? { format: options } : options;
    if (state !== undefined) {
      const byState = definitions.location.postcode_by_state;
      if (!Object.hasOwn(byState, state)) throw missingState(state, locale, Object.keys(byState));
    }
    let code = zipCode(options);
    if (possible && format === undefined && state === undefined)
      while (!possible.test(code)) code = zipCode(layout);
    return code;
  };
}
