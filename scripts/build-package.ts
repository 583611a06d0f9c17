// Bundles the library and the command into dist, beside the declarations that tsc has put in dist/lib.
//
// Dependencies are built in, since some are ES modules only, which Jest cannot load, and others
// have builds for Node that users' bundlers cannot follow. The command is CommonJS, which Node
// starts sooner, and shares its files with the library that `require` gives.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, type BuildOptions, type RolldownOutput } from "rolldown";
import { saveCodeCache } from "./save-code-cache.ts";

/** Prefers the builds that the playground has, which need nothing of Node. */
const resolve: BuildOptions["resolve"] = {
  conditionNames: ["browser", "import", "default"],
  mainFields: ["browser", "module", "main"],
};
const programs = readdirSync("src/cli").filter((file) => /^main\.ts$|\.worker\.ts$/.test(file));

const FOR_ARGUMENTS = [
  "settings",
  "text/read-file",
  "sham/options",
  "sham/generators/locale-names",
  "sham/syntax/suggest",
];
const FOR_RUNS = ["sham/schema", "sham/shares/lane", "sham/shares/pieces"];
const isOneOf = (modules: string[]) => (id: string) =>
  modules.some((module) => id.replaceAll("\\", "/").endsWith(`src/lib/${module}.ts`));

for (const folder of ["dist/cli", "dist/cjs", "dist/lib/chunks"])
  rmSync(folder, { recursive: true, force: true });

const [, commonJs] = await build([
  {
    input: { index: "src/lib/index.ts" },
    external: /^@faker-js\//,
    platform: "neutral",
    resolve,
    output: { dir: "dist/lib", chunkFileNames: "chunks/[name]-[hash].js", comments: false },
  },
  {
    input: {
      "cjs/index": "src/lib/index.ts",
      ...Object.fromEntries(
        programs.map((file) => [`cli/${file.slice(0, -3)}`, `src/cli/${file}`]),
      ),
    },
    platform: "node",
    resolve,
    output: {
      dir: "dist",
      format: "cjs",
      chunkFileNames: "cjs/[name]-[hash].js",
      // Two files with all that they import, since each further one slows the command's start.
      codeSplitting: {
        groups: [
          {
            name: "options",
            test: isOneOf(FOR_ARGUMENTS),
          },
          { name: "core", test: isOneOf(FOR_RUNS) },
        ],
      },
      // Jest has no `import()`.
      dynamicImportInCjs: false,
      // One character beyond ASCII makes the whole file slower to read.
      minify: {
        compress: false,
        mangle: false,
        codegen: { asciiOnly: true, removeWhitespace: false },
      },
      comments: false,
    },
  },
]);

// TypeScript takes declarations for CommonJS only from a folder of that type, and from there
// reaches those of an ES module only when told to.
for (const path of readdirSync("dist/lib", { recursive: true, encoding: "utf8" })) {
  if (!path.endsWith(".d.ts")) continue;
  const text = readFileSync(`dist/lib/${path}`, "utf8");
  mkdirSync(dirname(`dist/cjs/${path}`), { recursive: true });
  writeFileSync(
    `dist/cjs/${path}`,
    text.replace(
      /^import type .* from "@faker-js\/faker"/m,
      '$& with { "resolution-mode": "import" }',
    ),
  );
}
for (const folder of ["dist/cli", "dist/cjs"])
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }\n');
saveCodeCache(commonJs!);
writeFileSync("dist/LICENSES.txt", licences(commonJs!));

/** Those of the packages that are built in. */
function licences({ output }: RolldownOutput): string {
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  const folders = modules.flatMap(
    (path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (file: string) => readFileSync(`${folder}/${file}`, "utf8");
    const { name, version, license } = JSON.parse(read("package.json"));
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version} (${license})\n\n${file ? read(file) : ""}`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}
