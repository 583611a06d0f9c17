// What a few rows do and do not prove.

import { expect, test } from "vitest";
import { made, type Row } from "../testing/made.ts";

test("an order that chance would give too needs keys that are akin", async () => {
  const lines = "\n3,90\n40,300\n95,210\n12,450\n60,120";
  expect((await made(`likes,grams${lines}`)).source).not.toContain("$likes");
  (await made(`fee,price${lines}`)).all(({ fee, price }) => fee <= price);
});

test("an order that chance would not give needs no keys", async () => {
  (await made("p,q\n3,9\n40,44\n95,99\n12,31\n60,72")).all(({ p, q }) => p <= q);
});

test("a lone bill adds up", async () => {
  const { all, rows } = await made({
    balance_due: 640,
    tax: 0,
    charges: { list: [{ amount: 640 }] },
    total: 640,
    pages: 640,
  });
  all(
    ({ charges, total }) =>
      total === charges.list.reduce((sum: number, { amount }: Row) => sum + amount, 0),
  );
  all(({ balance_due, tax, total }) => balance_due === total && tax === 0);
  expect(rows.some(({ pages, total }) => pages !== total)).toBe(true);
});

test("a count of 1 does not count another thing's list", async () => {
  expect((await made({ retry_count: 1, hosts: [7] })).source).not.toContain("count(");
  expect((await made({ host_count: 1, hosts: [7] })).source).toContain("count($hosts)");
});

test("a made-up product brings its category, brand, slug and tags", async () => {
  const { all, notes, source } = await made(
    ["Oak stool", "Pine bench", "Ash table"].map((title, at) => ({
      title,
      slug: `no-${at}`,
      brand: "Holzwerk",
      category: "seating",
      tags: ["seating", "wood"],
      price: 40 + 17 * at,
    })),
  );
  expect(source).toContain('"category": lower($product.category)');
  all(({ title, brand, slug }) => title.startsWith(brand) && slug.startsWith(brand.toLowerCase()));
  all(({ tags, category }) => tags.join() === category);
  expect(notes).toEqual([
    `"category" has the categories of the made-up products, not the sample's.`,
  ]);
});

test("one row pasted under several ids gives different rows", async () => {
  const row = { title: "Oak stool", price: 40, stock: 12, status: "active", grams: 900 };
  const { rows, all } = await made([1, 2, 3, 4].map((id) => ({ id, ...row })));
  for (const key of ["title", "price"])
    expect(new Set(rows.map((one) => one[key])).size).toBeGreaterThan(10);
  all(({ status }) => status === "active");
});

test("a line's key to its own row may be mistyped once", async () => {
  const { all } = await made(
    [1, 2, 2, 4, 5].map((box_id, at) => ({ id: at + 1, parts: [{ box_id }] })),
  );
  all(({ id, parts }) => parts.every(({ box_id }: Row) => box_id === id));
});

test("a type goes with the keys that it announces", async () => {
  const { all } = await made([
    { type: "circle", radius: 4 },
    { type: "square", side: 9 },
    { type: "circle", radius: 7 },
  ]);
  all((row) => (row.type === "circle" ? "radius" : "side") in row);
});

test("a title that repeats a kept label still does", async () => {
  const { all } = await made(["Red", "Blue", "Red"].map((color) => ({ title: color, color })));
  all(({ title, color }) => title === color);
});

test.each([
  [{ city: "Nowhere", zip: "12345", phone: "(555) 010-0199" }],
  [{ city: "Nowhere" }],
  ["city,country\nOslo,Norway\nBerlin,Germany\nBergen,Norway"],
  ["interface Payee { city: string; zip: string; phone: string; iban: string }"],
  ["CREATE TABLE payees (city text, zip text, phone text, iban text);"],
])("%j works in a locale without a country", async (sample) => {
  expect((await made(sample, "eo")).rows.length).toBeGreaterThan(0);
});
