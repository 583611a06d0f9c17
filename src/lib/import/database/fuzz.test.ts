import fc from "fast-check";
import { expect, test } from "vitest";
import { ShamError } from "../../sham/syntax/diagnostics.ts";
import { importSchema } from "../import-schema.ts";
import { SAMPLES } from "./testing/samples.ts";

const PIECES = Object.values(SAMPLES).map((ddl) => ddl.match(/\s*(?:\w+|\S)/g)!);
const ODD = [
  "'",
  '"',
  "`",
  "$$",
  "/*",
  "/*!",
  "--",
  "\\",
  "[",
  "\0",
  " 1e999",
  " -1",
  " 0",
  " NULL",
  "\nDELIMITER ",
  "😀",
  " constructor",
];

const edit = fc.record({
  at: fc.nat(),
  cut: fc.nat(3),
  put: fc.array(fc.constantFrom(...new Set([...PIECES.flat(), ...ODD])), { maxLength: 2 }),
});
const damaged = fc
  .tuple(fc.constantFrom(...PIECES), fc.array(edit, { minLength: 1, maxLength: 6 }))
  .map(([pieces, edits]) =>
    edits
      .reduce<string[]>(
        (all, { at, cut, put }) => all.toSpliced(at % all.length, cut, ...put),
        pieces,
      )
      .join(""),
  );

/** A schema, or a `ShamError` about the text and not about a schema that was made wrongly. */
async function expectNoCrash(ddl, dialect?) {
  const failure = await importSchema(ddl, { dialect }).then(
    () => undefined,
    (error) => error,
  );
  if (failure === undefined) return;
  if (!(failure instanceof ShamError)) throw failure;
  expect(failure.message).not.toMatch(/No schema can be made/);
  expect(failure.diagnostics[0]!.to).toBeLessThanOrEqual(ddl.length);
}

test(
  "damaged DDL throws nothing but ShamError",
  () =>
    fc.assert(
      fc.asyncProperty(
        damaged,
        fc.constantFrom(undefined, "postgres", "mysql", "sqlite"),
        expectNoCrash,
      ),
      { numRuns: 150 },
    ),
  120_000,
);

test.each([
  ["brackets", `${"(".repeat(5000)}a${")".repeat(5000)}`],
  ["negations", `${"NOT ".repeat(5000)}a`],
  ["sums", `${"a + ".repeat(5000)}1 > 0`],
  ["alternatives", Array.from({ length: 2000 }, (_, i) => `a = ${i}`).join(" OR ")],
  ["agreements", `${"(".repeat(40)}a > 0${") = (b > 0)".repeat(40)}`],
  ["cases", Array.from({ length: 200 }, (_, i) => `(a <> ${i} OR b > ${i})`).join(" AND ")],
])("a check of very many %s is survived", (_, check) =>
  expectNoCrash(`CREATE TABLE t (a int, b int, CHECK (${check}));`),
);
