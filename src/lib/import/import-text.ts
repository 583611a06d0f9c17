import { DIALECTS } from "../sham/formats/options.ts";
import { LIMITS, withCommas } from "../sham/limits.ts";
import { check } from "../sham/schema.ts";
import { Fault, toShamError } from "../sham/syntax/diagnostics.ts";
import { formatSchema } from "../sham/syntax/format.ts";
import { listed } from "../sham/syntax/names.ts";
import { checkSchemaLength, printSchema } from "./build/print.ts";
import { importContract } from "./contract/import-contract.ts";
import type { ImportKind, ImportOptions, ImportResult } from "./import-schema.ts";
import { readInput } from "./read/input.ts";
import type { Reading } from "./read/sample.ts";
import { importSample } from "./sample/import-sample.ts";
import { keepRows } from "./sample/kept-values.ts";

export function importText(text: string, options: ImportOptions | null): ImportResult {
  if (typeof text !== "string")
    throw toShamError("", new Fault("Expected a string or a file's bytes to import."));
  try {
    return importInput(text, options ?? {});
  } catch (cause) {
    throw cause instanceof Fault ? toShamError(text, cause) : cause;
  }
}

function importInput(text: string, options: ImportOptions): ImportResult {
  if (text.length > LIMITS.importLength) {
    throw new Fault(
      `Text to import may have at most ${withCommas(LIMITS.importLength)} characters. A part of it is enough for a sample.`,
      { from: LIMITS.importLength, to: LIMITS.importLength + 1 },
    );
  }
  checkOptions(options);
  const input = readInput(text, options.keepValues);
  if (!("contract" in input)) return importReading(input, options);
  const draft = importContract(input.contract, options.name);
  return { ...draft, source: finished(draft.source), kind: input.kind };
}

export function importReading(
  { kind, sample, notes }: Reading & { readonly kind: ImportKind },
  options: ImportOptions,
): ImportResult {
  if (options.name !== undefined) {
    throw new Fault(
      `A name picks one of the schemas in a JSON Schema or OpenAPI file, but this is a sample of ${kind}. Leave the name out.`,
    );
  }
  const made = options.keepValues ? keepRows(sample) : importSample(sample);
  return { source: printSchema(made.value), notes: [...notes, ...made.notes], names: [], kind };
}

export function checkOptions({ name, keepValues, dialect }: ImportOptions): void {
  if (name !== undefined && typeof name !== "string")
    throw new Fault("Expected the name to be a string.");
  if (keepValues !== undefined && typeof keepValues !== "boolean")
    throw new Fault("Expected keepValues to be true or false.");
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw new Fault(`Expected dialect to be ${listed(DIALECTS, "or")}.`);
}

/** Calls add levels and indentation adds length, so a text within the limits can give a schema past them. */
function finished(draft: string): string {
  checkSchemaLength(draft.length);
  const mistake = check(draft).find(({ severity }) => severity === "error");
  if (mistake) throw new Fault(`No schema can be made from this text. ${mistake.message}`);
  return formatSchema(draft);
}
