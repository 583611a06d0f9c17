// What a piece of code gives, found by running it.

import type { Value } from "../../sham/data/convert.ts";
import { parse } from "../../sham/schema.ts";
import { ShamError } from "../../sham/syntax/diagnostics.ts";
import type { Code } from "./code.ts";
import { spell } from "./spell.ts";

export const MANY_SAMPLES = 1000;
/** Long texts are sampled less often. */
const MAX_CHARACTERS = 200_000;
const CACHE_SIZE = 200;

const cache = new Map<string, { count: number; samples: readonly Value[] }>();

function draw(source: string, count: number): Value[] {
  const samples: Value[] = [];
  let characters = 0;
  try {
    for (const sample of parse(source).documents({ seed: 1, count })) {
      samples.push(sample);
      characters += typeof sample === "string" ? sample.length : source.length;
      if (characters > MAX_CHARACTERS) break;
    }
    return samples;
  } catch (error) {
    if (error instanceof ShamError) return [];
    throw error;
  }
}

/** The same values on every call, and none for code that fails. */
export function samplesOfSource(source: string, count = MANY_SAMPLES): readonly Value[] {
  let entry = cache.get(source);
  if (!entry || entry.count < count) {
    if (cache.size >= CACHE_SIZE) cache.delete(cache.keys().next().value!);
    cache.set(source, (entry = { count, samples: draw(source, count) }));
  }
  return entry.samples.length > count ? entry.samples.slice(0, count) : entry.samples;
}

export function samplesOf(code: Code, count?: number): readonly Value[] {
  return samplesOfSource(spell(code), count);
}

export function textSamplesOf(code: Code, count?: number): string[] {
  return samplesOf(code, count).filter((sample) => typeof sample === "string");
}
