import { either, mayBe, shapeOf } from "../data/shape.ts";
import type { FunctionGenerator, GeneratorInfo, Parameter } from "../generators/generator.ts";
import { signatureOf } from "../generators/signature.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { CallExpression } from "../syntax/tree.ts";
import type { Generator } from "./forms/form.ts";
import { FunctionCall } from "./function-call.ts";
import { constant, SHORT_TEXT_WEIGHT, Text, weightOf } from "./leaves.ts";
import type { Node } from "./node.ts";
import { SpeltCall } from "./spelt-call.ts";
import { Expectation } from "./types.ts";

export function checkArgumentCount(call: CallExpression, generator: GeneratorInfo): void {
  const { parameters } = generator;
  const least = parameters.filter(
    (parameter) => !parameter.optional && parameter.default === undefined,
  ).length;
  const most = parameters.at(-1)?.rest ? Infinity : parameters.length;
  const found = call.args.length;
  if (found >= least && found <= most) return;
  if (most === 0) throw new Fault(`${call.name} takes no arguments.`);
  const count =
    least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const noun =
    (most === Infinity ? least : most) === 1 && !count.includes("to") ? "argument" : "arguments";
  throw new Fault(`Expected ${count} ${noun} for ${signatureOf(generator)}, found ${found}.`);
}

/** The arguments with their defaults, and what each must be. Refuses one that can never be that. */
export function bindArguments(span: Span, generator: Generator, written: readonly Node[]) {
  const { name, parameters } = generator;
  const args = [...written];
  for (const parameter of parameters.slice(args.length)) {
    if (parameter.default === undefined) break;
    args.push(constant(span, parameter.default));
  }
  const expectations = args.map((arg, position) => {
    const parameter: Parameter = parameters[position] ?? parameters.at(-1)!;
    if (!parameter.types || position >= written.length) return undefined;
    const takesNull = position === 0 && "passesNull" in generator && generator.passesNull;
    const types = takesNull ? [...parameter.types, "null" as const] : parameter.types;
    return new Expectation(`the ${parameter.name} of ${name}`, types).check(arg);
  });
  return { args, expectations };
}

export function functionNode(
  span: Span,
  generator: FunctionGenerator,
  written: readonly Node[],
): Node {
  const { args, expectations } = bindArguments(span, generator, written);
  const constants = args.map(({ constant }, position) =>
    constant === undefined ? undefined : (expectations[position]?.accept(constant) ?? constant),
  );
  const { passesNull, result } = generator;
  if (!passesNull || constants[0] !== null) generator.validate?.(constants);

  let shape =
    typeof result === "function"
      ? result(
          written.map((arg) => arg.shape),
          constants,
        )
      : result;
  if (passesNull && args[0] && mayBe(args[0].shape, "null")) shape = either(shape, shapeOf("null"));
  const recipe = { name: generator.name, args };
  if ("text" in generator)
    return new Text(span, shape, SHORT_TEXT_WEIGHT, generator.text).madeBy(recipe);

  // A record such as `address` is a few short texts.
  const fields = typeof result === "object" ? result.fields : undefined;
  const most = fields ? fields.size * SHORT_TEXT_WEIGHT : weightOf(shape);
  const weight = written.length === 0 && most < Infinity ? SHORT_TEXT_WEIGHT : most;
  const node =
    "spell" in generator
      ? new SpeltCall(span, shape, weight, generator.spell, args, expectations)
      : new FunctionCall(span, shape, weight, generator, { args, expectations, constants });
  return node.madeBy(recipe);
}
