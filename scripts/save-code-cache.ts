// Writes what `src/cli/code-cache.ts` reads.

import { writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { resolve } from "node:path";
import type { RolldownOutput } from "rolldown";
import { CACHE_SUFFIX, moduleScript, runModule } from "../src/cli/code-cache.ts";

/** V8 compiles a function when it is first called, so the cache is taken after an ordinary run. */
const WARM_UP =
  "[(2), { id: seq, name: name, email: email($name), age: (18, 80), code: /[A-Z]{3}/ }]";

export function saveCodeCache({ output }: RolldownOutput): void {
  const chunks = output.filter((file) => file.type === "chunk");
  const { fileName, code } = chunks.find(({ name }) => name === "core")!;
  if (chunks.some(({ name, imports }) => name.startsWith("cli/") && imports.includes(fileName)))
    throw new Error(
      "The command loads the core before it can use the cache. Add to FOR_ARGUMENTS.",
    );
  if (Buffer.byteLength(code) !== code.length) throw new Error(`${fileName} is not ASCII.`);

  const path = resolve("dist", fileName);
  const require = createRequire(path);
  const script = moduleScript(path);
  runModule(script, (require.cache[path] = new Module(path)), path);
  const sham: typeof import("../src/lib/index.ts") = require("./index.js");
  Array.from(sham.parse(WARM_UP).render({ seed: 1 }));
  writeFileSync(path + CACHE_SUFFIX, script.createCachedData());
}
