import fc from "fast-check";
import { expect, test } from "vitest";
import { json, one } from "../testing/run.ts";

const names = fc.string({ unit: fc.constantFrom(..."aZ9  \t-'.Dr"), maxLength: 40, size: "max" });

test("an ASCII name gives the handle that it gives with a character that has no spelling", () => {
  fc.assert(
    fc.property(names, fc.nat(), (name, seed) => {
      const handleOf = (text) => one(`username(${JSON.stringify(text)})`, { seed });
      expect(handleOf(name)).toBe(handleOf(`${name}★`));
    }),
    { numRuns: 300 },
  );
});

test("an address is written as it is built", () => {
  const source = "[(200), [email, email(nullable(name)), username(firstName, lastName)]]";
  expect(JSON.parse(json(source))).toEqual(one(source));
});
