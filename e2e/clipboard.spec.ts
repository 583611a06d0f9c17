import { expect, test } from "@playwright/test";
import { button, clipboard, fromMenu, inNode, open } from "./playground.ts";

const SOURCE = "[(3000), { id: uuid }]";
const CSV = { format: "csv" };
const told = (page, text) => expect(page.getByRole("status").getByText(text)).toBeVisible();

/** Safari refuses a write once the handlers of the click have returned. To be run in the page. */
function onlyWithinGesture() {
  const isInGesture = () => window.event?.type === "click";
  for (const method of ["write", "writeText"]) {
    const real = Clipboard.prototype[method];
    Clipboard.prototype[method] = function (data) {
      return isInGesture()
        ? real.call(this, data)
        : Promise.reject(new DOMException("", "NotAllowedError"));
    };
  }
  const { execCommand } = document;
  document.execCommand = (name) => isInGesture() && execCommand.call(document, name);
}

/** As on plain http, but for the reading that the tests need. To be run in the page. */
function withoutClipboard() {
  delete Clipboard.prototype.write;
  delete Clipboard.prototype.writeText;
  delete window.ClipboardItem;
}

async function expectCopyAndShare(page) {
  await open(page, SOURCE, CSV);
  await button(page, "Copy").click();
  await told(page, "Output copied");
  expect(await clipboard(page)).toBe((await inNode(SOURCE, CSV)).toString());
  await button(page, "Share").click();
  await told(page, "Link copied");
  expect(await clipboard(page)).toBe(page.url());
}

test("Copy and Share write within the gesture", async ({ page }) => {
  await page.addInitScript(onlyWithinGesture);
  await expectCopyAndShare(page);
});

test("on plain http, output, links and code are copied all the same", async ({ page }) => {
  await page.addInitScript(withoutClipboard);
  await expectCopyAndShare(page);
  await expect(button(page, "Share")).toBeFocused();
  await fromMenu(page, "Use in code");
  await page.getByRole("dialog").getByRole("button", { name: "Copy" }).click();
  await expect.poll(() => clipboard(page)).toContain(SOURCE);
});

test("in Safari on plain http, a second press copies", async ({ page }) => {
  await page.addInitScript(onlyWithinGesture);
  await page.addInitScript(withoutClipboard);
  await open(page, SOURCE, CSV);
  await button(page, "Copy").click();
  await told(page, "Press Copy again");
  await button(page, "Copy").click();
  await told(page, "Output copied");
  expect(await clipboard(page)).toBe((await inNode(SOURCE, CSV)).toString());
});

test("an output that is too large leaves the clipboard as it was", async ({ page }) => {
  await open(page, "[(900000), uuid]");
  await page.evaluate(() => navigator.clipboard.writeText("earlier"));
  await button(page, "Copy").click();
  await told(page, "too large to copy");
  expect(await clipboard(page)).toBe("earlier");
});
