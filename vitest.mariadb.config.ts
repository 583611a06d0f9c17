import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

// Apart from the other tests, because it needs MariaDB to be installed.
export default defineConfig({
  test: { ...base.test, include: ["src/lib/sham/formats/testing/mariadb.ts"] },
});
