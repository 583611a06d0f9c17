import fc from "fast-check";
import { expect, test } from "vitest";
import { add, divide, multiply, roundTo, significant, subtract, toFixed } from "./decimal.ts";

test("prices add and multiply as whole cents do", () => {
  const cents = fc.integer({ min: -1e9, max: 1e9 });
  fc.assert(
    fc.property(cents, cents, fc.nat(1000), (a, b, count) => {
      expect(add(a / 100, b / 100)).toBe((a + b) / 100);
      expect(subtract(a / 100, b / 100)).toBe((a - b) / 100);
      expect(multiply(a / 100, count)).toBe((a * count) / 100 + 0);
    }),
  );
});

test("whole results are exact, and others have 15 digits", () => {
  expect(multiply(94906267, 94906267)).toBe(9007199515875289n);
  expect(divide(9007199254740993n, 3)).toBe(3002399751580331);
  expect(divide(-2, 3)).toBe(-0.666666666666667);
  expect(divide(0.3, 0.1)).toBe(3);
});

test("halves round away from zero, on the digits as written", () => {
  expect([roundTo(2.675, 2), roundTo(-0.5, 0), roundTo(1250, -2)]).toEqual([2.68, -1, 1300]);
  expect([toFixed(-0.001, 2), toFixed(1e21, 1), toFixed(0.05, 1)]).toEqual([
    "0.00",
    "1000000000000000000000.0",
    "0.1",
  ]);
});

/** Any double, short decimals, and those at or beside a half or a power of ten. */
const awkwardNumbers = fc.oneof(
  fc.double({ min: -1e16, max: 1e16, noNaN: true }),
  fc
    .tuple(
      fc.oneof(fc.integer(), fc.constantFrom(0, 1, 99_999_999, 999_999_999)),
      fc.constantFrom("", "5", "4999999", "5000001", "999999"),
      fc.integer({ min: -20, max: 3 }),
    )
    .map(([whole, fraction, power]) => Number(`${whole}.${fraction}e${power}`)),
);

test("rounding in doubles agrees with rounding the digits", () => {
  fc.assert(
    fc.property(awkwardNumbers, fc.nat(22), (x, places) => {
      expect(Number(roundTo(x, places)) + 0).toBe(Number(toFixed(x, places)));
    }),
    { numRuns: 5000 },
  );
});

test("significant digits agree with toPrecision", () => {
  fc.assert(
    fc.property(awkwardNumbers, fc.constantFrom(1, 9, 9, 15), (x, digits) => {
      expect(significant(x, digits)).toBe(Number(x.toPrecision(digits)) + 0);
    }),
    { numRuns: 5000 },
  );
});
