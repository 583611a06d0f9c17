import { expect, test } from "@playwright/test";
import { defaultGenerators, parse } from "../src/lib/index.ts";
import {
  button,
  clipboard,
  expectPreview,
  field,
  inNode,
  open,
  preview,
  write,
} from "./playground.ts";

test.describe("in another time zone and language", () => {
  test.use({ timezoneId: "Pacific/Chatham", locale: "tr-TR" });

  test("every generator gives Node's bytes", async ({ page }) => {
    let definitions = "";
    const fields = Array.from(defaultGenerators.values(), ({ name, example }) => {
      const { from } = parse(example).tree;
      if (from > 0) definitions += `${example.slice(0, from).replace(/;?\s*$/, ";")}\n`;
      return `"${name}": ${example.slice(from)}`;
    });
    const source = `${definitions}{${fields.join(",\n")},\n"patterns": [/\\p{Greek}+\\b?\\w/, /(?=.*\\d)(\\w{3})\\1/]}`;
    await open(page, source);
    await button(page, "Copy").click();
    const expected = (await inNode(source)).toString();
    await expect.poll(() => clipboard(page)).toBe(expected);
  });
});

test("the controls change the output", async ({ page }) => {
  const source = '{"who": name, "when": now}';
  await open(page, source);
  await field(page, "Count").fill("3");
  await button(page, "Options").click();
  await field(page, "Seed").fill("blue");
  await field(page, "Pretty").uncheck();
  await field(page, "Locale").selectOption("ja");
  await field(page, "Now").fill("2030-05-06");
  await field(page, "Output").selectOption("xml");
  const settings = {
    count: 3,
    seed: "blue",
    pretty: false,
    locale: "ja",
    now: "2030-05-06",
    format: "xml",
  };
  const text = (await inNode(source, settings)).toString();
  await expectPreview(page, text);
  await button(page, "New random data").click();
  await expect(preview(page)).not.toHaveText(text);
});

test("a format's options show only when it is chosen", async ({ page }) => {
  await open(page, '{a: [(1), {x: "=1", y: 2}], b: [(1), {z: 3}]}');
  await expect(field(page, "Delimiter")).toBeHidden();
  await field(page, "Output").selectOption("csv");
  await page.getByRole("combobox", { name: "Table" }).selectOption("a");
  await field(page, "Delimiter").selectOption(";");
  await expect(preview(page)).toHaveText("x;y '=1;2");
  await expect(page.getByText("formulas")).toBeVisible();
  await field(page, "Output").selectOption("sql");
  await field(page, "Dialect").selectOption("mysql");
  await expect(preview(page)).toContainText("CREATE TABLE `a`");
  await expect(field(page, "Delimiter")).toBeHidden();
});

test("output stays text, and keeps its scroll position", async ({ page }) => {
  await open(page, '[(400), "<img src=x>"]');
  await expect(preview(page).locator("img")).toHaveCount(0);
  await preview(page).evaluate((element) => (element.scrollTop = 1000));
  await write(page, '[(400), "changed"]');
  await expect(preview(page)).toContainText("changed");
  expect(await preview(page).evaluate((element) => element.scrollTop)).toBe(1000);
});

test("huge output shows its start, after a reload too", async ({ page }) => {
  await open(page);
  await write(page, "[(900000000), [(9000), name]]");
  const marker = preview(page).getByText(/^899,999,9\d\d more$/);
  await expect(marker).toBeVisible();
  await page.reload();
  await expect(marker).toBeVisible();
  await button(page, "Copy").click();
  await expect(page.getByText("too large to copy")).toBeVisible();
});

test("a runaway is stopped, and never replaces a newer result", async ({ page }) => {
  const runaway = "sum([(1000000000), (1,2)])";
  await open(page);
  await write(page, runaway);
  await expect(page.getByRole("button", { name: "Stopped" })).toBeVisible();
  await write(page, `${runaway} + 1`);
  await write(page, "42");
  await expectPreview(page, "42\n");
});
