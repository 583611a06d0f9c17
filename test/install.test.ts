import { chromium } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ensureChromium } from "../scripts/chromium.ts";
import { temporaryFolder } from "./support.ts";

const PROGRAM = `
import { generate, parse, type Value } from "sham-playground";
const value: Value = generate("[(2), twice(4)]", { generators: { twice: (random, n: number) => n * random.int(2, 2) } });
// @ts-expect-error: the declarations know the formats.
export const wrong = () => parse("1").render({ format: "toml" });
console.log(JSON.stringify(value));
`;

test(
  "the tarball gives a command, a typed library and the playground",
  { timeout: 600_000 },
  async () => {
    const [staged, user] = [temporaryFolder(), temporaryFolder()];
    const run = (command, ...args) => execFileSync(command, args, { cwd: user, encoding: "utf8" });
    // Packing in place would rebuild dist under the other tests.
    const manifest = JSON.parse(readFileSync("package.json", "utf8"));
    writeFileSync(join(staged, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
    cpSync("dist", join(staged, "dist"), { recursive: true });
    writeFileSync(join(user, "package.json"), '{"type": "module"}');
    run("npm", "install", "--prefer-offline", `./${run("npm", "pack", "--silent", staged).trim()}`);
    expect(
      readdirSync(join(user, "node_modules")).filter((name) => /react|codemirror|vite/.test(name)),
    ).toEqual([]);

    const command = join(user, "node_modules/.bin/sham");
    expect(run(command, "[(2), seq]")).toBe("[1,2]\n");

    writeFileSync(join(user, "main.ts"), PROGRAM);
    run(
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "main.ts",
    );
    expect(run(process.execPath, "main.js")).toBe("[8,8]\n");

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
  },
);
