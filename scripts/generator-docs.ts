// Writes the generator reference from the registry.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format } from "prettier";
import { CATALOGUE } from "../src/lib/sham/generators/faker/catalogue.ts";
import { POSSIBLE_POSTCODES } from "../src/lib/sham/generators/faker/postcodes.ts";
import type { GeneratorInfo } from "../src/lib/sham/generators/generator.ts";
import { LOCALES } from "../src/lib/sham/generators/locale-names.ts";
import { signatureOf } from "../src/lib/sham/generators/signature.ts";
import { defaultGenerators, parse } from "../src/lib/index.ts";

export const REFERENCE_FILE = new URL("../docs/generators.md", import.meta.url);

const SHOWN_CHARACTERS = 48;

const INTRODUCTION = `<!-- Made from the registry by \`npm run docs\`. -->

# Generators

Call a generator by its name, with arguments in parentheses if it has any: \`uuid\`, \`int(1, 6)\`,
\`finance.iban({formatted: true})\`. \`sham --list\` prints the same list. The results below are for the seed 1.

A function of a number, text, date or array gives \`null\` for a first argument of \`null\`. Dates are ISO strings in UTC,
in the years 0000 to 9999; a time without a zone is read as UTC. Positions and lengths count code points.
[Believable data](data.md) says more about \`person\`, \`address\`, \`phone\`, \`iban\`, \`product\`, \`recipe\` and \`text.*\`.

[Built-ins](#built-ins) · [faker](#faker) · [Locales](#locales) · [Corrections](#corrections) · [Reproducibility](#reproducibility)`;

const ABOUT_FAKER = `Every method of [faker](https://fakerjs.dev/api/) has its faker name and arguments, and follows the run's seed, \`now\` and
locale. A \`Date\` becomes an ISO string. The descriptions and examples here come from faker's own (MIT licence).

- The \`helpers\` module and the deprecated \`image.urlLoremFlickr\` are left out. So are options that take a function or a
  \`RegExp\`: \`distributor\` of \`number.int\` and \`number.float\`, and \`pattern\` of \`internet.password\`.
- A length or count may be at most 1,000,000, and a call may make 2,000,000 random draws. Decimal places go up to 22. A
  memorable password, a card pattern and a text given to \`number.bigInt\` may have 1,000 characters.
- The bounds of \`number.int\`, \`number.hex\`, \`number.octal\` and \`number.binary\` must be within 2^53.
- \`internet.email\` uses real mail providers. Use \`email\` for data that might be mailed.`;

const ABOUT_LOCALES = `A locale falls back to English for data that it lacks. Data that it marks as not applicable is an error, as \`zipCode\` is in
\`en_HK\`. \`email\` and \`username\` spell Latin, Cyrillic and Greek names in ASCII, and use an English name for other scripts.
A generator of places or names that falls back to English gets a warning. [\`inLocale\`](data.md#several-locales) mixes
locales in one run.`;

const ABOUT_CORRECTIONS = `Sham differs from faker, and from its own release 0.1, where a result was wrong. Each correction changed that result's
seeded output, and that of any value made from it; every other value of the same seed stayed.

| Generator | Was | Is |
| --- | --- | --- |
| \`name\` in hu, ja, ko, vi, zh_CN, zh_TW | The family name last: \`子骞 章\` | First, and without a space in ko and zh: \`章子骞\` |
| \`name\` in cs_CZ, el, mk, pl, uz_UZ_latin | Sometimes a last name of the other sex: \`Anna Kowalski\` | The form that fits: \`Anna Kowalska\` |
| \`zipCode\`, and \`location.zipCode\` without options | Codes that the locale's country cannot have: \`DN67 38V\` in en_GB, \`70061\` in es, six digits in ko | Drawn again until the form and the leading digits are possible, and without a separator in India and Iran |
| \`formatDate\` | Milliseconds since 1970 for the \`T\` of \`yyyy-MM-ddTHH:mm\`; an error for \`Z\` | The letter, where a symbol is directly before it and a symbol or digit directly after; \`+0000\` |

The postcodes changed in the locales of ${Object.keys(POSSIBLE_POSTCODES).join(", ")}. In en and en_US they are still any
five digits; \`address().postcode\` is a real one.`;

const ABOUT_REPRODUCIBILITY = `Where faker would depend on the machine, Sham differs from it:

| In faker | In Sham |
| --- | --- |
| Dates are relative to the clock | They are relative to the run's \`now\` |
| A date argument is whatever \`Date\` accepts, in local time if it has no zone | It is an ISO string in UTC, or milliseconds since 1970 |
| \`autoFormat\` of \`finance.amount\` follows the machine's language | It always gives \`1,234.56\` |
| Decimal steps come from \`**\` and \`Math.log10\` | They come from exact powers of ten |
| \`location.nearbyGPSCoordinate\` shows every bit of a sine | It is rounded to six decimals |

Three exceptions to equal bytes remain:

- \`formatDate\` with a zone uses the runtime's zone data. Runtimes can differ on a zone whose rules changed after one of
  them was built, and on dates before 1970.
- \`lower\`, \`upper\`, \`slug\`, \`email\`, \`username\` and faker's text methods use the runtime's Unicode tables for case, accents and
  letters. Runtimes can differ on a character that is newer than one of them.
- \`commerce.price\` works out its last digit with \`**\`. Runtimes can differ on a price that falls exactly on \`min\` or \`max\`.`;

export function referenceText(): Promise<string> {
  const generators = [...defaultGenerators.values()];
  const isFaker = ({ name }: GeneratorInfo) => CATALOGUE.some((method) => method.name === name);
  const parts = [
    INTRODUCTION,
    "## Built-ins",
    ...sections(generators.filter((generator) => !isFaker(generator))),
    "## faker",
    ABOUT_FAKER,
    ...sections(generators.filter(isFaker)),
    "## Locales",
    ABOUT_LOCALES,
    LOCALES.map(({ code, title }) => `\`${code}\` ${title}`).join(" · "),
    "## Corrections",
    ABOUT_CORRECTIONS,
    "## Reproducibility",
    ABOUT_REPRODUCIBILITY,
  ];
  return format(parts.join("\n\n"), { parser: "markdown" });
}

function sections(generators: readonly GeneratorInfo[]): string[] {
  const categories = new Set(generators.map(({ category }) => category));
  return [...categories].map((name) => {
    const rows = generators.filter(({ category }) => category === name).map(row);
    return `### ${name}\n\n<!-- prettier-ignore -->\n| Generator | Gives | Example |\n| --- | --- | --- |\n${rows.join("\n")}`;
  });
}

function row(generator: GeneratorInfo): string {
  const { name, summary, example } = generator;
  const options = optionsOf(name);
  const description =
    options.length > 0 ? `${summary} Options: ${options.map(code).join(", ")}.` : summary;
  const use = `${example === name ? "" : `${code(example.replace(/\s+/g, " "))} → `}${code(resultOf(example))}`;
  const cells = [code(signatureOf(generator)), description, use];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function optionsOf(name: string): string[] {
  const parameters = CATALOGUE.find((method) => method.name === name)?.parameters ?? [];
  const type = parameters.find((parameter) => parameter.name === "options")?.type ?? [];
  return type.flatMap((form) =>
    typeof form === "object" && "fields" in form ? Object.keys(form.fields) : [],
  );
}

function resultOf(example: string): string {
  const characters = [
    ...Buffer.concat([...parse(example).render({ seed: 1 })])
      .toString()
      .trim(),
  ];
  return (
    characters.slice(0, SHOWN_CHARACTERS).join("") +
    (characters.length > SHOWN_CHARACTERS ? "…" : "")
  );
}

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(REFERENCE_FILE, await referenceText());
