import { readFileSync } from "node:fs";
import { faker } from "@faker-js/faker/locale/en";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { CATALOGUE_FILE, catalogueSource } from "../../../../../scripts/faker-catalogue.ts";
import { ShamError } from "../../../index.ts";
import { defaultGenerators } from "../../registry/built-in.ts";
import { failureOf, many, one, problemIn } from "../testing/run.ts";
import { allows, shapeOfSchema } from "../testing/shapes.ts";
import { CATALOGUE } from "./catalogue.ts";

test("the catalogue is up to date (npm run catalogue)", () => {
  expect(readFileSync(CATALOGUE_FILE, "utf8")).toBe(catalogueSource());
});

test("only helpers and deprecated methods are left out", () => {
  const missing = Object.entries(faker)
    .filter(([module]) => module !== "helpers" && module !== "fakerCore")
    .flatMap(([module, methods]) =>
      Object.keys(methods)
        .filter((key) => key !== "faker")
        .map((key) => `${module}.${key}`),
    )
    .filter((name) => !defaultGenerators.has(name));
  expect(missing).toEqual(["image.urlLoremFlickr"]);
});

test("dates follow now, and a time without a zone is UTC", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(one("date.recent", { now: "1999-06-02" })).toMatch(/^1999-06-01T/);
  expect(one('date.between({from: "2020-05-05T10:00", to: "2020-05-05T10:00"})')).toBe(
    "2020-05-05T10:00:00.000Z",
  );
});

test("numbers do not depend on the runtime", () => {
  expect(
    one('finance.amount({min: 1234567.5, max: 1234567.5, symbol: "$1", autoFormat: true})'),
  ).toBe("$11,234,567.50");
  expect(one("number.float({min: 0.07, max: 0.07, fractionDigits: 2})")).toBe(0.07);
  for (const degrees of one("location.nearbyGPSCoordinate({origin: [50, 8]})")) {
    expect(String(degrees)).toMatch(/^\d+(\.\d{1,6})?$/);
  }
});

test("arguments may be generated, and whole numbers stay exact", () => {
  expect(new Set(many("string.alpha({length: (1,3)})", 100).map(({ length }) => length))).toEqual(
    new Set([1, 2, 3]),
  );
  expect(one("number.bigInt({min: 9007199254740993, max: 9007199254740993})")).toBe(
    9007199254740993n,
  );
});

test.each([
  [
    "finance.iban({formated: true})",
    'Unknown key "formated" in options. Did you mean "formatted"?',
  ],
  ["finance.iban({formatted: 1})", "Expected formatted to be true or false, found 1."],
  ['finance.iban({countryCode: "XX"})', "finance.iban failed: Country code XX not supported."],
  ['person.firstName("femal")', 'Did you mean "female"?'],
  ['date.between({from: "2020-01-01"})', 'Expected options to have the key "to".'],
  ['date.past({refDate: "May 5"})', "a real date"],
  ["number.int({min: 4, max: 3})", "Expected max to be at least min (4), found 3."],
  ["number.int(1e20)", "2^53"],
  ["number.float({fractionDigits: 400})", "from 0 to 22"],
  ["lorem.words(1000001)", "1,000,000"],
  ["string.alpha(1000001)", "1,000,000"],
  ["finance.accountNumber(1000001)", "1,000,000"],
  ["string.numeric({length: {min: 1, max: 1e9}})", "1,000,000"],
  ["string.sample(1.5)", "a whole number"],
  ['lorem.sentences(1000000, "a long separator")', "10,000,000"],
  ['string.fromCharacters(["a long element"], 1000000)', "10,000,000"],
  ["internet.password({length: 1000000, memorable: true})", "1,000"],
  ['finance.creditCardNumber("#{999999999}")', "below 100"],
  ['finance.creditCardNumber("#{9{9}}")', "below 100"],
  ['finance.creditCardNumber("Constructor")', "one that faker knows"],
  ['location.zipCode({state: "toString"})', "one that faker knows"],
  ['system.fileExt("__proto__")', "one that faker knows"],
  ['string.alpha({"__proto__": {length: 5}})', "Unknown key"],
  ["person.constructor", "Unknown generator"],
  ["finance.currency.cod", "code"],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);

test.each([
  ["lorem.words((2000000,3000000))", "1,000,000"],
  ["lorem.sentences(1000000)", "2,000,000 random draws"],
  ["date.future({years: {min: 9000, max: 9001}})", "0000 to 9999"],
  ["word.noun({length: 99})", "word.noun failed: No words found"],
  [
    'location.zipCode({state: "CA"})',
    'The locale en has no data for "location.postcode_by_state".',
  ],
])("%s fails", (source, message) => expect(failureOf(source)).toContain(message));

const AWKWARD = {
  number: [0, -1, 1, 2.5, 30, 1e15, -1e300],
  bigint: [7],
  text: ["", "a", "#", "{{x}}", "constructor", "\ud800"],
  boolean: [true, false],
  date: ["0000-01-01", "2020-02-29", "9999-12-31"],
  record: [{ a: 1 }],
};

function argumentOf(type) {
  return fc.oneof(
    ...type.map((form) => {
      if (typeof form === "string" || form.choices)
        return fc.constantFrom(...(form.choices ?? AWKWARD[form]));
      if (form.element) return fc.array(argumentOf(form.element), { maxLength: 2 });
      const fields = Object.entries(form.fields).map(([key, field]) => [key, argumentOf(field)]);
      return fc.record(Object.fromEntries(fields), { requiredKeys: form.required });
    }),
  );
}

test.each(CATALOGUE.filter(({ parameters }) => parameters))(
  "$name keeps its shape or refuses, whatever its arguments",
  ({ name, parameters }) => {
    const property = fc.property(
      fc.tuple(...parameters.map(({ type }) => argumentOf(type))),
      (args) => {
        const source = `${name}(${JSON.stringify(args).slice(1, -1)})`;
        try {
          return allows(shapeOfSchema(source), one(source));
        } catch (error) {
          // A TypeError from inside faker would tell the user nothing.
          return error instanceof ShamError && !(error.cause instanceof TypeError);
        }
      },
    );
    fc.assert(property, { numRuns: 40 });
  },
);
