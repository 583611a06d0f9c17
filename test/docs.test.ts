// Runs the examples in the README and the docs.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { check, generate } from "../src/lib/index.ts";
import { inShell, temporaryFolder } from "./support.ts";

const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

/** Each fence of a language, with the fence of output that directly follows it, if there is one. */
function examples(language, outputLanguage = "none") {
  const fence = (name) => `\`\`\`${name}\\n((?:(?!^\`\`\`)[^])*)\`\`\``;
  const pattern = new RegExp(`^${fence(language)}(?:\\n\\n${fence(outputLanguage)})?`, "gm");
  return PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(pattern)].map(([, code, output], i) => ({
      page,
      number: i + 1,
      code,
      output,
    })),
  );
}

test.each(examples("sham", "json"))("$page, schema $number", ({ code, output }) => {
  expect(check(code)).toEqual([]);
  const value = generate(code, { seed: 1 });
  if (output) expect(value).toEqual(JSON.parse(output));
});

test.each(examples("console"))("$page, command $number", ({ code }) => {
  const lines = code.split("\n");
  const script = lines.filter((line) => line.startsWith("$ ")).map((line) => line.slice(2));
  const printed = inShell(script.join("\n"));
  expect(printed.replaceAll("\r", "")).toBe(
    lines.filter((line) => !line.startsWith("$ ")).join("\n"),
  );
});

test.each(examples("js", "text"))("$page, program $number", ({ code, output }) => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/sham-playground"));
  writeFileSync(join(folder, "main.mjs"), code);
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(execFileSync(process.execPath, ["main.mjs"], { cwd: folder, env, encoding: "utf8" })).toBe(
    output ?? "",
  );
});
