import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

/** The development server injects an inline script, which the page's policy would block. */
const withoutPolicy: Plugin = {
  name: "without-content-security-policy",
  apply: "serve",
  transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security[^>]*>/, ""),
};

export default defineConfig({
  base: "./",
  plugins: [react(), withoutPolicy],
  worker: { format: "es" },
  // Only workers import some packages, and finding those late would reload the page.
  optimizeDeps: { entries: ["index.html", "src/worker/**/*.worker.ts"] },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1500 },
});
