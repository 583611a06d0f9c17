import fc from "fast-check";
import { expect, test } from "vitest";
import { childHigh, childLow, hashText, positionSalt } from "./keys.ts";
import { Random } from "./random.ts";

test("a key's stream never changes", () => {
  const { high, low } = hashText("seed");
  const random = new Random().start(high, low);
  expect([random.uint32(), random.below(10), random.float(), random.bigint(0n, 2n ** 64n)])
    .toMatchInlineSnapshot(`
    [
      1392111877,
      6,
      0.199451606140991,
      2016362708492796721n,
    ]
  `);
});

test("int stays within its bounds", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), fc.integer(), (a, b, key) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const drawn = new Random().start(key, 0).int(min, max);
      expect(Number.isSafeInteger(drawn) && drawn >= min && drawn <= max).toBe(true);
    }),
  );
});

test("successive draws of neighbouring elements are independent", () => {
  const counts = Array(1000).fill(0);
  const random = new Random();
  let previous = 0;
  for (let position = 0; position < 200_000; position++) {
    const high = childHigh(0, 0, positionSalt(position));
    const first = random.start(high, childLow(high, 0, 0)).below(10);
    counts[previous * 100 + first * 10 + random.below(10)]++;
    previous = first;
  }
  // With 999 degrees of freedom, chance exceeds this once in a thousand.
  expect(counts.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(1143);
});
