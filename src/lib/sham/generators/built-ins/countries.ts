// Which country a generator works for: the one that is named, or else the locale's.

import type { Datum } from "../../data/datum.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import { show } from "../arguments.ts";
import type { Constants, Parameter } from "../generator.ts";
import type { Locale } from "../locales.ts";

/** `null` stands for the locale's, so that a later argument can be given without it. */
export const COUNTRY: Parameter = { name: "country", types: ["text", "null"], optional: true };

/** For the locales whose code names no country. Arabic, Esperanto and Kurdish have none. */
// prettier-ignore
const HOME_COUNTRIES: Readonly<Record<string, string>> = {
  az: "AZ", cy: "GB", da: "DK", de: "DE", dv: "MV", el: "GR", en: "US", en_BORK: "US", es: "ES",
  fa: "IR", fi: "FI", fr: "FR", he: "IL", hr: "HR", hu: "HU", hy: "AM", it: "IT", ja: "JP",
  ko: "KR", lv: "LV", mk: "MK", ne: "NP", nl: "NL", pl: "PL", ro: "RO", ru: "RU", sk: "SK",
  sv: "SE", th: "TH", tr: "TR", uk: "UA", ur: "PK", vi: "VN",
};

export function countryOf(locale: string): string | undefined {
  return HOME_COUNTRIES[locale] ?? locale.split("_")[1]?.match(/^[A-Z]{2}$/)?.[0];
}

/** What one generator has for each country, which is read from its table when first needed. */
export class ByCountry<Entry, Prepared> {
  private readonly prepared = new Map<Datum | Locale, Prepared>();

  constructor(
    private readonly generator: string,
    private readonly table: Readonly<Record<string, Entry>>,
    private readonly prepare: (entry: Entry, country: string) => Prepared,
    /** For the locale `en`, which nobody has to choose, and so must work. */
    private readonly usual = "US",
  ) {}

  get(country: Datum | undefined, locale: Locale): Prepared {
    let prepared = this.prepared.get(country ?? locale);
    if (prepared === undefined) {
      if (typeof country === "string") prepared = this.prepare(this.entryFor(country), country);
      else prepared = this.get(this.homeOf(locale.code), locale);
      this.prepared.set(country ?? locale, prepared);
    }
    return prepared;
  }

  readonly validate = ([country]: Constants): void => {
    if (typeof country === "string") this.entryFor(country);
  };

  readonly checkLocale = (locale: string, constants: Constants): undefined => {
    if (constants.length === 0 || constants[0] === null) this.homeOf(locale);
  };

  private entryFor(country: string): Entry {
    if (this.has(country)) return this.table[country]!;
    const meant = country.toUpperCase().replace(/^UK$/, "GB").replace(/^USA$/, "US");
    const advice = this.has(meant) ? ` Did you mean "${meant}"?` : "";
    throw new Fault(`${this.generator} has no country ${show(country)}.${advice} ${this.list()}`);
  }

  private homeOf(code: string): string {
    const country = code === "en" ? this.usual : countryOf(code);
    if (country && this.has(country)) return country;
    const lack = country
      ? `${this.generator} has no data for ${country}, the country of the locale ${code}`
      : `The locale ${code} has no country of its own`;
    throw new Fault(`${lack}. Name one, as in ${this.generator}("${this.usual}"). ${this.list()}`);
  }

  private has(country: string): boolean {
    return Object.hasOwn(this.table, country);
  }

  private list(): string {
    return `The countries are ${Object.keys(this.table).sort().join(", ")}.`;
  }
}
