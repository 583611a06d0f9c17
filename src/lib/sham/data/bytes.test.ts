import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteBuffer, Encoded } from "./bytes.ts";

function written(write) {
  const out = new ByteBuffer(1);
  write(out);
  return out.cut(0);
}

test("numbers are written as JavaScript prints them", () => {
  const decimals = fc
    .tuple(fc.oneof(fc.integer(), fc.maxSafeInteger()), fc.constantFrom(1, 100, 10_000, 100_000))
    .map(([count, scale]) => count / scale);
  const numbers = fc.oneof(
    fc.integer(),
    decimals,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  fc.assert(
    fc.property(numbers, (number) => written((out) => out.number(number)) === String(number)),
    { numRuns: 5000 },
  );
});

test("every group of digits is written, before and after the point", () => {
  const numbers = Array.from({ length: 10_000 }, (_, n) => [n, 7e6 + n, -n / 1e4, n / 100]).flat();
  expect(numbers.map((number) => written((out) => out.number(number)))).toEqual(
    numbers.map(String),
  );
});

test("text reads back, encoded beforehand or not", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 50 }), (text) => {
      expect(written((out) => out.text(text))).toBe(text);
      expect(written((out) => out.encoded(new Encoded(text)))).toBe(text);
    }),
  );
});
