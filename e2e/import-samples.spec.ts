import { expect, test } from "@playwright/test";
import { workbook } from "../src/lib/import/read/testing/workbook.ts";
import { button, chooseFile, dialog, field, open, preview } from "./playground.ts";

const result = (page) => page.getByRole("region", { name: "Imported schema" });

test.beforeEach(async ({ page }) => {
  await open(page);
  await button(page, "Import").click();
});

// Past half a megabyte, the reader would unpack a sheet in a worker of its own.
test("a workbook's sheets become tables, under the page's security policy", async ({ page }) => {
  const orders = Array.from({ length: 6000 }, (_, at) => [
    at + 1,
    1 + (at % 3),
    { date: 45_300 + ((at * 7) % 90) },
  ]);
  const users = [1, 2, 3].map((id) => [id, "Ada Lovelace"]);
  await chooseFile(
    page,
    "Choose a file",
    "shop.xlsx",
    workbook({ users: [["id", "name"], ...users], orders: [["id", "user_id", "day"], ...orders] }),
  );
  await expect(dialog(page)).toContainText("Read as Excel", { timeout: 30_000 });
  await expect(result(page)).toContainText("pick($users).id");
  await expect(result(page)).toContainText('date("2024-01-09", "2024-04-07")');
  await expect(result(page)).not.toContainText("Lovelace");
  await page.getByRole("button", { name: "Open as a new schema" }).click();
  await expect(page.getByLabel("Output")).toHaveValue("xlsx");
});

test("another binary file is named", async ({ page }) => {
  await chooseFile(page, "Choose a file", "report.xlsx", "%PDF-1.7\n");
  await expect(dialog(page)).toContainText("It is a PDF document");
});

test("lines are picked from once their values are kept", async ({ page }) => {
  await field(page, "Text to import").fill("Oak stool\nPine bench");
  await expect(dialog(page)).toContainText("keep your values");
  await page.getByLabel(/Keep my values/).check();
  await expect(result(page)).toContainText('pick(["Oak stool", "Pine bench"])');
  await button(page, "Open as a new schema").click();
  await expect(preview(page)).toContainText(/Oak stool|Pine bench/);
});
