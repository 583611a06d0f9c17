import { expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { TEXT_FORMATS } from "../src/lib/sham/formats/options.ts";
import { button, download, inNode, open, preview } from "./playground.ts";

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

for (const format of TEXT_FORMATS) {
  test(`${format} is the whole run, and starts with the preview`, async ({ page }) => {
    const source = '{"id": seq, "who": name, "note": "a <b> & \\"é\\""}';
    const settings = { format, count: 8000 };
    await open(page, source, settings);
    const shown = await preview(page).evaluate((element) => {
      const start = new Range();
      start.setStart(element, 0);
      start.setEndBefore(element.querySelector("button"));
      // SQL ends its statement after the last row that is shown.
      return start.toString().replace(/;?\s*$/, "");
    });
    expect(shown.length).toBeGreaterThan(1000);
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

test("a zip's names are marked as UTF-8 from Unix, which unzip needs", async ({ page }) => {
  await open(page, '{"Aufträge": [(1), {a: 1}], "हिंदी": [(1), {b: 2}]}', { format: "csv" });
  const { bytes } = await download(page);
  expect(Object.keys(unzipSync(bytes))).toEqual(["Aufträge.csv", "हिंदी.csv"]);
  const entry = bytes.subarray(bytes.indexOf("PK\x01\x02"));
  expect({
    system: entry[5],
    isUtf8: (entry.readUInt16LE(8) & 0x800) !== 0,
    mode: entry.readUInt16LE(40),
  }).toEqual({ system: 3, isUtf8: true, mode: 0o100644 });
});
