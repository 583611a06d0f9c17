// Writes the numbering plans that `phone` draws from. Seeded output depends on them, so the version stays.
import { writeFileSync } from "node:fs";
import {
  getCountryCallingCode,
  getExampleNumber,
  Metadata,
  parsePhoneNumberWithError,
  type CountryCode,
} from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { countryOf } from "../src/lib/sham/generators/built-ins/countries.ts";
import { LOCALES } from "../src/lib/sham/generators/locale-names.ts";

const TARGET = "src/lib/sham/generators/tables/phone-plans.ts";

/** Enough for a North American area code and the digit after it, which may not be 0 or 1. */
const LEADING_DIGITS = 4;

/** Where a plan also has ranges that are retired or for machines: what people's numbers begin with. */
// prettier-ignore
const USUAL: Readonly<Record<string, RegExp>> = {
  BD: /^1/, CH: /^7[5-9]/, DE: /^(15[127]|176)/, IN: /^[6-9]/, IT: /^3[2-9]/, JP: /^[789]/, KR: /^10[2-9]/, MV: /^[79]/,
  PL: /^[4-8]/, PT: /^9/, TH: /^[689]/, VN: /^[35789]/, ZA: /^[6-8]/,
};

/** The part of the metadata that the package's types leave out. */
interface Plan {
  type(name: string): { pattern(): string } | undefined;
}

/** Matches leading digits followed by `x`s only if the plan takes any digit for each `x`. */
function mobilePattern(country: CountryCode): RegExp {
  const metadata = new Metadata();
  metadata.selectNumberingPlan(country);
  const plan = metadata.numberingPlan as unknown as Plan;
  // Where mobile numbers look like any other, their pattern is empty.
  const pattern = plan.type("MOBILE")?.pattern() || plan.type("FIXED_LINE")!.pattern();
  return new RegExp(`^(?:${pattern.replaceAll("\\d", "[\\dx]")})$`);
}

/** The national and the international layout, with `#` for each digit of the number. */
function layoutsOf(country: CountryCode, digits: string): string | undefined {
  const number = parsePhoneNumberWithError(`+${getCountryCallingCode(country)}${digits}`);
  if (!number.isValid() || number.country !== country) return undefined;
  const layouts = [number.formatNational(), number.formatInternational()].map((text) => {
    let kept = text.replace(/\D/g, "").length - digits.length;
    return text.replace(/\d/g, (digit) => (kept-- > 0 ? digit : "#"));
  });
  return layouts.join("|");
}

function linesFor(country: CountryCode): string {
  const { length } = getExampleNumber(country, examples)!.nationalNumber;
  const pattern = mobilePattern(country);
  const runs = new Map<string, [first: number, last: number][]>();
  const spell = (leading: number) => String(leading).padStart(LEADING_DIGITS, "0");
  for (let leading = 0; leading < 10 ** LEADING_DIGITS; leading++) {
    if (USUAL[country]?.test(spell(leading)) === false) continue;
    if (!pattern.test(spell(leading).padEnd(length, "x"))) continue;
    const [layouts, ...others] = [..."059"].map((digit) =>
      layoutsOf(country, spell(leading).padEnd(length, digit)),
    );
    if (!layouts || others.some((other) => other !== layouts)) continue;
    if (!runs.has(layouts)) runs.set(layouts, []);
    const last = runs.get(layouts)!.at(-1);
    if (last?.[1] === leading - 1) last[1] = leading;
    else runs.get(layouts)!.push([leading, leading]);
  }
  if (runs.size === 0) throw new Error(`No numbers were found for ${country}.`);
  const lines = [...runs].map(
    ([layouts, ranges]) =>
      `${layouts}|${ranges.map((range) => [...new Set(range)].map(spell).join("-")).join(" ")}`,
  );
  return lines.join("\n");
}

const countries = [...new Set(LOCALES.flatMap(({ code }) => countryOf(code) ?? []))].sort();

writeFileSync(
  TARGET,
  `// Made by \`npm run build:phones\` from the metadata of libphonenumber (© The Libphonenumber Authors,
// Apache License 2.0), as packaged in libphonenumber-js.
//
// A line is \`national layout|international layout|leading digits\`. Any digits may follow those.

export const PHONE_PLANS: Readonly<Record<string, string>> = {
${countries.map((country) => `  ${country}: \`${linesFor(country as CountryCode)}\`,`).join("\n")}
};
`,
);
