// Warnings for calls that run in a locale, but quietly give something else than was asked for.
// The lists are spelt out, so that a schema can be checked without loading its locales.

import { Struct } from "../../data/datum.ts";
import { nearest } from "../../syntax/suggest.ts";
import { show } from "../arguments.ts";
import type { LocaleCheck } from "../generator.ts";

interface Fallback {
  /** Its path in faker's definitions. */
  readonly data: string;
  readonly what: string;
  /** The locales that take it from English, and for which that is wrong. */
  readonly locales: string;
  readonly generators: string;
}

// prettier-ignore
export const FALLBACKS: readonly Fallback[] = [
  {
    data: "person.first_name", what: "names", locales: "bn_BD cy mn_MN_cyrl ta_IN",
    generators: "person name firstName lastName person.fullName person.firstName person.lastName",
  },
  {
    data: "location.street_pattern", what: "streets", locales: "bn_BD ku_ckb ku_kmr_latin mn_MN_cyrl ta_IN yo_NG",
    generators: "street location.street location.streetAddress",
  },
  {
    data: "location.city_pattern", what: "cities", locales: "ku_ckb ku_kmr_latin mn_MN_cyrl ta_IN yo_NG",
    generators: "city location.city",
  },
  {
    data: "location.secondary_address", what: "words for apartments", generators: "location.secondaryAddress",
    locales: "af_ZA bn_BD cy dv id_ID ku_ckb ku_kmr_latin mn_MN_cyrl ne ta_IN th tr vi yo_NG zh_TW zu_ZA",
  },
  {
    data: "location.country", what: "names for countries", generators: "country location.country",
    locales: "af_ZA cy dv el fi ko ku_ckb ku_kmr_latin mn_MN_cyrl ne ro ro_MD ta_IN yo_NG zh_TW zu_ZA",
  },
  {
    data: "location.county", what: "counties", generators: "location.county",
    locales: `af_ZA ar az cs_CZ da de de_AT de_CH dv el en_AU en_AU_ocker en_CA en_GH en_HK en_IN en_NG en_NP en_ZA eo fa
      fi fr fr_BE fr_CA fr_CH fr_LU fr_SN hu hy id_ID it ja ka_GE ko ku_ckb ku_kmr_latin lv mk mn_MN_cyrl ne nl nl_BE pl
      pt_BR pt_PT ru sk sl_SI sr_RS_latin ta_IN th tr uk ur uz_UZ_latin vi yo_NG zh_CN zh_TW zu_ZA`,
  },
  {
    data: "location.state", what: "states", generators: "state location.state",
    locales: "dv el en_IE eo ka_GE ku_ckb ku_kmr_latin mn_MN_cyrl ta_IN yo_NG",
  },
  {
    data: "location.state_abbr", what: "abbreviations for states", generators: "location.state:abbreviated",
    locales: `af_ZA ar az bn_BD cy da dv el en_GH en_IE en_NG en_NP en_ZA eo fa fi fr fr_LU fr_SN hr hu hy id_ID ka_GE ku_ckb
      ku_kmr_latin lv mk mn_MN_cyrl nb_NO ne pt_PT ru sr_RS_latin sv ta_IN th tr uk uz_UZ_latin vi yo_NG zu_ZA`,
  },
];

/** Every other locale has those of `en`. */
export const CARD_ISSUERS: Readonly<Record<string, readonly string[]>> = {
  en: ["american_express", "diners_club", "discover", "jcb", "mastercard", "visa"],
  el: ["american_express", "discover", "mastercard", "visa"],
  fa: ["mastercard", "visa"],
  zh_CN: ["mastercard", "unionpay", "visa"],
};

const SHORT_ISSUERS = new Map([
  ["amex", "american_express"],
  ["diners", "diners_club"],
  ["mc", "mastercard"],
  ["master", "mastercard"],
]);

const FALLBACK_OF = new Map(
  FALLBACKS.flatMap((fallback) => fallback.generators.split(" ").map((name) => [name, fallback])),
);

/** The `checkLocale` of a generator that draws on faker's data, if it needs one. */
export function localeCheckOf(generator: string): LocaleCheck | undefined {
  if (generator === "finance.creditCardNumber") return checkIssuer;
  if (!FALLBACK_OF.has(generator)) return undefined;
  return (locale, [options]) => {
    const isShort = options instanceof Struct && options.get("abbreviated") === true;
    const { data, what, locales } = FALLBACK_OF.get(
      isShort ? `${generator}:abbreviated` : generator,
    )!;
    if (!locales.split(/\s+/).includes(locale)) return undefined;
    const instead = data.startsWith("location.state") ? "those of the US" : "English ones";
    return `The locale ${locale} has no ${what} of its own, so ${generator} gives ${instead}.`;
  };
}

const checkIssuer: LocaleCheck = (locale, [options]) => {
  const issuer = options instanceof Struct ? options.get("issuer") : options;
  if (typeof issuer !== "string" || issuer === "" || issuer.includes("#")) return undefined;
  const known = CARD_ISSUERS[locale] ?? CARD_ISSUERS.en!;
  const spelt = issuer.toLowerCase();
  if (known.includes(spelt)) return undefined;
  const meant = nearest(SHORT_ISSUERS.get(spelt) ?? spelt, known);
  const advice = meant ? `Did you mean "${meant}"?` : `The issuers are ${known.join(", ")}.`;
  const where = known === CARD_ISSUERS.en ? "" : ` in the locale ${locale}`;
  return `There is no issuer ${show(issuer)}${where}, so this gives a card of any. ${advice}`;
};
