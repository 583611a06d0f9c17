import { expect, test } from "@playwright/test";
import { editor, expectPreview, open, preview, write } from "./playground.ts";

test("each kind of token has its own colour", async ({ page }) => {
  await open(page, '{"key": "text", b: 77, c: (1,2), d: city, e: /x/, f: `{$b}`} // note');
  const colours = [];
  for (const text of ['"key"', '"text"', "77", /^\(/, "city", "/x/", /^\{$/, "$b", "// note"]) {
    const token = editor(page).locator("span").getByText(text).last();
    colours.push(await token.evaluate((span) => getComputedStyle(span).color));
  }
  expect(new Set(colours).size).toBe(colours.length);
});

test("a mistake is underlined and listed, and the last output stays", async ({ page }) => {
  await open(page, "[1]", { pretty: false });
  await write(page, '{"a": 1,\n"b": nmae}');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("nmae");
  await expect(page.locator(".cm-lint-marker-error")).toBeVisible();
  await expect(page.getByText("Out of date")).toBeVisible();
  await expectPreview(page, "[1]\n");
  await page.getByRole("list", { name: "Problems" }).getByText("Did you mean name?").click();
  await page.keyboard.type("2");
  await expectPreview(page, '{"a":1,"b":2}\n');
  await expect(page.getByText("Out of date")).toBeHidden();
});

test("warnings and failures while generating are marked", async ({ page }) => {
  await open(page);
  await write(page, "{a: 1, a: [(3), unique(boolean)]}");
  await expect(page.locator(".cm-lintRange-warning")).toHaveText("a");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("unique(boolean)");
});

test("brackets close, indent, match and fold; undo and search work", async ({ page }) => {
  await open(page, "1", { pretty: false });
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.keyboard.type("[\n7");
  await expect.poll(() => page.locator(".cm-line").allTextContents()).toEqual(["[", "    7", "]"]);
  await page.keyboard.press("ControlOrMeta+End");
  await expect(page.locator(".cm-matchingBracket")).toHaveCount(2);
  await page.getByTitle("Fold line").filter({ visible: true }).click();
  await expect(page.locator(".cm-foldPlaceholder")).toBeVisible();
  await editor(page).focus();
  for (let i = 0; i < 5; i++) await page.keyboard.press("ControlOrMeta+z");
  await expect(preview(page)).toHaveText("1");
  await page.keyboard.press("ControlOrMeta+f");
  await page.keyboard.type("1");
  await expect(page.locator(".cm-searchMatch")).toHaveCount(1);
});
