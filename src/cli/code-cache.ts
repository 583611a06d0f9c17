// Parsing the library takes longer than starting Node. The build saves V8's compiled form beside the
// largest file, and the command loads that. Any other Node than the build's parses as usual.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/** V8 checks its own version and flags, but not the kind of machine. */
export const CACHE_SUFFIX = `.${process.version}-${process.platform}-${process.arch}.cache`;

/** A CommonJS file, which has to be ASCII, as a function of its `exports` and `require`. */
export function moduleScript(filename: string, cachedData?: Buffer): Script {
  const code = readFileSync(filename, "latin1");
  return new Script(`(function (exports, require) {${code}\n})`, {
    filename,
    cachedData,
  });
}

export function runModule(script: Script, module: NodeJS.Module, filename: string): void {
  script.runInThisContext()(module.exports, createRequire(filename));
  module.loaded = true;
}

/** For the files that this thread loads from now on. */
export function useCodeCaches(): void {
  const { extensions } = createRequire(import.meta.url);
  const load = extensions[".js"];
  extensions[".js"] = (module, filename) => {
    if (!existsSync(filename + CACHE_SUFFIX)) return load(module, filename);
    runModule(moduleScript(filename, readFileSync(filename + CACHE_SUFFIX)), module, filename);
  };
}
