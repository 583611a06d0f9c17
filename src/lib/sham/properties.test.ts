// What holds for every schema.

import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { check, formatSchema, parse, ShamError } from "../index.ts";
import { jsonFormat } from "./formats/json.ts";
import { allows, shapeOfSchema } from "./generators/testing/shapes.ts";
import { Runner } from "./nodes/run.ts";
import { resolveOptions } from "./options.ts";
import { compileSchema } from "./schema.ts";
import { schemas } from "./testing/arbitrary-schema.ts";
import { many, text } from "./testing/run.ts";

const COUNT = 3;
const RUNS = Number(process.env.PROPERTY_RUNS ?? 60);

function forAll(holds) {
  const property = fc.property(schemas, (source) => {
    let documents;
    try {
      documents = many(source, COUNT);
    } catch (error) {
      fc.pre(!(error instanceof ShamError));
      throw error;
    }
    holds(source, documents);
  });
  fc.assert(property, { numRuns: RUNS, maxSkipsPerRun: 1 });
}

const lines = (output) =>
  output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

test("what is written equals what is built, and has the shape that the schema shows", () => {
  forAll((source, documents) => {
    expect(JSON.parse(text(source, { count: COUNT }))).toEqual(documents);
    expect(documents.filter((document) => !allows(shapeOfSchema(source), document))).toEqual([]);
  });
});

test("YAML has the same values", () => {
  forAll((source, documents) => {
    if (JSON.stringify(documents).length > 20_000) return;
    expect(parseYaml(text(source, { format: "yaml", count: COUNT }))).toEqual(documents);
  });
});

test("XML, which asks for attributes first, is that of the built value", () => {
  forAll((source) => {
    const start = source.indexOf(";") + 1;
    const wrap = (fields) =>
      `${source.slice(0, start)}{ it: [0, ${source.slice(start)}]${fields} }`;
    const options = { format: "xml", count: COUNT };
    const streamed = text(wrap(", copy: null"), options);
    expect(streamed).toBe(text(wrap(", copy: if(true, null, $it)"), options));
    new SaxesParser().write(streamed).close();
  });
});

test("a table is the same alone", () => {
  forAll((source, documents) => {
    for (const table of parse(source).tables.filter((name) => name !== "data")) {
      const alone = lines(text(source, { format: "ndjson", table, count: COUNT }));
      expect(alone).toEqual(documents.flatMap((document) => document[table] ?? []));
    }
  });
});

test("parts join", () => {
  forAll((source, documents) =>
    expect(many(source, COUNT - 1, { skip: 1 })).toEqual(documents.slice(1)),
  );
});

test("the elements that a writer asks for are those of the whole run", () => {
  forAll((source, documents) => {
    const { root } = compileSchema(source);
    if (!root.shape.fields?.has("orders")) return;
    const options = resolveOptions({ seed: 1, count: COUNT });
    const writer = jsonFormat(options);
    writer.wanted = (repeats) => (repeats === 600 ? { from: 5, to: 8 } : undefined);
    const written = JSON.parse(Buffer.concat([...new Runner(root, options).chunks(writer)]));
    const cut = (rows) => (rows.length === 600 ? rows.slice(5, 8) : rows);
    const tables = (document) => Object.values(document).map(cut);
    expect(written.map(tables)).toEqual(documents.map(tables));
  });
});

test("values hold still when a field is added, whatever it reads", () => {
  forAll((source, documents) => {
    const [, head, key] = /(^[^;]*;\n\{ )(?=[^]* (users): )/.exec(source) ?? [];
    if (!key) return;
    const edited = many(source.replace(head, `${head}added: [name, count($${key})], `), COUNT);
    expect(edited.map((document) => ({ ...document, added: undefined }))).toEqual(documents);
  });
});

test("moving a value into a definition changes no data", () => {
  forAll((source, documents) => {
    const start = source.indexOf(";") + 1;
    expect(
      many(`${source.slice(0, start)} def moved = ${source.slice(start)}; moved`, COUNT),
    ).toEqual(documents);
  });
});

test("formatting keeps the data", () => {
  forAll((source, documents) => expect(many(formatSchema(source), COUNT)).toEqual(documents));
});

test("a damaged schema throws nothing but a ShamError, in any format", () => {
  const damaged = fc
    .tuple(schemas, fc.nat(), fc.nat(12), fc.constantFrom("", "", "...", "tree", "$", "[", " in "))
    .map(
      ([source, at, length, insert]) =>
        source.slice(0, at % source.length) + insert + source.slice((at % source.length) + length),
    );
  const format = fc.constantFrom("json", "xml", "csv", "sql", "ndjson", "yaml");
  fc.assert(
    fc.property(fc.oneof(schemas, damaged), format, fc.boolean(), (source, format, relational) => {
      if (check(source).some(({ severity }) => severity === "error")) return;
      try {
        text(source, { format, relational });
        expect(parse(source).estimate({ format, relational }).bytes).toBeGreaterThanOrEqual(0);
      } catch (error) {
        expect(error).toBeInstanceOf(ShamError);
      }
    }),
    { numRuns: 5 * RUNS },
  );
});
