import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../sham/schema.ts";
import { Fault } from "../../sham/syntax/diagnostics.ts";
import { importContract } from "./import-contract.ts";
import { SIZE_NOTE } from "./plan.ts";
import { expectValid, honoured, imported } from "./testing/judge.ts";

const one = { const: 1 };
const openApi = (schemas) => ({ openapi: "3.0.3", info: {}, components: { schemas } });
const component = (name) => ({ $ref: `#/components/schemas/${name}` });
const valuesOf = ({ documents }, key) => new Set(documents.map((value) => value[key]));

/** Definitions in which each level refers to the next. */
function levels(count, level) {
  const definitions = Array.from({ length: count }, (_, i) => level({ $ref: `#/$defs/${i + 1}` }));
  return { $ref: "#/$defs/0", $defs: { ...[...definitions, one] } };
}

describe("names", () => {
  const file = openApi({ Pet: { const: "pet" }, Order: { const: "order" } });

  test("OpenAPI lists its schemas, and the first is the default", () => {
    expect(importContract(file)).toEqual({
      source: '"pet"\n',
      notes: [],
      name: "Pet",
      names: ["Pet", "Order"],
    });
    expect(importContract(file, "Order").source).toBe('"order"\n');
    expect(importContract({ swagger: "2.0", definitions: { A: one } }).names).toEqual(["A"]);
  });

  test("a JSON Schema's root is the default", () => {
    const schema = { const: 0, $defs: { a: one } };
    expect(importContract(schema)).toEqual({ source: "0\n", notes: [], names: ["a"] });
    expect(importContract(schema, "a").source).toBe("1\n");
  });

  test("a root that is a reference still offers its definitions", () => {
    const schema = { $ref: "#/definitions/a", definitions: { a: one, b: one } };
    expect(importContract(schema)).toEqual({ source: "1\n", notes: [], names: ["a", "b"] });
  });

  test("a root that only holds definitions gives the first", () => {
    const { documents, notes } = imported({ definitions: { a: one } });
    expect([documents[0], notes]).toEqual([1, [expect.stringContaining('the first, "a"')]]);
  });

  test("an unknown name and a file without schemas are faults", () => {
    expect(() => importContract(file, "Ordr")).toThrow('Did you mean "Order"?');
    expect(() => importContract(file, "constructor")).toThrow('It has "Pet" and "Order".');
    expect(() => importContract(openApi({}))).toThrow("#/components/schemas is missing or empty");
  });
});

describe("OpenAPI", () => {
  test("nullable adds null, unless an enum leaves it out", () => {
    const properties = {
      free: { type: "boolean", nullable: true },
      listed: { type: "string", nullable: true, enum: ["a"] },
    };
    const result = imported(openApi({ A: { properties, required: ["free", "listed"] } }));
    expect(valuesOf(result, "free")).toEqual(new Set([true, false, null]));
    expect(valuesOf(result, "listed")).toEqual(new Set(["a"]));
  });

  test("a discriminator names the branch or the heir", () => {
    const base = { properties: { kind: { type: "string" } }, required: ["kind"] };
    const mapping = { cat: "#/components/schemas/Cat" };
    const file = openApi({
      Any: {
        oneOf: [component("Cat"), component("Dog")],
        discriminator: { propertyName: "kind", mapping },
      },
      Cat: { ...base, required: ["kind", "purrs"] },
      Dog: { ...base, required: ["kind", "barks"] },
      Base: { ...base, discriminator: "kind" },
      Heir: { allOf: [component("Base")] },
    });
    const result = imported(file);
    expect(valuesOf(result, "kind")).toEqual(new Set(["cat", "Dog"]));
    for (const pet of result.documents) expect("purrs" in pet).toBe(pet.kind === "cat");
    expect(valuesOf(imported(file, { name: "Heir" }), "kind")).toEqual(new Set(["Heir"]));
  });
});

describe("references", () => {
  test.each([
    { $ref: "#/$defs/a~1b~0c%20d", $defs: { "a/b~c d": one } },
    { $ref: "#here", $defs: { a: { $anchor: "here", ...one } } },
    { $ref: "#here", definitions: { a: { id: "#here", ...one } } },
    { $id: "https://example.com/a/b", $ref: "c", $defs: { c: { $id: "/a/c", ...one } } },
    { $id: "urn:example:a", $ref: "urn:example:a#/$defs/b", $defs: { b: one } },
    { $ref: "b", $defs: { c: false, b: { $id: "b", $ref: "#/$defs/c", $defs: { c: one } } } },
    { $dynamicRef: "#node", $defs: { a: { $dynamicAnchor: "node", ...one } } },
    { allOf: [{ $ref: "#" }, one] },
  ])("%j", (schema) => expect(importContract(schema)).toMatchObject({ source: "1\n", notes: [] }));

  test("required parts that multiply are a fault that names the limit", () => {
    const schema = levels(40, (next) => ({
      properties: { a: next, b: next },
      required: ["a", "b"],
    }));
    expect(() => importContract(schema)).toThrow("2,000,000 characters");
  });

  test("nested arrays give documents of a modest size", () => {
    const { documents } = honoured(levels(40, (next) => ({ type: "array", items: next })));
    expect(JSON.stringify(documents[0]).length).toBeLessThan(100_000);
  });
});

describe("what is not honoured has a note, and a comment at its place", () => {
  test.each([
    [{ $ref: "https://example.com/other.json" }, "never fetched"],
    [{ $ref: "#/nowhere" }, "leads nowhere"],
    [{ type: "string", format: "shoe" }, '"shoe" is not known'],
    [{ type: "integer", minimum: "1" }, "minimum is ignored"],
    [{ type: "text" }, "type that JSON Schema does not have"],
    [{ format: "date", formatMinimum: "2020-01-01" }, "formatMinimum is not supported"],
    [{ minimum: 2, maximum: 1 }, "No number was found"],
    [{ enum: [1], type: "string" }, "None of the listed values"],
    [{ items: { type: "boolean" }, uniqueItems: true, minItems: 3 }, "Too few different items"],
    [{ contains: one, maxContains: 0 }, "maxContains is below minContains"],
    [{ oneOf: [{ type: "integer" }, { type: "integer" }] }, "does not also match"],
    [{ not: { $ref: "other.json" } }, "never fetched"],
    [7, "not a schema"],
  ])("%j", (a, cause) => {
    const { source, notes } = imported({ properties: { a }, required: ["a"] });
    expect(notes).toContainEqual(expect.stringMatching(`^#/properties/a.*${cause}`));
    expect(source).toMatch(new RegExp(`// .*${cause}.*\n( *//.*\n)* *"a":`));
  });

  test("an optional property is left out, which keeps the documents valid", () => {
    const { documents, notes } = imported({ properties: { a: { $ref: "other.json" } } });
    expect(notes).toEqual([expect.stringContaining('#/properties/a: "a" is left out.')]);
    expect(documents[0]).toEqual({});
  });

  test("a schema that requires itself", () => {
    const { notes } = imported({ properties: { a: { $ref: "#" } }, required: ["a"] });
    expect(notes).toEqual([expect.stringContaining("requires itself")]);
  });
});

describe("odd input", () => {
  test("text from the contract stays text", () => {
    const texts = ['"}, name', "`{uuid}`", "*/ // \n seq", "$id", "__proto__", "\u2028\\"];
    const properties = Object.fromEntries(
      texts.map((text) => [text, { const: text, format: text }]),
    );
    const { documents } = imported({ properties, required: texts });
    expect(Object.entries(documents[0])).toEqual(texts.map((text) => [text, text]));
    for (const text of texts)
      expect(imported({ type: "null", allOf: [{ $ref: text }] }).documents[0]).toBeNull();
  });

  test("aliases may be cyclic, or multiply", () => {
    const node = { type: "object", properties: {} };
    node.properties.next = node;
    expect(imported(node).source).toContain("depth");
    let vast = [];
    for (let level = 0; level < 30; level++) vast = Array(9).fill(vast);
    const { documents, notes } = imported({ enum: [vast, node, 1] });
    expect([documents[0], notes]).toEqual([1, [expect.stringContaining("too large")]]);
  });

  test("great depth is cut", () => {
    let schema = one;
    for (let level = 0; level < 10_000; level++) schema = { properties: { a: schema } };
    expect(imported(schema).notes).toEqual([expect.stringContaining("left out")]);
  });

  test("optional parts are cut where only their indentation passes the size limit", () => {
    const keys = Array.from({ length: 7000 }, (_, i) => `f${i}`);
    let deep = { properties: Object.fromEntries(keys.map((key) => [key, one])), required: keys };
    for (let i = 0; i < 80; i++) deep = { properties: { a: deep }, required: ["a"] };
    const schema = { properties: { id: one, deep }, required: ["id"] };
    const { documents, notes } = imported(schema, { count: 2 });
    expect(documents).toEqual([{ id: 1 }, { id: 1 }]);
    expect(notes).toEqual([SIZE_NOTE]);
  });

  test("keywords of any type give a sound source or a fault", () => {
    const keyword = fc.constantFrom(
      ...`type enum const minimum exclusiveMaximum multipleOf minLength maxLength pattern format items
      prefixItems contains minItems uniqueItems properties patternProperties additionalProperties
      propertyNames required minProperties dependencies allOf anyOf oneOf not if then $ref $id $defs
      discriminator mapping examples title nullable openapi components __proto__ toString`.split(
        /\s+/,
      ),
    );
    const word = fc.constantFrom("object", "array", "string", "number", "#", "#/items", "3.0", "%");
    const { fields } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(word, fc.double(), fc.nat(5), fc.boolean(), fc.constant(null), fc.string()),
        fc.array(tie("value"), { maxLength: 3 }),
        tie("fields"),
      ),
      fields: fc.dictionary(keyword, tie("value"), { maxKeys: 5 }),
    }));
    fc.assert(
      fc.property(fields, (contract) => {
        try {
          expect(check(importContract(contract).source)).toEqual([]);
        } catch (error) {
          if (!(error instanceof Fault)) throw error;
          expect(error.message).toContain("OpenAPI");
        }
      }),
      { numRuns: 500 },
    );
  });
});

describe("what is left out", () => {
  const unfound = { type: "string", format: "email", pattern: "^\\d+$" };

  test.each([
    [{ anyOf: [{ type: "integer" }, unfound] }, "#/anyOf/1: An alternative is left out"],
    [{ oneOf: [{ type: "integer" }, { type: "number" }] }, "#/oneOf/0: An alternative is left out"],
    [
      {
        properties: { a: { format: "email" } },
        anyOf: [{ properties: { a: { type: "string", pattern: "^\\d+$" } } }, { required: ["a"] }],
      },
      '"a" is left out',
    ],
  ])("%j has a note and a comment", (schema, note) => {
    const result = imported(schema);
    expect(result.notes).toEqual([expect.stringContaining(note)]);
    expect(result.source).toMatch(/\/\/ .* left out/);
    expectValid(schema, result);
  });

  test("an alternative that plainly allows nothing needs neither", () => {
    honoured({ type: "integer", anyOf: [{ minimum: 5, maximum: 1 }, { type: "string" }, one] });
    honoured({ anyOf: [{ type: "string", minLength: 5, maxLength: 1 }, one] });
  });

  test("where the first schema fails, the message names the others", () => {
    const keys = [..."abcdefghij"];
    const level = (next) => ({
      required: keys,
      properties: Object.fromEntries(keys.map((key) => [key, next])),
    });
    const schemas = Array.from({ length: 8 }, (_, i) => [`L${i}`, level(component(`L${i + 1}`))]);
    const file = openApi({ ...Object.fromEntries(schemas), L8: one });
    expect(() => importContract(file)).toThrow(/also has "L1", "L2"/);
  });
});
