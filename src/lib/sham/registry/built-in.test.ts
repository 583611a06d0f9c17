import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { REFERENCE_FILE, referenceText } from "../../../../scripts/generator-docs.ts";
import { parse, ShamError } from "../../index.ts";
import { LOCALES } from "../generators/locale-names.ts";
import { loadLocale } from "../generators/locales.ts";
import { defaultGenerators } from "./built-in.ts";
import { signatureOf } from "../generators/signature.ts";
import { json } from "../generators/testing/run.ts";
import { allows, shapeOfSchema } from "../generators/testing/shapes.ts";

const GENERATORS = [...defaultGenerators.values()];
const LOCALE_SAMPLE = "[name, email, company, street, city, sentence, commerce.productName]";

function valuesOutsideShape(source) {
  const [schema, shape] = [parse(source), shapeOfSchema(source)];
  return Array.from({ length: 40 }, (_, seed) => schema.generate({ seed })).filter(
    (value) => !allows(shape, value),
  );
}

async function goldenEntry(schema, code) {
  const locale = await loadLocale(code);
  const outputBySeed = Object.fromEntries(
    ["1", "2", "3"].map((seed) => [seed, json(schema, { seed, locale })]),
  );
  return { schema, locale: code, outputBySeed };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each(GENERATORS)(
  "the example of $name runs, and its shape allows its values",
  ({ name, example }) => {
    expect(example).toContain(name);
    expect(parse(example).warnings).toEqual([]);
    expect(valuesOutsideShape(example)).toEqual([]);
  },
);

test.each([
  "int(0, 9223372036854775807)",
  "abs(-9223372036854775808)",
  "round(9223372036854775807, -1)",
  "round(9007199254740991, -2)",
  "floor(1e18)",
  "round(15, -1)",
  "sum(9007199254740991, 2)",
  "avg(9007199254740993, 9007199254740993)",
  "max(nullable(date), nullable(timestamp))",
  'addTime(oneOf(date, timestamp), 1, oneOf("days", "hours"))',
  "slice(date, 1)",
  'color.rgb({format: oneOf("hex", "decimal")})',
  'number.bigInt("1000000000000000000000000")',
])("the shape of %s allows its values", (source) => {
  expect(valuesOutsideShape(source)).toEqual([]);
});

test("a total of prices is just a decimal", () => {
  expect([...shapeOfSchema("sum([(3), (1,3) * (4.99, 89.99)])").kinds]).toEqual(["decimal"]);
});

test("in every locale, a generator keeps its shape or names the data that does not apply", async () => {
  const warn = vi.spyOn(console, "warn");
  const bare = GENERATORS.filter(
    ({ name, parameters }) =>
      name !== "depth" &&
      parameters.every((parameter) => parameter.optional || "default" in parameter),
  );
  const cases = bare.map(({ name }) => ({ name, schema: parse(name), shape: shapeOfSchema(name) }));
  const wrong = [];
  for (const { code } of LOCALES) {
    const locale = await loadLocale(code);
    for (const { name, schema, shape } of cases) {
      try {
        for (const value of schema.documents({ seed: 1, count: 3, locale })) {
          const unfilled =
            !name.startsWith("string.") &&
            /\{\{|\[object /.test(String(typeof value === "string" && value));
          if (unfilled || !allows(shape, value)) wrong.push([code, name, value]);
        }
      } catch (error) {
        if (!(error instanceof ShamError && /not applicable|The countries are/.test(error.message)))
          wrong.push([code, name, error.message]);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
});

// Seeded output is frozen: only a new generator or locale may change these files (`vitest -u`).
test.each(["Pacific/Kiritimati", "America/St_Johns"])(
  "seeded output matches the golden files in %s",
  async (zone) => {
    vi.stubEnv("TZ", zone);
    expect(new Date(2026, 0).getTimezoneOffset()).not.toBe(0);
    const files = {
      generators: GENERATORS.map(async ({ name, example }) => [
        name,
        await goldenEntry(example, "en"),
      ]),
      locales: LOCALES.map(async ({ code }) => [code, await goldenEntry(LOCALE_SAMPLE, code)]),
    };
    for (const [file, entries] of Object.entries(files)) {
      const text = JSON.stringify(Object.fromEntries(await Promise.all(entries)), null, 2);
      await expect(`${text}\n`).toMatchFileSnapshot(`../generators/testing/golden-${file}.json`);
    }
  },
);

test("the reference is up to date (npm run docs)", async () => {
  expect(readFileSync(REFERENCE_FILE, "utf8")).toBe(await referenceText());
});

test.each(["uuid", 'pad(value, width, fill = "0")', "slice(value, from, to?)", "sum(...values)"])(
  "a signature reads %s",
  (signature) => {
    expect(signatureOf(defaultGenerators.get(signature.split("(")[0]))).toBe(signature);
  },
);
