import { defineConfig } from "@playwright/test";
import { ensureChromium } from "./scripts/chromium.ts";

const port = Number(process.env.PORT ?? 4719);
// A sub-path, since the site must work from any.
const base = "/tools/sham/";
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testDir: "e2e",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  reporter: "list",
  use: {
    baseURL,
    launchOptions: { executablePath: ensureChromium() },
    // Copying the site for offline use would slow every test; offline.spec.ts allows it.
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    url: baseURL,
  },
});
