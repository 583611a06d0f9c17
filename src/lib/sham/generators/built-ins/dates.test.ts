import { UTCDateMini } from "@date-fns/utc/date/mini";
import { eachDayOfInterval, isWeekend } from "date-fns";
import fc from "fast-check";
import { expect, test } from "vitest";
import { json, many, one, problemIn } from "../testing/run.ts";

const valuesOf = (source) => [...new Set(many(source, 300))].sort();

test.each([
  ['timeBetween("2000-03-01", "2024-02-29", "years")', 23],
  ['timeBetween("2000-03-01", "2024-03-01", "years")', 24],
  ['timeBetween("2024-01-31", "2024-02-29", "months")', 1],
  ['timeBetween("2024-01-15T12:00:00Z", "2024-02-15", "months")', 0],
  ['timeBetween("2024-03-09", "2024-03-01T12:00:00Z", "days")', -7],
  ['timeBetween("2024-03-09", "2024-03-08", "weeks")', 0],
  ['timeBetween("2024-03-09", null, "days")', null],
  ['timeBetween(null, now, "days")', null],
])("%s is %s", (source, value) => expect(one(source)).toBe(value));

test("timeBetween undoes addTime", () => {
  const units = fc.constantFrom("seconds", "minutes", "hours", "days", "weeks", "months", "years");
  fc.assert(
    fc.property(fc.nat(500), units, fc.nat(), (n, unit, seed) => {
      const source = `{$a: timestamp, n: timeBetween($a, addTime($a, ${n}, "${unit}"), "${unit}")}`;
      return one(source, { seed }).n === n;
    }),
  );
});

test.each([
  ['time("9:00", "09:00:02")', ["09:00:00", "09:00:01", "09:00:02"]],
  ['time("23:59:59", "00:00:01")', ["00:00:00", "00:00:01", "23:59:59"]],
  ['time("23:59:58", "24:00")', ["23:59:58", "23:59:59"]],
  ['time("23:59:58")', ["23:59:58", "23:59:59"]],
])("%s gives just %j", (source, values) => expect(valuesOf(source)).toEqual(values));

test.each(["1969-12-20", "1969-12-28", "2025-01-03", "2025-01-04", "2025-01-06"])(
  "workday gives every weekday of the nine days from %s",
  (from) => {
    const start = new UTCDateMini(from);
    const days = eachDayOfInterval({ start, end: +start + 8 * 86_400_000 });
    const text = (day) => day.toISOString().slice(0, 10);
    expect(valuesOf(`workday("${from}", "${text(days.at(-1))}")`)).toEqual(
      days.filter((day) => !isWeekend(day)).map(text),
    );
  },
);

test.each([
  ['"2024-03-09T14:05:29Z", "yyyy-MM-ddTHH:mm:ssZ"', "2024-03-09T14:05:29+0000"],
  ['"2024-03-09", "yyyy-MM-ddT00:00"', "2024-03-09T00:00"],
  [`"1970-01-01T00:00:01Z", "T 'T Z' t"`, "1000 T Z 1"],
  ['"1969-12-31T23:59:58Z", "ttt"', "-002"],
  ['"1970-01-01T00:00:01Z", "HH t", "Asia/Tokyo"', "09 1"],
  [
    '"2025-07-01T12:00:00Z", "HH:mm Z ZZZZ ZZZZZ", "Asia/Kathmandu"',
    "17:45 +0545 GMT+05:45 +05:45",
  ],
  ['"2025-03-30T00:59:59Z", "HH:mm:ssXXX", "Europe/Berlin"', "01:59:59+01:00"],
  ['"2025-03-30T01:00:00Z", "HH:mm:ssXXX", "Europe/Berlin"', "03:00:00+02:00"],
  ['"2025-01-01T02:00:00Z", "EEE yyyy DDD XXX", "America/St_Johns"', "Tue 2024 366 -03:30"],
  ['"2025-01-01", "yyyy-MM-dd HH:mmXXX", "America/New_York"', "2025-01-01 00:00-05:00"],
  ['"2025-01-01T00:00:00Z", "XXX Z", "UTC"', "Z +0000"],
])("formatDate(%s) is %s", (args, text) => expect(json(`formatDate(${args})`)).toBe(`"${text}"`));

test("a time in any zone reads back as the same instant, and shows that zone's clock", () => {
  for (const timeZone of ["America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia"]) {
    const clock = new Intl.DateTimeFormat("sv", {
      timeZone,
      dateStyle: "short",
      timeStyle: "medium",
    });
    const source = `{at: timestamp, text: formatDate($at, "yyyy-MM-dd HH:mm:ssxxx", "${timeZone}")}`;
    for (const { at, text } of many(source, 300)) {
      expect(Date.parse(text)).toBe(Date.parse(at));
      expect(text.slice(0, 19)).toBe(clock.format(Date.parse(at)));
    }
  }
});

test.each([
  ['time("25:00")', 'Expected from to be a time of day such as "09:00"'],
  ['time("09:00", "17:00Z")', "Expected to to be a time of day"],
  ['workday("2025-01-04", "2025-01-05")', "There is no workday from 2025-01-04 to 2025-01-05."],
  ['timeBetween(now, now, "year")', 'Did you mean "years"?'],
  ['formatDate(now, "HH", "Europe/Berln")', 'Did you mean "Europe/Berlin"?'],
  ['formatDate(now, "HH", "New York")', 'Did you mean "America/New_York"?'],
  ['formatDate(now, "HH", "+01:00")', "an IANA time zone"],
])("%s is refused before generating", (source, message) =>
  expect(problemIn(source)).toContain(message),
);
