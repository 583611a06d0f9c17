// The facts of a value that is made from its arguments, rather than taken from one.

import type { Datum } from "../data/datum.ts";
import { EACH, NO_FACTS, type Path, type TextFacts } from "../data/facts.ts";
import { mayBe, STRING_KINDS, type Kind, type Shape } from "../data/shape.ts";
import type { Node, Recipe } from "../nodes/node.ts";
import type { Argument } from "./argument.ts";
import type { Context } from "./context.ts";
import { borrowed, type Fresh } from "./identities.ts";
import type { Known } from "./known.ts";
import { byKind, computedNumber, constantNumber, mayBeNumber } from "./numbers.ts";
import { asText, constantText, generatedText, joined, patternText } from "./texts.ts";

const RECORDS = ["person", "address", "product"];
const WHOLE: readonly Kind[] = ["integer", "long"];

export function constantFacts(constant: Datum): Known {
  const text = typeof constant === "string" ? constantText(constant) : undefined;
  return { ...NO_FACTS, constant, text, number: constantNumber(constant) };
}

/** Of a field in what a generator such as `person` gives. */
export function recordFacts({ fields }: Shape, name: string, [key, ...rest]: Path): Known {
  const field = RECORDS.includes(name) && key !== EACH && rest.length === 0 && fields?.get(key!);
  if (!field) return NO_FACTS;
  const full = `${name}.${key}`;
  const text = mayBe(field, ...STRING_KINDS) ? generatedText(full, []) : undefined;
  return { ...NO_FACTS, text, number: computedNumber(full, []) };
}

export function computedFacts(
  node: Node,
  recipe: Recipe,
  args: readonly Argument[],
  context: Context,
): Known {
  const { shape } = node;
  const text = mayBe(shape, ...STRING_KINDS) ? textOf(recipe, args) : undefined;
  const number = mayBeNumber(shape)
    ? (computedNumber(recipe.name, args) ?? byKind(shape))
    : undefined;
  return { ...NO_FACTS, text, number, identities: identitiesOf(node, recipe, args, context) };
}

function textOf({ name, texts = [] }: Recipe, args: readonly Argument[]): TextFacts | undefined {
  if (name === "//") return patternText(texts[0]!, texts[1]!);
  if (name === "``") return joined([...texts.map(constantText), ...args.map(asText)]);
  return generatedText(name, args);
}

function identitiesOf(
  node: Node,
  { name }: Recipe,
  args: readonly Argument[],
  context: Context,
): Fresh[] {
  const everywhere = (maker: unknown) => [{ from: 0, to: context.depth + 1, maker }];
  const varying = args.filter(({ constant }) => constant === undefined);
  const [value] = varying;
  const constants = args.filter((arg) => arg !== value).map(({ constant }) => constant);
  /** Those of the one argument that varies, if different values of it give different results. */
  const keptIf = (isOneToOne: boolean) =>
    isOneToOne && varying.length === 1 ? borrowed(value!.facts.identities) : [];
  const isWhole = value !== undefined && isAmong(value.shape, [...WHOLE, "null"]);
  switch (name) {
    case "uuid":
    case "string.uuid":
      return args.length === 0 ? everywhere("uuid") : [];
    case "seq":
      return !value && constants.every(Number.isSafeInteger) && constants[1] !== 0
        ? everywhere(node.span)
        : [];
    case "index": {
      const { depth } = context.repeat;
      return [{ from: depth, to: depth + 1 }];
    }
    case "+":
    case "-":
    case "*":
      return keptIf(
        isWhole && Number.isSafeInteger(constants[0]) && (name !== "*" || constants[0] !== 0),
      );
    case "pad":
      return keptIf(isWhole && value === args[0] && constants[1] === "0");
    case "``":
      return keptIf(
        value !== undefined && (isAmong(value.shape, WHOLE) || isAmong(value.shape, STRING_KINDS)),
      );
    default:
      return [];
  }
}

function isAmong({ kinds }: Shape, allowed: readonly Kind[]): boolean {
  return [...kinds].every((kind) => allowed.includes(kind));
}
