import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteBuffer, Encoded } from "./bytes.ts";

function written(write) {
  const out = new ByteBuffer(1);
  write(out);
  return out.cut(0);
}

test("numbers are written as JavaScript prints them", () => {
  const cents = fc.oneof(fc.integer(), fc.maxSafeInteger()).map((count) => count / 100);
  const numbers = fc.oneof(
    fc.integer(),
    cents,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  fc.assert(
    fc.property(numbers, (number) => written((out) => out.number(number)) === String(number)),
    { numRuns: 5000 },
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
