import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { linkTo } from "../scripts/site.ts";
import { DEFAULT_SETTINGS, toRenderOptions } from "../src/lib/settings.ts";
import { loadLocale, parse } from "../src/lib/sham/index.ts";

export const editor = (page) => page.getByRole("textbox", { name: "Schema", exact: true });
export const preview = (page) => page.getByRole("region", { name: "Preview", exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });

export async function open(page, source = undefined, settings = {}) {
  await page.goto(source === undefined ? "./" : `./${linkTo(source, settings)}`);
  await expect(preview(page)).not.toBeEmpty();
}

export async function write(page, source) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export const expectPreview = (page, text) =>
  expect.poll(() => preview(page).textContent()).toBe(text);

/** What Node makes of the same schema and settings. */
export async function inNode(source, changes = {}) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const options = { ...toRenderOptions(settings), locale: await loadLocale(settings.locale) };
  return Buffer.concat([...parse(source).render(options)]);
}

export async function download(page, buttonName = "Download") {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, buttonName).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}
