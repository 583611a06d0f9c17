// Short ways to write the registry's records.

import type { Faker } from "@faker-js/faker";
import { Layout, Struct, type Datum } from "../../data/datum.ts";
import { objectShape, shapeOf, type Shape } from "../../data/shape.ts";
import { localeCheckOf } from "../faker/locale-warnings.ts";
import { fakerFor } from "../faker/instance.ts";
import type {
  FunctionGenerator,
  Parameter,
  ParameterType,
  SpeltGenerator,
  TextGenerator,
  ValueGenerator,
} from "../generator.ts";

export const TEXT = shapeOf("text");

type Draft<G> = Omit<G, "category" | "parameters" | "example"> & Partial<G>;
export type BuiltIn = Draft<ValueGenerator> | Draft<TextGenerator> | Draft<SpeltGenerator>;

/** A generator that lists no parameters has none, and its name is its example. */
export function category(name: string, drafts: readonly BuiltIn[]): FunctionGenerator[] {
  return drafts.map((draft) => ({
    category: name,
    parameters: [],
    example: draft.name,
    checkLocale: localeCheckOf(draft.name),
    ...draft,
  }));
}

export function required(name: string, ...types: ParameterType[]): Parameter {
  return { name, types };
}

export function optional(
  name: string,
  type: ParameterType,
  fallback?: Parameter["default"],
): Parameter {
  return {
    name,
    types: [type],
    ...(fallback === undefined ? { optional: true } : { default: fallback }),
  };
}

/** An object whose fields are always the same. */
export function record(fields: Readonly<Record<string, Shape>>) {
  const layout = new Layout(Object.keys(fields));
  return {
    shape: objectShape(Object.entries(fields)),
    /** For a summary. */
    fields: layout.keys.join(", "),
    of: (values: readonly Datum[]) => new Struct(layout, values),
  };
}

/** A short name for a faker call. */
export function fromFaker(
  name: string,
  summary: string,
  call: (faker: Faker) => Datum,
  result = TEXT,
): BuiltIn {
  return {
    name,
    summary,
    result,
    generate: (random, _, environment) => call(fakerFor(random, environment)),
  };
}
