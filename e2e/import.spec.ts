import { expect, test } from "@playwright/test";
import {
  button,
  chooseFile,
  dialog,
  dropFile,
  editor,
  expectPreview,
  field,
  open,
  preview,
  write,
} from "./playground.ts";

const result = (page) => page.getByRole("region", { name: "Imported schema" });

test.beforeEach(async ({ page }) => {
  await open(page);
  await write(page, '"mine"');
});

test("a pasted sample is shown as a schema, and opens beside the user's work", async ({ page }) => {
  await button(page, "Import").click();
  await field(page, "Text to import").fill(
    "email;since\nsecret@corp.test;01.02.2024\nhidden@corp.test;03.04.2024",
  );
  await expect(result(page)).toContainText('"email": ');
  await expect(result(page)).not.toContainText("corp.test");
  await expect(page.getByRole("list", { name: "Notes" })).toContainText(/day/i);
  await expect(dialog(page)).toContainText("category values");
  await button(page, "Open as a new schema").click();
  await expect(preview(page)).toContainText("email,since");
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/From CSV/, /mine/]);
});

test("one of a chosen OpenAPI file's schemas is picked, and nothing is fetched", async ({
  page,
  baseURL,
}) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await button(page, "Import").click();
  const file = `openapi: 3.1.0\ncomponents:\n  schemas:\n    Far: { $ref: "${baseURL}far.json" }\n    Seven: { const: 7 }`;
  await chooseFile(page, "Choose a file", "api.yaml", file);
  await expect(page.getByRole("list", { name: "Notes" })).toContainText("far.json");
  await dialog(page).getByRole("listbox").selectOption("Seven");
  await expect(result(page)).not.toContainText("far.json");
  await button(page, "Open as a new schema").click();
  await expectPreview(page, "7\n");
  expect(requests.filter((url) => url.includes("far.json"))).toEqual([]);
});

test("a dropped file opens the dialog", async ({ page }) => {
  await dropFile(page, editor(page), "feed.xml", '<feed><item id="1"/><item id="2"/></feed>');
  await expect(result(page)).toContainText('"@id"');
  await dropFile(page, dialog(page), "other.json", '{"size": 3}');
  await expect(result(page)).toContainText('"size"');
});

test("bad input is placed, and the work stays as it was", async ({ page }) => {
  await button(page, "Import").click();
  await field(page, "Text to import").fill('{\n"a": }');
  await expect(dialog(page)).toContainText("line 2, column 6");
  await expect(button(page, "Open as a new schema")).toBeDisabled();
  await page.keyboard.press("Escape");
  await expect(editor(page)).toHaveText('"mine"');
});

test("a 10 MB paste stays out of the text box", async ({ page }) => {
  await button(page, "Import").click();
  await field(page, "Text to import").evaluate((box) => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({
      id,
      note: `Note ${id} `.repeat(8),
    }));
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", JSON.stringify(rows));
    box.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await expect(dialog(page)).toContainText(/Pasted text 1\d(\.\d)? MB/);
  await expect(result(page)).toContainText('"note"', { timeout: 60_000 });
});

test("a JSON Schema's root is offered beside its definitions", async ({ page }) => {
  await button(page, "Import").click();
  await field(page, "Text to import").fill('{"const": 1, "$defs": {"two": {"const": 2}}}');
  for (const [label, source] of [
    ["two", "2"],
    ["The whole file", "1"],
  ]) {
    await dialog(page).getByRole("listbox").selectOption({ label });
    await expect(result(page)).toHaveText(source);
  }
});

test("a response pasted into the editor leads to rows like it", async ({ page }) => {
  await write(page, '{"page": 1, "data": [{"id": 1, "size": 10}, {"id": 2, "size": 20}]}');
  await button(page, "Make more like it").click();
  await button(page, "Open as a new schema").click();
  await field(page, "Output").selectOption("csv");
  await page.getByRole("combobox", { name: "Table" }).selectOption("data");
  await expect(preview(page)).toHaveText(/^id,size\s+1,\d+/);
});
