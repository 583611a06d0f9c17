// The fixture was written by the release's own `writeSchema`, `encodeLink` and `render`. It never changes.

import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { decodeLink } from "../src/lib/permalink/codec.ts";
import { button, dialog, download, expectSource, field, write } from "./playground.ts";

const { storage, schemas } = JSON.parse(readFileSync("e2e/fixtures/stored-by-0.1.0.json", "utf8"));

async function expectWhole(page, { source, settings, output }) {
  await expectSource(page, source.replaceAll("\r\n", "\n"));
  if (output) expect((await download(page)).bytes.toString()).toBe(output);
  await button(page, "Share").click();
  expect(decodeLink(page.url())).toMatchObject({
    source,
    settings: { ...settings, relational: false },
  });
}

async function openWithStorage(page) {
  await page.goto("./icon.svg");
  await page.evaluate((entries) => Object.assign(localStorage, entries), storage);
  await page.goto("./");
}

test("the release's links open whole, and give its bytes", async ({ page }) => {
  for (const schema of schemas) {
    await page.goto(`./#${schema.link}`);
    await expectWhole(page, schema);
  }
});

test("the release's saved schemas open whole, give its bytes, and stay as they were", async ({
  page,
}) => {
  await openWithStorage(page);
  await expectSource(page, schemas[0].source);
  for (const [index, schema] of schemas.entries()) {
    await button(page, "My schemas").click();
    await dialog(page).locator("button.entry").nth(index).click();
    await expect(field(page, "Schema name")).toHaveValue(schema.name);
    await expectWhole(page, schema);
  }
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(storage);
});

test("an edit keeps an entry in the release's format, and its settings", async ({ page }) => {
  await openWithStorage(page);
  await write(page, "42");
  const [key] = Object.keys(storage);
  expect(JSON.parse(await page.evaluate((key) => localStorage[key], key))).toMatchObject({
    version: 1,
    name: schemas[0].name,
    source: "42",
    settings: { ...schemas[0].settings, relational: false },
  });
});
