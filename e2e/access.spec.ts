import { expect, test } from "@playwright/test";
import axe from "axe-core";
import {
  button,
  dialog,
  editor,
  expectSource,
  field,
  fromMenu,
  open,
  preview,
  tab,
  write,
} from "./playground.ts";

const SOURCE =
  '{ a: [(9000000), { n: nullable((1, 99)), plan: oneOf("x", "y") }], b: [(2), { c: name }] }';

for (const colorScheme of ["light", "dark"]) {
  for (const width of [360, 1440]) {
    test(`axe finds nothing in ${colorScheme} at ${width} px, with each panel open`, async ({
      page,
    }) => {
      test.slow();
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await open(page, SOURCE.replace("9000000", "30"), { format: "csv" });
      await page.evaluate(axe.source);
      const isNarrow = width === 360;
      const start = (name) => (isNarrow ? fromMenu(page, name) : button(page, name).click());
      const audit = async (shown) => {
        await expect(shown).toBeVisible();
        const { violations } = await page.evaluate(() => window.axe.run());
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      };
      const auditAndClose = async (shown) => {
        await audit(shown);
        await page.keyboard.press("Escape");
      };

      await audit(editor(page));
      await button(page, "Options").click();
      await audit(field(page, "Seed"));
      await tab(page, "Table").click();
      await audit(page.getByRole("table"));
      await write(page, "nmae");
      await audit(button(page, "Change to name"));
      await write(page, "na");
      await page.keyboard.press("Control+Space");
      await auditAndClose(page.locator(".cm-completionInfo"));
      await write(page, "city ");
      await page.mouse.move(0, 0);
      await page.keyboard.press("Home");
      await page.keyboard.press("ControlOrMeta+i");
      await auditAndClose(page.locator(".cm-tooltip-hover"));
      await button(page, "Reference").click();
      await field(page, "Search generators and topics").fill("date");
      await audit(page.locator(".generator").first());
      await tab(page, "Language").click();
      await auditAndClose(page.locator(".topic").first());
      await button(page, "Menu").click();
      await auditAndClose(field(page, "Theme"));
      for (const name of ["Examples", "My schemas"]) {
        await start(name);
        await auditAndClose(dialog(page));
      }
      await start("Import");
      await field(page, "Text to import").fill("day,n\n01/02/2024,1\n03/04/2024,2");
      await auditAndClose(field(page, "Imported schema"));
      for (const name of ["Use in code", "Keyboard shortcuts"]) {
        await fromMenu(page, name);
        await auditAndClose(dialog(page));
      }
      await write(page, SOURCE);
      await button(page, "Download").click();
      await audit(button(page, "Save file"));
    });
  }
}

test("Tab goes through the editor and on to the output", async ({ page }) => {
  await open(page);
  await button(page, "Reference").focus();
  await page.keyboard.press("Tab");
  await expect(editor(page)).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("separator")).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("table")).toBeVisible();
});

test("a dialog gives the focus back, and lists the shortcuts", async ({ page }) => {
  await open(page);
  await button(page, "Menu").press("Enter");
  await button(page, "Keyboard shortcuts").press("Enter");
  await expect(dialog(page)).toContainText("Format the schemaShift+Alt+F");
  await page.keyboard.press("Escape");
  await expect(button(page, "Menu")).toBeFocused();
});

test("fixing, new data and the reference work from the keyboard", async ({ page }) => {
  await open(page);
  await write(page, "[uiud]");
  await expect(page.locator(".cm-lintRange-error")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+.");
  await expectSource(page, "[uuid]");
  await expect(preview(page)).toHaveText(/^\[\s+"[\da-f-]+"/);
  const before = await preview(page).textContent();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(preview(page)).not.toHaveText(before);
  await page.keyboard.press("F1");
  await expect(field(page, "Search generators and topics")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(editor(page)).toBeFocused();
});

test("an error is announced politely", async ({ page }) => {
  await open(page);
  await write(page, "[\nnmae]");
  await expect(
    page.getByRole("status").filter({ hasText: "1 problem. Line 2: Unknown" }),
  ).toHaveCount(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
