import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import {
  button,
  chooseFile,
  clipboard,
  dialog,
  download,
  dropFile,
  editor,
  expectPreview,
  field,
  fromMenu,
  fillStorage,
  open,
  preview,
  tab,
  write,
} from "./playground.ts";

test("every example opens in its format, and leaves the user's work alone", async ({ page }) => {
  await open(page);
  await write(page, '"mine"');
  for (const [name, start] of Object.entries({
    Friends: '"friends"',
    Shop: "CREATE TABLE",
    Paged: '"perPage"',
    Server: '{"time":',
    Sensor: "sensor,time",
    GeoJSON: '"FeatureCollection"',
    RSS: "<rss",
    Regular: "invoice: ",
  })) {
    await button(page, "Examples").click();
    await dialog(page).getByRole("button", { name }).click();
    await expect(preview(page)).toContainText(start);
  }
  await write(page, '"edited example"');
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/edited example/, /mine/]);
});

test("the table view has a tab for each table, and shows how values are spread", async ({
  page,
}) => {
  await open(
    page,
    '{ a: [(5000), { plan: oneOf("free": 9, "pro": 1) }], b: [(40), { n: if(index < 10, null, index) }] }',
  );
  await tab(page, "Table").click();
  await expect(page.getByText("the first 1,000 rows")).toBeVisible();
  await expect(page.locator(".summaries")).toHaveText(/free (8[7-9]|9[0-3])%pro \d+%/);
  await tab(page, "b").click();
  await expect(page.getByText("all 40 rows")).toBeVisible();
  await expect(page.locator(".summaries")).toHaveText("10 3925% null");
  await expect(page.getByRole("img", { name: "Histogram" })).toBeVisible();
  await write(page, '[(2), { "<b>": "<i>" }]');
  await expect(page.getByRole("columnheader")).toHaveText("<b>");
});

test("schemas can be named, duplicated, switched, deleted and brought back", async ({ page }) => {
  await open(page);
  await write(page, "1");
  await field(page, "Schema name").fill("One");
  await button(page, "My schemas").click();
  await button(page, "Duplicate").click();
  await button(page, "Rename").last().click();
  await page.keyboard.type("Two\n");
  await page.getByRole("button", { name: "Two" }).click();
  await write(page, "2");
  await button(page, "My schemas").click();
  await button(page, "Delete").first().click();
  await expectPreview(page, "1\n");
  await button(page, "Undo").click();
  await page.reload();
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/^Two 2/, /^One 1/]);
  await button(page, "Delete").first().click();
  await page.reload();
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/^One 1/]);
});

test("a new name that cannot be saved says so", async ({ page }) => {
  await open(page);
  await write(page, "1");
  await field(page, "Schema name").fill("One");
  await button(page, "My schemas").click();
  await button(page, "Duplicate").click();
  await page.evaluate(fillStorage);
  await button(page, "Rename").last().click();
  await page.keyboard.type("Two\n");
  await expect(dialog(page).getByRole("alert")).toContainText("not saved");
  await expect(dialog(page).getByRole("listitem")).toHaveText([/^One/, /^One/]);
});

test("undoing a deletion brings back what another tab last saved", async ({ page, context }) => {
  await open(page);
  await write(page, "1");
  await button(page, "Examples").click();
  await dialog(page).getByRole("button", { name: "Shop" }).click();
  await button(page, "My schemas").click();
  await expect(button(page, "Delete")).toBeVisible();
  const other = await context.newPage();
  await open(other);
  await write(other, "2");
  await other.close();
  await button(page, "Delete").click();
  await button(page, "Undo").click();
  await page.reload();
  await button(page, "My schemas").click();
  await dialog(page).getByRole("button", { name: "Untitled schema" }).click();
  await expect(editor(page)).toHaveText("2");
});

test("a .sham file is opened or dropped in any usual encoding, and saved", async ({ page }) => {
  await open(page);
  await button(page, "My schemas").click();
  await chooseFile(page, "Open a file", "wide.sham", Buffer.from('\uFEFF"é€"\r\n', "utf16le"));
  await expectPreview(page, '"é€"\n');
  await dropFile(page, editor(page), "old.sham", [0x22, 0x80, 0x22]);
  await expectPreview(page, '"€"\n');
  await dropFile(page, editor(page), "picture.sham", [0, 1, 2]);
  await expect(page.getByRole("alert")).toContainText("Cannot read picture.sham");
  await button(page, "Menu").click();
  const { name, bytes } = await download(page, "Save as a .sham file");
  expect([name, bytes.toString()]).toEqual(["old.sham", '"€"']);
});

test("the copied code prints the preview", async ({ page }) => {
  await open(page, "{ a: [(2), { b: `it's $HOME {name}` }], c: [(1), { d: 1 }] }", {
    format: "csv",
    locale: "de",
  });
  // Of the files that are shown, the one at the cursor.
  const [, shown] = /^a\.csv(b\r\nit's[^]+)c\.csv/.exec(await preview(page).textContent());
  await fromMenu(page, "Use in code");
  const inShell = (code) =>
    execFileSync("sh", ["-c", `sham() { node dist/cli/main.js "$@"; }\n${code}`]);
  const inNode = (input) => execFileSync(process.execPath, ["--input-type=module"], { input });
  for (const [kind, run] of Object.entries({
    Command: inShell,
    "One line": inShell,
    TypeScript: inNode,
  })) {
    await tab(page, kind).click();
    await button(page, "Copy code").click();
    await expect(dialog(page).getByText("Copied")).toBeVisible();
    expect(run(await clipboard(page)).toString()).toBe(shown);
  }
});
