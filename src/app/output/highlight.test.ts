import fc from "fast-check";
import { expect, test } from "vitest";
import { TEXT_FORMATS } from "../../lib/sham/formats/options.ts";
import { highlight } from "./highlight.ts";

test.each(TEXT_FORMATS)("highlighting %s keeps the text", (format) => {
  const joined = (text: string) =>
    highlight(text, format)
      .map((piece) => piece.text)
      .join("");
  fc.assert(
    fc.property(fc.string(), (text) => joined(text) === text),
    { seed: 1 },
  );
});

test("tells keys from values", () => {
  const colors = highlight('{"a":["b",1,null]}', "json").flatMap(({ color }) => color ?? []);
  expect(colors).toEqual(["key", "string", "number", "keyword"]);
});
