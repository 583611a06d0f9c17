// A sample's own rows as a list to pick from.

import { call, counted, field, literal, numeral, object, tuple, type Code } from "../build/code.ts";
import { Numeral, type Sample } from "../read/sample.ts";
import { isConstant } from "./rates.ts";

export function keepRows(sample: Sample): { value: Code; notes: string[] } {
  const value = pickingRows(sample, true);
  const note = "The sample has no rows to pick from, so every document is the same.";
  return { value, notes: isConstant(value) ? [note] : [] };
}

/** Each outermost table picks as many rows as it has. What a row holds stays together. */
function pickingRows(sample: Sample, isRoot = false): Code {
  if (sample instanceof Map)
    return object(Array.from(sample, ([key, value]) => field(key, pickingRows(value))));
  const isTable = Array.isArray(sample) && (isRoot || sample.some((row) => row instanceof Map));
  if (!isTable || sample.length === 0) return constant(sample);
  return counted(sample.length, call("pick", constant(sample)));
}

export function constant(sample: Sample): Code {
  if (sample instanceof Numeral) return numeral(sample.text);
  if (Array.isArray(sample)) return tuple(sample.map(constant));
  if (!(sample instanceof Map)) return literal(sample);
  const entries = Array.from(sample, ([key, value]) => field(key, constant(value)));
  return object(entries, { isInline: true });
}
