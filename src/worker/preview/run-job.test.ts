import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../lib/settings.ts";
import { runJob } from "./run-job.ts";

const budget = { characters: 100, milliseconds: 5000 };
const run = (source: string, changes = {}) =>
  runJob(
    { source, settings: { ...DEFAULT_SETTINGS, pretty: false, ...changes }, budget },
    () => {},
  );

test("gives small output whole", async () => {
  expect((await run("[1]")).output).toMatchObject({ text: "[1]\n", cut: undefined });
});

test("cuts huge output at the budget", async () => {
  const { output } = await run("[(900000000), [(9000), name]]");
  expect(output?.text).toHaveLength(100);
  expect(output?.cut).toBe("room");
});

test("leaves mistakes in the text to the editor, and reports wrong settings", async () => {
  expect(await run("{")).toEqual({ errors: [] });
  expect((await run("1", { now: "soon" })).errors[0]?.message).toContain("Expected now");
});
