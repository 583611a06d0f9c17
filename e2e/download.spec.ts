import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { FORMATS } from "../src/lib/sham/formats/options.ts";
import { button, download, expectPreview, inNode, open, preview, write } from "./playground.ts";

const LARGE = "[(600000), uuid]";
const ENDLESS = "[(900000000), uuid]";
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const saving = (page) => page.getByRole("region", { name: "Saving" });

const withoutPicker = (page) => page.addInitScript(() => (window.showSaveFilePicker = undefined));
/** The picker's own window cannot be driven, so this one answers with a real file in the private file system. */
const withPicker = (page) =>
  page.addInitScript(() => {
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });
  });

const storedFiles = (page) =>
  page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    const staging = await root.getDirectoryHandle("sham-downloads");
    return [
      ...(await Array.fromAsync(root.keys())),
      ...(await Array.fromAsync(staging.keys())),
    ].filter((name) => name !== staging.name);
  });

async function startLarge(page, source) {
  await open(page, source);
  await button(page, "Download").click();
  await expect(saving(page)).toContainText(/about [\d,]+ rows and [\d.]+ [MG]B/);
}

for (const format of FORMATS) {
  test(`${format} is the whole run, and starts with the preview`, async ({ page }) => {
    const source = '{"id": seq, "who": name, "note": "a <b> & \\"é\\""}';
    const settings = { format, count: 8000 };
    await open(page, source, settings);
    const shown = await preview(page).textContent();
    const { name, bytes } = await download(page);
    expect(name).toBe(`data.${format}`);
    expect(sha256(bytes)).toBe(sha256(await inNode(source, settings)));
    expect(bytes.toString().startsWith(shown)).toBe(true);
  });
}

test("the command makes the same file from a shared link", async ({ page }, info) => {
  await open(page, "[(50), {a: name, b: timestamp}]", { format: "xml", locale: "de", count: 3 });
  await button(page, "Share").click();
  const { bytes } = await download(page);
  const path = info.outputPath("out");
  execFileSync(process.execPath, ["dist/cli/main.js", "--link", page.url(), "-o", path]);
  expect(readFileSync(path).toString()).toBe(bytes.toString());
});

test("several CSV tables come as a zip", async ({ page }) => {
  const source = '{users: [(3), {id: seq}], "../orders": [(9), {by: pick($users).id}]}';
  await open(page, source, { format: "csv" });
  const files = unzipSync((await download(page)).bytes);
  expect(Object.keys(files)).toEqual(["users.csv", "___orders.csv"]);
  expect(Buffer.from(files["___orders.csv"])).toEqual(
    await inNode(source, { format: "csv", table: "../orders" }),
  );
});

test("a large file goes to the file that was picked", async ({ page }) => {
  await withPicker(page);
  await startLarge(page, LARGE);
  await button(page, "Save file").click();
  await expect(saving(page)).toContainText("Saved 600,000 rows");
  const digest = await page.evaluate(async () => {
    const file = await (
      await (await navigator.storage.getDirectory()).getFileHandle("data.json")
    ).getFile();
    return [...new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()))];
  });
  expect(Buffer.from(digest).toString("hex")).toBe(sha256(await inNode(LARGE)));
});

for (const staged of [true, false]) {
  test(`without a picker it is ${staged ? "staged" : "kept in memory"}`, async ({ page }) => {
    await withoutPicker(page);
    if (!staged) await page.addInitScript(() => delete StorageManager.prototype.getDirectory);
    await startLarge(page, LARGE);
    expect(sha256((await download(page, "Save file")).bytes)).toBe(sha256(await inNode(LARGE)));
    if (staged) expect(await storedFiles(page)).toHaveLength(1);
  });
}

for (const [way, setUp] of Object.entries({ picked: withPicker, staged: withoutPicker })) {
  test(`a ${way} file shows progress, lets editing go on, and can be cancelled`, async ({
    page,
  }) => {
    await setUp(page);
    await startLarge(page, ENDLESS);
    await button(page, "Save file").click();
    await expect(saving(page)).toContainText(/[\d,]+ rows · [\d.]+ MB · .+ left/);
    await write(page, "42");
    await expectPreview(page, "42\n");
    await Promise.all([
      page.waitForEvent("dialog").then((dialog) => dialog.dismiss()),
      page.close({ runBeforeUnload: true }),
    ]);
    await button(page, "Cancel").click();
    await expect(saving(page)).toContainText("Cancelled. Nothing was saved.");
    expect(await storedFiles(page)).toEqual([]);
  });
}

test("a run that fails late says so and leaves nothing", async ({ page }) => {
  await withoutPicker(page);
  await startLarge(page, "[(900000), [uuid, unique((1, 20000))]]");
  await button(page, "Save file").click();
  await expect(page.getByRole("alert")).toContainText(
    /Nothing was saved. unique found only 20,000.*line 1/,
  );
  expect(await storedFiles(page)).toEqual([]);
});

test("a full quota says so and leaves nothing", async ({ page, context, baseURL }) => {
  await withoutPicker(page);
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(baseURL).origin,
    quotaSize: 5e6,
  });
  await startLarge(page, LARGE);
  await button(page, "Save file").click();
  await expect(page.getByRole("alert")).toContainText("not enough storage space");
  expect(await storedFiles(page)).toEqual([]);
});

test("cancelling during the last write saves nothing", async ({ page }) => {
  await withPicker(page);
  const size = (await inNode(LARGE)).length;
  await page.addInitScript((left) => {
    let held;
    const { write } = FileSystemWritableFileStream.prototype;
    FileSystemWritableFileStream.prototype.write = async function (bytes) {
      // An empty batch may follow the last bytes, and must not wait again.
      if ((left -= bytes.length) === 0)
        await (held ??= new Promise((resume) => (window.resume = resume)));
      return write.call(this, bytes);
    };
  }, size);
  await startLarge(page, LARGE);
  await button(page, "Save file").click();
  await page.waitForFunction(() => window.resume !== undefined);
  await button(page, "Cancel").click();
  await page.evaluate(() => window.resume());
  await expect(saving(page)).toContainText("Cancelled. Nothing was saved.");
  expect(await storedFiles(page)).toEqual([]);
});

test("a limit that the estimate is beyond is named beforehand", async ({ page }) => {
  await withoutPicker(page);
  await page.addInitScript(() => delete StorageManager.prototype.getDirectory);
  await startLarge(page, ENDLESS);
  await expect(saving(page)).toContainText("at most 500 MB");
  await button(page, "Cancel").click();
  await open(page, "{a: [(900000000), {id: uuid}], b: [(1), {c: 1}]}", { format: "csv" });
  await button(page, "Download").click();
  await expect(saving(page)).toContainText("A zip holds at most 4 GB");
});

test("cancelling while the storage is being looked at stays cancelled", async ({ page }) => {
  await withoutPicker(page);
  await open(page, ENDLESS);
  await page.evaluate(() => {
    StorageManager.prototype.getDirectory = () =>
      new Promise((_, reject) => (window.refuse = reject));
  });
  await button(page, "Download").click();
  await page.waitForFunction(() => window.refuse);
  await button(page, "Cancel").click();
  await page.evaluate(() => window.refuse());
  await write(page, "1");
  await expectPreview(page, "1\n");
  await expect(saving(page)).toBeHidden();
});
