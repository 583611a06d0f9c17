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
