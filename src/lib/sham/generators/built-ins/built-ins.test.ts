import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failureOf, json, many, one, problemIn } from "../testing/run.ts";
import { logarithm } from "./distributions.ts";

const HANDLE = /^[a-z0-9]+([._-][a-z0-9]+)*$/;
const valuesOf = (source) => [...new Set(many(source, 300))].sort();
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test.each([
  ["[round(1.005, 2), round(-2.5), round(1250, -2), round(-0.4)]", "[1.01,-3,1300,0]"],
  [
    "[floor(-1.5), ceil(-0.5), abs(-9007199254740993), clamp(-1, 0, 5)]",
    "[-2,0,9007199254740993,0]",
  ],
  ["int(9223372036854775807, 9223372036854775807)", "9223372036854775807"],
  [
    "[sum([0.1, 0.2, null]), sum(1, 2.50), sum([]), avg(1, 2), avg([null])]",
    "[0.3,3.5,0,1.5,null]",
  ],
  ['[min([3, 1]), max("2024-01-01", "2023-12-31"), max([])]', '[1,"2024-01-01",null]'],
  ['[count("a😀"), count([1]), count(null)]', "[2,1,null]"],
  [`[slug(" Straße & Søn's Café! "), slug("東京 タワー")]`, '["strasse-sons-cafe","東京-タワー"]'],
  ['[pad(1.50, 6), pad("😀", 4, "ab"), pad("long", 2)]', '["001.50","aba😀","long"]'],
  [
    '[slice("a😀cd", 1, -1), slice([1, 2, 3], -2), slice("ab", 5), slice([1], 1, 0)]',
    '["😀c",[2,3],"",[]]',
  ],
  ['[join([1, null, "a", [2]]), join([]), fixed(1.005, 2)]', '["1, , a, [2]","","1.01"]'],
  [
    '[addTime("2024-03-09", -2, "weeks"), addTime("2024-03-09", 24, "hours")]',
    '["2024-02-24","2024-03-10T00:00:00Z"]',
  ],
  ['addTime("2024-02-29T10:00:00.000Z", 1, "years")', '"2025-02-28T10:00:00.000Z"'],
  [
    `formatDate("2024-03-09T23:05:00Z", "EEEE d MMMM yyyy 'at' h:mm a XXX")`,
    '"Saturday 9 March 2024 at 11:05 PM Z"',
  ],
  ['[unix("1969-12-31T23:59:59.500Z"), now]', '[-1,"2026-01-01T00:00:00Z"]'],
])("%s gives %s", (source, output) => expect(json(source)).toBe(output));

test.each([
  ["int(-1, 1)", [-1, 0, 1]],
  ["float(0.07, 0.095, 2)", [0.07, 0.08, 0.09]],
  ['date("2023-12-31T22:00:00Z", "2024-01-01")', ["2023-12-31", "2024-01-01"]],
  [
    'timestamp("2024-01-01T23:59:57.500Z", "2024-01-01")',
    ["2024-01-01T23:59:58Z", "2024-01-01T23:59:59Z"],
  ],
  ['join(shuffle([1, 2, 3]), "")', ["123", "132", "213", "231", "312", "321"]],
])("%s gives just %j", (source, values) => expect(valuesOf(source)).toEqual(values));

test.each([
  ["int(5, 1)", "Expected max to be at least min (5), found 1."],
  ["int(0, 1e30)", "64-bit"],
  ["boolean(2)", "Expected p to be from 0 to 1, found 2."],
  ["normal(0, -1)", "Expected sd to be 0 or more, found -1."],
  ["float(0, 1, 99)", "from 0 to 15"],
  ["sample([1], -1)", "0 or more"],
  ['sum([1, "a"])', 'a number, found "a"'],
  ['pad("a", 2, "")', "at least one character"],
  ['pad("a", 10000001)', "10,000,000"],
  ["words(1000001)", "1,000,000"],
  ['date("2024-02-30")', "a real date"],
  ['date("2024-02-02", "2024-02-01")', "There is no date from 2024-02-02 to 2024-02-01."],
  ['addTime(now, 1, "day")', 'Did you mean "days"?'],
  ['formatDate(now, "YYYY")', 'Write "yyyy"'],
  ['formatDate(now, "MM-DD")', 'Write "dd"'],
  ['formatDate(now, "d of")', "is not a date symbol"],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);

test.each([
  ['date("2030-01-01")', "to now (2026-01-01T00:00:00Z)"],
  ['addTime(now, 9000, "years")', "0000 to 9999"],
  ["float(0.11, 0.12, 1)", "No number from 0.11 to 0.12"],
  ['max("a", 1)', "text, like the first"],
  ["shuffle([(1000000000), 1])", "10,000,000"],
  ["join([(1000000000), 1])", "10,000,000"],
])("%s fails", (source, message) => expect(failureOf(source)).toContain(message));

test("a billion elements are neither walked nor copied", () => {
  const { size, picked, sampled, end } = one(`{
    $all: [(1000000000), index],
    size: count($all), picked: pick($all), sampled: sample($all, 50), end: slice($all, -2)
  }`);
  expect([size, end, new Set(sampled).size]).toEqual([1e9, [999_999_998, 999_999_999], 50]);
  expect(Math.min(picked, ...sampled)).toBeGreaterThan(1000);
});

test("a larger sample keeps the smaller one", () => {
  const sample = (n) => one(`sample([(100), index], ${n})`);
  expect(sample(90).slice(0, 20)).toEqual(sample(20));
});

describe("distributions", () => {
  test("the logarithm agrees with the runtime's", () => {
    fc.assert(
      fc.property(
        fc.double({ min: 1e-32, max: 1, noNaN: true }),
        (x) => Math.abs(logarithm(x) - Math.log(x)) < 1e-13,
      ),
    );
  });

  test("have their mean and spread", () => {
    const normal = many("normal(10, 2)", 10_000);
    expect(mean(normal)).toBeCloseTo(10, 1);
    expect(Math.sqrt(mean(normal.map((x) => (x - 10) ** 2)))).toBeCloseTo(2, 1);
    expect(mean(many("exponential(1)", 10_000))).toBeCloseTo(1, 1);
  });
});

test.each([
  ["name", /^\S+ \S+$/],
  ["phoneNumber", /^[2-9]\d\d-[2-9]\d\d-\d{4}$/],
  ["uuid", /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  ["ipv6", /^([\da-f]{4}:){7}[\da-f]{4}$/],
  ["color", /^#[\da-f]{6}$/],
  ["time", /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/],
  ['email("Dr. Zoë O\'Neil Jr.")', /^(?!.*(dr|jr)).*(zoe|oneil).*@example\.(com|org|net)$/],
  ['username("Иван", "Петров")', /ivan|petrov/],
])("%s matches %s", (source, pattern) => {
  for (const value of many(source, 300)) expect(value).toMatch(pattern);
});

test("any name gives a valid address", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 80 }), (name) => {
      const [local] = one(`email(${JSON.stringify(name)})`).split("@");
      return HANDLE.test(local) && local.length <= 64;
    }),
  );
});

test("one short name has enough user names for unique", () => {
  expect(new Set(one('[(50000), unique(username("Al"))]')).size).toBe(50_000);
});
