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

test("a name gives the same handle whether it is spelt again, held or typed", () => {
  for (const name of ["name", "/[A-Zé]{0,4}( [a-z]{30}){0,3}/", 'inLocale("en", firstName)']) {
    const rows = (argument) =>
      JSON.parse(json(`[(100), { n: ${name}, in: [{ u: username(${argument}) }] }]`));
    expect(rows("$n")).toEqual(rows("`{$n}`"));
  }
  expect(one("[(50), email(name)]")).toEqual(one("[(50), email(nullable(name, 0))]"));
});

test("a handle can be made from one that the same call made", () => {
  const tree = (first) => `def u = if(depth < 2, username(${first}, u), "Ada"); [(50), u]`;
  const handles = one(tree('if(depth == 0, "outer", "inner")'));
  for (const handle of handles) expect(handle).toMatch(/^o|outer/);
  expect(JSON.parse(json(tree("firstName")))).toEqual(one(tree("firstName")));
});

test("an address is written as it is built", () => {
  const source = "[(200), [email, email(nullable(name)), username(firstName, lastName)]]";
  expect(JSON.parse(json(source))).toEqual(one(source));
});
