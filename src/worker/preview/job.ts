import type { Link } from "../../lib/permalink/codec.ts";
import type { Format } from "../../lib/sham/formats/options.ts";
import type { Part } from "../../lib/help/fold/parts.ts";
import type { Rendered } from "../../lib/help/fold/render.ts";
import type { Folding } from "../../lib/help/fold/writer.ts";
import type { TableSample } from "../../lib/help/table.ts";
import type { Diagnostic } from "../../lib/sham/syntax/diagnostics.ts";

export interface Job extends Link {
  /** The output is cut at this many characters, or after this much work. */
  readonly budget: { readonly characters: number; readonly milliseconds: number };
  /** Asks for the text with its long lists folded, and with every file of the run. */
  readonly folding?: Pick<Folding, "opened">;
  /** Asks for a table's cells in place of text; for the first table's if there is none so named. */
  readonly cellsOf?: string;
}

export interface Output extends Rendered {
  readonly format: Format;
}

export interface Outcome {
  /** Both are missing if the job failed. */
  readonly output?: Output;
  readonly cells?: TableSample;
  /** Missing if the schema could not be read. */
  readonly tables?: readonly string[];
  /** The tables, and any other array that is worth picking as one. */
  readonly tableChoices?: readonly string[];
  readonly parts?: readonly Part[];
  /** Advice on the settings, from `Schema.notices`. */
  readonly notices?: readonly string[];
  /** Whether the schema looks like a pasted sample. */
  readonly isSample?: boolean;
  /** Failures of the run. The editor reports mistakes in the text itself. */
  readonly errors: readonly Diagnostic[];
}

/** A failure that has no place in the schema. */
export function failure(message: string): Outcome {
  return { errors: [{ severity: "error", message, from: 0, to: 0, line: 1, column: 1 }] };
}
