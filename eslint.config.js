import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const PAGE_PACKAGES = ["react", "react-dom", "react-dom/*", "@codemirror/*", "@lezer/*"];
const layers = (...names) => names.map((name) => `**/${name}/**`);
const ABOVE_LIB = ["node:*", ...PAGE_PACKAGES, ...layers("app", "editor", "worker", "cli")];
const ABOVE_IMPORT = [...ABOVE_LIB, ...layers("help", "permalink"), "**/index.ts"];
const ABOVE_SHAM = [...ABOVE_IMPORT, ...layers("import", "typescript")];

const SHAM_FOLDERS = "syntax random data regex generators formats nodes registry proof shares";
const IMPORT_FOLDERS = "build meaning pattern read sample contract typescript database";

/** Imports point one way, towards `lib/sham`. */
const mayNotImport = (folder, group) => ({
  files: [`src/${folder}/**`],
  ignores: ["**/*.test.*", "**/testing/**"],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: [{ group, message: `${folder} may not depend on this layer.` }] },
    ],
  },
});

/** Each of these folders may use only those before it. */
const inOrder = (parent, folders, above) =>
  folders
    .split(" ")
    .map((folder, i, all) =>
      mayNotImport(`${parent}/${folder}`, [...above, ...layers(...all.slice(i + 1))]),
    );

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["src/app/**"], ...reactHooks.configs.flat.recommended },
  mayNotImport("lib", ABOVE_LIB),
  mayNotImport("lib/import", ABOVE_IMPORT),
  ...inOrder("lib/import", IMPORT_FOLDERS, ABOVE_IMPORT),
  mayNotImport("lib/sham", ABOVE_SHAM),
  ...inOrder("lib/sham", SHAM_FOLDERS, ABOVE_SHAM),
  mayNotImport("worker", ["node:*", ...PAGE_PACKAGES, ...layers("app", "editor", "cli")]),
  mayNotImport("editor", ["node:*", "react", "react-dom", ...layers("app", "cli")]),
  mayNotImport("app", ["node:*", ...layers("cli")]),
  mayNotImport("cli", [...PAGE_PACKAGES, ...layers("app", "editor", "worker")]),
  {
    files: ["src/lib/**"],
    ignores: ["**/*.test.*", "**/testing/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "process", "Buffer", "Intl"],
    },
  },
);
