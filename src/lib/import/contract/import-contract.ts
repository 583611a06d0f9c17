// Turns a JSON Schema, or one schema of an OpenAPI file, into Sham source.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { Fault, ShamError } from "../../sham/syntax/diagnostics.ts";
import { printSchema } from "../build/print.ts";
import { Validator } from "./accepts.ts";
import { Budget, Overrun } from "../budget.ts";
import { givenFiles, type Files } from "./files.ts";
import { isRecord } from "./json.ts";
import { chooseSchema, listNames } from "./named-schemas.ts";
import { planDocument } from "./plan-document.ts";
import { SIZE_NOTE } from "./plan.ts";
import { readSchema } from "./read-schema.ts";
import { References } from "./references.ts";
import type { Schema } from "./schema.ts";
import { writePlan } from "./write/write-plan.ts";

export interface ImportedContract {
  readonly source: string;
  /** What was not honoured, each with its JSON pointer. */
  readonly notes: string[];
  /** The schemas that can be asked for by name. */
  readonly names: string[];
  /** The one that was imported, unless that is the root. */
  readonly name?: string;
}

/** Once optional parts are cut, only the outermost are worth a longer schema than this. */
const CUT_LENGTH = 200_000;
/** Steps for one attempt: a second or two, and more for a long contract. */
const BASE_STEPS = 1_000_000;
const STEPS_PER_CHARACTER = 5;
/** The depths down to which optional parts are kept, if not all of them can be. */
const REACHES = [0, 1, 2, 3, 4, 5, 6, 8, 12, 20, 40];
const MAX_NOTES = 100;

type Printed = Pick<ImportedContract, "source" | "notes">;

/** Undefined if the work, the schema or its documents would pass a limit. */
function printDownTo(schema: Schema, length: number, reach: number): Printed | undefined {
  const isWorthLength = reach <= 1 || reach === Infinity;
  const own = isWorthLength ? Math.min(length, LIMITS.schemaLength) : 0;
  const validator = new Validator(new Budget(BASE_STEPS + STEPS_PER_CHARACTER * own));
  try {
    const { value, definitions, notes } = writePlan(planDocument(schema, reach, validator));
    const source = printSchema(value, definitions);
    return isWorthLength || source.length <= CUT_LENGTH ? { source, notes: [...notes] } : undefined;
  } catch (error) {
    if (error instanceof Overrun || error instanceof Fault || error instanceof ShamError)
      return undefined;
    throw error;
  }
}

/** The schema that keeps optional parts down to the greatest depth that fits. */
function printWithinLimits(schema: Schema, length: number): Printed | undefined {
  let best = printDownTo(schema, length, Infinity);
  for (const reach of best ? [] : REACHES) {
    const printed = printDownTo(schema, length, reach);
    if (!printed) break;
    best = { ...printed, notes: [...new Set([SIZE_NOTE, ...printed.notes])] };
  }
  return best;
}

function shortened(notes: readonly string[]): string[] {
  if (notes.length <= MAX_NOTES) return [...notes];
  const more = withCommas(notes.length - MAX_NOTES);
  return [
    ...notes.slice(0, MAX_NOTES),
    `There are ${more} more. Comments mark those that concern the schema.`,
  ];
}

/** Imports parsed JSON or YAML. Throws a `Fault` if it has no such schema, or one that is too large. */
export function importContract(
  contract: unknown,
  name?: string,
  files: Files = givenFiles(),
): ImportedContract {
  if (!isRecord(contract))
    throw new Fault("Expected a JSON Schema or OpenAPI file to be an object.");
  const references = new References(contract, files);
  const { entry, notes, ...chosen } = chooseSchema(references, name);
  const { schema, length } = readSchema(references, entry);
  const printed = printWithinLimits(schema, length);
  if (!printed) {
    const others = chosen.names.filter((other) => other !== chosen.name);
    const advice =
      others.length > 0 ? ` Pick another by its name: the file also has ${listNames(others)}.` : "";
    throw new Fault(
      `The schema at ${entry.target.pointer} is too large or intricate, even without its optional parts. A Sham schema may have at most ${withCommas(LIMITS.schemaLength)} characters and ${LIMITS.depth} levels.${advice}`,
    );
  }
  return { source: printed.source, notes: shortened([...printed.notes, ...notes]), ...chosen };
}
