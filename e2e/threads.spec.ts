import { expect, test } from "@playwright/test";
import { download, inNode, open } from "./playground.ts";

test("a long download is made by several workers, with the same bytes", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 });
    const { postMessage } = Worker.prototype;
    window.lanes = new Set();
    Worker.prototype.postMessage = function (request) {
      if (request.name === "nextPiece") window.lanes.add(this);
      postMessage.call(this, request);
    };
  });
  const source =
    '[(200000), { "id": seq, "name": name, "email": email($name), "slug": slug($name) }]';
  await open(page, source, { format: "csv" });
  const { bytes } = await download(page);
  expect(bytes.equals(await inNode(source, { format: "csv" }))).toBe(true);
  expect(await page.evaluate(() => window.lanes.size)).toBe(3);
});
