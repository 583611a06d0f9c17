import { expect, test } from "vitest";
import { sham } from "./support.ts";

test("the command loads the locales that a schema names", () => {
  const { status, stdout } = sham([
    "--seed",
    "1",
    '[(40), inLocale(oneOf("ru", "el"), firstName)]',
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\p{sc=Greek}/u);
  expect(stdout).toMatch(/\p{sc=Cyrillic}/u);
});

test("it warns where the run's locale falls back to English", () => {
  expect(sham(["--locale", "el", "state"])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1:1: warning: The locale el has no states of its own"),
  });
});

test("it writes nothing where the locale's country is lacking, and says so once", () => {
  const { status, stdout, stderr } = sham(["--locale", "pl", "[1, address]"]);
  expect([status, stdout, stderr.match(/error: .*/g)]).toEqual([
    1,
    "",
    [expect.stringContaining("no data for PL")],
  ]);
});
