import { fromValue, toValue } from "../data/convert.ts";
import { UNKNOWN } from "../data/shape.ts";
import type { Random } from "../random/random.ts";
import { Fault } from "../syntax/diagnostics.ts";
import { isIdentifier, KEYWORDS, quoted } from "../syntax/names.ts";
import type { GeneratorInfo } from "../generators/generator.ts";
import type { Generator, Registry } from "../nodes/forms/form.ts";
import { defaultGenerators } from "./built-in.ts";

/**
 * A generator of your own. It gets its arguments as plain data, and returns JSON data or a `Date`.
 * If it draws only from `random`, the same seed gives the same data.
 */
// A method's type, so that a function may declare narrower arguments than the schema is known to pass.
export type CustomGenerator = { generate(random: Random, ...args: unknown[]): unknown }["generate"];

/** Which generators a schema can call. */
export interface ParseOptions {
  /** Adds to or overrides the built-ins for this schema alone: functions, or entries of `defaultGenerators`. */
  generators?: Readonly<Record<string, CustomGenerator | GeneratorInfo>>;
  /** `false` leaves the built-ins out. */
  defaults?: boolean;
}

export function createRegistry({ generators, defaults = true }: ParseOptions): Registry {
  if (!generators && defaults) return defaultGenerators;
  const registry = new Map(defaults ? defaultGenerators : []);
  for (const [name, custom] of Object.entries(generators ?? {}))
    registry.set(name, adopt(name, custom));
  return registry;
}

function adopt(name: string, custom: CustomGenerator | GeneratorInfo): Generator {
  const parts = name.split(".");
  if (parts.length > 2 || !parts.every(isIdentifier) || KEYWORDS.has(parts[0]!)) {
    throw new Fault(`Expected a generator's name such as sku or shop.sku, found ${quoted(name)}.`);
  }
  if (typeof custom !== "function") {
    const builtIn = defaultGenerators.get(custom?.name);
    if (builtIn && builtIn === custom) return builtIn;
    throw new Fault(`Expected the generator ${name} to be a function.`);
  }
  return {
    name,
    category: "Registered",
    parameters: [{ name: "args", rest: true, optional: true }],
    summary: "A registered generator.",
    example: name,
    result: UNKNOWN,
    generate(random, args) {
      try {
        return fromValue(custom(random, ...args.map((arg) => toValue(arg))));
      } catch (cause) {
        if (cause instanceof Fault) throw cause;
        throw new Fault(
          `${name} failed: ${cause instanceof Error ? cause.message : String(cause)}`,
          undefined,
          { cause },
        );
      }
    },
  };
}
