import { compileSchema } from "../lib/sham/schema.ts";
import { ShamError } from "../lib/sham/syntax/diagnostics.ts";
import { documentType } from "../lib/typescript/document-type.ts";
import { print } from "./destination.ts";
import type { Input } from "./input.ts";
import { printDiagnostics } from "./report.ts";

/** Prints or saves the TypeScript type of a schema's documents, and returns the exit status. */
export function printTypes(input: Input, output?: string): number {
  try {
    const schema = compileSchema(input.source);
    printDiagnostics(input, schema.warnings);
    return print(documentType(schema), output);
  } catch (cause) {
    if (!(cause instanceof ShamError)) throw cause;
    printDiagnostics(input, cause.diagnostics);
    return 1;
  }
}
