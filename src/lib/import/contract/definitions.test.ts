import { describe, expect, test } from "vitest";
import { expectValid, honoured, imported } from "./testing/judge.ts";

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const integer = { type: "integer" };
const record = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
const definedIn = ({ source }) => Array.from(source.matchAll(/^def (\w+)/gm), ([, name]) => name);
const height = (value) =>
  typeof value === "object" && value !== null
    ? 1 + Math.max(0, ...Object.values(value).map(height))
    : 0;
const averageLength = ({ documents }) => JSON.stringify(documents).length / documents.length;

describe("definitions", () => {
  const $defs = {
    "io.shop.v1.Spot": record({ aisle: integer }),
    address: record({ floor: integer }),
    Size: { enum: ["s", "m"] },
    Time: { type: "string", format: "uuid" },
    Once: record({ on: integer }),
  };
  const spot = ref("io.shop.v1.Spot");

  test("a schema that is used twice is written once, under its own name", () => {
    const twice = ["address", "Size", "Time"].flatMap((name) => [ref(name), ref(name)]);
    const properties = { ...[spot, { items: spot }, ...twice, ref("Once")] };
    const result = honoured({ ...record(properties), $defs });
    expect(definedIn(result)).toEqual(["Spot", "Address", "Size"]);
    expect(result.source.match(/aisle/g)).toHaveLength(1);
  });

  test("so is one that is reached through alternatives, or through equal arrays", () => {
    for (const holder of [{ anyOf: [spot, { type: "null" }] }, { type: "array", items: spot }]) {
      const result = honoured({ ...record({ a: holder, b: { ...holder } }), $defs });
      expect(definedIn(result)).toEqual(["Spot"]);
    }
  });
});

describe("recursion", () => {
  const self = { $ref: "#" };
  const kind = (name, more) => record({ kind: { const: name }, ...more });

  test.each([
    record({ parts: { type: "array", items: self } }),
    record({ parts: { type: "array", items: self, uniqueItems: true } }),
    { type: "object", properties: { left: self, right: self } },
    record({ next: { anyOf: [self, { type: "null" }] } }),
    { type: "object", additionalProperties: self },
    { oneOf: [integer, { type: "array", prefixItems: [self, self], minItems: 2 }] },
    {
      oneOf: [kind("file"), kind("folder", { items: { type: "array", items: self, minItems: 1 } })],
    },
    {
      anyOf: [
        integer,
        { type: "array", items: self },
        { type: "object", additionalProperties: self },
      ],
    },
    { ...ref("A"), $defs: { A: { properties: { b: ref("B") } }, B: record({ a: ref("A") }) } },
    { ...record({ all: { items: ref("N") } }), $defs: { N: record({ all: { items: ref("N") } }) } },
  ])("%j nests, and ends", (schema) => {
    const result = honoured(schema);
    const heights = result.documents.map(height);
    expect(result.source).toContain("depth");
    expect(Math.max(...heights)).toBeGreaterThanOrEqual(3);
    expect(Math.max(...heights)).toBeLessThan(12);
  });

  test("a part that requires itself, or something unknown, is left out wherever it is reached", () => {
    const $defs = {
      Endless: record({ again: ref("Endless") }),
      Far: {
        properties: { near: { properties: { far: ref("Far") } }, x: { $ref: "x.json" } },
        required: ["x"],
      },
    };
    const result = imported({
      properties: { a: ref("Endless"), b: ref("Far"), c: ref("Far/properties/near") },
      $defs,
    });
    expect(new Set(result.documents.map((value) => JSON.stringify(value)))).toEqual(
      new Set(["{}", '{"c":{}}']),
    );
  });
});

describe("documents stay small", () => {
  test("where optional parts multiply, and each can still appear", () => {
    const level = (i) => ({
      type: "object",
      properties: { ...Array(10).fill(i < 30 ? ref(i + 1) : integer) },
    });
    const schema = { ...ref(0), $defs: { ...Array.from({ length: 31 }, (_, i) => level(i)) } };
    const result = honoured(schema);
    expect(definedIn(result)).toHaveLength(30);
    expect(result.source).toContain("to keep documents small");
    expect(averageLength(result)).toBeLessThan(5000);
  });

  test("where everything refers to everything", () => {
    const names = Array.from({ length: 40 }, (_, i) => `Thing${i}`);
    const expandable = (name) => ({ anyOf: [{ type: "string" }, ref(name)] });
    const thing = (i) =>
      record({ ...[1, 2, 3, 5, 8, 13].map((by) => expandable(names[(i + by) % 40])) });
    const schema = {
      ...ref("Thing0"),
      $defs: Object.fromEntries(names.map((name, i) => [name, thing(i)])),
    };
    const result = imported(schema);
    expectValid(schema, result);
    expect(averageLength(result)).toBeLessThan(5000);
    expect(Math.max(...result.documents.map(height))).toBeGreaterThan(1);
  });
});

describe("maps", () => {
  test.each([
    { additionalProperties: integer },
    { additionalProperties: integer, minProperties: 50, maxProperties: 50 },
    { additionalProperties: integer, required: ["id"] },
    { propertyNames: { format: "uuid" }, additionalProperties: integer },
    {
      patternProperties: { "^x-": integer, "^\\d+$": { type: "null" } },
      additionalProperties: false,
    },
  ])("%j has generated keys", (keywords) => {
    const { documents } = honoured({ type: "object", ...keywords });
    expect(new Set(documents.flatMap(Object.keys)).size).toBeGreaterThan(50);
  });

  test("a few possible keys are not asked to be many", () => {
    const { documents } = honoured({
      propertyNames: { enum: ["a", "b"] },
      additionalProperties: integer,
    });
    expect(new Set(documents.flatMap(Object.keys))).toEqual(new Set(["a", "b"]));
  });
});
