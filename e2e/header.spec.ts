import { expect, test } from "@playwright/test";
import { decodeLink } from "../src/lib/permalink/codec.ts";
import { button, dialog, download, editor, field, open, preview, write } from "./playground.ts";

for (const width of [320, 360, 760, 1020, 1440]) {
  test(`at ${width} px the header says what this is and what it will save`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    await open(page, "[(25000), { id: uuid }]");
    for (const part of [
      page.getByText("Test data generator"),
      page.getByText("25,000 rows · JSON"),
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      expect(await part.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
    }
    const [first, last] = await Promise.all(
      ["New", "Menu"].map((name) => button(page, name).boundingBox()),
    );
    expect(last.y).toBe(first.y);
  });
}

test("New starts nearly blank, ready for typing, and keeps earlier work", async ({ page }) => {
  await open(page);
  await write(page, '"mine"');
  await button(page, "New").click();
  await expect(editor(page)).toHaveText('{ "id": uuid, "name": name}');
  await expect(editor(page)).toBeFocused();
  await expect(preview(page)).toContainText('"id"');
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/mine/]);
});

test("new schemas and examples write relational SQL", async ({ page }) => {
  const expectRelational = async () => {
    await button(page, "Share").click();
    expect(decodeLink(page.url()).settings.relational).toBe(true);
  };
  await open(page, "1");
  await button(page, "New").click();
  await expectRelational();
  await button(page, "Examples").click();
  await dialog(page).getByRole("button", { name: "Shop" }).click();
  await expectRelational();
});

test("Download says what it will save, and names it after the schema", async ({ page }) => {
  const expectForecast = (text) =>
    expect(button(page, "Download")).toHaveAccessibleDescription(text);
  await open(page, "[(1000), { id: uuid }]", { format: "csv" });
  await expectForecast("1,000 rows · CSV · ~38 kB");
  await field(page, "Schema name").fill("Aufträge 2026/27");
  const { name, bytes } = await download(page);
  expect([name, bytes.length]).toEqual(["Aufträge 2026 27.csv", 38_004]);
  await write(page, "{ a: [(2), { n: 1 }], b: [(3), { n: 2 }] }");
  await expectForecast(/^5 rows · CSV in a zip/);
  await field(page, "Output").selectOption("sql");
  await expectForecast(/^5 rows · SQL/);
  await write(page, "nmae");
  await expectForecast("");
});
