import { expect, test } from "vitest";
import { json, one } from "../generators/testing/run.ts";

const PATTERNS = String.raw`/a[ -~]{3}/ /a(b|")/ /a\\/ /a[\t\n]/ /a[,;|]b/ /\uFEFFa/ /a[b-d]\d/`;

test.each(PATTERNS.split(/(?<=\/) /))("%s is quoted and escaped as a built text is", (pattern) => {
  const [direct, built] = [pattern, `unique(${pattern})`].map((value) => `{ a: ${value} }`);
  for (let seed = 0; seed < 20; seed++) {
    expect(JSON.parse(json(direct, { seed }))).toEqual(one(direct, { seed }));
    for (const delimiter of ",;|\ta") {
      const options = { seed, format: "csv", delimiter };
      expect(json(direct, options)).toBe(json(built, options));
    }
  }
});
