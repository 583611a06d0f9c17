// From a key going down until the preview holds the new output, laid out.

import { chromium } from "@playwright/test";
import { ensureChromium } from "../scripts/chromium.ts";
import { linkTo, serveSite } from "../scripts/site.ts";
import { FRIENDS, shopSchema } from "./schemas.ts";

const WARM_UP = 20;
const KEYSTROKES = 200;

const site = await serveSite();
const browser = await chromium.launch({ executablePath: ensureChromium() });

async function measure(schema: string, source: string, count: number) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // Typing goes into a string that every document shows.
  await page.goto(site.url + linkTo(source.replace("{", '{ "typed": "",'), { count }));
  await page.getByLabel("Preview").getByText("typed").first().waitFor();
  await page.getByRole("textbox", { name: "Schema" }).click();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let i = 0; i < '{ "typed": "'.length; i++) await page.keyboard.press("ArrowRight");

  const timings: number[] = [];
  for (let i = 0; i < WARM_UP + KEYSTROKES; i++) {
    const probe = await page.evaluateHandle(() => ({
      timing: new Promise<number>((resolve) => {
        const preview = document.querySelector('[aria-label="Preview"]')!;
        const before = preview.textContent;
        let pressedAt = 0;
        addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), {
          once: true,
          capture: true,
        });
        new MutationObserver((_, observer) => {
          if (preview.textContent === before) return;
          observer.disconnect();
          preview.getBoundingClientRect();
          resolve(performance.now() - pressedAt);
        }).observe(preview, { subtree: true, childList: true, characterData: true });
      }),
    }));
    await page.keyboard.press(i % 10 < 5 ? "a" : "Backspace");
    timings.push(await probe.evaluate(({ timing }) => timing));
    await page.waitForTimeout(50);
  }
  await page.close();
  const sorted = timings.slice(WARM_UP).sort((a, b) => a - b);
  const percentile = (share: number) =>
    Number(sorted[Math.ceil(share * KEYSTROKES) - 1]!.toFixed(1));
  return { schema, "median ms": percentile(0.5), "95th percentile ms": percentile(0.95) };
}

console.log(`Chromium ${browser.version()}`);
console.table([
  await measure("Friends, count 20", FRIENDS, 20),
  await measure("Shop", shopSchema(100, 500), 1),
]);
await browser.close();
await site.close();
