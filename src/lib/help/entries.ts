import type { Environment, GeneratorInfo } from "../sham/generators/generator.ts";
import { defaultGenerators } from "../sham/registry/built-in.ts";
import { signatureOf } from "../sham/generators/signature.ts";
import { inspect } from "./inspect.ts";
import { sampleSchema } from "./samples.ts";

/** A generator as completion and the reference show it. */
export interface GeneratorEntry extends Omit<GeneratorInfo, "parameters"> {
  readonly signature: string;
  /** What its example gives. None where the locale has no such data. */
  readonly sample?: string;
  /** Arguments to start from, where it needs any. */
  readonly args: readonly string[];
  /** The call with those arguments, and what it gives. */
  readonly inserted: string;
  readonly insertedSample?: string;
}

let latest: (Environment & { entries: GeneratorEntry[] }) | undefined;

/** Every generator, in the registry's order. */
export function generatorEntries({ now, locale }: Environment): readonly GeneratorEntry[] {
  if (latest?.now !== now || latest.locale !== locale) {
    const entries = Array.from(defaultGenerators.values(), (generator) => {
      const { name, category, summary, example } = generator;
      const sample = sampleSchema(example, { now, locale });
      const args = startingArguments(generator);
      const inserted = args.length > 0 ? `${name}(${args.join(", ")})` : name;
      const insertedSample =
        inserted === example ? sample : sampleSchema(inserted, { now, locale });
      const signature = signatureOf(generator);
      return {
        name,
        category,
        summary,
        example,
        signature,
        sample,
        args,
        inserted,
        insertedSample,
      };
    });
    latest = { now, locale, entries };
  }
  return latest.entries;
}

/** From its example, so that what is inserted works at once. */
function startingArguments({ name, parameters, example }: GeneratorInfo): string[] {
  if (parameters.every((parameter) => parameter.optional || parameter.default !== undefined))
    return [];
  for (const { expression } of inspect(example).parts) {
    if (expression.type !== "call" || expression.name !== name) continue;
    return expression.args.map(({ value, weight }) =>
      example.slice(value.from, (weight ?? value).to),
    );
  }
  return [];
}
