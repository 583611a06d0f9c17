import { expect, test } from "@playwright/test";
import axe from "axe-core";
import { editor, open, preview } from "./playground.ts";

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

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`axe finds no violation in ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
