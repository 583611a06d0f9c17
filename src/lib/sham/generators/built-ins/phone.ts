import type { Datum } from "../../data/datum.ts";
import { refuse, refuseChoice } from "../arguments.ts";
import { PHONE_PLANS } from "../tables/phone-plans.ts";
import { ByCountry, COUNTRY } from "./countries.ts";
import { optional, TEXT, type BuiltIn } from "./define.ts";
import { codesIn, digits } from "./drawing.ts";

const STYLES = ["e164", "national", "international"];

/** The texts of a layout, each with the count of the digits that follow it. */
type Layout = readonly { readonly text: string; readonly count: number }[];

const countries = new ByCountry("phone", PHONE_PLANS, (plan) =>
  plan.split("\n").flatMap((line) => {
    const [national, international, ranges] = line.split("|") as [string, string, string];
    const layouts = [international.replace(/[^+\d#]/g, ""), national, international].map(layoutOf);
    const length = international.split("#").length - 1;
    return ranges
      .split(" ")
      .flatMap(codesIn)
      .map((leading) => ({ leading, length, layouts }));
  }),
);

export const PHONE: BuiltIn = {
  name: "phone",
  parameters: [COUNTRY, optional("style", "text", "e164")],
  summary:
    'A valid mobile number, which may be someone\'s. The country is a code such as "DE"; by default, or for null, it is the locale\'s. The other styles are "national" and "international".',
  example: 'phone("GB", "international")',
  result: TEXT,
  validate(constants) {
    const [country] = constants;
    if (STYLES.includes(country as string))
      refuse(
        "country",
        'a code such as "DE"',
        country!,
        ` Write phone(null, "${country}") for the locale's.`,
      );
    countries.validate(constants);
    if (constants[1] !== undefined) styleOf(constants[1]);
  },
  checkLocale: countries.checkLocale,
  generate(random, [country, style = "e164"], { locale }) {
    const { leading, length, layouts } = random.pick(countries.get(country, locale));
    const number = leading + digits(random, length - leading.length);
    let written = "";
    let at = 0;
    for (const { text, count } of layouts[styleOf(style)]!)
      written += text + number.slice(at, (at += count));
    return written;
  },
};

function styleOf(style: Datum): number {
  const position = STYLES.indexOf(style as string);
  return position >= 0 ? position : refuseChoice("style", STYLES, style);
}

function layoutOf(layout: string): Layout {
  return [...layout.matchAll(/([^#]*)(#+)/g)].map(([, text, run]) => ({
    text: text!,
    count: run!.length,
  }));
}
