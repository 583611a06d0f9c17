import { expect, test } from "vitest";
import { decodeText } from "./decode.ts";

const TEXT = '"5 € für Zoë"';
const utf16 = () => Buffer.from(`\uFEFF${TEXT}`, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16()],
  ["UTF-16BE", utf16().swap16()],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
])("reads %s", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test.each([
  [Buffer.from(TEXT, "utf16le"), /UTF-16 without a byte-order mark/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /UTF-32/],
  [utf16().subarray(0, -1), /not valid/],
])("names the cause where it cannot", (bytes, cause) =>
  expect(() => decodeText(bytes)).toThrow(cause),
);

test("a stray byte in UTF-8, or another code page, is not read as Windows-1252", () => {
  const stray = Buffer.concat([Buffer.from("café\nthé "), Buffer.of(0xe9)]);
  expect(() => decodeText(stray)).toThrow("line 2 has a byte");
  const cyrillic = Buffer.from("name\n\xcc\xee\xf1\xea\xe2\xe0", "latin1");
  expect(() => decodeText(cyrillic)).toThrow("code page");
  expect(decodeText(Buffer.from("Größe, ação, jäätelö", "latin1"))).toBe("Größe, ação, jäätelö");
});

test.each([
  ["windows-1251", "\xcc\xee\xf1\xea\xe2\xe0", "Москва"],
  ["Shift_JIS", "\x93\x8c\x8b\x9e", "東京"],
  ["ISO-8859-2", "\xa3\xf3d\xbc", "Łódź"],
  ["ISO-2022-JP", "\x1b$BEl5~\x1b(B", "東京"],
  ["ISO-8859-1", "Zo\xc3\xab", "Zoë"],
])("reads XML that declares %s", (encoding, bytes, text) => {
  const xml = `<?xml version="1.0" encoding='${encoding}'?><a>${bytes}</a>`;
  expect(decodeText(Buffer.from(xml, "latin1"))).toContain(`<a>${text}</a>`);
});

test.each([
  ['<?xml version="1.0" encoding="cp437"?><a>\x81</a>', "marked as cp437, which cannot be read"],
  ["%PDF-1.7\n%", "a PDF document"],
  ["\x89PNG\r\n\x1a\n\0", "a PNG image"],
  ["\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", ".xls"],
  ["PAR1\x15\0", "a Parquet file"],
  ["SQLite format 3\0", "an SQLite database"],
  ["\x1f\x8b\b\0", "a gzip archive"],
])("names %j", (start, what) => {
  expect(() => decodeText(Buffer.from(start, "latin1"))).toThrow(what);
});

test("takes text that starts like a binary file", () => {
  expect(decodeText(Buffer.from("PAR1,PAR2\n1,2"))).toBe("PAR1,PAR2\n1,2");
});
