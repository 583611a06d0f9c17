import { UTCDate } from "@date-fns/utc";
import { format } from "date-fns/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatPlainly } from "./plain-date-pattern.ts";

const times = fc.integer({ min: Date.UTC(1000, 0), max: Date.UTC(9999, 11, 31) });
const SYMBOLS = "yyyy yy MMMM MMM MM M dd d EEEE EEE HH H hh h a mm ss".split(" ");

test.each(SYMBOLS)("%s is written as date-fns writes it", (symbol) => {
  fc.assert(
    fc.property(times, (time) => {
      expect(formatPlainly(time, symbol)).toBe(format(new UTCDate(time), symbol));
    }),
  );
});

test("any pattern is written as date-fns writes it, or left to date-fns", () => {
  const token = fc.constantFrom(...SYMBOLS, ..."' '' 'at' 'T' o / : - , . é \n".split(" "), " ");
  fc.assert(
    fc.property(times, fc.array(token, { minLength: 1, maxLength: 6 }), (time, tokens) => {
      const text = formatPlainly(time, tokens.join(""));
      if (text !== undefined) expect(text).toBe(format(new UTCDate(time), tokens.join("")));
    }),
    { numRuns: 2000 },
  );
  expect(formatPlainly(0, "EEE, d MMM yyyy 'at' h:mm a")).toBe("Thu, 1 Jan 1970 at 12:00 AM");
});
