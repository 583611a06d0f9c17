import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NUMBER_FORMATS } from "./number-formats.ts";
import { STRING_FORMATS } from "./string-formats.ts";
import { arbitrarySchema } from "./testing/arbitrary-schema.ts";
import { DRAFT_4, DRAFT_7, expectValid, honoured, imported } from "./testing/judge.ts";

const string = { type: "string" };
const integer = { type: "integer" };
const record = (properties, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const different = (values) => new Set(values.map((value) => JSON.stringify(value)));
const sourceOf = (schema) => honoured(schema).source.trim();

function varies(schema) {
  expect(different(honoured(schema).documents).size).toBeGreaterThan(1);
}

describe("numbers", () => {
  test.each([
    { type: "integer", exclusiveMinimum: 0, exclusiveMaximum: 3 },
    { $schema: DRAFT_4, type: "integer", minimum: 0, exclusiveMinimum: true, maximum: 2 },
    { type: "integer", minimum: 0.5, maximum: 2.5 },
    { type: "integer", maximum: -5 },
    { type: "integer", multipleOf: 1.5 },
    { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 0.0001 },
    { type: "number", multipleOf: 0.25, minimum: -1, maximum: 1 },
    { type: "number", multipleOf: 1e21 },
    { type: "number", minimum: 1e14 },
    { type: "number", format: "int32", minimum: 2147483640 },
    { allOf: [{ multipleOf: 4 }, { multipleOf: 6 }] },
    { type: "number", not: integer },
    { type: "integer", not: { multipleOf: 2 } },
  ])("%j", varies);

  test("close bounds are the range, and a type's limits are not", () => {
    expect(sourceOf({ type: "integer", minimum: 5, maximum: 5000 })).toBe("(5, 5000)");
    expect(sourceOf({ type: "integer", minimum: -(2 ** 63), maximum: 2 ** 63 })).toBe("(0, 1000)");
  });

  test.each([...NUMBER_FORMATS.keys()])("the format %s", (format) => varies({ format }));
});

describe("strings", () => {
  test.each([
    { minLength: 2 },
    { maxLength: 1 },
    { minLength: 8, maxLength: 8 },
    { minLength: 300, maxLength: 310 },
    { format: "email", maxLength: 20 },
    { format: "uri", minLength: 60 },
    { format: "hostname", minLength: 70 },
    { format: "uri", pattern: "^https://example\\.com/" },
    { format: "date", pattern: "^2020" },
    { allOf: [{ pattern: "^a" }, { pattern: "z$" }] },
    { pattern: "^[A-C]{2}$", not: { enum: ["AA", "BC"] } },
    { not: { pattern: "[a-z]" } },
    { contentEncoding: "base64" },
  ])("%j", (keywords) => varies({ ...string, ...keywords }));

  test.each([...STRING_FORMATS.keys()])("the format %s", (format) => {
    varies({ ...string, format });
    const { test: isOfFormat } = STRING_FORMATS.get(format);
    expect(honoured({ ...string, format }).documents.filter((d) => !isOfFormat(d))).toEqual([]);
  });
});

describe("arrays", () => {
  test.each([
    { items: { ...integer, minimum: 1, maximum: 3 } },
    { prefixItems: [{ minimum: 0, maximum: 1 }, integer, integer] },
    { $schema: DRAFT_7, items: [integer], additionalItems: string, minItems: 3 },
    { items: { enum: [1, 2, null] }, uniqueItems: true, minItems: 3 },
    { items: { type: ["string", "null"] }, uniqueItems: true, minItems: 4 },
    { items: { ...integer, minimum: 1, maximum: 5 }, uniqueItems: true, minItems: 5 },
    { items: string, uniqueItems: true, minItems: 1200 },
    { items: record({ on: { type: "boolean" } }), uniqueItems: true },
    { items: { type: "array", items: { type: "boolean" }, uniqueItems: true }, uniqueItems: true },
    { prefixItems: [{ enum: [1, 2, 3] }, { enum: [1, 2, 3] }], uniqueItems: true },
    { items: integer, contains: { const: 7 }, minItems: 3, uniqueItems: true },
    { items: integer, contains: { minimum: 500 }, minContains: 2, maxContains: 2, minItems: 4 },
    { allOf: [{ contains: { const: "a" } }, { contains: integer }] },
    { prefixItems: [string], unevaluatedItems: integer, minItems: 2 },
  ])("%j", (keywords) => varies({ type: "array", ...keywords }));
});

describe("objects", () => {
  const loose = { a: string, b: integer, c: { type: "boolean" } };

  test.each([
    { properties: loose, minProperties: 2 },
    { properties: loose, maxProperties: 1 },
    { properties: { ...loose, b: false } },
    { additionalProperties: integer, minProperties: 5 },
    { patternProperties: { "^x-": integer, "^\\d+$": string }, additionalProperties: false },
    { propertyNames: { pattern: "^[A-Z]{2}$" }, additionalProperties: integer, minProperties: 2 },
    { properties: loose, patternProperties: { "^b": { minimum: 990 } } },
    { properties: loose, dependentRequired: { a: ["b"], b: ["d"] } },
    { $schema: DRAFT_7, properties: loose, dependencies: { a: { required: ["c"] }, c: ["b"] } },
    { properties: loose, allOf: [{ properties: { a: true }, additionalProperties: false }] },
    { properties: loose, allOf: [{ properties: { a: true }, unevaluatedProperties: false }] },
    { allOf: [record({ a: string })], properties: { b: integer }, unevaluatedProperties: false },
  ])("%j", (keywords) => varies({ type: "object", ...keywords }));

  test("optional properties come and go", () => {
    const { documents } = honoured({ properties: loose, required: ["a"] });
    expect([...different(documents.map(Object.keys))].sort()).toEqual([
      '["a","b","c"]',
      '["a","b"]',
      '["a","c"]',
      '["a"]',
    ]);
  });
});

describe("combinations", () => {
  const kindsOf = (schema, key) => different(honoured(schema).documents.map((d) => d[key]));

  test.each([
    { oneOf: [{ multipleOf: 3 }, { multipleOf: 5 }], ...integer },
    { oneOf: [integer, { type: "number", minimum: 0 }] },
    { oneOf: [{ maxLength: 5 }, { minLength: 3 }], ...string },
    { oneOf: [{ properties: { a: string } }, { properties: { b: string } }] },
    { oneOf: [{ required: ["a"] }, { required: ["b"] }], properties: { a: string, b: string } },
    { anyOf: [false, string, { type: "null" }] },
    { not: { required: ["a", "b"] }, properties: { a: string, b: string } },
    { not: { type: ["string", "null"] } },
    { enum: ["a", "bb", "cc", 3], minLength: 2, not: { const: 3 } },
    { ...integer, if: { minimum: 100 }, then: { multipleOf: 100 }, else: { maximum: 5 } },
  ])("%j", varies);

  test("both sides of an if are generated", () => {
    const schema = record(
      { country: { enum: ["US", "NL"] }, zip: string },
      {
        if: { properties: { country: { const: "US" } } },
        then: { properties: { zip: { pattern: "^\\d{5}$" } } },
        else: { properties: { zip: { pattern: "^\\d{4} [A-Z]{2}$" } } },
      },
    );
    expect(kindsOf(schema, "country").size).toBe(2);
  });

  test("every case of a switch is generated", () => {
    const kinds = Array.from("abcdefghijklmn");
    const allOf = kinds.slice(1).map((kind) => ({
      if: { properties: { kind: { const: kind } } },
      then: { required: [kind] },
    }));
    expect(kindsOf(record({ kind: { enum: kinds } }, { allOf }), "kind").size).toBe(kinds.length);
  });

  test("independent conditions do not multiply without end", () => {
    const flags = Array.from({ length: 25 }, (_, i) => `flag${i}`);
    const allOf = flags.map((flag) => ({
      if: record({ [flag]: { const: true } }),
      then: { required: [`${flag}Reason`] },
    }));
    const properties = Object.fromEntries(flags.map((flag) => [flag, { type: "boolean" }]));
    const result = imported({ properties, allOf });
    expectValid({ properties, allOf }, result);
    expect(result.notes).toEqual([expect.stringContaining("combine in too many ways")]);
  });
});

describe("names", () => {
  const fieldSource = (key, schema, more = {}) =>
    /: (.*)/.exec(sourceOf(record({ [key]: schema }, more)))[1];

  test.each([
    ["firstName", string, "firstName"],
    ["firstName", { ...string, maxLength: 8 }, "slice(firstName, 0, 8)"],
    ["email", { ...string, maxLength: 254 }, "email"],
    ["email", { format: "uuid" }, "uuid"],
    ["countryCode", { pattern: "^[A-Z]{2}$" }, "countryCode"],
    ["city", { pattern: "^[A-Z][a-z]{3}$" }, "/[A-Z][a-z]{3}/"],
    ["from", { pattern: "^\\d{4}-\\d\\d-\\d\\d$" }, 'date("2020-01-01")'],
    ["from", { format: "date-time" }, 'timestamp("2020-01-01")'],
    ["cities", { items: string }, '[(1, 3), address("US").city]'],
    ["id", integer, "seq"],
    ["id", { ...integer, maximum: 50 }, "(1, 50)"],
    ["age", { ...integer, minimum: 0, maximum: 150 }, "(18, 80)"],
    ["age", { ...integer, maximum: 5, minimum: 0 }, "(0, 5)"],
    ["latitude", { minimum: -90, maximum: 90 }, "latitude"],
    ["invoice", { ...string, examples: ["INV-2024"] }, "/INV-[1-9]\\d{3}/"],
  ])("%s with %j is %s", (key, schema, source) => expect(fieldSource(key, schema)).toBe(source));

  test("a name is a person's only where a person is meant", () => {
    expect(fieldSource("name", string, { title: "Customer" })).toBe("name");
    expect(fieldSource("name", string, { title: "Product" })).toBe("product().name");
    expect(fieldSource("name", string, { title: "Event" })).toBe("text.title");
  });
});

test("any schema gives only valid documents, or has a note that it may not", () => {
  fc.assert(
    fc.property(arbitrarySchema, (schema) => {
      const result = imported(schema, { count: 20 });
      if (!result.notes.some((note) => note.includes("may not be valid")))
        expectValid(schema, result);
    }),
    { numRuns: 150 },
  );
});
