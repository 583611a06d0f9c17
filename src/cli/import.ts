import { importSchema } from "../lib/import/import-schema.ts";
import type { FormatOptions } from "../lib/sham/formats/options.ts";
import { ShamError } from "../lib/sham/syntax/diagnostics.ts";
import { listedChoices } from "../lib/sham/syntax/names.ts";
import { decodeImport } from "../lib/text/read-file.ts";
import { spellFlags } from "../lib/text/shell.ts";
import type { Flags } from "./arguments.ts";
import { print } from "./destination.ts";
import { Failure, WRONG_USAGE } from "./failure.ts";
import { readFile } from "./input.ts";
import { neighboursOf } from "./neighbours.ts";
import { printDiagnostics, printNote } from "./report.ts";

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
    for (const note of notes) printNote(note, input.name);
    return print(source, flags.output);
  } catch (cause) {
    if (!(cause instanceof ShamError)) throw cause;
    const { name, source } = input;
    if (typeof source !== "string")
      throw new Failure(`Cannot import ${name}: ${cause.diagnostics[0]!.message}`);
    printDiagnostics({ name, source }, cause.diagnostics);
    return 1;
  }
}

async function importInput(content: string | Uint8Array, path: string, flags: Flags) {
  if (typeof content !== "string") return importSchema(content, flags);
  const { importText } = await import("../lib/import/import-text.ts");
  return importText(content, flags, neighboursOf(path));
}

function commandFor(options: FormatOptions, output = "-"): string {
  const file = output === "-" ? "schema.sham" : output;
  return `sham ${spellFlags(Object.entries({ file, wrap: true, ...options }))}`;
}
