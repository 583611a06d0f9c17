import { expect, test } from "@playwright/test";
import { button, field, open, preview } from "./playground.ts";

test("pasted DDL opens as a schema that writes inserts for its database", async ({ page }) => {
  await open(page);
  await button(page, "Import").click();
  await field(page, "Text to import").fill(
    "CREATE TABLE `posts` (`author` int NOT NULL REFERENCES `users` (`id`), `slug` text CHECK (is_slug(`slug`)));\n" +
      "CREATE TABLE `users` (`id` int AUTO_INCREMENT PRIMARY KEY, `email` varchar(80) NOT NULL UNIQUE);",
  );
  await expect(page.getByRole("region", { name: "Imported schema" })).toContainText("pick($users");
  await expect(page.getByRole("list", { name: "Notes" })).toContainText(
    "posts.slug: CHECK (is_slug",
  );
  await button(page, "Open as a new schema").click();
  await expect(preview(page)).toContainText("INSERT INTO `users`");
  await expect(preview(page)).not.toContainText("CREATE TABLE");
});
