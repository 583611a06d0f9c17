import { expect, test } from "@playwright/test";
import {
  button,
  clipboard,
  download,
  editor,
  inNode,
  open,
  preview,
  tab,
  write,
} from "./playground.ts";

const SHOP = `{
"users": [(20000), { "id": seq, "name": name, "email": unique(email($name)) }],
"orders": [(50000), { "user": pick($users).id, "note": "gift" }]
}`;
const NAMES = Array.from({ length: 12 }, (_, i) => `t${i}`);
const MANY = `{\n${NAMES.map((name) => `"${name}": [(99), { "a": seq, "b": "in ${name}." }],\n`).join("")}}`;

const markers = (page) => preview(page).getByRole("button");
const line = (page, text) => editor(page).locator(".cm-line", { hasText: text });
const value = (page, text) => preview(page).locator("span span", { hasText: text }).first();
const scrollTop = (page) => preview(page).evaluate((element) => element.scrollTop);
/** As a selection of it would be: without markers and headings. */
const shownText = (page) =>
  preview(page).evaluate((element) => {
    const copy = element.cloneNode(true);
    for (const mark of copy.querySelectorAll("button, b")) mark.remove();
    return copy.textContent;
  });

for (const format of ["json", "xml", "ndjson", "csv", "sql", "yaml"]) {
  test(`in ${format}, a change to an order shows behind 20,000 users`, async ({ page }) => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await open(page, SHOP, { format });
    await expect(markers(page)).toHaveText([/^19,99\d more in users$/, /^49,99\d more in orders$/]);
    await line(page, "orders").click();
    await page.keyboard.press("End");
    for (let i = 0; i < '" }]'.length; i++) await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("ed");
    await expect(preview(page)).toContainText("gifted");
    await expect(markers(page).first()).toBeInViewport();
    await expect(markers(page).last()).toBeInViewport();
  });
}

test("a marker opens more of the very rows that the run has, and keeps the focus", async ({
  page,
}) => {
  await open(page, SHOP);
  const all = JSON.parse((await inNode(SHOP)).toString());
  await expect(markers(page)).toHaveCount(2);
  await markers(page).first().click();
  await expect(markers(page).first()).toHaveText("19,968 more in users");
  await page.keyboard.press("Enter");
  await expect(markers(page).first()).toHaveText("19,884 more in users");
  const { users, orders } = JSON.parse(await shownText(page));
  expect(users).toEqual(all.users.slice(0, 116));
  expect(orders).toEqual(all.orders.slice(0, 6));
});

test("a long run of documents is folded too", async ({ page }) => {
  await open(page, '{ "n": seq }', { format: "ndjson", count: 1_000_000 });
  await expect(markers(page)).toHaveText("999,900 more documents");
  await markers(page).click();
  await expect(preview(page)).toContainText('{"n":320}');
});

test("Copy and Download stay whole", async ({ page }) => {
  await open(page, MANY);
  await expect(markers(page)).toHaveCount(12);
  const all = (await inNode(MANY)).toString();
  await button(page, "Copy").click();
  await expect.poll(() => clipboard(page)).toBe(all);
  expect((await download(page)).bytes.toString()).toBe(all);
});

test("of several CSV files, Copy takes the one at the cursor", async ({ page }) => {
  await open(page, MANY, { format: "csv" });
  await line(page, "t7").click({ position: { x: 80, y: 8 } });
  await expect(preview(page).getByText("t7.csv")).toBeInViewport();
  await expect(page.getByText("Copy takes all of t7")).toBeVisible();
  await button(page, "Copy").click();
  const file = await inNode(MANY, { format: "csv", table: "t7" });
  await expect.poll(() => clipboard(page)).toBe(file.toString());
});

for (const format of ["json", "sql"]) {
  test(`${format} follows the cursor from table to table`, async ({ page }) => {
    await open(page, MANY, { format });
    await line(page, "t9").click({ position: { x: 80, y: 8 } });
    await expect(value(page, "in t9.")).toBeInViewport();
    for (let i = 0; i < 8; i++) await page.keyboard.press("ArrowUp");
    await expect(value(page, "in t1.")).toBeInViewport();
  });
}

test("the text stays where the user has just scrolled it", async ({ page }) => {
  await page.clock.install();
  await open(page, MANY);
  await line(page, "t0").click({ position: { x: 80, y: 8 } });
  await page.clock.pauseAt(Date.now() + 60_000);
  await preview(page).hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => scrollTop(page)).toBe(300);
  for (let i = 0; i < 9; i++) await page.keyboard.press("ArrowDown");
  await page.clock.runFor(500);
  expect(await scrollTop(page)).toBe(300);
  await page.clock.runFor(2000);
  await page.clock.resume();
  await page.keyboard.press("ArrowDown");
  await expect(value(page, "in t10.")).toBeInViewport();
});

test("the Table view follows the cursor, and keeps a tab that was picked", async ({ page }) => {
  await open(page, MANY);
  await line(page, "t3").click({ position: { x: 80, y: 8 } });
  await tab(page, "Table").click();
  await expect(tab(page, "t3")).toHaveAttribute("aria-selected", "true");
  await line(page, "t11").click({ position: { x: 80, y: 8 } });
  await expect(page.getByRole("cell", { name: "in t11.", exact: true })).toHaveCount(50);
  await page.getByRole("button", { name: "49 more" }).click();
  await expect(page.getByRole("cell", { name: "in t11.", exact: true })).toHaveCount(99);
  await tab(page, "t5").click();
  await button(page, "New random data").click();
  await expect(page.getByRole("cell", { name: "in t5.", exact: true })).toHaveCount(50);
});

test("a part that takes too long leaves the start in view", async ({ page }) => {
  await open(page);
  await write(page, "{ a: [(1000000000), (1, 9)], b: sum($a) }");
  await expect(page.getByText("is cut")).toBeVisible();
  await expect(preview(page)).toContainText('"a": [');
});

test("maps, joins and trees are folded, and a definition leads to its table", async ({ page }) => {
  const source = `def reply = { "text": "so true", "replies": [(0, 2 - depth), reply] }
{
  "people": [(5000), { "id": seq }],
  "byId": { (900), [uuid]: name },
  "orders": [($p in $people), ...[(1, 3), { "by": $p.id }]],
  "threads": [(40), reply]
}`;
  await open(page, source);
  await expect(markers(page)).toHaveText([
    "4,992 more in people",
    "890 more in byId",
    /^about (9,\d00|1[01],000) more in orders$/,
    /^3\d more in threads$/,
  ]);
  await line(page, "def reply").click({ position: { x: 80, y: 8 } });
  await expect(value(page, "so true")).toBeInViewport();
  await tab(page, "Table").click();
  await expect(page.getByRole("columnheader")).toHaveText(["text", "replies"]);
});
