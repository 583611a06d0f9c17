import { expect, test } from "vitest";
import { check, parse } from "../../sham/schema.ts";
import { importSchema } from "../import-schema.ts";

/** Every different document, or element of one. */
async function made(text: string): Promise<unknown[]> {
  const { source } = await importSchema(text, { keepValues: true });
  expect(check(source)).toEqual([]);
  const rows = [...parse(source).documents({ seed: 1, count: 50 })].flat();
  return [...new Set(rows.map((row) => JSON.stringify(row)))].sort().map((row) => JSON.parse(row));
}

test("a row's cells stay together, and text stays text", async () => {
  expect(await made('item,price\n"Oak ""XL"" `{a}`",.5\nPine,\n')).toEqual([
    { item: 'Oak "XL" `{a}`', price: 0.5 },
    { item: "Pine", price: null },
  ]);
});

test.each([
  ["Oak stool\r\n\r\nPine bench, long\n", ["Oak stool", "Pine bench, long"]],
  ["Apple\nPear\nPlum", ["Apple", "Pear", "Plum"]],
  ["City\nBern\nOslo", [{ City: "Bern" }, { City: "Oslo" }]],
  ['["a", 1]', ["a", 1]],
])("picks from the lines of %j", async (text, values) => expect(await made(text)).toEqual(values));

test("picks in each table, and keeps what is around it", async () => {
  const { source } = await importSchema('{"n": 1, "data": {"rows": [{"a": [1]}, {"a": []}]}}', {
    keepValues: true,
  });
  expect(source.replace(/\s+/g, "")).toBe(
    '{"n":1,"data":{"rows":[(2),pick([{"a":[1]},{"a":[]}])]}}',
  );
});

test("says so where there is nothing to pick from", async () => {
  expect((await importSchema('{"a": 1}', { keepValues: true })).notes).toEqual([
    expect.stringContaining("no rows"),
  ]);
});
