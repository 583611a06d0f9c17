import { describe, expect, test } from "vitest";
import { contractKind } from "./contract-kind.ts";

describe("contractKind", () => {
  test.each([
    { $schema: "http://json-schema.org/draft-04/schema#" },
    { $schema: "https://json-schema.org/draft/2020-12/schema", anything: 1 },
    { $schema: "https://example.com/dialect", type: "object", properties: { a: { type: "null" } } },
    { type: "string", pattern: "^a" },
    { type: ["integer", "null"], minimum: 0 },
    { type: "array", items: { type: "string" } },
    { type: "object", properties: { a: { type: "string" } }, version: 2, owner: "sales" },
    { properties: { a: { type: "string" } } },
    { properties: { a: { minimum: 1 }, b: {} }, required: ["a"] },
    { enum: [1, 2] },
    { const: null },
    { pattern: "^[a-z]+$" },
    { oneOf: [{ type: "string" }, true] },
    { $ref: "#/definitions/a", definitions: { a: {} } },
  ])("takes %j for a JSON Schema", (value) => expect(contractKind(value)).toBe("JSON Schema"));

  test.each([
    { openapi: "3.1.0", info: {} },
    { openapi: 3, components: {} },
    { swagger: "2.0", definitions: {} },
  ])("takes %j for OpenAPI", (value) => expect(contractKind(value)).toBe("OpenAPI"));

  test.each([
    [null],
    ["text"],
    [[{ type: "string" }]],
    [{}],
    [{ type: "Feature", properties: { name: "Dock" }, geometry: { type: "Point" } }],
    [{ type: "click", properties: { target: { id: 1 } } }],
    [{ type: "string", value: "abc" }],
    [{ id: 7, type: "object", title: "Lamp" }],
    [{ items: [{ id: 1, name: "Lamp" }] }],
    [{ title: "Order", items: [{ title: "Lamp" }] }],
    [{ properties: { colour: "red" } }],
    [{ title: "Post", description: "Text" }],
    [{ $schema: "https://json.schemastore.org/tsconfig", compilerOptions: {} }],
    [{ $schema: "./config.schema.json", type: "string" }],
    [{ swagger: "enabled", info: {} }],
  ])("takes %j for data", (value) => expect(contractKind(value)).toBeUndefined());

  test("ends on an object that holds itself", () => {
    const node = { properties: {} };
    node.properties.next = node;
    expect(contractKind(node)).toBeUndefined();
  });
});
