import fc from "fast-check";
import { test } from "vitest";
import { arbitraryDdl } from "./testing/arbitrary-ddl.ts";
import { expectFilled } from "./testing/databases.ts";

test.each([
  ["sqlite", 60],
  ["postgres", 20],
] as const)(
  "random DDL for %s is filled with every constraint on",
  (dialect, numRuns) =>
    fc.assert(
      fc.asyncProperty(
        arbitraryDdl(dialect),
        fc.nat(),
        async (ddl, seed) => void (await expectFilled(dialect, ddl, seed)),
      ),
      { numRuns },
    ),
  120_000,
);
