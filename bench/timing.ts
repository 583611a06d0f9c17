import { spawnSync } from "node:child_process";

/** The built library, since that is what users run. */
export const LIBRARY = new URL("../dist/lib/index.js", import.meta.url).href;
export const sham: typeof import("../src/lib/index.ts") = await import(LIBRARY);

export const COMMAND = "dist/cli/main.js";

const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** In milliseconds. Nobody pays for collecting the garbage of the one before. */
export function timed(work: () => unknown): number {
  globalThis.gc?.();
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Milliseconds from the start of Node with these arguments to its exit. */
export function timedProcess(args: readonly string[]): number {
  return timed(() => runNode(args));
}

/** As `timedProcess`, with the peak of its resident memory. */
export function measureProcess(args: readonly string[]) {
  let report = "";
  const milliseconds = timed(() => (report = runNode(["--import", REPORT_PEAK, ...args])));
  const peakKiB = Math.max(...report.trim().split("\n").map(Number));
  return {
    seconds: Number((milliseconds / 1000).toFixed(2)),
    "peak MB": Math.round((peakKiB * 1024) / 1e6),
  };
}

/** Gives its standard error, and discards its output. */
function runNode(args: readonly string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return stderr;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}
