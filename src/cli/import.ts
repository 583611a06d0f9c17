import { writeFileSync } from "node:fs";
import { importSchema } from "../lib/import/import-schema.ts";
import type { FormatOptions } from "../lib/sham/formats/options.ts";
import { ShamError } from "../lib/sham/syntax/diagnostics.ts";
import { listedChoices } from "../lib/sham/syntax/names.ts";
import { decodeImport } from "../lib/text/read-file.ts";
import { spellFlags } from "../lib/text/shell.ts";
import type { Flags } from "./arguments.ts";
import { openDestination } from "./destination.ts";
import { Failure, reasonOf, WRONG_USAGE } from "./failure.ts";
import { readFile } from "./input.ts";
import { neighboursOf } from "./neighbours.ts";
import { formatDiagnostic, print, printable } from "./report.ts";

const OWN_FLAGS = ["import", "name", "keepValues", "dialect", "output"];

/** Prints or saves the schema that is made from a file, and returns the exit status. */
export async function importFile(path: string, flags: Flags): Promise<number> {
  if (Object.keys(flags).some((key) => !OWN_FLAGS.includes(key))) {
    const message =
      "--import makes a schema, and takes only --name, --keep-values, --dialect and -o. For data, pipe it into another sham.";
    throw new Failure(message, WRONG_USAGE);
  }
  const input = await readFile(path, "import", decodeImport);
  try {
    const { source, notes, names, name, options } = await importInput(input.source, path, flags);
    if (flags.name === undefined && names.some((other) => other !== name))
      notes.push(`--name picks ${listedChoices(names)}.`);
    if (options) notes.push(`For the data, run: ${commandFor(options, flags.output)}`);
    for (const note of notes) process.stderr.write(printable(`${input.name}: note: ${note}\n`));
    return flags.output === undefined ? print(source) : save(flags.output, source);
  } catch (cause) {
    if (!(cause instanceof ShamError)) throw cause;
    const { name, source } = input;
    if (typeof source !== "string")
      throw new Failure(`Cannot import ${name}: ${cause.diagnostics[0]!.message}`);
    for (const diagnostic of cause.diagnostics)
      process.stderr.write(formatDiagnostic({ name, source }, diagnostic));
    return 1;
  }
}

async function importInput(content: string | Uint8Array, path: string, flags: Flags) {
  if (typeof content !== "string") return importSchema(content, flags);
  const { importText } = await import("../lib/import/import-text.ts");
  return importText(content, flags, neighboursOf(path));
}

function commandFor(options: FormatOptions, file = "schema.sham"): string {
  return `sham ${spellFlags(Object.entries({ file, wrap: true, ...options }))}`;
}

function save(path: string, source: string): number {
  try {
    const { descriptor, finish } = openDestination(path);
    writeFileSync(descriptor, source);
    finish();
    return 0;
  } catch (cause) {
    throw new Failure(`Cannot write ${path}: ${reasonOf(cause)}`);
  }
}
