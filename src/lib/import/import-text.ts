import { DIALECTS } from "../sham/formats/options.ts";
import { LIMITS, withCommas } from "../sham/limits.ts";
import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import { listed } from "../sham/syntax/names.ts";
import { printSchema } from "./build/print.ts";
import { givenFiles, type Files } from "./contract/files.ts";
import { isRecord } from "./contract/json.ts";
import { importContract } from "./contract/import-contract.ts";
import type { ImportKind, ImportOptions, ImportResult } from "./import-schema.ts";
import { readInput } from "./input.ts";
import type { Reading } from "./read/sample.ts";
import { importSample } from "./sample/import-sample.ts";
import { keepRows } from "./sample/kept-values.ts";

/** `files` stands in for the option of that name, where they are read only when they are needed. */
export async function importText(
  text: string,
  options: ImportOptions | null,
  files?: Files,
): Promise<ImportResult> {
  if (typeof text !== "string")
    throw toShamError("", new Fault("Expected a string or a file's bytes to import."));
  try {
    return await importInput(text, options ?? {}, files);
  } catch (cause) {
    throw cause instanceof Fault ? toShamError(text, cause) : cause;
  }
}

async function importInput(
  text: string,
  options: ImportOptions,
  files?: Files,
): Promise<ImportResult> {
  if (text.length > LIMITS.importLength) {
    throw new Fault(
      `Text to import may have at most ${withCommas(LIMITS.importLength)} characters. A part of it is enough for a sample.`,
      { from: LIMITS.importLength, to: LIMITS.importLength + 1 },
    );
  }
  checkOptions(options);
  const input = readInput(text, options.keepValues);
  const { name } = options;
  if ("sample" in input) return importReading(input, options);
  const { kind } = input;
  if ("contract" in input)
    return {
      ...importContract(input.contract, name, files ?? givenFiles(text, options.files)),
      kind,
    };
  if (kind === "TypeScript") {
    const { importTypeScript } = await import("./typescript/import-typescript.ts");
    return { ...importTypeScript(input.text, name), kind };
  }
  refuseName(options, "SQL, of which all tables are imported");
  const { importDatabase } = await import("./database/import-database.ts");
  const { value, ...rest } = importDatabase(input.text, options.dialect);
  return { source: printSchema(value), names: [], kind, ...rest };
}

export function importReading(
  { kind, sample, notes }: Reading & { readonly kind: ImportKind },
  options: ImportOptions,
): ImportResult {
  refuseName(options, `a sample of ${kind}`);
  const made = options.keepValues ? keepRows(sample) : importSample(sample);
  return { source: printSchema(made.value), notes: [...notes, ...made.notes], names: [], kind };
}

function refuseName({ name }: ImportOptions, found: string): void {
  if (name === undefined) return;
  throw new Fault(
    `A name picks one of the schemas in a JSON Schema, OpenAPI or TypeScript file, but this is ${found}. Leave the name out.`,
  );
}

export function checkOptions({ name, files, keepValues, dialect }: ImportOptions): void {
  if (name !== undefined && typeof name !== "string")
    throw new Fault("Expected the name to be a string.");
  const isPlain = isRecord(files) && !(Symbol.iterator in files);
  if (files !== undefined && !(isPlain && Object.values(files).every((t) => typeof t === "string")))
    throw new Fault("Expected files to be an object with a text for each path.");
  if (keepValues !== undefined && typeof keepValues !== "boolean")
    throw new Fault("Expected keepValues to be true or false.");
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw new Fault(`Expected dialect to be ${listed(DIALECTS, "or")}.`);
}
