import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CACHE_SUFFIX, moduleScript } from "../src/cli/code-cache.ts";
import { generate } from "../src/lib/index.ts";
import { temporaryFolder } from "./support.ts";

const cacheIn = (dist) =>
  join(
    dist,
    "cjs",
    readdirSync(join(dist, "cjs")).find((file) => file.endsWith(CACHE_SUFFIX)),
  );

test("V8 accepts the cache that the build saved", () => {
  const cache = cacheIn("dist");
  const script = moduleScript(cache.slice(0, -CACHE_SUFFIX.length), readFileSync(cache));
  expect(script.cachedDataRejected).toBe(false);
});

test("the cached file has faker and the language, and no importer or binary writer", () => {
  const core = readFileSync(cacheIn("dist").slice(0, -CACHE_SUFFIX.length), "latin1");
  const parts = ["@faker-js/faker/dist/en-", "sham/syntax/parser", "lib/import/", "hyparquet"];
  expect(parts.filter((part) => core.includes(part))).toEqual(parts.slice(0, 2));
});

test.each([
  ["missing", (cache) => rmSync(cache)],
  ["empty", (cache) => writeFileSync(cache, "")],
  ["cut short", (cache) => writeFileSync(cache, readFileSync(cache).subarray(0, 5000))],
])("the command writes the same where the cache is %s", (_, spoil) => {
  const dist = temporaryFolder();
  for (const folder of ["cli", "cjs"])
    cpSync(join("dist", folder), join(dist, folder), { recursive: true });
  spoil(cacheIn(dist));
  const args = [join(dist, "cli/main.js"), "--seed=1", "[name, email]"];
  expect(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }))).toEqual(
    generate("[name, email]", { seed: 1 }),
  );
});
