// The ways in which a large run reaches the disk.

import { expect, test } from "@playwright/test";
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { linkTo, serveSite } from "../scripts/site.ts";
import { button, download, expectPreview, inNode, open, write } from "./playground.ts";

const LARGE = "[(600000), uuid]";
const ENDLESS = "[(900000000), uuid]";
const FAILING = "[(900000), [uuid, unique((1, 20000))]]";
/** Only the start of a long array is sampled, so this is estimated at gigabytes but is 3 MB. */
const OVERESTIMATED = "[(300000), if(index < 250, /a{4000}/, 1)]";
const PICKER_WARNING = "Picking an existing file empties it at once";
const LEFT_EMPTY = "data.json is left empty, and whatever it held before is gone.";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const saving = (page) => page.getByRole("region", { name: "Saving" });

/**
 * The picker's own window cannot be driven. This one follows the specification: it needs a gesture,
 * and empties the file that is chosen, which is a real one in the private file system.
 */
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    if (window !== top) return;
    window.showSaveFilePicker = async ({ suggestedName }) => {
      if (!navigator.userActivation.isActive) throw new DOMException("", "SecurityError");
      if (window.pickerError) throw new DOMException("", window.pickerError);
      const root = await navigator.storage.getDirectory();
      const handle = await root.getFileHandle(suggestedName, { create: true });
      await (await handle.createWritable()).close();
      return handle;
    };
  }),
);

const withoutPicker = (page) => page.addInitScript(() => (window.showSaveFilePicker = undefined));
const withoutRoom = (page) =>
  page.addInitScript(() => (navigator.storage.estimate = async () => ({ quota: 5e6, usage: 0 })));
const withoutWritable = (page) =>
  page.addInitScript(() => delete FileSystemFileHandle.prototype.createWritable);
const withoutStorage = (page) =>
  page.addInitScript(() => delete StorageManager.prototype.getDirectory);

async function withSmallQuota(page) {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(test.info().project.use.baseURL);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 5e6 });
}

/** Holds back the write that takes a file to `size`, until `window.resume` is called. */
const holdWrite = (page, size) =>
  page.evaluate((left) => {
    let held;
    const { write } = FileSystemWritableFileStream.prototype;
    FileSystemWritableFileStream.prototype.write = async function (bytes) {
      if ((left -= bytes.length) <= 0)
        await (held ??= new Promise((resume) => (window.resume = resume)));
      return write.call(this, bytes);
    };
  }, size);

const stagedFiles = (page) =>
  page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    return Array.fromAsync((await root.getDirectoryHandle("sham-downloads")).keys());
  });

/** The digest of the file that the picker would choose. */
const pickedFile = async (page) =>
  Buffer.from(
    await page.evaluate(async () => {
      const root = await navigator.storage.getDirectory();
      const file = await (await root.getFileHandle("data.json")).getFile();
      return [...new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer()))];
    }),
  ).toString("hex");

/** Opens a schema, if asked beside an existing file, and presses Download. */
async function startLarge(page, source, { hasFile = false } = {}) {
  await open(page, source);
  if (hasFile)
    await page.evaluate(async () => {
      const root = await navigator.storage.getDirectory();
      const file = await root.getFileHandle("data.json", { create: true });
      const stream = await file.createWritable();
      await stream.write("precious");
      await stream.close();
    });
  await button(page, "Download").click();
  await expect(saving(page)).toContainText(/about [\d,]+ rows and [\d.]+ [MG]B/);
}

async function expectSaved(page, source) {
  expect(sha256((await download(page, "Save file")).bytes)).toBe(sha256(await inNode(source)));
}

test("a large run is staged, and then goes to the browser's downloads", async ({ page }) => {
  await startLarge(page, LARGE);
  await expectSaved(page, LARGE);
  await expect(saving(page)).toContainText("Saved 600,000 rows");
  expect(await stagedFiles(page)).toHaveLength(1);
});

test("cancelling a staged run, even in its last write, touches no file", async ({ page }) => {
  await startLarge(page, LARGE, { hasFile: true });
  await holdWrite(page, (await inNode(LARGE)).length);
  await button(page, "Save file").click();
  await page.waitForFunction(() => window.resume);
  await button(page, "Cancel").click();
  await page.evaluate(() => window.resume());
  await expect(saving(page)).toContainText("Cancelled. Nothing was saved.");
  expect([await stagedFiles(page), await pickedFile(page)]).toEqual([[], sha256("precious")]);
});

test("a staged run that fails late says so, and touches no file", async ({ page }) => {
  await startLarge(page, FAILING, { hasFile: true });
  await button(page, "Save file").click();
  await expect(page.getByRole("alert")).toContainText(
    /Nothing was saved. unique found only 20,000.*line 1/,
  );
  expect([await stagedFiles(page), await pickedFile(page)]).toEqual([[], sha256("precious")]);
});

for (const [lack, setUp] of Object.entries({
  "private storage": withoutStorage,
  createWritable: withoutWritable,
  "the quota": withSmallQuota,
})) {
  test(`without ${lack}, memory takes over, and its limit is named beforehand`, async ({
    page,
  }) => {
    await withoutPicker(page);
    await setUp(page);
    await startLarge(page, LARGE);
    await expectSaved(page, LARGE);
    await write(page, "[(15000000), uuid]");
    await button(page, "Download").click();
    await expect(saving(page)).toContainText("at most 500 MB");
  });
}

test("when the quota runs out during a run, memory takes over", async ({ page }) => {
  await startLarge(page, LARGE);
  await withSmallQuota(page);
  await expectSaved(page, LARGE);
  expect(await stagedFiles(page)).toEqual([]);
});

test("without room, a warning comes first and the run goes to the picked file", async ({
  page,
}) => {
  await withoutRoom(page);
  await startLarge(page, OVERESTIMATED, { hasFile: true });
  await expect(saving(page)).toContainText(PICKER_WARNING);
  await button(page, "Save file").click();
  await expect(saving(page)).toContainText("Saved 300,000 rows");
  expect(await pickedFile(page)).toBe(sha256(await inNode(OVERESTIMATED)));
});

test("a picked file shows progress, lets editing go on, and Cancel tells the truth", async ({
  page,
}) => {
  await withoutRoom(page);
  await startLarge(page, ENDLESS, { hasFile: true });
  await holdWrite(page, 5e6);
  await button(page, "Save file").click();
  await page.waitForFunction(() => window.resume);
  await expect(saving(page)).toContainText(/[\d,]+ rows · [\d.]+ MB · .+ left/);
  await write(page, "42");
  await expectPreview(page, "42\n");
  await Promise.all([
    page.waitForEvent("dialog").then((dialog) => dialog.dismiss()),
    page.close({ runBeforeUnload: true }),
  ]);
  await button(page, "Cancel").click();
  await page.evaluate(() => window.resume());
  await expect(saving(page)).toContainText(`Cancelled. ${LEFT_EMPTY}`);
  expect(await pickedFile(page)).toBe(sha256(""));
});

test("a failure after picking tells the truth", async ({ page }) => {
  await withoutRoom(page);
  await startLarge(page, FAILING.replace("900000", "90000000"), { hasFile: true });
  await button(page, "Save file").click();
  await expect(page.getByRole("alert")).toContainText(`${LEFT_EMPTY} unique found only`);
  expect(await pickedFile(page)).toBe(sha256(""));
});

for (const [error, message] of Object.entries({
  AbortError: "Cancelled. Nothing was saved.",
  SecurityError: "Nothing was saved. This page is not allowed to pick a file.",
})) {
  test(`a picker that ends in ${error} leaves the file alone`, async ({ page }) => {
    await withoutRoom(page);
    await startLarge(page, ENDLESS, { hasFile: true });
    await page.evaluate((name) => (window.pickerError = name), error);
    await button(page, "Save file").click();
    await expect(saving(page)).toContainText(message);
    expect(await pickedFile(page)).toBe(sha256("precious"));
  });
}

test("in a frame from another origin, the picker is passed over", async ({
  page,
  baseURL,
}, info) => {
  const folder = info.outputPath("host");
  mkdirSync(folder, { recursive: true });
  const address = baseURL + linkTo(OVERESTIMATED);
  writeFileSync(`${folder}/index.html`, `<iframe src="${address}" width="1200" height="600">`);
  const host = await serveSite(folder);
  await withoutRoom(page);
  await page.goto(host.url);
  const frame = page.frameLocator("iframe");
  await button(frame, "Download").click();
  await expect(saving(frame)).toContainText("at most 500 MB");
  await Promise.all([page.waitForEvent("download"), button(frame, "Save file").click()]);
  await expect(saving(frame)).toContainText("Saved 300,000 rows");
  await host.close();
});

test("a zip's limit is named beforehand", async ({ page }) => {
  await open(page, "{a: [(900000000), {id: uuid}], b: [(1), {c: 1}]}", { format: "csv" });
  await button(page, "Download").click();
  await expect(saving(page)).toContainText("A zip holds at most 4 GB");
});

test("cancelling while the storage is being looked at stays cancelled", async ({ page }) => {
  await open(page, LARGE);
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
