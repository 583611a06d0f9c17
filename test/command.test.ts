import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkTo } from "../scripts/site.ts";
import { COMMAND, sham, temporaryFolder } from "./support.ts";

test.each([
  [["-n=2", "--f", "XML", "{a: 1}"], "<a>1</a>\n<a>1</a>\n"],
  [["-pretty", "--indent", "1", "[1]"], "[\n 1\n]\n"],
  [["-pretty=false", "--wrap", "-n", "2", "--", "-1"], "[-1,-1]\n"],
  [["--types", "[nullable(seq)]"], "export type Data = (number | null)[];\n"],
  [["--skip", "2", "[index, seq]"], "[2,3]\n"],
  [["--now", "2001-02-03", "now"], '"2001-02-03T00:00:00Z"\n'],
  [["-f", "csv", "--delimiter", "\\t", "{a: 1, b: 2}"], "a\tb\r\n1\t2\r\n"],
  [["--link", linkTo("[7]", { count: 9 }), "-n", "1", "-pretty=false"], "[7]\n"],
])("sham %j", (args, stdout) =>
  expect(sham(args)).toMatchObject({ status: 0, stdout, stderr: "" }),
);

test("SQL that puts tables into one row names the flag that does not", () => {
  const args = ["-f", "sql", "{ a: [(2), { b: [(1), { c: 1 }] }], b: $a.b }"];
  expect(sham(args)).toMatchObject({
    status: 0,
    stderr:
      'sham: note: "a" and "b" are JSON cells in a single row. --relational makes them tables.\n',
  });
  expect(sham([...args, "--relational"])).toMatchObject({
    stdout: expect.stringContaining('CREATE TABLE "a_b"'),
    stderr: "",
  });
});

test.each([
  [["--sede", "1", "1"], 2, "Unknown option --sede. Did you mean --seed?"],
  [["--types", "nmae"], 1, "schema:1:1: error: Unknown generator"],
  [["1", "-n"], 2, "-n needs a value."],
  [["--now", "soon", "1"], 2, "Expected now to be a date"],
  [["--locale", "xx", "1"], 2, "xx"],
  [["--file", "a", "1"], 2, "Expected one schema"],
  [["--file", "missing.sham"], 1, "Cannot read missing.sham: no such file or directory"],
  [["-o", "missing/out.json", "1"], 1, "Cannot write missing/out.json: no such file or directory"],
  [["--link", linkTo("1").slice(0, -3)], 1, "cut short"],
  [
    ["{\n\ta: nmae}"],
    1,
    'schema:2:5: error: Unknown generator "nmae". Did you mean name?\n  \ta: nmae}\n  \t   ^^^^\n',
  ],
])("sham %j fails", (args, status, message) => {
  expect(sham(args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("standard input may have any encoding and line ends", () => {
  const input = Buffer.from("\uFEFF// a\r\n`é\r\nb`", "utf16le");
  expect(sham([], { input }).stdout).toBe('"é\\nb"\n');
});

test("--list shows built-ins and faker's methods", () => {
  expect(sham(["--list"]).stdout).toMatch(/^uuid\n[^]*^finance\.iban/m);
});

test("-o keeps a link and a mode, and a failed run keeps the old file", () => {
  const folder = temporaryFolder();
  const [file, link] = [join(folder, "real"), join(folder, "out.yml")];
  writeFileSync(file, "old", { mode: 0o600 });
  symlinkSync(file, link);
  expect(sham(["-o", link, "[(90000), unique((1, 20000))]"]).status).toBe(1);
  expect(readFileSync(file, "utf8")).toBe("old");
  expect(sham(["-o", link, "{a: 1}"]).status).toBe(0);
  expect(readFileSync(file, "utf8")).toBe("a: 1\n");
  expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
  expect(readdirSync(folder)).toEqual(["out.yml", "real"]);
});

test.runIf(existsSync("/dev/full"))("a full disk is named", () => {
  expect(sham(["-o", "/dev/full", "1"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no space left"),
  });
});

test("Ctrl-C leaves no file, even when the schema never pauses", async () => {
  const folder = temporaryFolder();
  const child = spawn(process.execPath, [
    COMMAND,
    "-o",
    join(folder, "out.json"),
    "sum([(1000000000), sum([(9999), (1,2)])])",
  ]);
  await expect.poll(() => readdirSync(folder), { timeout: 60_000 }).toHaveLength(1);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(readdirSync(folder)).toEqual([]);
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [COMMAND, "-n", "1000000000", "name"]);
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test("a locale may have either spelling, in any case", () => {
  const [first, ...others] = ["en_GB", "en-GB", "EN-gb"].map((code) =>
    sham(["--seed", "1", "--locale", code, "[city, zipCode]"]),
  );
  for (const other of others) expect(other).toMatchObject({ stdout: first.stdout, stderr: "" });
});
