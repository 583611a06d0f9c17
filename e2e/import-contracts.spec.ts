import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@playwright/test";
import { button, dialog, expectPreview, field, open } from "./playground.ts";

const result = (page) => page.getByRole("region", { name: "Imported schema" });
const body = (schema) => ({ content: { "application/json": { schema } } });

const FILES = {
  "a-notes.json": { note: "no contract" },
  "api/openapi.json": {
    openapi: "3.0.3",
    paths: {
      "/lockers": {
        post: {
          requestBody: body({ const: "ask" }),
          responses: { 201: body({ $ref: "../parts/seven.json" }) },
        },
      },
    },
    components: { schemas: { Door: { const: "door" }, Shelf: { const: "shelf" } } },
  },
  "parts/seven.json": { const: 7 },
  "node_modules/other/openapi.json": { openapi: "3.0.3" },
};

async function choose(page, buttonName, paths) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, buttonName).click(),
  ]);
  await chooser.setFiles(paths);
}

function saved(files) {
  return Object.entries(files).map(([name, value]) => {
    const path = test.info().outputPath("contract", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof value === "string" ? value : JSON.stringify(value));
    return path;
  });
}

test.beforeEach(async ({ page }) => {
  await open(page);
  await button(page, "Import").click();
});

test("a folder's operation is found by search, and reads its other files", async ({ page }) => {
  saved(FILES);
  await choose(page, "Choose a folder", test.info().outputPath("contract"));
  await expect(result(page)).toHaveText('"door"');
  await expect(dialog(page)).toContainText("3 files");
  await expect(dialog(page).getByLabel("Start from")).toHaveValue("api/openapi.json");

  await field(page, "Search the names").pressSequentially("lock post");
  await expect(dialog(page).getByRole("listbox").getByRole("option")).toHaveCount(2);
  await expect(result(page)).toHaveText('"ask"');
  await page.keyboard.press("ArrowDown");
  await expect(result(page)).toHaveText("7");
  await button(page, "Open as a new schema").click();
  await expectPreview(page, "7\n");
});

test("several files are chosen at once, and any can be the start", async ({ page }) => {
  const files = {
    "list.json": { type: "array", prefixItems: [{ $ref: "one.yaml" }] },
    "one.yaml": "type: integer\nconst: 1",
  };
  await choose(page, "Choose a file", saved(files));
  await expect(result(page)).toHaveText("[1]");
  await dialog(page).getByLabel("Start from").selectOption("one.yaml");
  await expect(result(page)).toHaveText("1");
});

test("TypeScript's parser loads only for TypeScript", async ({ page }) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  const loaded = () => requests.filter((url) => url.includes("import-typescript"));
  await field(page, "Text to import").fill('{"a": 1}');
  await expect(dialog(page)).toContainText("Read as JSON");
  expect(loaded()).toEqual([]);
  await field(page, "Text to import").fill('type Pair = [1, "a"]');
  await expect(result(page)).toHaveText('[1, "a"]');
  expect(loaded()).not.toEqual([]);
});
