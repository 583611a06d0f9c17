import { extname } from "node:path";
import { toRenderOptions } from "../lib/settings.ts";
import { FORMATS, type FormatOptions } from "../lib/sham/formats/options.ts";
import { resolveOptions, type RenderOptions } from "../lib/sham/options.ts";
import type { Flags } from "./arguments.ts";
import { Failure, reasonOf, WRONG_USAGE } from "./failure.ts";
import type { Input } from "./input.ts";

const EXTENSIONS = new Map<string, FormatOptions>([
  ...FORMATS.map((format) => [`.${format}`, { format }] as const),
  [".yml", { format: "yaml" }],
  [".jsonl", { format: "ndjson" }],
  [".tsv", { format: "csv", delimiter: "\t" }],
]);

const impliedBy = (path = "") => EXTENSIONS.get(extname(path).toLowerCase());

/** Flags come first, then a link's settings, and then the file's extension. */
export function renderOptions({ settings }: Input, flags: Flags): RenderOptions {
  const options = {
    ...impliedBy(flags.output),
    wrap: flags.output !== undefined,
    ...(settings && toRenderOptions(settings)),
    ...flags,
    locale: undefined,
  };
  try {
    const { part } = resolveOptions(options);
    if (part && options.seed === undefined)
      throw new Error("--part needs --seed, so that all parts are of one run.");
  } catch (cause) {
    throw new Failure(reasonOf(cause), WRONG_USAGE);
  }
  return options;
}

/** Says so where a file will not hold what its extension promises, and no flag asked for that. */
export function extensionNote(flags: Flags, options: FormatOptions): string | undefined {
  const { format = "json", delimiter } = options;
  const extension = extname(flags.output ?? "");
  const implied = impliedBy(flags.output);
  if (extension === "") return undefined;
  if (implied?.format !== format && flags.format === undefined) {
    const reason = implied ? "The link sets the format" : `The extension ${extension} is unknown`;
    return `${reason}, so the file is ${format.toUpperCase()}. --format picks another.`;
  }
  if (implied?.delimiter && implied.delimiter !== delimiter && flags.delimiter === undefined)
    return "The link sets the delimiter, so the file has no tabs. --delimiter '\\t' gives them.";
}
