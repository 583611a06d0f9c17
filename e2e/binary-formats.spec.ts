import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { BINARY_FORMATS } from "../src/lib/sham/formats/options.ts";
import { button, dialog, download, fromMenu, inNode, open, preview } from "./playground.ts";

const TABLES = "{users: [(3), {id: seq, who: name}], orders: [(9), {by: pick($users).id}]}";

for (const format of BINARY_FORMATS) {
  test(`${format} is previewed as a table, and downloads as the library writes it`, async ({
    page,
  }) => {
    const source = '[(9000), {"id": seq, "who": name, "at": timestamp, "tags": [(2), word]}]';
    await open(page, source);
    await page.getByLabel("Output").selectOption(format);
    await expect(page.getByRole("tabpanel", { name: "Table" })).toContainText("who");
    await expect(page.getByRole("tab", { name: "Text" })).toBeHidden();
    await expect(button(page, "Copy")).toBeDisabled();
    const { name, bytes } = await download(page);
    expect(name).toBe(`data.${format}`);
    expect(bytes.equals(await inNode(source, { format }))).toBe(true);

    await page.getByLabel("Output").selectOption("yaml");
    await expect(preview(page)).toContainText("- id: 1");
  });
}

test("several Parquet tables come as a zip", async ({ page }) => {
  await open(page, TABLES);
  await page.getByLabel("Output").selectOption("parquet");
  const files = unzipSync((await download(page)).bytes);
  expect(Object.keys(files)).toEqual(["users.parquet", "orders.parquet"]);
  expect(Buffer.from(files["orders.parquet"])).toEqual(
    await inNode(TABLES, { format: "parquet", table: "orders" }),
  );
});

test("Excel's limit on rows is told before a download", async ({ page }) => {
  await open(page, "[(2000000), {id: seq}]");
  await page.getByLabel("Output").selectOption("xlsx");
  await expect(page.getByText("An Excel sheet holds at most 1,048,575 rows")).toBeVisible();
});

test("a CSV that Excel would misread offers a byte-order mark", async ({ page }) => {
  await open(page, "{ID: seq}", { format: "csv" });
  await button(page, "Turn it on").click();
  await expect(page.getByLabel("For Excel")).toBeChecked();
  await expect(page.getByText("SYLK")).toBeHidden();
});

test("Use in code gives the type of a document", async ({ page }) => {
  await open(page, TABLES);
  await fromMenu(page, "Use in code");
  await page.getByRole("tab", { name: "Types", exact: true }).click();
  await expect(dialog(page)).toContainText(/export type Data = \{\s+users: \{\s+id: number;/);
});
