// Playwright cannot drive a stock Firefox, so this one test uses Puppeteer.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { findProgram } from "../scripts/find-program.ts";
import { linkTo, serveSite } from "../scripts/site.ts";
import { inNode } from "./playground.ts";

const SOURCE = "[(200000), {id: uuid, who: name, size: normal(9, 2), at: timestamp}]";

test("Firefox edits, opens a link and streams Node's bytes", { timeout: 240_000 }, async (t) => {
  const executablePath = process.env.FIREFOX_PATH ?? findProgram(["firefox-esr", "firefox"]);
  assert.ok(executablePath, "Install Firefox, or set FIREFOX_PATH.");
  const folder = mkdtempSync(join(tmpdir(), "sham-firefox-"));
  const site = await serveSite();
  t.after(() => site.close());
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
  });
  t.after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  const page = await browser.newPage();
  const previewHas = async (text) => {
    while (!(await page.$eval('[aria-label="Preview"]', (pre) => pre.textContent)).includes(text))
      await pause(100, undefined, { signal: t.signal });
  };

  await page.goto(site.url + linkTo("20"));
  await page.click('[aria-label="Schema"]');
  await page.keyboard.press("End");
  await page.keyboard.type(" + 22");
  await previewHas("42");

  const expected = await inNode(SOURCE);
  await page.evaluate((link) => (location.hash = link), linkTo(SOURCE));
  await previewHas(expected.subarray(0, 500).toString());
  await page.click("header > button.primary");
  await (await page.waitForSelector(".transfer button.primary")).click();
  const file = join(folder, "data.json");
  while (!existsSync(file) || statSync(file).size < expected.length)
    await pause(200, undefined, { signal: t.signal });
  assert.ok(readFileSync(file).equals(expected));

  const staged = await page.evaluate(async () => {
    const staging = await (
      await navigator.storage.getDirectory()
    ).getDirectoryHandle("sham-downloads");
    return (await Array.fromAsync(staging.keys())).length;
  });
  assert.equal(staged, 1);
});
