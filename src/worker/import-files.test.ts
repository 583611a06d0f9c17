import { expect, test } from "vitest";
import { importFiles } from "./import-files.ts";

const run = (texts, more = {}) =>
  importFiles(
    { input: Object.entries(texts).map(([path, text]) => new File([text], path)), ...more },
    () => {},
  );

const SCHEMAS = {
  "package.json": '{"name": "shop"}',
  "a/part.json": '{"$ref": "../leaf.json"}',
  "b/whole.json": '{"type": "array", "prefixItems": [{"$ref": "../a/part.json"}]}',
  "leaf.json": '{"const": 7}',
};

test("starts from the schema that no other refers to, unless another is asked for", async () => {
  expect(await run(SCHEMAS)).toMatchObject({ main: "b/whole.json", source: "[7]\n" });
  expect(await run(SCHEMAS, { main: "a/part.json" })).toMatchObject({ source: "7\n" });
});

test("an OpenAPI file goes before any schema", async () => {
  const api = "openapi: 3.0.0\ncomponents:\n  schemas:\n    A: { $ref: ../leaf.json }";
  expect(await run({ ...SCHEMAS, "z/api.yaml": api })).toMatchObject({ name: "A", source: "7\n" });
});

test("TypeScript files are read as one, and a mistake is placed in its own", async () => {
  const files = {
    "a.ts": 'import { B } from "./b";\nexport type A = [B];',
    "b.ts": "export type B = 1;",
  };
  expect(await run(files)).toMatchObject({ source: "[1]\n", notes: [] });
  await expect(run({ ...files, "c.ts": "\ntype C = ;" })).rejects.toThrow(
    /^c\.ts: .*line 2, column 10/,
  );
});

test("an empty folder is named as such", () => expect(run({})).rejects.toThrow("no file"));
