import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const COMMAND = resolve("dist/cli/main.js");

export const sham = (args, options = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { ...options, encoding: "utf8" });

/** What a script prints in an empty folder, where `sham` is the built command. */
export function inShell(script) {
  const cwd = temporaryFolder();
  const programs = temporaryFolder();
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`;
  writeFileSync(join(programs, "sham"), launcher, { mode: 0o755 });
  writeFileSync(join(cwd, "script"), `set -e\n${script}\n`);
  const env = { ...process.env, PATH: `${programs}:${process.env.PATH}` };
  return execFileSync("sh", ["script"], { cwd, env, encoding: "utf8" });
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sham-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
