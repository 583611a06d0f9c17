import { expect, test } from "@playwright/test";
import { defaultGenerators } from "../src/lib/index.ts";
import { button, editor, expectSource, field, open, preview, tab, write } from "./playground.ts";

const options = (page) => page.getByRole("listbox").locator(".cm-completionLabel");
const help = (page) => page.locator(".cm-help");

/** Replaces the schema, and types at its `¦`. */
async function typeAt(page, marked, keys = "") {
  await write(page, marked.replace("¦", ""));
  for (let left = marked.split("¦")[1].length; left > 0; left--)
    await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(keys);
}

async function accept(page, label) {
  await expect(options(page).first()).toHaveText(label);
  await options(page).first().click();
}

/** Keeps the next task of this name from its worker until `window.resume()`. */
const holdTask = (page, name) =>
  page.evaluate((name) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (request) {
      if (request.name !== name || window.resume) post.call(this, request);
      else window.resume = () => post.call(this, request);
    };
  }, name);

test.beforeEach(({ page }) => open(page, "0", { pretty: false }));

test.describe("completion", () => {
  test("matches loosely, and shows a signature, a summary and a sample", async ({ page }) => {
    await typeAt(page, '{ "account": ¦', "bic");
    await expect(options(page).first()).toHaveText("finance.bic");
    await expect(help(page)).toContainText(/finance\.bic\(options\?\)A random.*"[A-Z]{6}/);
    await accept(page, "finance.bic");
    await expectSource(page, '{ "account": finance.bic');
  });

  test("opens for what was typed while an earlier answer was on its way", async ({ page }) => {
    await holdTask(page, "complete");
    await write(page, '{ "account": ');
    await page.waitForFunction(() => window.resume);
    await page.keyboard.type("bic");
    await page.evaluate(() => window.resume());
    await expect(options(page).first()).toHaveText("finance.bic");
  });

  test("puts the likely generator first", async ({ page }) => {
    await typeAt(page, '{ "email"¦ }', ": ");
    await expect(options(page).first()).toHaveText("email");
    await typeAt(page, '{ "phone":¦ }', "p");
    await expect(options(page).first()).toHaveText("phone");
  });

  test("offers references and their fields, in a template too", async ({ page }) => {
    await typeAt(page, "{ user: { id: 7, town: city }, text: `No. {¦}` }", "$");
    await accept(page, "$user");
    await page.keyboard.type(".");
    await expect(options(page)).toHaveText(["id", "town"]);
    await accept(page, "id");
    await expect(preview(page)).toContainText("No. 7");
  });

  test("has snippets whose fields Tab moves through", async ({ page }) => {
    await typeAt(page, "¦ ", "arra");
    await accept(page, "array");
    for (const key of ["2", "Tab", "2", "Tab", "9"]) await page.keyboard.press(key);
    await expect(preview(page)).toHaveText("[9,9]");
    await typeAt(page, "¦ ", "regex");
    await accept(page, "regex");
    await expect(preview(page)).toHaveText(/^"[A-Z]{3}-\d{4}"/);
  });

  test("leaves Enter alone after a word that no name starts with", async ({ page }) => {
    await typeAt(page, "[¦]", "fi");
    await expect(options(page).first()).toBeVisible();
    await page.keyboard.type("ge");
    await expect(options(page)).toHaveCount(0);
  });

  test("keeps the arguments that a call already has", async ({ page }) => {
    await typeAt(page, "one¦(1, 2)", "O");
    await accept(page, "oneOf");
    await expectSource(page, "oneOf(1, 2)");
  });

  test("stays out of strings and comments", async ({ page }) => {
    for (const marked of ['["¦"]', "1 // ¦"]) {
      await typeAt(page, marked, "nam");
      await page.keyboard.press("Control+Space");
      await page.waitForTimeout(500);
      await expect(options(page)).toHaveCount(0);
    }
  });
});

test("hover explains a generator, a regex, a range and a reference", async ({ page }) => {
  await write(page, "{\na: city,\nb: /x{2}/,\nc: (11, 19),\nd: $a }");
  for (const [text, words] of [
    ["$a", 'Reads the field "a" on line 2'],
    ["11", "from 11 to 19"],
    ["/x{2}/", "matches in full"],
    ["city", "city"],
  ]) {
    await page.mouse.move(0, 0);
    await editor(page).locator("span").getByText(text).hover();
    await expect(page.locator(".cm-help-summary")).toContainText(words);
    await expect(page.locator(".cm-help-sample")).toHaveCount(3);
  }
});

test("an explanation asked for by key outlasts a redraw of the editor", async ({ page }) => {
  await holdTask(page, "explain");
  await typeAt(page, "¦city ");
  await page.mouse.move(0, 0);
  await page.keyboard.press("ControlOrMeta+i");
  await page.waitForFunction(() => window.resume);
  await page.keyboard.press("ControlOrMeta+f");
  await expect(page.locator(".cm-search")).toBeVisible();
  await page.evaluate(() => window.resume());
  await expect(page.locator(".cm-help-sample")).toHaveCount(3);
});

for (const [mistake, title, mended] of [
  ["[nmae]", "Change to name", "[name]"],
  ['{"a": 1 "b": 2}', "Add a comma", '{"a": 1, "b": 2}'],
  ["[“a”]", /quotes|"a"/, '["a"]'],
  ["[(1,5)]", "Make it a value", "[int(1,5)]"],
]) {
  test(`a quick fix mends ${mistake}`, async ({ page }) => {
    await write(page, mistake);
    await page.locator(".problems .button").filter({ hasText: title }).click();
    await expectSource(page, mended);
  });
}

test("several mistakes are fixed at once, and no marker outlives its mistake", async ({ page }) => {
  await write(page, "[“a”, “b”]");
  await button(page, "Apply 2 fixes").click();
  await expectSource(page, '["a", "b"]');
  await typeAt(page, "[1, zz¦]");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("zz");
  for (const key of ["Backspace", "Backspace", "2"]) await page.keyboard.press(key);
  await expect(page.locator(".cm-lint-marker")).toHaveCount(0);
});

test("Format lays out, can be undone, and says why it cannot", async ({ page }) => {
  const [untidy, tidy] = ["{a:1,// one\nb:2}", "{\n    a: 1, // one\n    b: 2\n}\n"];
  await write(page, untidy);
  await button(page, "Format").click();
  await expectSource(page, tidy);
  await editor(page).press("ControlOrMeta+z");
  await expectSource(page, untidy);
  await page.keyboard.press("Shift+Alt+F");
  await expectSource(page, tidy);
  await write(page, "[1 2]");
  await button(page, "Format").click();
  await expect(page.getByText(/Not formatted.*line 1, column 4/)).toBeVisible();
});

test("the reference lists, finds and inserts generators, and shows the language", async ({
  page,
}) => {
  await open(page, '{ "id": 1 }', { pretty: false });
  await button(page, "Reference").click();
  await expect(page.locator(".generator")).toHaveCount(defaultGenerators.size);
  await field(page, "Search generators and topics").fill("iban");
  await page.getByRole("button", { name: "finance.iban" }).click();
  await expectSource(page, '{ "id": 1, "iban": finance.iban }');
  await tab(page, "Language").click();
  await expect(page.locator(".topic").filter({ hasText: "seq(100)" })).toContainText(
    "[100,101,102]",
  );
});
