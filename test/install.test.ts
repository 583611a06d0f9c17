// The package as users get it: packed, installed, and used with the tools around it.

import { chromium } from "@playwright/test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ensureChromium } from "../scripts/chromium.ts";
import { generate, loadLocale, parse } from "../src/lib/index.ts";
import { compileSchema } from "../src/lib/sham/schema.ts";
import { documentType } from "../src/lib/typescript/document-type.ts";

const user = mkdtempSync(join(tmpdir(), "sham-test-"));
const command = join(user, "node_modules/.bin/sham");
const tool = (name) => resolve("node_modules/.bin", name);
const write = (name, text) => writeFileSync(join(user, name), text);

function run(program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: user, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  // Packing in place would rebuild dist under the other tests.
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  cpSync("dist", join(user, "staged/dist"), { recursive: true });
  write("staged/package.json", JSON.stringify({ ...manifest, scripts: {} }));
  write("package.json", "{}");
  run("npm", "install", "--prefer-offline", run("npm", "pack", "--silent", "./staged").trim());
  rmSync(join(user, "staged"), { recursive: true });
}, 600_000);
afterAll(() => rmSync(user, { recursive: true }));

test("it gives a command, and installs nothing of the page", () => {
  expect(run(command, "[(2), seq]")).toBe("[1,2]\n");
  const installed = readdirSync(join(user, "node_modules"));
  expect(installed.filter((name) => /react|codemirror|vite/.test(name))).toEqual([]);
});

test.each([
  ["mts", "--module nodenext"],
  ["cts", "--module node16"],
  ["ts", "--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0"],
])("a .%s file is typed under %s", (extension, options) => {
  const types = documentType(compileSchema("{id: seq, tags: optional([word])}"));
  write(
    `typed.${extension}`,
    `import { generate, parse, type Value } from "sham-playground";
    ${types}
    const value: Value = generate("[(2), twice(4)]", { generators: { twice: (random, n: number) => n * random.int(2, 2) } });
    const [{ id }] = parse<Data>("{id: seq}").documents();
    export const wrong = () => {
      // @ts-expect-error: the declarations know the formats.
      parse("1").render({ format: "toml" });
      // @ts-expect-error: the field is optional.
      generate<Data>("{id: 1}").tags.length;
      // @ts-expect-error: without a type, it is any value.
      const text: string = generate("1");
    };
    console.log(JSON.stringify(value), id + 1);`,
  );
  run(tool("tsc"), "--strict", "--target", "es2022", ...options.split(" "), `typed.${extension}`);
  expect(run(process.execPath, `typed.${extension.replace("ts", "js")}`)).toBe("[8,8] 2\n");
});

test("Node gives import and require the same library", () => {
  const script =
    'import("sham-playground").then(({ ShamError }) => console.log(ShamError === require("sham-playground").ShamError))';
  expect(run(process.execPath, "-e", script)).toBe("true\n");
});

/** A function that reaches all that loads on demand, given the library. */
const TOUR = `async ({ generate, importSchema, loadLocale, parse }) => {
  const bytes = (format) => Buffer.concat([...parse("[(9), {a: name, b: [1]}]").render({ seed: 1, format })]);
  const inputs = ['{"a": 1}', "a,b\\n1,2", "<a><b>1</b></a>", "type: string", "type A = 1", "CREATE TABLE t (a int)", bytes("xlsx")];
  const kinds = [];
  for (const input of inputs) kinds.push((await importSchema(input)).kind);
  return [kinds, generate("name", { seed: 1, locale: await loadLocale("ja") }), bytes("parquet").toString("base64")];
}`;
const TOURED = JSON.stringify([
  ["JSON", "CSV", "XML", "JSON Schema", "TypeScript", "SQL", "Excel"],
  generate("name", { seed: 1, locale: await loadLocale("ja") }),
  Buffer.concat([
    ...parse("[(9), {a: name, b: [1]}]").render({ seed: 1, format: "parquet" }),
  ]).toString("base64"),
]);

test("it works under Jest, without any set-up", () => {
  write(
    "tour.test.js",
    `const sham = require("sham-playground");
    test("tour", async () => expect(await (${TOUR})(sham)).toEqual(${TOURED}), 100000);
    test("plain data", () => expect(sham.generate("{a: [1]}")).toStrictEqual({ a: [1] }));
    test("errors", () => expect(() => sham.parse("{")).toThrow(sham.ShamError));`,
  );
  run(tool("jest"));
});

test.each([
  ["cjs", 'import * as sham from "sham-playground"'],
  ["cjs", 'const sham = require("sham-playground")'],
  ["esm", 'import * as sham from "sham-playground"'],
])("it works in an esbuild bundle as %s, after %s", (format, loading) => {
  const bundle = format === "esm" ? "bundle.mjs" : "bundle.cjs";
  write("tour.js", `${loading}; (${TOUR})(sham).then((all) => console.log(JSON.stringify(all)));`);
  const options = ["--bundle", "--platform=node", `--format=${format}`, `--outfile=${bundle}`];
  run(tool("esbuild"), "tour.js", ...options);
  expect(run(process.execPath, bundle)).toBe(`${TOURED}\n`);
});

test("it serves the playground", async () => {
  const server = spawn(command, ["--serve", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")));
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  await expect
    .poll(() => page.getByLabel("Preview").textContent(), { timeout: 60_000 })
    .toContain('"friends"');
  expect((await fetch(`${url}..%2F..%2Fpackage.json`)).status).toBe(404);
});
