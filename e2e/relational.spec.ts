import { expect, test } from "@playwright/test";
import {
  button,
  dialog,
  expectPreview,
  field,
  fromMenu,
  inNode,
  open,
  preview,
  tab,
} from "./playground.ts";

const SHOP = `{
  users: [(200), { id: seq, email: unique(email) }],
  orders: [(500), { id: seq, userId: pick($users).id, lines: [(2), { cost: (1, 9) }] }],
}`;

const headers = (page) => page.getByRole("columnheader");

test("keys and child tables are off for a link, and reach the preview and the code", async ({
  page,
}) => {
  await open(page, SHOP, { format: "sql" });
  await expect(preview(page)).not.toContainText("PRIMARY KEY");
  await field(page, "Keys and child tables").check();
  await expect(preview(page)).toContainText('REFERENCES "users" ("id")');
  await expect(preview(page).getByRole("button")).toHaveText([
    "190 more in users",
    "490 more in orders",
    "about 980 more in lines",
  ]);
  await fromMenu(page, "Use in code");
  await expect(dialog(page)).toContainText("--relational");
  await tab(page, "TypeScript").click();
  await expect(dialog(page)).toContainText("relational: true");
});

test("they are on for a new schema", async ({ page }) => {
  await open(page);
  await field(page, "Output").selectOption("sql");
  await expect(field(page, "Keys and child tables")).toBeChecked();
});

test("tables that collapse into JSON cells get a notice, which mends it", async ({ page }) => {
  const source = "{ page: 1, items: [(3), { id: seq }] }";
  await open(page, source, { format: "sql" });
  const notice = page.getByText('"items" is a JSON cell in a single row');
  await expect(notice).toBeVisible();
  await button(page, "Turn it on").click();
  await expectPreview(page, (await inNode(source, { format: "sql", relational: true })).toString());
  await expect(notice).toBeHidden();
});

test("the Table view shows keys and where they point", async ({ page }) => {
  await open(page, SHOP);
  await tab(page, "Table").click();
  await tab(page, "orders").click();
  await expect(headers(page)).toHaveText(["idprimary key", "userId→ users.id", "lines"]);
  await button(page, "→ users.id").click();
  await expect(headers(page)).toHaveText(["idprimary key", "emailunique"]);

  await tab(page, "Text").click();
  await field(page, "Output").selectOption("sql");
  await field(page, "Keys and child tables").check();
  await tab(page, "Table").click();
  await tab(page, "orders_lines").click();
  await expect(headers(page)).toHaveText(["orders_id→ orders.id", "cost"]);
});
