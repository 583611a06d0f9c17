import fc from "fast-check";
import { expect, test } from "vitest";
import { addMonths, DAY, formatDay, formatInstant, parseInstant } from "./dates.ts";

const [FIRST, LAST] = [Date.parse("0000-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];

test("every day of a 400-year cycle is written as Date writes it", () => {
  const wrong = [];
  for (let at = Date.parse("1800-01-01"); at <= Date.parse("2200-12-31"); at += DAY) {
    if (formatDay(at) !== new Date(at).toISOString().slice(0, 10)) wrong.push(at);
  }
  expect(wrong).toEqual([]);
});

test("any instant is written and read as Date does", () => {
  const property = fc.property(fc.integer({ min: FIRST, max: LAST }), (instant) => {
    const text = new Date(instant).toISOString();
    expect(formatInstant(instant, true)).toBe(text);
    expect(parseInstant(text)).toBe(instant);
  });
  fc.assert(property, { examples: [[FIRST], [LAST]] });
});

test.each([
  ["2024-03-09", "2024-03-09T00:00:00Z"],
  ["2024-03-09 14:05", "2024-03-09T14:05:00Z"],
  ["2024-03-09T14:05:29.5", "2024-03-09T14:05:29.500Z"],
  ["2024-03-09T00:30:00+01:30", "2024-03-08T23:00:00Z"],
  ["2024-03-09T23:00:00-02:00", "2024-03-10T01:00:00Z"],
])("%s is %s", (text, utc) => expect(formatInstant(parseInstant(text))).toBe(utc));

test.each([
  "",
  "2023-02-29",
  "1900-02-29",
  "2024-13-01",
  "2024-00-10",
  "2024-1-1",
  "2024-03-09T24:00",
  "2024-03-09T10:60",
  "2024-03-09Z",
  "9999-12-31T23:00-02:00",
  "2024/03/09",
  "20x4-03-09",
  "2024-0:-09",
  "2024-03-1 ",
  "２０２４-03-09",
])("%j is not a date", (text) => expect(parseInstant(text)).toBeUndefined());

test.each([
  ["2024-01-31", 1, "2024-02-29"],
  ["2024-02-29", 12, "2025-02-28"],
  ["2024-03-31", -4, "2023-11-30"],
])("%s plus %i months is %s", (from, months, to) =>
  expect(formatDay(addMonths(parseInstant(from), months))).toBe(to),
);
