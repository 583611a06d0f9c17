import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const COMMAND = resolve("dist/cli/main.js");

export const sham = (args, options = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { ...options, encoding: "utf8" });

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sham-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
