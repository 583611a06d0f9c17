import { expect, test } from "@playwright/test";
import { appendFileSync, cpSync } from "node:fs";
import { serveSite } from "../scripts/site.ts";
import {
  button,
  dialog,
  download,
  editor,
  expectPreview,
  field,
  preview,
  write,
} from "./playground.ts";

test.use({ serviceWorkers: "allow" });

/** A copy of the site on a server of its own, which the test can change or stop. */
async function visitCopy(page, info) {
  const folder = info.outputPath("site");
  cpSync("dist/site", folder, { recursive: true });
  const site = await serveSite(folder);
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return { ...site, folder };
}

test("after one visit it can be installed, and all of it works without a server", async ({
  page,
  context,
}, info) => {
  const site = await visitCopy(page, info);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  await expect(button(page, "Reload to update")).toBeHidden();
  await site.close();
  await session.send("Network.clearBrowserCache");
  await page.reload();
  await write(page, "city");
  await button(page, "Options").click();
  await field(page, "Locale").selectOption("ja");
  await expect(preview(page)).toHaveText(/^"\p{Script=Han}/u);
  expect((await download(page)).bytes.toString()).toBe(await preview(page).textContent());
  await button(page, "Import").click();
  await field(page, "Text to import").fill('{"size": 3}');
  await expect(dialog(page)).toContainText("Read as JSON");
});

test("an update waits to be asked for, and for downloads and other tabs", async ({
  page,
  context,
}, info) => {
  const site = await visitCopy(page, info);
  const update = button(page, "Reload to update");
  await write(page, "[(9000000), uuid]");
  await page.evaluate(() => (window.isSamePage = true));
  appendFileSync(`${site.folder}/sw.js`, "\n// A newer version");
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(update).toBeVisible();
  await expect(editor(page)).toBeFocused();
  await button(page, "Download").click();
  await expect(update).toBeHidden();
  await button(page, "Cancel").click();
  await write(page, "42");

  const other = await context.newPage();
  await other.goto(site.url);
  await expect(button(other, "Reload to update")).toBeVisible();
  await update.click();
  await expect(page.getByText("other tabs")).toBeVisible();
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await other.close();
  const tabCount = () => page.evaluate(async () => (await navigator.locks.query()).held.length);
  await expect.poll(tabCount).toBe(1);
  await Promise.all([page.waitForEvent("load"), update.click()]);
  await expectPreview(page, "42\n");
  await expect(update).toBeHidden();
  await site.close();
});

test("a copy under a longer path keeps its caches, and holds up no update", async ({
  page,
  context,
}, info) => {
  const folder = info.outputPath("site");
  for (const path of [folder, `${folder}/beta`]) cpSync("dist/site", path, { recursive: true });
  const site = await serveSite(folder);
  const beta = await context.newPage();
  for (const [tab, url] of [
    [beta, `${site.url}beta/`],
    [page, site.url],
  ]) {
    await tab.goto(url);
    await tab.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  }
  appendFileSync(`${folder}/sw.js`, "\n// A newer version");
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent("load"), button(page, "Reload to update").click()]);
  await site.close();
  await (await context.newCDPSession(beta)).send("Network.clearBrowserCache");
  await beta.reload();
  await write(beta, "42");
  await expectPreview(beta, "42\n");
});
