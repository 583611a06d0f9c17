import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { parse } from "../../sham/schema.ts";
import { importSchema } from "../import-schema.ts";
import { toPlain } from "./sample.ts";
import { workbook } from "./testing/workbook.ts";
import { readWorkbook } from "./workbook.ts";

const read = async (bytes: Uint8Array) => toPlain((await readWorkbook(bytes)).sample);

test("cells keep their types, under a title and beside a margin", async () => {
  const rows = [
    [null, "Orders in March"],
    [],
    [null, "zip", "code", "sum", "paid", "day", "at", "opens"],
    [
      null,
      "01234",
      "17",
      0.1 + 0.2,
      true,
      { date: 45360 },
      { date: 45360.4305555555 },
      { date: 0.375 },
    ],
    [null, "04711", "18", "n/a", false, { date: 45361 }, { date: 45361 }],
    [null, "Exported on Monday"],
  ];
  expect(await read(workbook({ Orders: rows, Empty: [] }))).toEqual([
    {
      zip: "01234",
      code: "17",
      sum: 0.3,
      paid: true,
      day: "2024-03-09",
      at: "2024-03-09T10:20:00Z",
      opens: "09:00:00",
    },
    {
      zip: "04711",
      code: "18",
      sum: null,
      paid: false,
      day: "2024-03-10",
      at: "2024-03-10T00:00:00Z",
      opens: null,
    },
  ]);
});

test("several sheets are an object of tables", async () => {
  const bytes = workbook({ users: [["id"], [1], [2]], "a b": [["n"], [5]], Notes: [["Draft"]] });
  const { source, notes, kind } = await importSchema(bytes.buffer as ArrayBuffer);
  expect(Object.keys(parse(source).generate({ seed: 1 }) as object)).toEqual(["users", "a b"]);
  expect([kind, notes]).toEqual(["Excel", [expect.stringMatching(/"Notes".*left out/)]]);
});

test.each<[string, () => Uint8Array]>([
  ["unpacks to 20,000,", () => workbook({ a: [["x".repeat(19_999_500)]] })],
  [
    "as far as column Z and row 1048576",
    () => workbook({ a: [["x"]] }, '<row r="1048576"><c r="Z1048576"><v>1</v></c></row>'),
  ],
  ["has no table", () => workbook({ a: [["id", "name"]] })],
  ["cut short", () => workbook({ a: [["id"], [1]] }).subarray(0, 300)],
  ["workbook is broken", () => zipSync({ "xl/workbook.xml": strToU8("<workbook/>") })],
  ["a Word document", () => zipSync({ "word/document.xml": strToU8("<a/>") })],
  ["a zip archive. Unpack it", () => zipSync({ "a.csv": strToU8("a\n1") })],
  ["a PDF document", () => strToU8("%PDF-1.7")],
])("says %j", async (message, bytes) => {
  await expect(importSchema(bytes())).rejects.toMatchObject({
    name: "ShamError",
    message: expect.stringContaining(message),
  });
});

test("the bytes of a text file are decoded", async () => {
  const { source } = await importSchema(Buffer.from("Größe\n1\n5\n", "latin1"));
  expect(source).toContain('"Größe"');
});
