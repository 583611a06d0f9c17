// From a key going down until the preview holds the new output, laid out; and long tasks on
// the main thread while typing in a long schema.

import { chromium, type Page } from "@playwright/test";
import { ensureChromium } from "../scripts/chromium.ts";
import { linkTo, serveSite } from "../scripts/site.ts";
import { FRIENDS, shopSchema } from "./schemas.ts";

const WARM_UP = 20;
const KEYSTROKES = 200;
const VIEWPORT = { width: 1440, height: 900 };
const VALUES = ["name", "(1, 99)", "/[A-Z]{3}/", '[(2), { "id": uuid }]', "`Hi {$field0}`"];

const site = await serveSite();
const browser = await chromium.launch({ executablePath: ensureChromium() });

/** A page with the cursor in a string that every document shows. */
async function openToType(source: string, count: number) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(site.url + linkTo(source.replace("{", '{ "typed": "",'), { count }));
  await page.getByLabel("Preview").getByText("typed").first().waitFor();
  await page.getByRole("textbox", { name: "Schema", exact: true }).click();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let i = 0; i < '{ "typed": "'.length; i++) await page.keyboard.press("ArrowRight");
  // Not while the first visit's offline copy is being made.
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return page;
}

/** A text box and a worker that echoes it: what the browser and the machine take by themselves. */
async function openBarePage() {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.setContent(`<textarea id="box"></textarea><pre id="echo" aria-label="Preview"></pre>
    <script>
      const script = new Blob(["onmessage = ({ data }) => postMessage(data)"]);
      const worker = new Worker(URL.createObjectURL(script));
      box.oninput = () => worker.postMessage(box.value);
      worker.onmessage = ({ data }) => (echo.textContent = data);
    </script>`);
  await page.getByRole("textbox").click();
  return page;
}

async function measure(schema: string, page: Page) {
  // The page keeps its own record, so that this script is idle while a keystroke is handled.
  const record = await page.evaluateHandle(() => {
    const preview = document.querySelector('[aria-label="Preview"]')!;
    const timings: number[] = [];
    let pressedAt = 0;
    addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), true);
    new MutationObserver(() => {
      preview.getBoundingClientRect();
      if (pressedAt > 0) timings.push(performance.now() - pressedAt);
      pressedAt = 0;
    }).observe(preview, { subtree: true, childList: true, characterData: true });
    return timings;
  });
  for (let i = 0; i < WARM_UP + KEYSTROKES; i++) {
    await page.keyboard.press(i % 10 < 5 ? "a" : "Backspace", { delay: 50 });
    // Uneven, so that keys fall at every point between two frames.
    await page.waitForTimeout(30 + ((i * 37) % 100));
  }
  const timings = await record.jsonValue();
  if (timings.length < WARM_UP + KEYSTROKES)
    throw new Error("A keystroke got no preview of its own.");
  await page.close();
  const sorted = timings.slice(WARM_UP).sort((a, b) => a - b);
  const percentile = (share: number) =>
    Number(sorted[Math.ceil(share * KEYSTROKES) - 1]!.toFixed(1));
  return { schema, "median ms": percentile(0.5), "95th percentile ms": percentile(0.95) };
}

/** Types whole fields, so that errors, their markers and completions come and go. */
async function longTasks(lines: number) {
  const fields = Array.from(
    { length: lines - 2 },
    (_, i) => `    "field${i}": ${VALUES[i % VALUES.length]},`,
  );
  const page = await openToType(["{", ...fields, "}"].join("\n"), 1);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  const record = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    return durations;
  });
  for (let i = 0; i < 10; i++) {
    for (const burst of [`\n"email${i}": `, "email($fi", "eld0),"]) {
      await page.keyboard.type(burst, { delay: 110 });
      // Long enough for the preview, the check and the suggestions to arrive.
      await page.waitForTimeout(800);
    }
  }
  const durations = await record.jsonValue();
  await page.close();
  return { lines, "tasks over 50 ms": durations.length, "their ms": durations.join(" ") };
}

console.log(`Chromium ${browser.version()}`);
console.table([
  await measure("Friends", await openToType(FRIENDS, 1)),
  await measure("None: a bare page", await openBarePage()),
  await measure("Friends, count 20", await openToType(FRIENDS, 20)),
  await measure("Shop", await openToType(shopSchema(100, 500), 1)),
]);
console.table([await longTasks(2000)]);
await browser.close();
await site.close();
