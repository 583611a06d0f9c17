import { expect, test } from "vitest";
import { fileNameFor } from "./hand-over.ts";

test.each([
  ["Aufträge 2026", "Aufträge 2026.csv"],
  ["", "data.csv"],
  [" ... ", "data.csv"],
  ["users.CSV", "users.csv"],
  ["../../etc/passwd", "etc passwd.csv"],
  ['a:b*c?"d"\n<e>|', "a b c d e.csv"],
  ["report\u202Eexe", "report exe.csv"],
  ["😀".repeat(100), `${"😀".repeat(60)}.csv`],
])("%j is saved as %j", (name, fileName) => expect(fileNameFor(name, "csv")).toBe(fileName));
