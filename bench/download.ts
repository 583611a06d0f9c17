// A 2 GB download in Chromium with a profile on disk, and how much its processes grow. Linux only.

import { chromium } from "@playwright/test";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureChromium } from "../scripts/chromium.ts";
import { linkTo, serveSite } from "../scripts/site.ts";
import { FRIENDS } from "./schemas.ts";

const ROWS = 7_600_000;
const MOST_GROWTH_MB = 400;

const site = await serveSite();
const profile = mkdtempSync(join(tmpdir(), "sham-bench-"));
const context = await chromium.launchPersistentContext(profile, {
  executablePath: ensureChromium(),
});
const session = await context.browser()!.newBrowserCDPSession();

async function residentMegabytes(): Promise<number> {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const kibibytes = processInfo.map(({ id }) =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1] ?? 0),
  );
  return (kibibytes.reduce((a, b) => a + b) * 1024) / 1e6;
}

const page = await context.newPage();
await page.goto(site.url + linkTo(`[(${ROWS}), ${FRIENDS}]`, { pretty: false }));
await page.getByText("rows · JSON").waitFor();

const before = await residentMegabytes();
let peak = before;
// A process may end between being listed and being read.
const sampler = setInterval(
  () =>
    residentMegabytes().then(
      (now) => (peak = Math.max(peak, now)),
      () => {},
    ),
  200,
);
const start = performance.now();
await page.getByRole("button", { name: "Download" }).click();
await page.getByRole("button", { name: "Save file" }).click();
const { size } = statSync(await (await page.waitForEvent("download", { timeout: 0 })).path());
clearInterval(sampler);
console.table([
  {
    bytes: size,
    seconds: Math.round((performance.now() - start) / 1000),
    "growth MB": Math.round(peak - before),
  },
]);

await context.close();
await site.close();
rmSync(profile, { recursive: true });
if (peak - before >= MOST_GROWTH_MB) throw new Error(`Grew by ${MOST_GROWTH_MB} MB or more.`);
