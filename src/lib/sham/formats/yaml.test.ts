import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { many, SHOP, text } from "../testing/run.ts";
import { anyData, AWKWARD_TEXTS, awkwardList } from "./testing/awkward.ts";

const yaml = (source: string, options = {}) => text(source, { format: "yaml", ...options });

describe.each(["1.1", "1.2"] as const)("a YAML %s reader", (version) => {
  const read = (source: string, options = {}) => parse(yaml(source, options), { version });

  test("reads awkward values and keys", () => {
    const { source, texts } = awkwardList();
    expect(read(source)).toEqual(texts);
    const keyed = [Object.fromEntries(AWKWARD_TEXTS.map((key) => [key, { [key]: [key] }]))];
    expect(read(JSON.stringify(keyed))).toEqual(keyed);
  });

  test("reads any data, wrapped or not", () => {
    fc.assert(
      fc.property(anyData(), (data) => {
        const source = JSON.stringify(data);
        expect(read(source)).toEqual(data);
        expect(read(source, { count: 2 })).toEqual([data, data]);
        const documents = parseAllDocuments(yaml(source, { count: 2, wrap: false }), { version });
        expect(documents.map((document) => document.toJS())).toEqual([data, data]);
      }),
    );
  });

  test.each([0, 2])("reads a run of %i", (count) => {
    expect(read(SHOP, { count })).toEqual(many(SHOP, count));
  });
});

test("numbers keep their digits, with exponents that YAML 1.1 reads", () => {
  expect(yaml("[1e3, 2.50E-3, 9223372036854775807]")).toBe(
    "- 1.0e+3\n- 2.50e-3\n- 9223372036854775807\n",
  );
});
