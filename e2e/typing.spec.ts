import { expect, test } from "@playwright/test";
import { EXAMPLE_SCHEMAS, MANUAL_SCHEMAS } from "../test/written-schemas.ts";
import { button, editor, expectSource, open, preview, write } from "./playground.ts";

const options = (page) => page.getByRole("listbox").locator(".cm-completionLabel");
const problems = (page) => page.getByRole("list", { name: "Problems" }).getByRole("listitem");
const search = (page) => page.getByRole("searchbox", { name: "Search generators and topics" });

async function clear(page) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
}

/** Waits until the list would take a key, which it does not in its first moments. */
async function expectSuggestion(page, label) {
  await expect(options(page).first()).toHaveText(label);
  await page.waitForTimeout(150);
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

test.beforeEach(async ({ page }) => {
  await open(page, "0", { pretty: false });
  await clear(page);
});

for (const { name, source } of [...EXAMPLE_SCHEMAS, ...MANUAL_SCHEMAS]) {
  test(`typing ${name} key by key gives exactly that`, async ({ page }) => {
    await page.keyboard.type(source);
    await expectSource(page, source);
  });
}

test("lines that are typed without indentation get it", async ({ page }) => {
  const source = '{\n    "a": [(2), {\n        "b": oneOf(1,\n            2)\n    }]\n}';
  await page.keyboard.type(source.replace(/^ +/gm, ""));
  await expectSource(page, source);
});

test("Enter after a whole name breaks the line, and after part of one completes it", async ({
  page,
}) => {
  for (const name of ["uuid", "name", "true", "$b", "$o.id"]) {
    await clear(page);
    const start = "{ b: 1, bb: 2, o: { id: 1, idea: 2 }, firstName:";
    await page.keyboard.type(start + name);
    await expectSuggestion(page, name.split(".").at(-1));
    await page.keyboard.type("\n}");
    await expectSource(page, `${start}${name}\n}`);
  }
  await clear(page);
  await page.keyboard.type("uui");
  await expectSuggestion(page, "uuid");
  await page.keyboard.press("Enter");
  await expectSource(page, "uuid");
});

test("an accepted generator has places to fill in, and nothing of its example", async ({
  page,
}) => {
  await page.keyboard.type("[oneOf");
  await expectSuggestion(page, "oneOf");
  await page.keyboard.type('\n"a", "b"), pad');
  await expectSuggestion(page, "pad");
  for (const key of ["Enter", "7", "Tab", "3", "Tab", "]"]) await page.keyboard.press(key);
  await expectSource(page, '[oneOf("a", "b"), pad(7, 3)]');
});

test("a failure of the run stays underlined and listed while typing goes on", async ({ page }) => {
  await page.keyboard.type('{\nzip: location.zipCode({state: "GA"}),');
  const underlined = () => page.locator(".cm-lintRange-error").allTextContents();
  for (const keys of ["", '\nplan: oneOf("a", "b"', ")", "\n}"]) {
    await page.keyboard.type(keys, { delay: 30 });
    // Until the run and the check of this very text have answered.
    await page.waitForTimeout(1000);
    await expect(problems(page)).toHaveText([/en_US/]);
    await expect.poll(underlined).toEqual(['location.zipCode({state: "GA"})']);
  }
});

test("pasted lines are one problem, whose fixes make them a list or a choice", async ({ page }) => {
  const towns = Array.from({ length: 300 }, (_, i) => `St. John's ${i}`);
  await page.keyboard.type('{ "town": ');
  await paste(page, towns.join("\r\n"));
  await expect(problems(page)).toHaveText([/These 300 lines are plain text/]);
  await button(page, "Make them a list").click();
  await expect(preview(page)).toContainText(`{"town":["St. John's 0","St. John's 1",`);
  await expect(problems(page)).toHaveCount(0);

  await write(page, "[nmae, ]");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("{a:");
  await paste(page, "Oslo\nRome\n");
  await expect(problems(page)).toHaveText([/These 2 lines/, /nmae/]);
  await button(page, "Choose one at random").click();
  await expectSource(page, '[nmae, {a:oneOf("Oslo", "Rome")}]');
});

test("undo takes back what the Reference or a button did", async ({ page }) => {
  await page.keyboard.type("{a:1}");
  await button(page, "Reference").click();
  await search(page).pressSequentially("uuid");
  const entry = page.locator(".generator").first();
  await expect(entry).toContainText("uuid");
  for (const insert of [() => search(page).press("Enter"), () => entry.click()]) {
    await insert();
    await expectSource(page, '{a:1, "uuid": uuid}');
    await page.keyboard.press("ControlOrMeta+z");
    await expectSource(page, "{a:1}");
  }
  await button(page, "Format").click();
  await expectSource(page, "{ a: 1 }\n");
  await page.keyboard.press("ControlOrMeta+z");
  await expectSource(page, "{a:1}");
});

test("an input method's Enter and Escape are not the Reference's", async ({ page }) => {
  await button(page, "Reference").click();
  await expect(page.locator(".generator").first()).toBeVisible();
  const devTools = await page.context().newCDPSession(page);
  for (const key of ["Enter", "Escape"]) {
    await search(page).clear();
    const composition = { text: "uuid", selectionStart: 4, selectionEnd: 4 };
    await devTools.send("Input.imeSetComposition", composition);
    await page.keyboard.press(key);
    await expect(search(page)).toBeFocused();
  }
  await expect(page.locator(".cm-placeholder")).toBeVisible();
});

test("the Reference finds topics and recipes by everyday words", async ({ page }) => {
  await button(page, "Reference").click();
  for (const [word, title] of [
    ["running", "A running total"],
    ["key", "Related tables"],
    ["csv", "Rows for CSV"],
    ["money", "Money"],
  ]) {
    await search(page).clear();
    await search(page).pressSequentially(word);
    await expect(page.getByRole("heading", { name: title })).toBeVisible();
  }
});
