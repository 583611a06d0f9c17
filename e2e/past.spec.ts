import { expect, test } from "@playwright/test";
import axe from "axe-core";
import { button, dialog, editor, expectSource, field, open, write } from "./playground.ts";

const MINE = '{ "precious": name }';

async function overtype(page, text) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

async function pick(page, list, name) {
  await button(page, list).click();
  await dialog(page).getByRole("button", { name }).click();
}

async function press(page, keys) {
  await editor(page).focus();
  await page.keyboard.press(keys);
}

const undo = (page) => press(page, "ControlOrMeta+z");
const versions = (page) => dialog(page).getByRole("radio");
const versionText = (page) => field(page, "Text of this version");

test("each schema keeps its own undo history across switching and reloading", async ({ page }) => {
  await open(page, MINE);
  await overtype(page, "oops");
  await pick(page, "Examples", "Shop");
  await undo(page);
  await expect(editor(page)).toContainText("orders");
  await overtype(page, "42");
  await pick(page, "My schemas", "oops");
  await undo(page);
  await expectSource(page, MINE);

  await page.reload();
  await press(page, "ControlOrMeta+Shift+Z");
  await expectSource(page, "oops");
  await page.reload();
  await undo(page);
  await expectSource(page, MINE);
  await pick(page, "My schemas", "Shop");
  await undo(page);
  await expect(editor(page)).toContainText("orders");
});

test("a version is restored in another tab, without losing the present text", async ({
  page: first,
  context,
}) => {
  await open(first, MINE);
  await button(first, "Versions").click();
  await expect(dialog(first)).toContainText("none yet");
  await first.keyboard.press("Escape");
  await write(first, '"second thoughts"');
  await overtype(first, "oops");
  await first.close();

  const page = await context.newPage();
  await page.goto("./");
  await button(page, "Versions").click();
  await expect(versions(page)).toHaveCount(2);
  await expect(versions(page).first()).toHaveAccessibleName(/\d:\d\d:\d\d.* 1 line, 17 characters/);
  await expect(versionText(page)).toHaveText('"second thoughts"');
  await page.keyboard.press("ArrowDown");
  await expect(versionText(page)).toHaveText(MINE);
  await button(page, "Restore this version").click();
  await expectSource(page, MINE);
  await button(page, "Versions").click();
  await expect(versionText(page)).toHaveText("oops");
  await page.keyboard.press("Escape");
  await undo(page);
  await expectSource(page, "oops");
});

test("a version is taken now and then while typing", async ({ page }) => {
  await open(page, "1");
  await press(page, "End");
  await page.keyboard.type("23");
  await page.clock.setFixedTime(Date.now() + 6 * 60_000);
  await page.keyboard.type("45");
  await button(page, "Versions").click();
  await expect(versions(page)).toHaveCount(2);
  await expect(versionText(page)).toHaveText("123");
});

test("versions give way to a schema when storage is full", async ({ page }) => {
  await open(page, `"${"a".repeat(5000)}"`);
  await write(page, "1");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("other", (localStorage.other ?? "") + "x".repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  const longer = `"${"b".repeat(3000)}"`;
  await write(page, longer);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expectSource(page, longer);
});

test("a deleted schema leaves nothing behind, unless the deletion is undone", async ({ page }) => {
  await open(page, MINE);
  await overtype(page, "oops");
  await pick(page, "My schemas", "Delete");
  await button(page, "Undo").click();
  await page.keyboard.press("Escape");
  await undo(page);
  await expectSource(page, MINE);
  await pick(page, "My schemas", "Delete");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("a reload shows an untouched example, which is still not saved", async ({ page }) => {
  await open(page);
  await write(page, MINE);
  await pick(page, "Examples", "RSS");
  await page.reload();
  await expect(field(page, "Schema name")).toHaveValue("RSS feed");
  await expect(field(page, "Output")).toHaveValue("xml");
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/precious/]);
});

for (const [what, change] of Object.entries({
  text: (page) => overtype(page, "42"),
  name: (page) => field(page, "Schema name").fill("Changed"),
  settings: (page) => field(page, "Output").selectOption("yaml"),
  schema: (page) => pick(page, "Examples", "RSS"),
})) {
  test(`after changing the ${what}, Back returns to the link and Forward to the change`, async ({
    page,
  }) => {
    const seen = () =>
      Promise.all([
        page.url(),
        editor(page).textContent(),
        field(page, "Schema name").inputValue(),
        field(page, "Output").inputValue(),
      ]);
    await open(page, MINE);
    const shared = await seen();
    await change(page);
    await expect(page).not.toHaveURL(/#/);
    const changed = await seen();
    await page.goBack();
    await expect.poll(seen).toEqual(shared);
    await page.goForward();
    await expect.poll(seen).toEqual(changed);
    await page.reload();
    await page.goBack();
    await expect.poll(seen).toEqual(shared);
  });
}

test("a link carries the name, and sharing parts no schema from its past", async ({
  page,
  browser,
}) => {
  await open(page, MINE);
  await overtype(page, "42");
  await field(page, "Schema name").fill("<b>Aufträge</b>");
  await button(page, "Share").click();
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(field(other, "Schema name")).toHaveValue("<b>Aufträge</b>");
  await other.close();
  await page.reload();
  await undo(page);
  await expectSource(page, MINE);
  await button(page, "My schemas").click();
  await expect(dialog(page).getByRole("listitem")).toHaveCount(1);
});

test("an input method's Enter does not end renaming", async ({ page, context }) => {
  await open(page);
  await write(page, "1");
  await pick(page, "My schemas", "Rename");
  const session = await context.newCDPSession(page);
  const confirm = () =>
    session.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: "Enter",
      windowsVirtualKeyCode: 229,
    });
  await session.send("Input.imeSetComposition", { text: "注", selectionStart: 1, selectionEnd: 1 });
  await confirm();
  await page.keyboard.insertText("注文");
  // Safari's order: the key comes after the composition has ended.
  await confirm();
  await expect(field(page, "Name")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(field(page, "Schema name")).toHaveValue("注文");
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 360],
]) {
  test(`axe finds nothing in Versions, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page);
    await overtype(page, "oops");
    await button(page, "Versions").click();
    await expect(versionText(page)).toBeVisible();
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run())).violations).toEqual([]);
  });
}
