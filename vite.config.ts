import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** The development server injects an inline script, which the page's policy would block. */
const withoutPolicy: Plugin = {
  name: "without-content-security-policy",
  apply: "serve",
  transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security[^>]*>/, ""),
};

const offline = VitePWA({
  // `app/state/offline.ts` registers the service worker, and decides when an update applies.
  injectRegister: false,
  manifest: {
    name: "Sham playground",
    short_name: "Sham",
    description: "Write the shape of a document, get test data of that shape.",
    theme_color: "#5145cd",
    icons: [
      { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png" },
    ],
  },
  workbox: {
    globPatterns: ["**/*.{html,js,css}"],
    // It takes the caches of apps under a longer path for ours. Our old files are removed without it.
    cleanupOutdatedCaches: false,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

export default defineConfig({
  base: "./",
  plugins: [react(), withoutPolicy, offline],
  worker: { format: "es" },
  // Only workers import some packages, and finding those late would reload the page.
  optimizeDeps: { entries: ["index.html", "src/worker/sham.worker.ts"] },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1500 },
});
