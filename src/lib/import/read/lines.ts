// Plain lines, which are a sample only for someone who wants to keep them.

import { guessValues } from "../meaning/guess.ts";
import { meaningsIn } from "../meaning/meaning.ts";
import type { Reading, SampleObject } from "./sample.ts";

export function readLines(text: string): Reading {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return { sample: lines.filter(Boolean), notes: [] };
}

/** Whether a table is one column whose first line, taken for its name, is as much a value as the rest. */
export function isBareList({ sample }: Reading): boolean {
  const columns = [...(sample as SampleObject[])[0]!];
  const [name, value] = columns[0]!;
  if (columns.length > 1 || typeof value !== "string") return false;
  const meaning = meaningsIn([])(name);
  const isKnown =
    /\bname$/.test(meaning.phrase) || guessValues(meaning).some(({ whose }) => !whose);
  const standsOut = /^\p{Ll}/u.test(name) && !/^\p{Ll}/u.test(value);
  return !isKnown && !standsOut && /\d/.test(name) === /\d/.test(value);
}
