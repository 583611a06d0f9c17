import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Files } from "../lib/import/contract/files.ts";
import { decodeText } from "../lib/text/decode.ts";
import { checkFileSize } from "../lib/text/read-file.ts";
import { Failure, reasonOf } from "./failure.ts";

const CONTRACT_FILE = /^[^:]*\.(?:json|ya?ml)$/i;

/** The JSON and YAML files that a contract's relative references lead to. For `-`, from the current folder. */
export function neighboursOf(main: string): Files {
  return {
    own: basename(main),
    paths: [],
    read(relative) {
      if (!CONTRACT_FILE.test(relative)) return undefined;
      const path = resolve(dirname(main), relative);
      try {
        const found = statSync(path, { throwIfNoEntry: false });
        if (!found?.isFile()) return undefined;
        checkFileSize(found.size, "import");
        return decodeText(readFileSync(path));
      } catch (cause) {
        throw new Failure(`Cannot read ${relative}: ${reasonOf(cause)}`);
      }
    },
  };
}
