import type { Link } from "../../lib/permalink/codec.ts";
import type { Format } from "../../lib/sham/formats/options.ts";
import type { TableSample } from "../../lib/help/table.ts";
import type { Diagnostic } from "../../lib/sham/syntax/diagnostics.ts";

export interface Job extends Link {
  /** The output is cut at this many characters, or after this much work. */
  readonly budget: { readonly characters: number; readonly milliseconds: number };
  /** Asks for a table's cells in place of text; for the first table's if there is none so named. */
  readonly cellsOf?: string;
}

export interface Output {
  readonly text: string;
  readonly format: Format;
  readonly isCut: boolean;
  readonly guardedCells: number;
  /** The table that is shown, where the run has more than its format can hold. */
  readonly firstTable?: string;
}

export interface Outcome {
  /** Both are missing if the job failed. */
  readonly output?: Output;
  readonly cells?: TableSample;
  /** Missing if the schema could not be read. */
  readonly tables?: readonly string[];
  /** The tables, and any other array that is worth picking as one. */
  readonly tableChoices?: readonly string[];
  /** Whether the schema looks like a pasted sample. */
  readonly isSample?: boolean;
  /** Failures of the run. The editor reports mistakes in the text itself. */
  readonly errors: readonly Diagnostic[];
}

/** A failure that has no place in the schema. */
export function failure(message: string): Outcome {
  return { errors: [{ severity: "error", message, from: 0, to: 0, line: 1, column: 1 }] };
}
