// Turns a JSON Schema, or one schema of an OpenAPI file, into Sham source.

import { LIMITS, withCommas } from "../../sham/limits.ts";
import { check } from "../../sham/schema.ts";
import { Fault, ShamError } from "../../sham/syntax/diagnostics.ts";
import { formatSchema } from "../../sham/syntax/format.ts";
import { spellSchema } from "../build/spell.ts";
import { Validator } from "./accepts.ts";
import { Budget, Overrun } from "./budget.ts";
import { isRecord } from "./json.ts";
import { chooseSchema, listNames } from "./named-schemas.ts";
import { planDocument } from "./plan-value.ts";
import { commentedCode, remarked, SIZE_NOTE, type Plan } from "./plan.ts";
import { readSchema } from "./read-schema.ts";
import type { Schema } from "./schema.ts";

export interface ImportedContract {
  /** Not laid out. */
  readonly source: string;
  /** What was not honoured, each with its JSON pointer. */
  readonly notes: string[];
  /** The schemas that can be asked for by name. */
  readonly names: string[];
  /** The one that was imported, unless that is the root. */
  readonly name?: string;
}

/** What repeated references may add to the source before optional parts are cut. */
const REPEATED_LENGTH = 200_000;
/** Steps for one attempt: a second or two, and more for a long contract. */
const BASE_STEPS = 1_000_000;
const STEPS_PER_CHARACTER = 5;
/** The depths down to which optional parts are kept, if not all of them can be. */
const REACHES = [0, 1, 2, 3, 4, 5, 6, 8, 12, 20, 40];
const MAX_NOTES = 100;

const sourceOf = (plan: Plan) => spellSchema(commentedCode(plan));

/** Indentation adds to the length, and calls such as `optional` to the depth. */
function isWithinLimits(plan: Plan): boolean {
  const source = sourceOf(plan);
  if (source.length > LIMITS.schemaLength || check(source).length > 0) return false;
  try {
    formatSchema(source);
    return true;
  } catch (error) {
    if (error instanceof ShamError) return false;
    throw error;
  }
}

/** The plan that keeps optional parts down to the greatest depth that fits. */
function planWithinLimits(schema: Schema, length: number): Plan | undefined {
  const attempt = (reach: number) => {
    // Once parts are cut anyway, only the outermost level is worth a long schema.
    const own = reach <= 1 || reach === Infinity ? Math.min(length, LIMITS.schemaLength) : 0;
    const room = reach === 0 ? LIMITS.schemaLength : own + REPEATED_LENGTH;
    const steps = BASE_STEPS + STEPS_PER_CHARACTER * own;
    try {
      const plan = planDocument(schema, reach, new Validator(new Budget(steps, room)));
      return isWithinLimits(plan) ? plan : undefined;
    } catch (error) {
      if (error instanceof Overrun) return undefined;
      throw error;
    }
  };
  let best = attempt(Infinity);
  for (const reach of best ? [] : REACHES) {
    const plan = attempt(reach);
    if (!plan) break;
    best = { ...plan, notes: [...new Set([SIZE_NOTE, ...plan.notes])] };
  }
  return best;
}

function shortened(notes: readonly string[]): string[] {
  if (notes.length <= MAX_NOTES) return [...notes];
  const more = withCommas(notes.length - MAX_NOTES);
  return [...notes.slice(0, MAX_NOTES), `Comments in the schema mark ${more} more.`];
}

/** Imports parsed JSON or YAML. Throws a `Fault` if it has no such schema, or one that is too large. */
export function importContract(contract: unknown, name?: string): ImportedContract {
  if (!isRecord(contract))
    throw new Fault("Expected a JSON Schema or OpenAPI file to be an object.");
  const { target, remarks, ...chosen } = chooseSchema(contract, name);
  const { schema, length } = readSchema(contract, target);
  const plan = planWithinLimits(schema, length);
  if (!plan) {
    const others = chosen.names.filter((other) => other !== chosen.name);
    const advice =
      others.length > 0 ? ` Pick another by its name: the file also has ${listNames(others)}.` : "";
    throw new Fault(
      `The schema at ${target.pointer} is too large or intricate, even without its optional parts. A Sham schema may have at most ${withCommas(LIMITS.schemaLength)} characters and ${LIMITS.depth} levels.${advice}`,
    );
  }
  const final = remarked(plan, remarks);
  return { source: sourceOf(final), notes: shortened(final.notes), ...chosen };
}
