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

test("shows each table of a CSV run as a file, and makes no more than it shows", async () => {
  const source = "{ a: [(2), { n: seq }], b: [(2), { m: 0 }] }";
  const failing = source
    .replace("m: 0", "m: pick($c)")
    .replace("{ a:", "{ $c: [(9), unique(1)], a:");
  const files = (text, characters) =>
    runJob(
      {
        source: text,
        settings: { ...DEFAULT_SETTINGS, format: "csv" },
        budget: { ...budget, characters },
        folding: { opened: {} },
      },
      () => {},
    );
  const { text, marks } = (await files(source, 1000)).output;
  expect(text).toBe("n\r\n1\r\n2\r\nm\r\n0\r\n0\r\n");
  expect(marks.filter(({ type }) => type === "heading")).toMatchObject([
    { table: "a", at: 0 },
    { table: "b", at: 9 },
  ]);
  expect((await files(failing, 4)).output).toMatchObject({ text: "n\r\n1", cut: "room" });
});
