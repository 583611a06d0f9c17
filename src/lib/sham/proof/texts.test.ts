import { expect, test } from "vitest";
import { ShamError } from "../../index.ts";
import { LOCALES } from "../generators/locale-names.ts";
import { loadLocale } from "../generators/locales.ts";
import { defaultGenerators } from "../registry/built-in.ts";
import { compileSchema, parse } from "../schema.ts";
import { proverFor } from "./prover.ts";

const BARE = [...defaultGenerators.values()]
  .filter(({ parameters }) => parameters.every((it) => it.optional || "default" in it))
  .map(({ name }) => name)
  .filter((name) => name !== "depth");
const WITH_ARGUMENTS = [
  "person().email",
  "address().street",
  "address().city",
  "product().name",
  "words(9)",
  "lorem.slug(9)",
  "word.words({count: 9})",
  "string.hexadecimal({length: 300})",
  'internet.password({length: 200, prefix: "abc"})',
  "email(paragraph)",
  "slug(sentence)",
  "pad(name, 400)",
  "slice(name, 1, 4)",
  "`{float} {boolean} {name}`",
];

test("in every locale, texts stay well within what is proved of them", async () => {
  const cases = [...BARE, ...WITH_ARGUMENTS]
    .map((source) => ({
      source,
      facts: proverFor(compileSchema(source).root, 0)([]).text,
      schema: parse(source),
    }))
    .filter(({ facts }) => facts);
  expect(cases.map(({ source }) => source)).toEqual(expect.arrayContaining(WITH_ARGUMENTS));
  const wrong = new Set();
  for (const { code } of LOCALES) {
    const locale = await loadLocale(code);
    for (const { source, facts, schema } of cases) {
      // A sample seldom holds the longest, so a generator's bound has to be far off.
      const room =
        BARE.includes(source) && facts.longest > 64 ? 0.6 * facts.longest : facts.longest;
      try {
        for (const value of schema.documents({ seed: 1, count: code === "en" ? 50 : 3, locale })) {
          if (typeof value !== "string") continue;
          const isStored = value.isWellFormed() && !value.includes("\0");
          if (
            [...value].length > room ||
            !isStored ||
            (value.includes(" ") && !facts.mayHaveSpaces)
          )
            wrong.add(source);
        }
      } catch (error) {
        if (!(error instanceof ShamError)) throw error;
      }
    }
  }
  expect([...wrong]).toEqual([]);
});
