import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sham, temporaryFolder } from "./support.ts";

const CONTRACT = `openapi: 3.0.0
components:
  schemas:
    Flag: { type: boolean }
    Seven: { enum: [7] }
`;

test("a sample on standard input becomes a schema that the command runs", () => {
  const { stdout, status } = sham(["--import", "-"], { input: "id,size\n1,10\n2,20\n" });
  expect(status).toBe(0);
  expect(sham(["-f", "csv"], { input: stdout }).stdout).toMatch(/^id,size\r\n1,\d+\r\n2,\d+\r\n/);
});

test("a file in UTF-16 gives the same schema, and -o saves it", () => {
  const cwd = temporaryFolder();
  const text = "größe;preis\r\n1;1,50\r\n2;2,75\r\n";
  writeFileSync(join(cwd, "in.csv"), `\uFEFF${text}`, "utf16le");
  expect(sham(["--import", "in.csv", "-o", "out.sham"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(readFileSync(join(cwd, "out.sham"), "utf8")).toBe(
    sham(["--import", "-"], { input: text }).stdout,
  );
});

test("the named schemas are listed, and one can be picked", () => {
  expect(sham(["--import", "-"], { input: CONTRACT }).stderr).toContain(
    '--name picks "Flag" or "Seven"',
  );
  expect(sham(["--import", "-", "--name", "Seven"], { input: CONTRACT })).toMatchObject({
    stdout: expect.stringMatching(/^7$/m),
    stderr: "",
  });
});

test.each([
  [["--import", "-"], 1, "stdin:2:6: error:"],
  [["--import", "missing.json"], 1, "Cannot read missing.json"],
  [["--import", "-", "-n", "5"], 2, "takes only --name, --keep-values"],
  [["--import", "-", "1"], 2, "Expected one schema"],
  [["--keep-values", "1"], 2, "--keep-values needs --import."],
  [["--name", "Pet", "1"], 2, "--name needs --import."],
])("sham %j fails", (args, status, message) => {
  expect(sham(args, { input: '{\n"a": }' })).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
