import { expect, test } from "@playwright/test";
import { readSheet } from "read-excel-file/node";
import {
  button,
  dialog,
  download,
  expectPreview,
  field,
  inNode,
  open,
  preview,
  tab,
} from "./playground.ts";

const MIXED = `[(3), inLocale(oneOf("ja", "de"), {
  ...person, ...address, "phone": phone, "at": formatDate(now, "HH:mm Z", $timeZone)
})]`;

test("the preview, the table and a download load a schema's locales, and agree with Node", async ({
  page,
}) => {
  const settings = { format: "ndjson" };
  const bytes = await inNode(MIXED, settings);
  await open(page, MIXED, settings);
  await expectPreview(page, bytes.toString());
  expect((await download(page)).bytes).toEqual(bytes);
  await tab(page, "Table").click();
  await expect(page.getByRole("table")).toContainText(
    JSON.parse(bytes.toString().split("\n")[0]).name,
  );
});

test("problems follow the locale that is chosen", async ({ page }) => {
  const underlined = page.locator(".cm-lintRange");
  await open(page, "[state, phone]");
  await button(page, "Options").click();
  await field(page, "Locale").selectOption("el");
  await expect(page.getByText("The locale el has no states of its own")).toBeVisible();
  await expect(underlined).toHaveText(["state"]);
  await expect(preview(page)).toContainText("+30");
  await field(page, "Locale").selectOption("ar");
  await expect(page.getByText("The locale ar has no country of its own")).toBeVisible();
  await field(page, "Locale").selectOption("de");
  await expect(underlined).toHaveCount(0);
});

test("the example for Excel is a workbook whose postcodes keep their zeros", async ({ page }) => {
  await open(page);
  await button(page, "Examples").click();
  await dialog(page).getByRole("button", { name: "Customers for Excel" }).click();
  await expect(page.getByRole("cell", { name: "C-1001" })).toBeVisible();
  const { name, bytes } = await download(page);
  const [header, ...rows] = await readSheet(bytes);
  const postcodes = rows.map((row) => row[header.indexOf("Postcode")]);
  expect([name, rows.length]).toEqual(["Customers for Excel.xlsx", 500]);
  expect(postcodes.filter((code) => !/^\d{5}$/.test(code))).toEqual([]);
  expect(postcodes.some((code) => code.startsWith("0"))).toBe(true);
});
