import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../settings.ts";
import { decodeLink, encodeLink } from "./codec.ts";

const VERSION_1 =
  "v1.236.399g3m.NU5LCsIwEL2KzLpCLOIiLr2CK3GTJqME0oxMUkVKD-Q5vJgvBWEW8-b9ZqYik3omS_OVvp8r2U12Iy_UUeFaY74XsjPdREdXofLlCcrLlIF609FDIXuTrTpxRzEHbsy-2TnAMKSJ4cjyAuhNf9iaHeZsjF3nAjKJd6n9EJpURVoTtuqG9Yw1cIpjrKyAR-BBRrI3lwpK1b1OeOsPQ0SYbxEPKfWuXNb-k7KrSFtVy_ID";

function reasonFor(link) {
  try {
    decodeLink(link);
  } catch (error) {
    return error.reason;
  }
}

test("a version 1 link opens, for ever", () => {
  expect(decodeLink(`https://example.com/sham/#${VERSION_1}`)).toEqual({
    source: '{"é": name}',
    settings: {
      format: "csv",
      count: 20,
      pretty: true,
      indent: 4,
      seed: "blue",
      now: "2026-01-01T00:00:00Z",
      locale: "de",
      root: "",
      table: "",
      delimiter: ";",
      bom: false,
      rawCsv: false,
      dialect: "postgres",
      noCreate: false,
      relational: false,
    },
  });
});

test("any text survives, lone surrogates too", () => {
  const text = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
  fc.assert(
    fc.property(text, text, (source, seed) => {
      const link = { source, name: seed || undefined, settings: { ...DEFAULT_SETTINGS, seed } };
      expect(decodeLink(encodeLink(link))).toEqual(link);
    }),
  );
});

test("a link that was wrapped or followed by punctuation opens", () => {
  const mailed = `${VERSION_1.slice(0, 60)}%0A${VERSION_1.slice(60)}).`;
  expect(decodeLink(mailed)).toEqual(decodeLink(VERSION_1));
});

test("every start of a link is cut", () => {
  for (let end = 1; end < VERSION_1.length; end++)
    expect(reasonFor(VERSION_1.slice(0, end))).toBe("cut");
});

test("any changed character of the data is damage", () => {
  for (let at = VERSION_1.lastIndexOf(".") + 1; at < VERSION_1.length; at++) {
    const other = VERSION_1[at] === "A" ? "B" : "A";
    expect(reasonFor(VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1))).toBe("damaged");
  }
});

test("a later version is told apart", () => {
  expect(reasonFor("#v2.anything")).toBe("newer");
});

test("unpacking stops at the limit", () => {
  const settings = { ...DEFAULT_SETTINGS, seed: "a".repeat(13_000_000) };
  expect(reasonFor(encodeLink({ source: "1", settings }))).toBe("oversized");
});
