import { expect, test } from "vitest";
import { followLayout, spanMapper } from "./positions.ts";

test("a CRLF is one position", () => {
  expect(spanMapper("[\r\n1,\r\nab\r\n]")({ from: 7, to: 9 })).toEqual({ from: 5, to: 7 });
});

test("a span from a longer text stays within this one", () => {
  expect(spanMapper("a\r\nb")({ from: 3, to: 50 })).toEqual({ from: 2, to: 3 });
});

test("the cursor stays after the same character when the layout changes", () => {
  expect(followLayout("[1,2,]", 4, "[\n  1,\n  2\n]")).toBe(10);
});
