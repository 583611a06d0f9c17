import { expect, test } from "@playwright/test";
import axe from "axe-core";
import { readFileSync } from "node:fs";
import { linkTo } from "../scripts/site.ts";
import { button, editor, expectPreview, field, open, preview, tab } from "./playground.ts";

const SHOP = readFileSync("src/app/examples/shop.sham", "utf8");

const heightOf = async (locator) => (await locator.boundingBox()).height;

test("both panes are labelled", async ({ page }) => {
  await open(page);
  await expect(page.getByRole("main").getByRole("heading")).toHaveText(["Schema", "Data"]);
});

test("a phone shows schema and data together, and the line between them moves", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page);
  await expect(editor(page).getByText('"friends"')).toBeInViewport();
  await expect(preview(page).getByText('"friends"')).toBeInViewport();
  await page.getByRole("separator").hover();
  await page.mouse.down();
  await page.mouse.move(180, 100);
  await page.mouse.up();
  expect(await heightOf(preview(page))).toBeGreaterThan(380);
});

for (const format of ["json", "xml", "csv", "sql"]) {
  test(`the options of ${format} leave the room to the data`, async ({ page }) => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await open(page, SHOP, { format, count: 1_000_000 });
    const top = async () => (await preview(page).boundingBox()).y;
    const before = await top();
    await button(page, "Reference").click();
    await expect(page.locator(".reference")).toBeVisible();
    await expect(button(page, "Copy")).toHaveText("");
    await expect(button(page, "Copy")).toBeInViewport({ ratio: 1 });
    expect(await top()).toBe(before);

    await page.keyboard.press("Escape");
    await page.setViewportSize({ width: 360, height: 640 });
    await expect(page.locator(".output .toolbar")).toHaveCount(1);
    expect(await heightOf(page.locator(".output .toolbar"))).toBeLessThan(45);
    await button(page, "Options").click();
    await expect(field(page, "Count")).toBeInViewport();
    expect(await heightOf(page.getByRole("group", { name: "More options" }))).toBeLessThan(160);
  });
}

test("the Table view fits its columns in, under low summaries", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(page, SHOP.replace('"total"', '"size": oneOf(1, 2, 3, 4, 5, 6), "total"'));
  await tab(page, "Table").click();
  await tab(page, "orders").click();
  await expect(page.getByRole("columnheader", { name: "coupon" })).toBeInViewport({ ratio: 1 });
  const summary = page.locator(".summaries td").nth(4);
  expect(await heightOf(summary)).toBeLessThan(70);
  await button(page, "More values").click();
  await expect(summary).toHaveText(/^(\d \d+%){6}$/);
});

test("CSV's options say what they are for", async ({ page }) => {
  await open(page, '{ "a": "=1" }', { format: "csv" });
  await field(page, "For Excel").check();
  await expectPreview(page, "\uFEFFa\r\n'=1\r\n");
  await button(page, "Options").click();
  await expect(field(page, "Raw cells")).toHaveAccessibleDescription(/formula/);
  await field(page, "Raw cells").check();
  await expectPreview(page, "\uFEFFa\r\n=1\r\n");
});

for (const wrong of ["-1", "2.5", "9000000000"]) {
  test(`a count of ${wrong} is marked at its field, not in the schema`, async ({ page }) => {
    await open(page, "7", { pretty: false });
    const count = field(page, "Count");
    await count.selectText();
    await page.keyboard.type(wrong);
    await expect(count).toHaveAttribute("aria-invalid", "true");
    await expect(count).toHaveAccessibleDescription(/whole number from 0 to 1,000,000,000/);
    await expect(button(page, "Download")).toBeDisabled();
    await expect(page.getByText("No problems")).toBeVisible();
    await count.fill("2");
    await expect(count).toHaveAttribute("aria-invalid", "false");
    await expectPreview(page, "[7,7]\n");
  });
}

test("a wrong setting in a link is brought into view", async ({ page }) => {
  await page.goto(`./${linkTo("7", { now: "soon" })}`);
  await expect(field(page, "Now")).toHaveAccessibleDescription(/Expected now to be a date/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in ${colorScheme} in folds, keys, notices and marked fields`, async ({
    page,
  }) => {
    const audit = async (shown) => {
      await expect(shown).toBeVisible();
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    await open(page, SHOP.replace('"orders"', '"tags": [{ "a": 1 }], "orders"'), { format: "sql" });
    await page.evaluate(axe.source);
    await audit(button(page, "Turn it on"));
    await tab(page, "Table").click();
    await tab(page, "orders").click();
    await audit(button(page, "→ users.id"));
    await field(page, "Count").fill("-1");
    await audit(page.getByText("Expected count"));
  });
}
