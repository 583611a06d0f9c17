import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../sham/limits.ts";
import { check, parse } from "../sham/schema.ts";
import { ShamError } from "../sham/syntax/diagnostics.ts";
import { formatSchema } from "../sham/syntax/format.ts";
import { importSchema } from "./import-schema.ts";

const RUNS = { seed: 1, numRuns: 150 };

async function failure(text: string, name?: string) {
  const thrown = await importSchema(text, { name }).catch((cause: unknown) => cause);
  expect(thrown).toBeInstanceOf(ShamError);
  return (thrown as ShamError).diagnostics[0]!;
}

/** Every "path:type" in a value, with array positions merged. */
function shapeOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value))
    return [`${path}:array`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (value === null) return [`${path}:null`];
  if (typeof value !== "object")
    return [`${path}:${typeof value === "bigint" ? "number" : typeof value}`];
  return [
    `${path}:object`,
    ...Object.entries(value).flatMap(([key, field]) => shapeOf(field, `${path}.${key}`)),
  ];
}

describe("detection", () => {
  it.each([
    ["JSON", '{"a": 1}'],
    ["JSON", '\uFEFF// saved by hand\r\n[{"a": 1,},]'],
    ["JSON", "42"],
    ["NDJSON", '{"a": 1}\n\n{"a": 2}\n'],
    ["CSV", '"a","b"\n1,2\n'],
    ["CSV", "Report: first quarter\na;b\n1;2\n"],
    ["JSON", '```json\n{"a": 1}\n```\n'],
    ["CSV", "Here it is:\n\n```\na,b\n1,2\n```\nEnjoy."],
    ["CSV", 'id,body\n1,"Run\n```\nmake\n```\n"\n2,x'],
    ["JSON Schema", "type: integer\rmultipleOf: 2\r"],
    ["TSV", "a\tb\r1\t2"],
    ["XML", '\n<?xml version="1.0"?><a><b>1</b></a>'],
    ["JSON Schema", '{"type": "object", "properties": {"a": {"type": "integer"}}}'],
    ["JSON Schema", "# A count\ntype: integer\nmultipleOf: 2\n"],
    ["OpenAPI", "openapi: 3.0.0\ncomponents:\n  schemas:\n    A: {type: integer}\n"],
  ])("finds %s in %j", async (kind, text) => {
    expect((await importSchema(text)).kind).toBe(kind);
  });
});

describe("failures", () => {
  it.each([
    ["", /found no text/, 1, 1],
    ["Hello, world.\nThis is prose, really.", /found plain text/, 1, 1],
    ["Dear all, thanks\nWe met on Monday, it was fun", /found plain text/, 1, 1],
    ["some notes\nabout this and that\nand more", /found plain text/, 1, 1],
    ["id,name,email\n", /a header without rows/, 1, 1],
    ['Try:\n```json\n{"a" 1}\n```', /JSON is broken/, 3, 6],
    ["\n<!DOCTYPE html><html></html>", /an HTML page/, 2, 1],
    ["ab\0\x01", /binary data/, 1, 3],
    ["a: 1\nb: 2", /YAML that is neither/, 1, 1],
    ['{"a": 1,\n "b" 2,\n "c": 3}', /JSON is broken: expected ":", found "2"/, 2, 6],
    ["[1,2\n3,4\n5,6", /JSON is broken: expected ","/, 2, 1],
    ['{"a": 1} more', /expected the end of the text/, 1, 10],
    ['{"a": 1}\n{"a":\n{"a": 3}', /NDJSON is broken/, 2, 1],
    ["<a>\n<b></a>", /XML is broken: unexpected close tag/, 2, 7],
    ["a,b\r\n1,2\r\n3,4,5\r\n6,7", /this row has 3 cells/, 3, 1],
    ['a,b\n1,"2\n3,4', /quoted cell/, 2, 1],
    ["openapi: 3.0.0\ninfo: *missing", /no anchor is named "missing"/, 2, 7],
  ])("names the cause and the place in %j", async (text, message, line, column) => {
    expect(await failure(text)).toMatchObject({
      message: expect.stringMatching(message),
      line,
      column,
    });
  });

  it("refuses a name for a sample", async () => {
    expect((await failure('{"a": 1}', "Pet")).message).toMatch(/sample of JSON/);
  });

  it.each([
    ["JSON", "[".repeat(50_000)],
    ["XML", "<a>".repeat(50_000)],
    ["YAML on one line", "- ".repeat(50_000)],
    ["YAML in brackets", `type: ${"{a: ".repeat(20_000)}`],
    [
      "YAML blocks",
      Array.from({ length: 3000 }, (_, at) => `${" ".repeat(at)}a:\n`).join("") + "b: 1",
    ],
    ["JSON that needs calls around it", "[null,".repeat(200) + "1" + "]".repeat(200)],
  ])("limits the depth of %s", async (_, text) => {
    expect((await failure(text)).message).toMatch(/256 levels/);
  });

  it("limits the length of the text and of the schema", async () => {
    expect((await failure(" ".repeat(LIMITS.importLength + 1))).message).toMatch(/20,000,000/);
    expect((await failure(`{"${"k".repeat(LIMITS.schemaLength)}": 1}`)).message).toMatch(
      /2,000,000/,
    );
  });
});

describe("any input", () => {
  const keys = fc.constantFrom(
    "id",
    "name",
    "email",
    "type",
    "date",
    "lat",
    "phone",
    "zip",
    "token",
    "coordinates",
    "end",
    "total",
    "value",
    "version",
    "__proto__",
    "",
    "a`{b",
  );
  const texts = fc.oneof(
    fc.string({ unit: "binary", maxLength: 8 }),
    fc.stringMatching(/^[\dA-Za-z :/.,+=_@$-]{0,14}$/),
    fc.stringMatching(
      /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}([T ][012]\d:[0-5]\d(:\d\d(\.\d+)?)?(Z| [AP]M|\+01:00)?)?$/,
    ),
    fc.stringMatching(/^-?\$?\d{1,22}([.,]\d{1,16})?%?$/),
  );
  const leaves = [
    texts,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.nat(20),
    fc.boolean(),
    fc.constant(null),
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(...leaves),
      fc.array(tie("value"), { maxLength: 5 }),
      fc.dictionary(keys, tie("value"), { maxKeys: 5 }),
      ...leaves.map((leaf) =>
        fc.array(fc.dictionary(keys, leaf as fc.Arbitrary<unknown>), { maxLength: 25 }),
      ),
    ),
  }));

  it(
    "gives a clean, formatted schema with only the sample's paths and types",
    () =>
      fc.assert(
        fc.asyncProperty(value, async (sample) => {
          const { source, kind, notes } = await importSchema(JSON.stringify([sample]));
          expect(kind).toBe("JSON");
          expect(check(source)).toEqual([]);
          expect(formatSchema(source)).toBe(source);
          const documents = [...parse(source).documents({ seed: 1, count: 5 })];
          if (notes.some((note) => note.includes("so they are generated"))) return;
          const allowed = new Set(shapeOf([sample]));
          expect(
            documents.flatMap((made) => shapeOf(made)).filter((path) => !allowed.has(path)),
          ).toEqual([]);
        }),
        RUNS,
      ),
    60_000,
  );

  it("gives a working schema or a ShamError", () => {
    const piece = fc.oneof(
      texts,
      fc.constantFrom(
        ...'{}[]",;\t\n\n\r<>:-#&*'.split(""),
        "<a>",
        "</a>",
        "<b c='1'/>",
        "type: ",
        "a,b\n",
        "1,2\n",
      ),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 20 }), async (pieces) => {
        const result = await importSchema(pieces.join("")).catch((cause: unknown) => {
          if (!(cause instanceof ShamError)) throw cause;
        });
        if (!result) return;
        expect(check(result.source)).toEqual([]);
        parse(result.source).generate({ seed: 1 });
      }),
      { ...RUNS, numRuns: 3 * RUNS.numRuns },
    );
  }, 60_000);
});
