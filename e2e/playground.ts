import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { linkTo } from "../scripts/site.ts";
import { DEFAULT_SETTINGS, toRenderOptions } from "../src/lib/settings.ts";
import { loadLocale, parse } from "../src/lib/index.ts";

export const editor = (page) => page.getByRole("textbox", { name: "Schema", exact: true });
export const preview = (page) => page.getByRole("region", { name: "Preview", exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog");
export const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
export const field = (page, name) => page.getByLabel(name, { exact: true });

export async function open(page, source = undefined, settings = {}) {
  await page.goto(source === undefined ? "./" : `./${linkTo(source, settings)}`);
  await expect(page.getByLabel("Preview")).not.toBeEmpty();
}

export async function write(page, source) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export const expectSource = (page, text) =>
  expect.poll(async () => (await page.locator(".cm-line").allTextContents()).join("\n")).toBe(text);

export async function fromMenu(page, name) {
  await button(page, "Menu").click();
  await page.locator(":popover-open").getByRole("button", { name, exact: true }).click();
}

export async function chooseFile(page, buttonName, name, content) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, buttonName).click(),
  ]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function dropFile(page, target, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

/** To be run in the page. */
export function fillStorage() {
  Storage.prototype.setItem = () => {
    throw new DOMException("", "QuotaExceededError");
  };
}

export const expectPreview = (page, text) =>
  expect.poll(() => preview(page).textContent()).toBe(text);

/** What Node makes of the same schema and settings. */
export async function inNode(source, changes = {}) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const options = { ...toRenderOptions(settings), locale: await loadLocale(settings.locale) };
  const schema = parse(source);
  await Promise.all(schema.locales.map(loadLocale));
  return Buffer.concat([...schema.render(options)]);
}

export async function download(page, buttonName = "Download") {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    button(page, buttonName).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}
