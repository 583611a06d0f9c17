// A generator for each of faker's methods in the catalogue.

import type { Faker } from "@faker-js/faker";
import { fromValue } from "../../data/convert.ts";
import { hasFourDigitYear } from "../../data/dates.ts";
import { arrayShape, objectShape, either, shapeOf, union, type Shape } from "../../data/shape.ts";
import { Random } from "../../random/random.ts";
import { Fault } from "../../syntax/diagnostics.ts";
import type {
  Constants,
  Environment,
  FunctionGenerator,
  ParameterType,
  ValueGenerator,
} from "../generator.ts";
import { ENGLISH } from "../locales.ts";
import { CATALOGUE } from "./catalogue.ts";
import { localeCheckOf } from "./locale-warnings.ts";
import { guard } from "./guards.ts";
import { fakerFor } from "./instance.ts";
import type { Alternative, FakerMethod, Type } from "./method.ts";
import { productNamesIn } from "./product-names.ts";
import { readArgument } from "./read-argument.ts";

type Modules = Record<string, Record<string, (...args: unknown[]) => unknown>>;

/** faker's types do not tell whole numbers from others. */
const WHOLE_RESULTS = new Set(["internet.httpStatusCode", "internet.port", "number.int"]);

/** Quick methods that fail for their arguments alone, in any run, so that one call checks them. */
const TRIED_IN_ADVANCE =
  /^(number\.|commerce\.(price|upc)|date\.(birthdate|future|past|recent|soon)|finance\.(amount|iban)|internet\.ipv4|location\.l|system\.fileExt)/;

const PLAIN_SHAPES = {
  number: shapeOf("decimal"),
  bigint: shapeOf("integer", "long", "wide"),
  text: shapeOf("text"),
  boolean: shapeOf("boolean"),
  date: shapeOf("timestamp"),
  record: shapeOf("object"),
};

const PLAIN_TYPES = {
  number: "number",
  bigint: "number",
  text: "text",
  boolean: "boolean",
  date: "text",
  record: "object",
} as const;

export const FAKER_METHODS: readonly FunctionGenerator[] = CATALOGUE.map(toGenerator).map(
  (generator) =>
    generator.name === "commerce.productName"
      ? { ...generator, text: ({ locale }) => productNamesIn(locale) }
      : generator,
);

function toGenerator(method: FakerMethod): ValueGenerator {
  const {
    name,
    summary,
    example,
    parameters = [],
    result = ["text"],
    bareResult = result,
  } = method;
  const [module, key] = name.split(".") as [string, string];
  let bound: { faker: Faker; method: Modules[string][string] } | undefined;

  function readArguments(args: Constants): readonly unknown[] {
    if (args.length === 0) return args;
    const values = args.map((arg, i) =>
      arg === undefined ? arg : readArgument(parameters[i]!.name, parameters[i]!.type, arg),
    );
    guard(method, values);
    return values;
  }

  function call(random: Random, values: readonly unknown[], environment: Environment): unknown {
    try {
      const faker = fakerFor(random, environment);
      if (bound?.faker !== faker)
        bound = { faker, method: (faker as unknown as Modules)[module]![key]! };
      return values.length > 0 ? bound.method(...values) : bound.method();
    } catch (cause) {
      if (cause instanceof Fault || !(cause instanceof Error)) throw cause;
      throw new Fault(`${name} failed: ${cause.message.split("\n")[0]}`, undefined, { cause });
    }
  }

  return {
    name,
    category: module,
    summary,
    example: example ? `${name}(${example})` : name,
    parameters: parameters.map(({ name, type, optional }) => ({
      name,
      optional,
      types: [...new Set(type.flatMap(parameterTypes))],
    })),
    result: (args) =>
      WHOLE_RESULTS.has(name)
        ? shapeOf("integer")
        : resultShape(args.length > 0 ? result : bareResult),
    checkLocale: localeCheckOf(name),
    validate(constants) {
      const values = readArguments(constants);
      const known = constants.length > 0 && !constants.includes(undefined);
      if (known && TRIED_IN_ADVANCE.test(name))
        call(new Random(), values, { now: 0, locale: ENGLISH });
    },
    generate(random, args, environment) {
      const value = call(random, readArguments(args), environment);
      if (typeof value === "string") return value;
      for (const part of Array.isArray(value) ? value : [value]) {
        if (part instanceof Date && !hasFourDigitYear(part.getTime()))
          throw new Fault(`${name} gave a date outside the years 0000 to 9999.`);
      }
      return fromValue(value);
    },
  };
}

function parameterTypes(alternative: Alternative): ParameterType[] {
  if (typeof alternative === "string") return [PLAIN_TYPES[alternative]];
  if ("choices" in alternative)
    return alternative.choices.map((choice) => (typeof choice === "string" ? "text" : "number"));
  return ["fields" in alternative ? "object" : "array"];
}

function resultShape(type: Type): Shape {
  return union(
    type.map((alternative) => {
      if (typeof alternative === "string") return PLAIN_SHAPES[alternative];
      if ("choices" in alternative)
        return union(
          alternative.choices.map(
            (choice) => PLAIN_SHAPES[typeof choice === "string" ? "text" : "number"],
          ),
        );
      if ("element" in alternative) return arrayShape(resultShape(alternative.element));
      return objectShape(
        Object.entries(alternative.fields).map(([key, field]) => {
          const shape = resultShape(field);
          return [
            key,
            alternative.required.includes(key) ? shape : either(shape, shapeOf("absent")),
          ];
        }),
      );
    }),
  );
}
