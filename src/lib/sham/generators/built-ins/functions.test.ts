import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, many, one, text } from "../../testing/run.ts";

test.each([
  ["sort([2, null, 10, 1.50])", "[1.50,2,10,null]"],
  ['sort(["😀", "Ａ", "a", "B", ""])', '["","B","a","Ａ","😀"]'],
  ['sort([{k: 2, n: 1}, {n: 2}, {k: 1, n: 3}, {k: 2, n: 4}], "k").n', "[3,1,4,2]"],
  ["[reverse([1, 2]), reverse([(1000000000), seq])[0]]", "[[2,1],1000000000]"],
  ['[replace("a.a", ".", "$&"), split("a😀", ""), split("", ",")]', '["a$&a",["a","😀"],[""]]'],
  ['[json("a"), json(null), json({a: [1.0]})]', '["\\"a\\"","null","{\\"a\\":[1.0]}"]'],
  [
    "[pow(2, 62), pow(-3, 39), pow(4, 20.5), pow(0.5, -40)]",
    "[4611686018427387904,-4052555153018976267,2199023255552,1099511627776]",
  ],
  [
    "[pow(2, -1), pow(1.05, 10), pow(0, 0), pow(-1, 1001), pow(null, 2)]",
    "[0.5,1.62889463,1,-1,null]",
  ],
  ["[sqrt(2), sqrt(9223372030926249001), sin(1), sin(0)]", "[1.41421356,3037000499,0.841470985,0]"],
])("%s is %s", (source, json) => expect(text(source)).toBe(`${json}\n`));

test.each([
  ['sort([1, "a"])', /of one kind/],
  ["sort([{a: 1}])", /Name the field/],
  ['sort([{name: 1}], "nme")', /Did you mean "name"/],
  ['replace("a", "", "b")', /at least one character/],
  ["pow(2, 63)", /64-bit/],
  ["pow(10, 1e9)", /64-bit/],
  ["pow(-8, 0.5)", /only whole powers/],
  ["pow(0, -1)", /Division by zero/],
  ["sqrt(-1)", /0 or more/],
  ["pick([1], -1)", /0 or more/],
])("%s is refused", (source, message) =>
  expect(failure(source)).toEqual([source, expect.stringMatching(message)]),
);

test("base64 and sha256 agree with Node's", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", size: "large" }), (value) => {
      expect(one(`{$t: ${JSON.stringify(value)}, v: [base64($t), sha256($t)]}.v`)).toEqual([
        Buffer.from(value).toString("base64"),
        createHash("sha256").update(value).digest("hex"),
      ]);
    }),
  );
});

test.each([0.5, 1, 2])("a pick with the skew %d has those weights", (skew) => {
  const picks = many(`pick([0, 1, 2, 3, 4, 5], ${skew})`, 20_000);
  const weights = [1, 2, 3, 4, 5, 6].map((rank) => rank ** -skew);
  const total = weights.reduce((a, b) => a + b);
  weights.forEach((weight, position) => {
    const share = picks.filter((pick) => pick === position).length / picks.length;
    expect(Math.abs(share - weight / total)).toBeLessThan(0.012);
  });
});

test("a skewed pick from a billion favours the start, and reaches the rest", () => {
  const picks = many("pick([(1000000000), index], 1)", 2000).sort((a, b) => a - b);
  expect([picks[50], picks[1000] > 5000, picks[1000] < 100_000, picks[1999] > 1e8]).toEqual([
    0,
    true,
    true,
    true,
  ]);
});
