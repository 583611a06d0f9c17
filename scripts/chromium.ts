import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { findProgram } from "./find-program.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/opt/google/chrome/chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The path of a Chromium, which is installed if there is none. */
export function ensureChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`);
  const path = chosen || find() || installFromPlaywright() || installFromDebian();
  if (!path)
    throw new Error("Chromium could not be found or installed. Install it, or set CHROMIUM_PATH.");
  return path;
}

function find(): string | undefined {
  return (
    findProgram(NAMES) ??
    [...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
  );
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

function installFromPlaywright(): string | undefined {
  run(
    process.execPath,
    createRequire(import.meta.url).resolve("@playwright/test/cli"),
    "install",
    "--no-shell",
    "chromium",
  );
  return find();
}

function installFromDebian(): string | undefined {
  if (process.getuid?.() === 0 && run("apt-get", "update"))
    run("apt-get", "install", "-y", "chromium");
  return find();
}
