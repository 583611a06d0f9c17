import type { Environment, GeneratorInfo } from "../sham/generators/generator.ts";
import { defaultGenerators } from "../sham/registry/built-in.ts";
import { signatureOf } from "../sham/generators/signature.ts";
import { inspect } from "./inspect.ts";
import { sampleSchema } from "./samples.ts";

/** A generator or a definition, as completion shows it. */
export interface Callable {
  readonly name: string;
  readonly signature: string;
  readonly summary: string;
  /** The parameters that a call has to fill in. */
  readonly places: readonly string[];
  readonly example?: string;
  /** What its example gives. None where the locale has no such data. */
  readonly sample?: string;
}

/** A generator as the reference shows it. */
export interface GeneratorEntry extends Callable {
  readonly category: string;
  /** A call that works at once, with the example's arguments where it needs any. */
  readonly inserted: string;
}

let latest: (Environment & { entries: GeneratorEntry[] }) | undefined;

/** Every generator, in the registry's order. */
export function generatorEntries({ now, locale }: Environment): readonly GeneratorEntry[] {
  if (latest?.now !== now || latest.locale !== locale) {
    const entries = Array.from(defaultGenerators.values(), (generator) => {
      const { name, category, summary, example } = generator;
      const sample = sampleSchema(example, { now, locale });
      const places = generator.parameters
        .filter((parameter) => !parameter.optional && parameter.default === undefined)
        .map((parameter) => parameter.name);
      const inserted = places.length > 0 ? callInExample(generator) : name;
      const signature = signatureOf(generator);
      return { name, category, summary, example, signature, sample, places, inserted };
    });
    latest = { now, locale, entries };
  }
  return latest.entries;
}

function callInExample({ name, example }: GeneratorInfo): string {
  const call = inspect(example).parts.find(
    ({ expression }) => expression.type === "call" && expression.name === name,
  )?.expression;
  return call ? example.slice(call.from, call.to) : name;
}
