import { strFromU8, unzipSync } from "fflate";
import { createHash } from "node:crypto";
import readXlsxFile from "read-excel-file/node";
import { SaxesParser } from "saxes";
import { expect, onTestFinished, test, vi } from "vitest";
import { importSchema, parse } from "../../../index.ts";

const render = (source, options = {}) =>
  parse(source).render({ seed: 1, format: "xlsx", ...options });
const bytesOf = (source, options = {}) => Buffer.concat([...render(source, options)]);
const sheetsOf = (source, options = {}) => readXlsxFile(bytesOf(source, options), { trim: false });
const partsOf = (source) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytesOf(source))).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
const at = (text) => `timestamp("${text}", "${text}")`;
const on = (text) => `date("${text}", "${text}")`;

test.each([
  ['"01234"', "01234"],
  ['"=1+1"', "=1+1"],
  ['"2024-03-09"', "2024-03-09"],
  [String.raw`" a <b> & \"é🚀\"\r\n\t"`, ' a <b> & "é🚀"\r\n\t'],
  ["999999999999999", 999_999_999_999_999],
  ["-1000000000000000", "-1000000000000000"],
  ["9007199254740993", "9007199254740993"],
  ["1.50", 1.5],
  ["0.30000000000000004", 0.1 + 0.2],
  ["6.02e23", 6.02e23],
  ["1e400", "1e400"],
  ["false", false],
  [on("2024-03-09"), new Date("2024-03-09")],
  [on("1900-03-01"), new Date("1900-03-01")],
  [on("1900-02-28"), "1900-02-28"],
  [at("2024-03-09T18:00:00Z"), new Date("2024-03-09T18:00:00Z")],
  ["[1, {a: 9007199254740993}]", '[1,{"a":9007199254740993}]'],
  ["null", null],
])("%s is the cell %j", async (value, cell) => {
  const [{ data }] = await sheetsOf(`{a: ${value}, z: 1}`);
  expect(data).toEqual([
    ["a", "z"],
    [cell, 1],
  ]);
});

test.each([1, 3])("%i documents give each table's rows a sheet", async (count) => {
  const source = `{
    users: [(1500), {id: seq, key: uuid, at: {city: city}}], none: [(0), {a: 1}],
    version: 2, orders: [(1500), {id: seq, note: nullable(word)}]
  }`;
  const documents = [...parse(source).documents({ seed: 1, count })];
  const rows = (table, cells) => documents.flatMap((document) => document[table].map(cells));
  expect(await sheetsOf(source, { count })).toEqual([
    {
      sheet: "users",
      data: [["id", "key", "at.city"], ...rows("users", ({ id, key, at }) => [id, key, at.city])],
    },
    { sheet: "none", data: [["a"]] },
    { sheet: "orders", data: [["id", "note"], ...rows("orders", ({ id, note }) => [id, note])] },
    { sheet: "data", data: [["version"], ...documents.map(() => [2])] },
  ]);
});

test("sheet names are made legal", async () => {
  const long = "x".repeat(30);
  const names = ["a/b", "A?B", "", "'q'", "history", `${long}🚀`, `${long}yz`, `${long}y!`, "<&>"];
  const source = `{${names.map((name) => `${JSON.stringify(name)}: [(1), {a: 1}]`)}}`;
  expect((await sheetsOf(source)).map(({ sheet }) => sheet)).toEqual([
    ...["a_b", "A_B_2", "_", "_q_", "history_2"],
    ...[long, `${long}y`, `${long.slice(1)}_2`, "<&>"],
  ]);
});

test("every part is well-formed, and what XML cannot hold is spelt as Excel does", () => {
  const parts = partsOf(String.raw`{"\u0001": "\u0000_x0041_\uffff\ud800"}`);
  for (const xml of Object.values(parts)) new SaxesParser().write(xml).close();
  expect(parts["xl/worksheets/sheet1.xml"]).toContain("_x0000__x005F_x0041__xFFFF_\uFFFD<");
});

test("the header is bold and frozen, and widths follow the values", () => {
  const parts = partsOf(`{a: 1, b: ${at("2024-03-09T18:00:00Z")}, c: pad("", 500)}`);
  const sheet = parts["xl/worksheets/sheet1.xml"];
  expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
  expect(sheet.match(/(?<=width=")\d+/g)).toEqual(["8", "22", "60"]);
  const style = parts["xl/styles.xml"].split("<cellXfs")[1].match(/<xf [^>]*>/g)[
    /r="A1" s="(\d+)"/.exec(sheet)[1]
  ];
  const fonts = parts["xl/styles.xml"].match(/<font>.*?<\/font>/g);
  expect(fonts[/fontId="(\d+)"/.exec(style)[1]]).toContain("<b/>");
});

test.each([
  ["[(1048576), nullable(1)]", 1, 'the table "data" has 1,048,576'],
  ["{a: 1}", 2_000_000, "has 2,000,000"],
  ["[(1000, 2000), 1]", 2000, "has 2,000,000"],
  ["{$n: 2000000, a: [(9000), {x: uuid}], b: [($n), {x: 1}]}", 1, 'the table "b" has 2,000,000'],
  ["{$a: [(2000000), 1], b: [($x in $a), {x: $x}]}", 1, "has 2,000,000"],
  [`{${Array.from({ length: 16_385 }, (_, i) => `a${i}: 1`)}}`, 1, "at most 16,384 columns"],
  ['[(2), {a: pad("", 32767 + index)}]', 1, /32,767 characters.*column "a".*row 2/],
  ["{a: 1, b: [(1000000000), 1]}", 1, /32,767 characters.*column "b"/],
])("limit %# is met before a byte is written", (source, count, message) => {
  expect(() => {
    for (const chunk of render(source, { count })) expect(chunk).toHaveLength(0);
  }).toThrow(message);
});

test("rows that only a run shows are counted too", () => {
  expect(() => bytesOf("[((1, 1) * 1048576), null]")).toThrow('the table "data" has more');
});

test("a long table leaves in chunks, and its size can be estimated", () => {
  const source = "{a: [(1), {x: 1}], b: [(20000), {id: seq, key: uuid, who: name}]}";
  const sizes = [...render(source)].map(({ length }) => length);
  const size = sizes.reduce((a, b) => a + b);
  expect(Math.max(...sizes)).toBeLessThan(size / 5);
  expect(parse(source).estimate({ format: "xlsx" }).bytes / size).toBeCloseTo(1, 0);
});

test("a workbook is imported as the tables that it was made from", async () => {
  const { source } = await importSchema(
    bytesOf("{a: [(30), {zip: /0\\d{4}/, day: date, ok: boolean}], b: [(9), {at: timestamp}]}"),
  );
  const { a, b } = parse(source).generate({ seed: 1 });
  expect([a[0], b[0]]).toEqual([
    {
      zip: expect.stringMatching(/^\d{5}$/),
      day: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
      ok: expect.any(Boolean),
    },
    { at: expect.stringMatching(/^\d{4}-.*T.*Z$/) },
  ]);
});

// Seeded output is a promise to users: this never changes.
test("seeded bytes stay the same", () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const bytes = bytesOf("[(3000), {id: seq, key: uuid, day: date, price: (0.99, 9.99)}]");
  expect(createHash("sha256").update(bytes).digest("hex")).toMatchInlineSnapshot(
    `"8432c612b2dfb589f8fa486a9678a0e8cc626536c1e082febec86eea51b71be7"`,
  );
});
