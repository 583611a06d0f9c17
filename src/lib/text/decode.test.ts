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
