import { describe, expect, test } from "vitest";
import { many, text } from "../../sham/testing/run.ts";
import { importSchema } from "../import-schema.ts";

const json = (value) => (typeof value === "string" ? value : JSON.stringify(value));
const $schema = "https://json-schema.org/draft/2020-12/schema";
const record = (properties) => ({ type: "object", properties, required: Object.keys(properties) });

async function imported(main, files = {}, name = undefined) {
  const texts = Object.fromEntries(
    Object.entries(files).map(([path, value]) => [path, json(value)]),
  );
  const result = await importSchema(json(main), { files: texts, name });
  const values = [...new Set(many(result.source, 40).map((value) => JSON.stringify(value)))];
  return { ...result, values: values.sort().map((value) => JSON.parse(value)) };
}

describe("other files", () => {
  const one = { const: 1 };

  test.each([
    [{ $ref: "./a.json" }, { "a.json": one }],
    [{ $ref: "a%20b.yml#/x/y" }, { "./a b.yml": "x:\n  y: { const: 1 }" }],
    [{ $ref: "../c/a.json" }, { "..\\c\\a.json": { $ref: "d/b.json" }, "../c/d/b.json": one }],
    [{ $ref: "a.json#here" }, { "a.json": { $defs: { a: { $anchor: "here", ...one } } } }],
    [{ $ref: "a.json#/b" }, { "a.json": { b: { $ref: "#/c" }, c: one }, "unused.json": "{" }],
    [{ $ref: "a.json#/b/c" }, { "a.json": { b: { $ref: "b.json" } }, "b.json": { c: one } }],
    [{ $id: "https://example.com/s/main", $ref: "a.json" }, { "a.json": one }],
    [{ $ref: "urn:example:a" }, { "x/y.json": { $id: "urn:example:a", ...one } }],
    [{ $ref: "https://example.com/a" }, { "https://example.com/a": one }],
  ])("%j with %j", async (main, files) =>
    expect(await imported({ $schema, ...main }, files)).toMatchObject({ values: [1], notes: [] }),
  );

  test("the main file may be among them, and be referred back to", async () => {
    const main = { $schema, $ref: "../parts/a.json", $defs: { one } };
    const files = {
      "api/main.json": main,
      "parts/a.json": { $ref: "../api/main.json#/$defs/one" },
    };
    expect(await imported(main, files)).toMatchObject({ values: [1], notes: [] });
  });

  test("a definition is named after its file", async () => {
    const spot = { $ref: "parts/Spot.schema.json" };
    const { source } = await imported(record({ from: spot, to: spot }), {
      [spot.$ref]: record({ a: one }),
    });
    expect(source).toMatch(/^def Spot =/);
  });

  test.each([
    [{}, "file that is missing"],
    [{ "a.json": '{\n"a" 1}' }, "a.json:2:5: This JSON is broken"],
    [{ "a.json": { minimum: "1" } }, "a.json#: minimum is ignored"],
  ])("%j gets a note", async (files, note) =>
    expect((await imported({ $schema, $ref: "a.json" }, files)).notes[0]).toContain(note),
  );

  test.each([[["a"]], [{ a: {} }], [new Map()]])("%j is refused as files", (files) =>
    expect(importSchema("1", { files })).rejects.toThrow("Expected files"),
  );
});

describe("operations", () => {
  const locker = record({ id: { $ref: "#/x-id" }, pin: { const: 2, writeOnly: true } });
  const content = {
    "text/plain": { schema: { const: "no" } },
    "application/json": { schema: locker },
  };
  const api = {
    openapi: "3.1.0",
    "x-id": { const: 1, readOnly: true },
    paths: {
      "/lockers": {
        parameters: [],
        post: {
          requestBody: { content },
          responses: { 201: { content }, 204: {}, default: { $ref: "#/components/responses/Bad" } },
        },
      },
      "/doors": { $ref: "paths/doors.yaml" },
      "/lost": { $ref: "lost.yaml" },
    },
    components: {
      schemas: { Locker: locker },
      responses: {
        Bad: {
          content: {
            "application/problem+json": {
              schema: record({ why: { type: "string" } }),
              examples: { a: { value: { why: "jammed" } } },
            },
          },
        },
      },
    },
  };
  const files = {
    "paths/doors.yaml":
      "get:\n  responses:\n    default:\n      content: { '*/*': { schema: { $ref: door.yaml } } }",
    "paths/door.yaml": "const: door",
  };

  test("are offered after the named schemas", async () => {
    const { names, notes } = await imported(api, files);
    expect(names).toEqual([
      "Locker",
      "POST /lockers request",
      "POST /lockers 201",
      "POST /lockers default",
      "GET /doors default",
    ]);
    expect(notes).toEqual([expect.stringContaining('"lost.yaml" is in a file that is missing')]);
  });

  test.each([
    ["Locker", { id: 1, pin: 2 }],
    ["POST /lockers request", { pin: 2 }],
    ["POST /lockers 201", { id: 1 }],
    ["POST /lockers default", { why: "jammed" }],
    ["GET /doors default", "door"],
  ])("%s is %j", async (name, value) =>
    expect((await imported(api, files, name)).values).toEqual([value]),
  );

  test("OpenAPI 2 has the request among its parameters", async () => {
    const parameters = [{ in: "query" }, { in: "body", schema: { const: 1 } }];
    const paths = { "/a": { put: { parameters, responses: { 200: { schema: { const: 2 } } } } } };
    expect(await imported({ swagger: "2.0", paths })).toMatchObject({
      names: ["PUT /a request", "PUT /a 200"],
      values: [1],
    });
  });
});

describe("nothing is wrong in silence", () => {
  const digits = async (contract) =>
    text((await importSchema(contract)).source, { count: 20, format: "ndjson" });

  test.each([
    ['{"type": "integer", "enum": [9007199254740993]}', /^(9007199254740993\n)+$/],
    ["type: integer\nconst: -9007199254740993", /^(-9007199254740993\n)+$/],
    [
      '{"type": "integer", "minimum": 9223372036854775805, "format": "int64"}',
      /^(922337203685477580[567]\n)+$/,
    ],
    [
      '{"type": "integer", "exclusiveMinimum": 18446744073709551613, "format": "uint64"}',
      /^(1844674407370955161[45]\n)+$/,
    ],
    ["type: object\nrequired: ['1.10']\nproperties:\n  1.10: { const: 1 }", /^(\{"1\.10":1\}\n)+$/],
  ])("%s keeps its digits", async (contract, output) =>
    expect(await digits(contract)).toMatch(output),
  );

  test("an outer schema overrides $dynamicRef", async () => {
    const [reference, anchor] = [{ $dynamicRef: "#item" }, { $dynamicAnchor: "item" }];
    const box = {
      $id: "box",
      ...record({ item: reference }),
      $defs: { any: { ...anchor, const: 0 } },
    };
    const of = (value) => ({
      $id: `of${value}`,
      $ref: "box",
      $defs: { item: { ...anchor, const: value } },
    });
    const { values } = await imported({
      $schema,
      ...record({ a: of(1), b: of(2), c: { $ref: "box" } }),
      $defs: { box },
    });
    expect(values).toEqual([{ a: { item: 1 }, b: { item: 2 }, c: { item: 0 } }]);
  });

  test("an outer schema overrides $recursiveRef", async () => {
    const tree = {
      $id: "tree",
      $recursiveAnchor: true,
      properties: { next: { $recursiveRef: "#" } },
    };
    const { values } = await imported({
      $schema,
      $id: "https://example.com/",
      $recursiveAnchor: true,
      $ref: "tree",
      required: ["a"],
      $defs: { tree },
    });
    expect(values.filter(({ next }) => next).map(({ next }) => "a" in next)).toContain(true);
    expect(values.filter(({ next }) => next && !("a" in next))).toEqual([]);
  });

  test.each([
    ["http://json-schema.org/draft-07/schema#", "outer"],
    [$schema, "inner"],
  ])("in %s, an $id beside $ref leads to the %s schema", async ($schema, value) => {
    const definitions = { a: { $id: "x", const: "outer" }, b: { $id: "in/x", const: "inner" } };
    const allOf = [{ $id: "in/", $ref: "x" }];
    expect(
      (await imported({ $schema, $id: "https://example.com/", definitions, allOf })).values,
    ).toEqual([value]);
  });

  test("where combinations are dropped, each alternative is still written, and a note says so", async () => {
    const choice = (key, length) => ({
      anyOf: Array.from({ length }, (_, i) => record({ [key]: { const: i } })),
    });
    const { source, notes } = await imported({ allOf: [choice("a", 2), choice("b", 20)] });
    expect(new Set(source.match(/"b": \d+/g)).size).toBe(20);
    expect(notes).toEqual([expect.stringContaining("only some of them are written")]);
  });

  test.each([
    "openapi: 3.0.0\ninfo:\n  title: a\n\u00A0 version: b\n  x: 1",
    "type:\u00A0object\nproperties: {}\n$schema: x",
  ])("a no-break space is named in %j", (yaml) =>
    expect(importSchema(yaml)).rejects.toThrow("no-break space"),
  );
});
