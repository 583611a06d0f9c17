import { spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkTo } from "../scripts/site.ts";
import { parse } from "../src/lib/index.ts";
import { BINARY_FORMATS } from "../src/lib/sham/formats/options.ts";
import { COMMAND, inShell, sham, temporaryFolder } from "./support.ts";

const IS_ROOT = process.getuid?.() === 0;
const NOBODY = 65_534;

test.each([
  ["echo old > log; sham -o /dev/stdout 1 >> log; cat log", "old\n1\n"],
  ["(echo a; sham -o /dev/stderr 1 2>&1; echo b) > log; cat log", "a\n1\nb\n"],
  ["echo old > log; ln -s /dev/fd/9 out; sham -o out 1 9>> log; cat log", "old\n1\n"],
  [
    "sham -o - -n 2 1; echo 'type A = 7' | sham --import - -o - | grep -c 7; ls",
    "[1,1]\n1\nscript\n",
  ],
  ["sham -o t.TSV '{a: 1, b: 2}'; cat t.TSV", "a\tb\r\n1\t2\r\n"],
  ["mkdir d; ln -s ../new d/link; sham -o d/link 1; test -L d/link; cat new", "1\n"],
])("%s", (script, printed) => expect(inShell(script)).toBe(printed));

test.each([
  [["-o", "x.toml", "1"], "The extension .toml is unknown, so the file is JSON."],
  [["-o", "x.csv", "--link", linkTo("1")], "The link sets the format, so the file is JSON."],
  [["-o", "x.tsv", "--link", linkTo("1", { format: "csv" })], "the file has no tabs"],
  [["-o", "x.toml", "-f", "json", "1"], /^$/],
  [["-o", "x", "1"], /^$/],
])("sham %j says %s", (args, note) => {
  const { status, stderr } = sham(args, { cwd: temporaryFolder() });
  expect([status, stderr]).toEqual([0, expect.stringMatching(note)]);
});

test.runIf(existsSync("/dev/full")).each(["--list", "--help", "--import -", "1"])(
  "sham %s fails on a full disk",
  (args) =>
    expect(inShell(`echo '[1]' | sham ${args} 2>&1 >/dev/full || echo $?`)).toMatch(
      /Cannot write to standard output: no space left on device\n1\n$/,
    ),
);

test.each(["", "an old text that is longer"])("hard links stay joined, from %j", (old) => {
  const folder = temporaryFolder();
  const [file, other] = [join(folder, "a"), join(folder, "b")];
  writeFileSync(file, old);
  linkSync(file, other);
  expect(sham(["-o", file, "[(90000), unique((1, 20000))]"]).status).toBe(1);
  expect(readFileSync(other, "utf8")).toBe(old);
  expect(sham(["-o", file, "[1, 2]"]).status).toBe(0);
  expect([readFileSync(other, "utf8"), readdirSync(folder)]).toEqual(["[1,2]\n", ["a", "b"]]);
});

test.runIf(IS_ROOT)("a file keeps its owner", () => {
  const file = join(temporaryFolder(), "a");
  writeFileSync(file, "old");
  chownSync(file, NOBODY, NOBODY);
  expect(sham(["-o", file, "1"]).status).toBe(0);
  expect(statSync(file)).toMatchObject({ uid: NOBODY, gid: NOBODY, size: 2 });
});

test("a writable file in a read-only folder is written", () => {
  const [folder, spare] = [join(temporaryFolder(), "fixed"), temporaryFolder()];
  const file = join(folder, "a");
  mkdirSync(folder);
  writeFileSync(file, "old");
  chmodSync(folder, 0o555);
  // Root may write anywhere, unless it gives that up.
  const [program, ...args] = [
    ...(IS_ROOT ? ["setpriv", "--bounding-set=-dac_override"] : []),
    process.execPath,
  ];
  const write = (path) =>
    spawnSync(program, [...args, COMMAND, "-o", path, "1"], {
      env: { ...process.env, TMPDIR: spare },
    }).status;
  const statuses = [write(file), write(join(folder, "new"))];
  chmodSync(folder, 0o755);
  expect([statuses, readFileSync(file, "utf8"), readdirSync(spare)]).toEqual([[0, 1], "1\n", []]);
});

test("a CSV that Excel would take for SYLK gets a note, and keeps its bytes", () => {
  expect(sham(["-f", "csv", "{ID: 1}"])).toMatchObject({
    status: 0,
    stdout: "ID\r\n1\r\n",
    stderr: expect.stringMatching(/^sham: note: .*SYLK file\. --bom prevents that\.\n$/),
  });
});

test.each(BINARY_FORMATS)("%s is picked by its extension, the same in any time zone", (format) => {
  const [path, source] = [join(temporaryFolder(), `x.${format}`), "[(9), {at: timestamp}]"];
  sham(["--seed", "1", "-o", path, source], { env: { ...process.env, TZ: "Pacific/Auckland" } });
  expect(readFileSync(path)).toEqual(Buffer.concat([...parse(source).render({ seed: 1, format })]));
});

test.runIf(process.platform === "linux")("binary output is refused on a terminal", () => {
  const line = `'${process.execPath}' '${COMMAND}' -f parquet 1`;
  expect(spawnSync("script", ["-qec", line, "/dev/null"], { encoding: "utf8" })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^sham: .*binary.*-o data\.parquet/),
  });
});
