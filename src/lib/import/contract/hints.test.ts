import { describe, expect, test } from "vitest";
import { expectValid, honoured, imported } from "./testing/judge.ts";
import { UNOFFICIAL_NAMES } from "./unofficial-formats.ts";

const string = { type: "string" };
const record = (properties, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const fieldSource = (key, schema) => /: (.*)/.exec(honoured(record({ [key]: schema })).source)[1];

describe("examples and defaults", () => {
  test.each([
    ["state", { ...string, example: "queued" }, '"queued"'],
    ["state", { ...string, example: "Texas" }, 'address("US").region'],
    ["state", { ...string, examples: ["queued", "done"] }, 'oneOf("queued", "done")'],
    ["city", { ...string, example: "string" }, 'address("US").city'],
    ["folder", { ...string, default: "build" }, '"build"'],
    ["action", { ...string, example: "getHTTPStatus" }, '"getHTTPStatus"'],
    ["charset", { ...string, example: "utf-8" }, '"utf-8"'],
    ["template", { ...string, default: "INV-2024" }, '"INV-2024"'],
    ["id", { ...string, example: "cus_NffrFeUfNV2Hib" }, "/cus_[A-Za-z0-9]{14}/"],
    ["contact", { example: "ann@example.com" }, "email"],
    ["queue", { pattern: "^[a-z]+$", example: "mail" }, '"mail"'],
    ["queue", { pattern: "^\\d$", example: "mail" }, "/\\d/"],
    ["age", { type: "integer", example: 30 }, "(18, 80)"],
    ["age", { type: "integer", example: 3600 }, "(1800, 5400)"],
    ["timeout", { type: "integer", default: 30 }, "(15, 45)"],
    ["tilt", { type: "number", example: -2.5 }, "(-3.7, -1.2)"],
    ["cores", { type: "integer", example: 1 }, "(1, 3)"],
    ["tags", { items: { enum: ["a", "b", "c"] } }, 'sample(["a", "b", "c"], (1, 3))'],
    ["extra", { type: "object", example: { a: [1] } }, '{ "a": [1] }'],
  ])("%s with %j is %s", (key, schema, source) => expect(fieldSource(key, schema)).toBe(source));

  test("an object's example speaks for its parts", () => {
    const schema = record(
      { jobs: { items: record({ state: string }) } },
      { example: { jobs: [{ state: "queued" }] } },
    );
    for (const { jobs } of honoured(schema).documents) expect(jobs[0]).toEqual({ state: "queued" });
  });
});

describe("x-faker", () => {
  test.each([
    [{ ...string, "x-faker": "animal.cat" }, "animal.cat"],
    [{ ...string, "x-faker": "name.firstName" }, "person.firstName"],
    [{ ...string, format: "date", "x-faker": "date.soon" }, "slice(date.soon, 0, 10)"],
    [{ type: "integer", "x-faker": { "number.int": [{ max: 9 }] } }, 'number.int({ "max": 9 })'],
  ])("%j is %s", (schema, source) => expect(fieldSource("a", schema)).toBe(source));

  test.each([
    [{ ...string, "x-faker": "process.exit" }, "no such method"],
    [{ type: "integer", maximum: 5, "x-faker": "number.int" }, "do not meet the other keywords"],
    [{ type: "integer", "x-faker": { "number.int": ["many"] } }, "arguments are wrong"],
  ])("%j is ignored, with a note", (schema, cause) => {
    const result = imported(schema);
    expect(result.notes).toEqual([expect.stringContaining(cause)]);
    expectValid(schema, result);
  });
});

describe("unofficial formats", () => {
  test("all are known, and give texts", () => {
    const properties = Object.fromEntries(
      UNOFFICIAL_NAMES.map((format, i) => [`f${i}`, { ...string, format }]),
    );
    const { notes, documents } = imported(record(properties), { count: 3 });
    expect(notes).toEqual([]);
    expect(Object.values(documents[0]).filter((value) => typeof value !== "string")).toEqual([]);
  });

  test.each([
    [{ ...string, format: "phone-number" }, /^\+\d{8,}$/],
    [{ ...string, format: "currency" }, /^[A-Z]{3}$/],
    [{ type: "integer", format: "unix-time" }, /^1[67]\d{8}$/],
  ])("%j", (schema, look) => {
    for (const value of honoured(schema).documents) expect(String(value)).toMatch(look);
  });
});

test("fields that belong together come from one record", () => {
  const { source } = honoured(
    record({
      firstName: string,
      email: { format: "email" },
      city: { type: ["string", "null"] },
      zip: string,
    }),
  );
  for (const part of [
    "$person.firstName",
    "$person.email",
    "nullable($address.city",
    "$address.postcode",
  ])
    expect(source).toContain(part);
});
