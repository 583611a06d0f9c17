import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.{ts,tsx}", "test/**/*.test.ts"],
    setupFiles: ["test/seed-properties.ts"],
    // Generous, because no test measures speed and a slow machine must still pass.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
