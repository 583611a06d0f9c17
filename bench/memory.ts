// The command's time and peak memory on large runs.

import { spawnSync } from "node:child_process";
import { BINARY_FORMATS, TEXT_FORMATS } from "../src/lib/sham/formats/options.ts";
import { FRIENDS, shopSchema } from "./schemas.ts";

const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

function measure(work: string, args: string[]) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, "dist/cli/main.js", "--seed=1", ...args],
    {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(`${work} failed: ${stderr}`);
  const seconds = Number(((performance.now() - start) / 1000).toFixed(2));
  const peakKiB = Math.max(...stderr.trim().split("\n").map(Number));
  return { work, seconds, "peak MB": Math.round((peakKiB * 1024) / 1e6) };
}

console.table([
  measure("Shop, 10,000 users and 100,000 orders", [shopSchema(10_000, 100_000)]),
  measure("Shop, 100,000 users and 1,000,000 orders", [shopSchema(100_000, 1_000_000)]),
  ...TEXT_FORMATS.map((format) =>
    measure(`3,000,000 friends rows, ${format}`, ["-f", format, `[(3000000), ${FRIENDS}]`]),
  ),
  ...BINARY_FORMATS.map((format) =>
    measure(`1,000,000 friends rows, ${format}`, ["-f", format, `[(1000000), ${FRIENDS}]`]),
  ),
  measure("3,000,000 friends rows, relational sql", [
    "-f",
    "sql",
    "--relational",
    `[(3000000), ${FRIENDS}]`,
  ]),
]);
