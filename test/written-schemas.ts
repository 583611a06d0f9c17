import { readdirSync, readFileSync } from "node:fs";

const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const EXAMPLE_SCHEMAS = filesIn("src/app/examples", ".sham").map((path) => ({
  name: path,
  source: readFileSync(path, "utf8"),
}));

export const MANUAL_SCHEMAS = ["README.md", ...filesIn("docs", ".md")].flatMap((page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^```sham\n([^]*?)^```/gm), ([, source], i) => ({
    name: `${page}, schema ${i + 1}`,
    source,
  })),
);
