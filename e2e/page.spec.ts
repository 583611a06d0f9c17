import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  button,
  editor,
  expectPreview,
  field,
  fromMenu,
  open,
  preview,
  write,
} from "./playground.ts";

test("a newcomer sees the friends schema, and nothing is asked of another origin", async ({
  page,
  baseURL,
}) => {
  const strays = [];
  page.on("request", (request) => request.url().startsWith(baseURL) || strays.push(request.url()));
  page.on("console", (message) => message.type() === "error" && strays.push(message.text()));
  await open(page);
  await expect(editor(page)).toContainText('"friends"');
  expect(JSON.parse(await preview(page).textContent()).friends[0].age).toBeGreaterThanOrEqual(20);
  expect(strays).toEqual([]);
  const policy = await page
    .locator('meta[http-equiv="Content-Security-Policy"]')
    .getAttribute("content");
  expect(policy).toMatch(/default-src '(self|none)'/);
  expect(policy).not.toMatch(/eval|https?:|\*/);
});

test("the panes resize", async ({ page }) => {
  await open(page);
  const before = await preview(page).boundingBox();
  await page.getByRole("separator").hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  expect((await preview(page).boundingBox()).width).toBeGreaterThan(before.width + 100);
});

test("the editor is usable after at most 300 KB of script, with none of faker", async ({
  page,
}) => {
  const html = readFileSync("dist/site/index.html", "utf8");
  const scripts = Array.from(html.matchAll(/assets\/[^"]+\.js/g), ([path]) => path);
  const code = scripts.map((path) => readFileSync(`dist/site/${path}`));
  expect(code.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThanOrEqual(300_000);
  expect(code.join()).not.toContain("fakerjs.dev");
  await page.route("**/*.js", (route) =>
    scripts.some((path) => route.request().url().endsWith(path)) ? route.continue() : route.abort(),
  );
  await page.goto("./");
  await write(page, "42");
  await expect(editor(page)).toHaveText("42");
});

test("the theme follows the system until it is switched, and is remembered", async ({ page }) => {
  const [LIGHT, DARK] = ["rgb(255, 255, 255)", "rgb(22, 23, 29)"];
  const body = page.locator("body");
  await open(page);
  await expect(body).toHaveCSS("background-color", LIGHT);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(body).toHaveCSS("background-color", DARK);
  await button(page, "Menu").click();
  await field(page, "Theme").selectOption("light");
  await page.reload();
  await expect(body).toHaveCSS("background-color", LIGHT);
});

test("a phone has the ways to start in the menu", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page);
  await write(page, "42");
  await expectPreview(page, "42\n");
  await fromMenu(page, "Examples");
  await page.getByRole("button", { name: "RSS" }).click();
  await expect(preview(page)).toContainText("<rss");
});

test("a crash shows the schema and a way back", async ({ page }) => {
  await open(page);
  await write(page, '"precious"');
  await page.evaluate(() => (Date.prototype.toLocaleString = undefined));
  await button(page, "My schemas").click();
  await expect(field(page, "Your schema")).toHaveValue('"precious"');
  await button(page, "Back to the editor").click();
  await expect(editor(page)).toHaveText('"precious"');
  await write(page, "42");
  await expectPreview(page, "42\n");
});
