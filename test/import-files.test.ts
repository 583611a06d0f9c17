import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { sham, temporaryFolder } from "./support.ts";

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [path, [text, encoding]] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, encoding);
  }
  return folder;
}

test("relative references are read from beside the file that has them", () => {
  const cwd = folderWith({
    "api/main.json": ['{"$ref": "../common parts/a.yaml#/A", "$defs": {"seven": {"const": 7}}}'],
    "common parts/a.yaml": ["\uFEFFA:\r\n  $ref: ../api/main.json#/$defs/seven\r\n", "utf16le"],
  });
  expect(sham(["--import", "api/main.json"], { cwd })).toMatchObject({ stdout: "7\n", status: 0 });
});

test("nothing else is read", () => {
  const cwd = folderWith({ "a.json": ['{"const": 7}'], "a.txt": ['{"const": 7}'] });
  const references = ["a.txt", "b.json", join(cwd, "a.json"), `file://${join(cwd, "a.json")}`];
  const properties = { ...references.map(($ref) => ({ $ref })), kept: { $ref: "a.json" } };
  const input = JSON.stringify({ type: "object", properties });
  const { stdout, stderr } = sham(["--import", "-"], { cwd, input });
  expect(stderr.match(/never fetched/g)).toHaveLength(references.length);
  expect(stdout).toContain('"kept": optional(7)');
});

test("a TypeScript type is picked by name", () => {
  const input = "type A = 1;\ntype B = [A, 2];\n";
  expect(sham(["--import", "-", "--name", "B"], { input }).stdout).toBe("[1, 2]\n");
});
