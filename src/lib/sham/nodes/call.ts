import { checkStringLength } from "../data/convert.ts";
import { isList, LONG_LIST, type Datum, type List } from "../data/datum.ts";
import { either, mayBe, shapeOf, UNKNOWN } from "../data/shape.ts";
import type {
  GeneratorInfo,
  Parameter,
  TextGenerator,
  ValueGenerator,
} from "../generators/generator.ts";
import { signatureOf } from "../generators/signature.ts";
import { Random } from "../random/random.ts";
import { Fault, type Span } from "../syntax/diagnostics.ts";
import type { CallExpression } from "../syntax/tree.ts";
import type { Generator } from "./forms/form.ts";
import type { Frame } from "./frame.ts";
import { Computed, constant, partValue, Text, weightOf } from "./leaves.ts";
import type { Node } from "./node.ts";
import { Expectation } from "./types.ts";

/** Without arguments, no generator gives a long text. */
const SHORT_TEXT_WEIGHT = 128;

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
  generator: ValueGenerator | TextGenerator,
  written: readonly Node[],
): Node {
  const { args, expectations } = bindArguments(span, generator, written);
  const accept = (datum: Datum, position: number) => expectations[position]?.accept(datum) ?? datum;
  const constants = args.map((arg, position) =>
    arg.constant === undefined ? undefined : accept(arg.constant, position),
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

  const varying = [...args.keys()].filter((position) => constants[position] === undefined);
  // Reused, unless recursion or a lazy array asks for another value in the middle of a call.
  const newScratch = () => ({ random: new Random(), values: [...constants] as Datum[] });
  let spare: ReturnType<typeof newScratch> | undefined;
  // So that `sum($users.age)` in each of many orders adds up once. A user's function may be impure.
  let totals =
    varying.every((position) => position === 0) && result !== UNKNOWN
      ? new WeakMap<List, Datum>()
      : undefined;
  const call: Node["value"] = (frame, high, low) => {
    const scratch = spare ?? newScratch();
    spare = undefined;
    const datum = callWith(scratch.random, scratch.values, frame, high, low);
    spare = scratch;
    return datum;
  };
  const callWith = (random: Random, values: Datum[], frame: Frame, high: number, low: number) => {
    for (let i = 0; i < varying.length; i++) {
      const position = varying[i]!;
      values[position] = accept(partValue(args[position]!, position, frame, high, low), position);
    }
    if (passesNull && values[0] === null) return null;
    const list =
      totals && isList(values[0]) && values[0].length >= LONG_LIST ? values[0] : undefined;
    if (list && totals!.has(list)) return totals!.get(list)!;
    const datum = generator.generate(random.start(high, low), values, frame.environment);
    if (typeof datum === "string") checkStringLength(datum.length);
    if (list && random.isAt(high, low)) totals?.set(list, datum);
    else if (list) totals = undefined;
    return datum;
  };
  // A record such as `address` is a few short texts.
  const fields = typeof result === "object" ? result.fields : undefined;
  const weight = fields ? fields.size * SHORT_TEXT_WEIGHT : weightOf(shape);
  return new Computed(
    span,
    shape,
    args,
    call,
    written.length === 0 && weight < Infinity ? SHORT_TEXT_WEIGHT : weight,
  ).madeBy(recipe);
}
