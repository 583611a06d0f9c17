import { expect, test } from "@playwright/test";
import { editor, expectSource, open, preview } from "./playground.ts";

const options = (page) => page.getByRole("listbox").locator(".cm-completionLabel");
const token = (page, text) => editor(page).locator("span").getByText(text, { exact: true });
const selected = (page) =>
  page.evaluate(() => {
    const line = getSelection().anchorNode.parentElement.closest(".cm-line");
    return [getSelection().toString(), line.textContent];
  });

const ORDERS = `// A price in euros.
def money(low, high = 100) = float($low, $high, 2)
{
    $users: [(3), { "id": seq }],
    "orders": [($user in $users where $user.id > 1), { "by": $user.id, "total": money(99) }]
}`;

test("completion knows definitions, parameters, keywords, variables and spread fields", async ({
  page,
}) => {
  await open(page, "0", { pretty: false });
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  for (const [keys, label] of [
    ["def twice(amount) = 2 * $am", "$amount"],
    ["\n[($row i", "in"],
    ["[{ size: 4 }] wh", "where"],
    ["$ro", "$row"],
    [".s", "size"],
    [" > 1), { ...$row, more: tw", "twice"],
    ["$si", "$size"],
  ]) {
    await page.keyboard.type(keys);
    await expect(options(page).first()).toHaveText(label);
    await options(page).first().click();
  }
  await expect(preview(page)).toHaveText('[{"size":4,"more":8}]');
});

test("hover has samples in definitions and loops", async ({ page }) => {
  await open(page, ORDERS);
  for (const [target, words, sample] of [
    [token(page, "money").last(), "A price in euros.", /^99/],
    [token(page, "$low"), "parameter", "99"],
    [token(page, "where"), "each element that passes the test", '{"id":2}'],
  ]) {
    await page.mouse.move(0, 0);
    await target.hover();
    await expect(page.locator(".cm-help-summary")).toContainText(words);
    await expect(page.locator(".cm-help-sample").first()).toHaveText(sample);
  }
});

test("a click or a key goes to where a name is given", async ({ page }) => {
  await open(page, ORDERS);
  await token(page, "money")
    .last()
    .click({ modifiers: ["ControlOrMeta"] });
  await expect.poll(() => selected(page)).toEqual(["money", expect.stringMatching(/^def/)]);
  await token(page, "$high").click();
  await page.keyboard.press("ControlOrMeta+b");
  await expect.poll(() => selected(page)).toEqual(["high", expect.stringMatching(/^def/)]);
  await token(page, "seq").click();
  await page.keyboard.press("ControlOrMeta+b");
  await expect(page.locator(".cm-help")).toContainText("no definition or reference here");
});

test("a value moves into a definition that typing names, and the data stays", async ({ page }) => {
  const source = '{ "n": (1, 9), "home": { "town": city, "floor": $n } }';
  await open(page, source);
  const data = await preview(page).textContent();
  await token(page, '"home"').click();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(editor(page)).toContainText("def home(n)");
  await page.keyboard.press("ControlOrMeta+z");
  await expectSource(page, source);

  await page.mouse.move(0, 0);
  await token(page, '"home"').hover();
  await page.getByRole("button", { name: "Move into a definition" }).click();
  await expect(editor(page)).toContainText("def home(n)");
  await page.keyboard.type("flat");
  await expectSource(
    page,
    'def flat(n) = { "town": city, "floor": $n }\n\n{ "n": (1, 9), "home": flat($n) }',
  );
  await page.reload();
  await expect(editor(page)).toContainText("def flat");
  await expect.poll(() => preview(page).textContent()).toBe(data);
});

test("hover within inLocale has samples in that locale", async ({ page }) => {
  await open(page, 'inLocale("ja", lastName)');
  await token(page, "lastName").hover();
  await expect(page.locator(".cm-help-sample")).toHaveText(Array(3).fill(/^"[^ -~]+"$/));
});
