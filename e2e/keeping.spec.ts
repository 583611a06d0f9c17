import { expect, test } from "@playwright/test";
import { linkTo } from "../scripts/site.ts";
import {
  button,
  clipboard,
  editor,
  expectPreview,
  field,
  fillStorage,
  open,
  preview,
  write,
} from "./playground.ts";

test("a shared link shows someone else the same data", async ({ page, browser }) => {
  await open(page);
  await button(page, "Options").click();
  await field(page, "Now").fill("1999-01-01");
  await write(page, '["mine", name, timestamp]');
  await expect(preview(page)).toContainText("mine");
  expect(page.url()).not.toContain("#");
  await button(page, "Share").click();
  await expect.poll(() => clipboard(page)).toMatch(/#v1\./);
  const other = await browser.newPage();
  await other.goto(page.url());
  await expectPreview(other, await preview(page).textContent());
  await other.close();
});

test("a pasted link loads, its edit survives a reload, and earlier work is kept", async ({
  page,
}) => {
  await open(page);
  await write(page, '"earlier"');
  await page.evaluate((link) => (location.hash = link), linkTo('"linked"'));
  await expect(editor(page)).toHaveText('"linked"');
  await write(page, '"edited"');
  await page.reload();
  await expect(editor(page)).toHaveText('"edited"');
  await button(page, "My schemas").click();
  await page.getByRole("button", { name: "earlier" }).click();
  await expectPreview(page, '"earlier"\n');
});

const LINK = linkTo("1");
for (const [word, makeLink] of Object.entries({
  cut: () => LINK.slice(0, -5),
  damaged: () => `${LINK.slice(0, -5)}zzzzz`,
  newer: () => "#v2.abc",
  large: () => linkTo("1", { seed: "a".repeat(13_000_000) }),
})) {
  test(`a link that is ${word} says so and changes nothing`, async ({ page }) => {
    await open(page);
    await write(page, '"mine"');
    await page.evaluate((link) => (location.hash = link), makeLink());
    await expect(page.getByRole("alert")).toContainText(word);
    await expect(editor(page)).toHaveText('"mine"');
  });
}

test("two tabs don't overwrite each other", async ({ page, context }) => {
  await open(page);
  await write(page, '"both"');
  const second = await context.newPage();
  await open(second);
  await write(second, '"second"');
  await write(page, '"first"');
  for (const tab of [page, second]) await tab.reload();
  await expect(editor(page)).toHaveText('"first"');
  await expect(editor(second)).toHaveText('"second"');
});

for (const [state, breakStorage] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    }),
  full: fillStorage,
})) {
  test(`with storage ${state}, it works and says that it cannot save`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await open(page);
    await write(page, "42");
    await expectPreview(page, "42\n");
    await expect(page.getByRole("alert")).toContainText("cannot save");
  });
}
